import Certify.Core.Crossings
import Certify.Core.Graph

/-!
# Disjoint curves in a drawing

The *shadow* of a curve tells, for each point of the line, whether an odd number of the curve's
upper half-circles cover it. Take a curve from `a` to `b`, and a disjoint one from `c` to `d`. The
shadow of each at the two ends of the other, and `crosses a b c d`, add up to 0 modulo 2.

For two half-circles that `crosses` counts, the sum has that count once, and once more for each that
is above the line. That is even, since they are on different sides. And the sum is additive in each
curve.
-/

namespace Planarity
open Graph

/-- The parts of `Graph.Planar`, by name. -/
structure Drawing (G : Graph) where
  (place arcs : Nat → Nat) (point : Nat → Nat → Nat) (above : Nat → Nat → Bool)
  distinct : Distinct G.n place
  ends : ∀ e < G.m, point e 0 = place (G.tail e) ∧ point e (arcs e) = place (G.head e)
  inner : ∀ e < G.m, ∀ i < arcs e, 0 < i → (∀ v < G.n, place v ≠ point e i) ∧
    ∀ f < G.m, ∀ j < arcs f, point f j = point e i → f = e ∧ j = i
  uncrossed : ∀ e < G.m, ∀ i < arcs e, ∀ f < G.m, ∀ j < arcs f, above e i = above f j →
    ¬ Cross (point e i) (point e (i + 1)) (point f j) (point f (j + 1))

/-- The sum for curves from `a` to `b` and from `c` to `d`, with the shadows `s` and `t`. -/
def imbalance (a b c d : Nat) (s t : Nat → Bool) : Bool :=
  s c ^^ s d ^^ t a ^^ t b ^^ crosses a b c d

