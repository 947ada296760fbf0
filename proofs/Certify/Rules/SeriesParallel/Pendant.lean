import Certify.Rules.SeriesParallel.Parts
import Certify.Rules.Terminals

/-!
# Each pendant piece of a series-parallel graph holds a terminal

This follows by induction on the parts. So there are no three disjoint pieces. And with the edge
`st`, no vertex separates the graph: what it cut off from the terminals would be a pendant piece.
-/

namespace Graph
variable {G H : Graph} {s t a : Nat} {E : List Nat} {P : Nat → Prop}

/-- The set `P` is not empty, and has no neighbour outside it but its attachment `a`. -/
structure Pendant (G : Graph) (P : Nat → Prop) (a : Nat) : Prop where
  inhabited : ∃ v < G.n, P v
  outside : ¬ P a
  closed : ∀ u v, G.Adjacent u v → P u → P v ∨ v = a

/-- If a part meets the piece, a terminal lies in it. If only one does, the part has `a` too. -/
theorem Part.pendant (part : G.Part false s t E) (piece : G.Pendant P a) :
    (∀ v, G.Touches E v → P v → P s ∨ P t) ∧ (P s ∧ ¬ P t ∨ P t ∧ ¬ P s → G.Touches E a) := by
  have := piece.outside
  induction part with
  | @edge e s t joins =>
    have := piece.closed s t ⟨e, joins⟩; have := piece.closed t s ⟨e, joins.symm⟩
    simp only [joins.touches_singleton]; grind
  | series _ _ meet left right | parallel _ _ meet left right =>
    have := meet.2 a; simp only [touches_append]; grind
  | dangling generalized => cases generalized

theorem Pendant.holds_terminal (piece : G.Pendant P a) :
    G.SeriesParallelBetween false s t → P s ∨ P t :=
  fun ⟨_, part, spans, _⟩ =>
    have ⟨v, hv, member⟩ := piece.inhabited
    (part.pendant piece).1 v (spans v hv) member

/-- A walk that leaves the piece first reaches its attachment. -/
theorem Pendant.walk (piece : G.Pendant P a) {u v} (walk : G.Walk All All u v) (hu : P u)
    (hv : ¬ P v) : G.Walk (fun x => P x ∨ x = a) All u a := by
  induction walk with
  | stay => contradiction
  | step _ _ joins _ rest =>
    refine .step (.inl hu) trivial joins ?_
    obtain member | rfl := piece.closed _ _ ⟨_, joins⟩ hu
    · exact rest member hv
    · exact .stay (.inr rfl)

/-- Without any one vertex `a`, each other vertex still reaches a terminal. -/
theorem SeriesParallelBetween.reaches_terminal (between : G.SeriesParallelBetween false s t)
    {V : Nat → Prop} (others : ∀ v, V v ↔ v ≠ a) {v} (hv : v < G.n) (stays : V v) :
    G.Walk V All v s ∨ G.Walk V All v t := by
  refine Pendant.holds_terminal (P := G.Walk V All v) (a := a)
    ⟨⟨v, hv, .stay stays⟩, fun walk => (others a).1 walk.last rfl, ?_⟩ between
  intro x y ⟨e, joins⟩ walk
  by_cases removed : y = a
  · exact .inr removed
  · exact .inl (walk.trans (.edge joins walk.last ((others y).2 removed) trivial))

/-- With the edge `st`, the graph is connected after the removal of any one vertex. -/
theorem SeriesParallelBetween.survives (between : G.SeriesParallelBetween false s t)
    (plus : H.IsPlusEdge G s t) : H.Survives All All 1 := by
  intro X few u hu v hv uStays vStays
  rw [plus.order] at hu hv
  match X, few with
  | [], _ =>
    exact (plus.walk (between.connected u hu v hv trivial trivial)).mono (by simp) fun _ => id
  | [a], _ =>
    obtain ⟨e, joins⟩ := plus.new
    have others v : All v ∧ v ∉ [a] ↔ v ≠ a := by simp
    obtain there | there := between.reaches_terminal others hu uStays <;>
      obtain back | back := between.reaches_terminal others hv vStays <;>
      refine (plus.walk there).trans (.trans ?_ (plus.walk back).symm)
    · exact .stay there.last
    · exact .edge joins there.last back.last trivial
    · exact .edge joins.symm there.last back.last trivial
    · exact .stay there.last

end Graph
