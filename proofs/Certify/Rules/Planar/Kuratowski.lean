import Certify.Core.Minor
import Certify.Rules.Planar.Curves

/-!
# A planar graph has neither K5 nor K3,3 as a minor

This is van Kampen's argument. Choose a vertex in each branch set, and for each edge of the minor a
curve between two of these. Edges without a common end have disjoint curves, whose `imbalance` is 0.
Add that up over all such pairs of edges. In K5 and in K3,3, the edges that avoid a given edge form
a cycle, so each shadow is counted twice at each vertex. What is left is the number of crossings
with every edge drawn above the line, and that is odd in whatever order the vertices lie.
-/

namespace Planarity
open Graph
variable {G : Graph} {k : Nat} {H : Nat → Nat → Bool}

/-- `ab` and `cd` are edges of `H` without a common end. -/
abbrev Independent (k : Nat) (H : Nat → Nat → Bool) (a b c d : Nat) : Prop :=
  (a < k ∧ b < k ∧ H a b) ∧ (c < k ∧ d < k ∧ H c d) ∧ a ≠ c ∧ a ≠ d ∧ b ≠ c ∧ b ≠ d

/-- The vertices of a minor have points, and its edges have shadows, that are balanced. -/
theorem exists_balanced (wf : G.WellFormed) (minor : G.HasMinor k H) (planar : G.Planar) :
    ∃ (point : Nat → Nat) (shadow : Nat → Nat → Nat → Bool), Distinct k point ∧
      ∀ a b c d, Independent k H a b c d →
        imbalance (point a) (point b) (point c) (point d) (shadow a b) (shadow c d) = false := by
  obtain ⟨branch, minor⟩ := minor
  obtain ⟨place, arcs, point, above, distinct, ends, inner, uncrossed⟩ := planar
  let D : Drawing G := ⟨place, arcs, point, above, distinct, ends, inner, uncrossed⟩
  have roots (i) : ∃ v, i < k → v < G.n ∧ branch v = i :=
    if hi : i < k then (minor.inhabited i hi).imp fun _ h _ => h else ⟨0, (absurd · hi)⟩
  obtain ⟨root, isRoot⟩ := Classical.skolem.1 roots
  have curves (i j) : ∃ s, i < k ∧ j < k ∧ H i j → D.Curve
      (D.Owns fun v => branch v = i ∨ branch v = j) (place (root i)) (place (root j)) s := by
    by_cases edge : i < k ∧ j < k ∧ H i j
    · have ⟨hu, inI⟩ := isRoot i edge.1
      have ⟨hv, inJ⟩ := isRoot j edge.2.1
      have walk := minor.walk wf ⟨hu, by omega⟩ ⟨hv, by omega⟩ (by simp only [inI, inJ, edge])
      rw [inI, inJ] at walk
      exact (D.curve_of_walk wf walk hu).imp fun _ curve _ => curve
    · exact ⟨fun _ => false, (absurd · edge)⟩
  refine ⟨fun i => place (root i), fun i j => (curves i j).choose, fun i hi j hj same => ?_,
    fun a b c d ⟨ab, cd, apart⟩ => ?_⟩
  · rw [← (isRoot i hi).2, distinct _ (isRoot i hi).1 _ (isRoot j hj).1 same, (isRoot j hj).2]
  · exact ((curves a b).choose_spec ab).balanced ((curves c d).choose_spec cd)
      (Drawing.Owns.disjoint (by omega))

/-- A truth value as a number modulo 2, where sums are a matter of linear algebra. -/
def bit (b : Bool) : Fin 2 := if b then 1 else 0

theorem bit_xor : ∀ a b, bit (a ^^ b) = bit a + bit b := by decide

/-- `exists_balanced` as equations modulo 2. `before i j` says whether `i` lies to the left of `j`,
and `shadow a b i` is the shadow of the edge `ab` at `i`. -/
theorem exists_equations (wf : G.WellFormed) (minor : G.HasMinor k H) (planar : G.Planar) :
    ∃ (before : Nat → Nat → Fin 2) (shadow : Nat → Nat → Nat → Fin 2),
      (∀ i j, i < j ∧ j < k → before i j + before j i = 1) ∧
      ∀ a b c d, Independent k H a b c d → shadow a b c + shadow a b d + shadow c d a +
        shadow c d b + (before c a + before c b + (before d a + before d b)) = 0 := by
  obtain ⟨point, shadow, distinct, balanced⟩ := exists_balanced wf minor planar
  refine ⟨fun i j => bit (point i < point j), fun a b i => bit (shadow a b (point i)),
    fun i j ⟨less, hj⟩ => ?_, fun a b c d independent => ?_⟩
  · have different := mt (distinct i (by omega) j hj) (Nat.ne_of_lt less)
    simp only [decide_lt_flip different]
    cases decide (point j < point i) <;> rfl
  · simp only [← bit_xor]
    exact congrArg bit (balanced a b c d independent)

theorem not_planar_of_k5 (wf : G.WellFormed) (minor : G.HasMinor 5 complete) : ¬ G.Planar := by
  intro planar
  obtain ⟨before, shadow, order, pair⟩ := exists_equations wf minor planar
  -- The three ways to pair off four vertices.
  have four (a b c d) (h : Independent 5 complete a b c d ∧ Independent 5 complete a c b d ∧
      Independent 5 complete a d b c) :=
    And.intro (pair a b c d h.1) (And.intro (pair a c b d h.2.1) (pair a d b c h.2.2))
  have := four 0 1 2 3 (by decide); have := four 0 1 2 4 (by decide)
  have := four 0 1 3 4 (by decide); have := four 0 2 3 4 (by decide)
  have := four 1 2 3 4 (by decide)
  have := order 2 3 (by decide); have := order 2 4 (by decide); have := order 3 4 (by decide)
  clear four pair order; grind

theorem not_planar_of_k33 (wf : G.WellFormed) (minor : G.HasMinor 6 (bipartite 3)) :
    ¬ G.Planar := by
  intro planar
  obtain ⟨before, shadow, order, pair⟩ := exists_equations wf minor planar
  -- The six pairs of edges that leave `a` and `c`.
  have six (a c) (h : a < c ∧ c < 3) :=
    have pair (b d) (other : 3 ≤ b ∧ b < 6 ∧ 3 ≤ d ∧ d < 6 ∧ b ≠ d) :=
      pair a b c d (by simp [Independent, bipartite]; omega)
    And.intro (And.intro (pair 3 4 (by decide)) (pair 4 3 (by decide))) <|
      And.intro (And.intro (pair 3 5 (by decide)) (pair 5 3 (by decide)))
        (And.intro (pair 4 5 (by decide)) (pair 5 4 (by decide)))
  have := six 0 1 (by decide); have := six 0 2 (by decide); have := six 1 2 (by decide)
  have := order 3 4 (by decide); have := order 3 5 (by decide); have := order 4 5 (by decide)
  clear six pair order; grind

end Planarity