theorem imbalance_split_left (a x b c d : Nat) (s s' t : Nat → Bool) :
    imbalance a b c d (fun p => s p ^^ s' p) t =
      (imbalance a x c d s t ^^ imbalance x b c d s' t) := by
  simp only [imbalance, crosses_split_left a x b]
  cases t x <;> simp [Bool.xor_left_comm]

theorem imbalance_comm {a b c d : Nat} {s t : Nat → Bool} (apart : a ≠ c ∧ a ≠ d ∧ b ≠ c ∧ b ≠ d) :
    imbalance a b c d s t = imbalance c d a b t s := by
  simp [imbalance, crosses_comm apart, Bool.xor_left_comm]

namespace Drawing
variable {G : Graph} (D : Drawing G)

/-- A curve through points of `S` leads from one point to another, and has this shadow. -/
inductive Curve (S : Nat → Prop) : Nat → Nat → (Nat → Bool) → Prop
  | stay {a} : S a → Curve S a a fun _ => false
  | arc {e i} : e < G.m → i < D.arcs e → S (D.point e i) → S (D.point e (i + 1)) →
      Curve S (D.point e i) (D.point e (i + 1))
        fun p => D.above e i && covers (D.point e i) (D.point e (i + 1)) p
  | symm {a b s} : Curve S a b s → Curve S b a s
  | trans {a x b s t} : Curve S a x s → Curve S x b t → Curve S a b fun p => s p ^^ t p

/-- The points of the vertices `V`, and the inner points of the edges with a tail among them. -/
inductive Owns (V : Nat → Prop) : Nat → Prop
  | vertex {v} : v < G.n → V v → Owns V (D.place v)
  | inner {e i} : e < G.m → V (G.tail e) → 0 < i → i < D.arcs e → Owns V (D.point e i)

variable {D} {S T V W : Nat → Prop} {a b c d e u v : Nat} {s t : Nat → Bool}

theorem Curve.ends (curve : D.Curve S a b s) : S a ∧ S b := by
  induction curve <;> simp_all

/-- To show that a curve is balanced against something, show it for its half-circles. -/
theorem Curve.balanced_of_arcs (curve : D.Curve S a b s)
    (arcs : ∀ e < G.m, ∀ i < D.arcs e, S (D.point e i) → S (D.point e (i + 1)) →
      imbalance (D.point e i) (D.point e (i + 1)) c d
        (fun p => D.above e i && covers (D.point e i) (D.point e (i + 1)) p) t = false) :
    imbalance a b c d s t = false := by
  induction curve with
  | stay => simp [imbalance]
  | arc he hi start stop => exact arcs _ he _ hi start stop
  | @symm a b _ _ ih => rw [← ih]; simp [imbalance, crosses, covers_symm b a, Bool.xor_left_comm]
  | @trans _ x _ _ _ _ _ first second => rw [imbalance_split_left _ x, first, second]; rfl

/-- Disjoint curves are balanced. -/
theorem Curve.balanced (one : D.Curve S a b s) (other : D.Curve T c d t)
    (disjoint : ∀ p q, S p → T q → p ≠ q) : imbalance a b c d s t = false := by
  have apart {a b c d} (ab : S a ∧ S b) (cd : T c ∧ T d) : a ≠ c ∧ a ≠ d ∧ b ≠ c ∧ b ≠ d :=
    ⟨disjoint _ _ ab.1 cd.1, disjoint _ _ ab.1 cd.2, disjoint _ _ ab.2 cd.1, disjoint _ _ ab.2 cd.2⟩
  refine one.balanced_of_arcs fun e he i hi ha hb => ?_
  rw [imbalance_comm (apart ⟨ha, hb⟩ other.ends)]
  refine other.balanced_of_arcs fun f hf j hj hc hd => ?_
  have apart := apart ⟨ha, hb⟩ ⟨hc, hd⟩
  have sameSide (same : D.above e i = D.above f j) := crosses_eq_false apart
    (D.uncrossed e he i hi f hf j hj same) (D.uncrossed f hf j hj e he i hi same.symm)
  have either := crosses_comm apart
  simp only [imbalance, crosses] at sameSide either ⊢
  clear apart disjoint; grind

theorem Owns.disjoint (disjoint : ∀ v, V v → ¬ W v) (p q : Nat) (one : D.Owns V p)
    (other : D.Owns W q) : p ≠ q := by
  intro same
  obtain ⟨hu, inV⟩ | ⟨he, inV, inner, hi⟩ := one <;>
    obtain ⟨hv, inW⟩ | ⟨hf, inW, inner', hj⟩ := other
  · exact disjoint _ inV (D.distinct _ hu _ hv same ▸ inW)
  · exact (D.inner _ hf _ hj inner').1 _ hu same
  · exact (D.inner _ he _ hi inner).1 _ hv same.symm
  · exact disjoint _ inV (((D.inner _ he _ hi inner).2 _ hf _ hj same.symm).1 ▸ inW)

theorem curve_of_edge (wf : G.WellFormed) (he : e < G.m) (tail : V (G.tail e))
    (head : V (G.head e)) :
    ∃ s, D.Curve (D.Owns V) (D.place (G.tail e)) (D.place (G.head e)) s := by
  have ⟨start, stop⟩ := D.ends e he
  have owned (i) (hi : i ≤ D.arcs e) : D.Owns V (D.point e i) :=
    if first : i = 0 then first ▸ start ▸ .vertex (wf e he).1 tail
    else if last : i = D.arcs e then last ▸ stop ▸ .vertex (wf e he).2 head
    else .inner he tail (by omega) (by omega)
  have upTo (i) (hi : i ≤ D.arcs e) : ∃ s, D.Curve (D.Owns V) (D.point e 0) (D.point e i) s := by
    induction i with
    | zero => exact ⟨_, .stay (owned 0 hi)⟩
    | succ i ih =>
      obtain ⟨_, curve⟩ := ih (by omega)
      exact ⟨_, curve.trans (.arc he hi curve.ends.2 (owned _ hi))⟩
  exact start ▸ stop ▸ upTo _ (Nat.le_refl _)

theorem curve_of_walk (wf : G.WellFormed) (walk : G.Walk V All u v) (hu : u < G.n) :
    ∃ s, D.Curve (D.Owns V) (D.place u) (D.place v) s := by
  refine walk.keeps (fun x => ∃ s, D.Curve (D.Owns V) (D.place u) (D.place x) s) ?_
    ⟨_, .stay (.vertex hu walk.first)⟩
  rintro e _ _ ha hb _ ⟨he, ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩⟩ ⟨_, curve⟩
  · exact (D.curve_of_edge wf he ha hb).elim fun _ edge => ⟨_, curve.trans edge⟩
  · exact (D.curve_of_edge wf he hb ha).elim fun _ edge => ⟨_, curve.trans edge.symm⟩

end Drawing
end Planarity
