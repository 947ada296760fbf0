import Certify.Core.Crossings
import Certify.Core.Minor

/-!
# An outerplanar graph has neither K4 nor K2,3 as a minor

In a drawing, two walks without a common vertex do not cross. Modulo 2, they cross as often as the
two half-circles between their ends, so those do not cross either. Pick a vertex in each branch set:
that gives a drawing of the minor in which disjoint edges do not cross. Neither graph has one.
-/

namespace Outerplanar
open Graph
variable {G : Graph}

/-- The half-circles between the ends of two disjoint walks do not cross. -/
theorem walks_uncrossed {place V V' a b c d} (wf : G.WellFormed) (distinct : Distinct G.n place)
    (uncrossed : ∀ a b c d, G.Adjacent a b → G.Adjacent c d →
      ¬ Cross (place a) (place b) (place c) (place d))
    (one : G.Walk V All a b) (other : G.Walk V' All c d) (disjoint : ∀ v, V v → ¬ V' v) :
    crosses (place a) (place b) (place c) (place d) = false := by
  refine other.keeps (fun z => crosses _ _ _ (place z) = false)
    (fun f y z hy hz _ yz ih => ?_) (crosses_self_right ..)
  rw [crosses_split_right _ _ _ (place y), ih, Bool.false_xor]
  refine one.keeps (fun x => crosses _ (place x) _ _ = false)
    (fun e w x hw hx _ wx ih => ?_) (crosses_self_left ..)
  rw [crosses_split_left _ (place w), ih, Bool.false_xor]
  have apart {u v} (hu : V u) (hv : V' v) (ltU : u < G.n) (ltV : v < G.n) : place u ≠ place v :=
    fun same => disjoint u hu (distinct u ltU v ltV same ▸ hv)
  have ⟨ltW, ltX⟩ := wx.lt wf
  have ⟨ltY, ltZ⟩ := yz.lt wf
  exact crosses_eq_false
    ⟨apart hw hy ltW ltY, apart hw hz ltW ltZ, apart hx hy ltX ltY, apart hx hz ltX ltZ⟩
    (uncrossed _ _ _ _ ⟨e, wx⟩ ⟨f, yz⟩) (uncrossed _ _ _ _ ⟨f, yz⟩ ⟨e, wx⟩)

/-- `ab` and `cd` are edges of `H` without a common end. -/
abbrev DisjointEdges (k : Nat) (H : Nat → Nat → Bool) (a b c d : Nat) : Prop :=
  (a < k ∧ b < k ∧ c < k ∧ d < k) ∧ H a b ∧ H c d ∧ a ≠ c ∧ a ≠ d ∧ b ≠ c ∧ b ≠ d

/-- A minor of an outerplanar graph has a drawing in which disjoint edges do not cross. -/
theorem draw_minor {k H} (wf : G.WellFormed) (outerplanar : G.Outerplanar)
    (minor : G.HasMinor k H) :
    ∃ point : Nat → Nat, (∀ i j, i < j ∧ j < k → point i ≠ point j) ∧ ∀ a b c d,
      DisjointEdges k H a b c d → crosses (point a) (point b) (point c) (point d) = false := by
  obtain ⟨place, distinct, uncrossed⟩ := outerplanar
  obtain ⟨branch, minor⟩ := minor
  obtain ⟨root, rooted⟩ : ∃ root : Nat → Nat, ∀ i < k, root i < G.n ∧ branch (root i) = i :=
    ⟨fun i => if h : i < k then (minor.inhabited i h).choose else 0,
      fun i h => by simpa only [h, dite_true] using (minor.inhabited i h).choose_spec⟩
  have walk {i j} (hi : i < k) (hj : j < k) (edge : H i j) :
      G.Walk (fun x => branch x = i ∨ branch x = j) All (root i) (root j) := by
    have := minor.walk (u := root i) (v := root j) wf
    simpa only [rooted i hi, rooted j hj, hi, hj, edge, and_self, true_imp_iff] using this
  refine ⟨fun i => place (root i), fun i j ⟨less, hj⟩ same => ?_, ?_⟩
  · have ⟨ltI, inI⟩ := rooted i (by omega)
    have ⟨ltJ, inJ⟩ := rooted j hj
    rw [distinct _ ltI _ ltJ same] at inI
    omega
  · intro a b c d ⟨⟨ha, hb, hc, hd⟩, ab, cd, apart⟩
    exact walks_uncrossed wf distinct uncrossed (walk ha hb ab) (walk hc hd cd) (by omega)

/-- Of the three ways to pair off four points, one crosses. -/
theorem not_of_k4 (wf : G.WellFormed) (minor : G.HasMinor 4 complete) : ¬ G.Outerplanar := by
  intro outerplanar
  obtain ⟨point, apart, uncrossed⟩ := draw_minor wf outerplanar minor
  have := uncrossed 0 1 2 3 (by decide)
  have := uncrossed 0 2 1 3 (by decide)
  have := uncrossed 0 3 1 2 (by decide)
  have := decide_lt_flip (apart 1 2 (by decide))
  have := decide_lt_flip (apart 1 3 (by decide))
  have := decide_lt_flip (apart 2 3 (by decide))
  clear apart uncrossed wf
  unfold crosses covers at *; grind (splits := 30)

/-- Of three points, two are on the same side of the half-circle from 0 to 1. Their edges cross. -/
theorem not_of_k23 (wf : G.WellFormed) (minor : G.HasMinor 5 (bipartite 2)) : ¬ G.Outerplanar := by
  intro outerplanar
  obtain ⟨point, apart, uncrossed⟩ := draw_minor wf outerplanar minor
  have sides (i j) (h : i < j ∧ j < 5 ∧ 2 ≤ i) :
      covers (point 0) (point 1) (point i) ≠ covers (point 0) (point 1) (point j) := by
    have := uncrossed 0 i 1 j (by simp [DisjointEdges, bipartite]; omega)
    have := uncrossed 0 j 1 i (by simp [DisjointEdges, bipartite]; omega)
    have := decide_lt_flip (apart i j (by omega))
    have := decide_lt_flip (apart 1 i (by omega))
    have := decide_lt_flip (apart 1 j (by omega))
    clear apart uncrossed wf
    unfold crosses covers at *; grind (splits := 30)
  exact (by decide : ∀ x y z : Bool, x ≠ y → x ≠ z → y ≠ z → False) _ _ _
    (sides 2 3 (by decide)) (sides 2 4 (by decide)) (sides 3 4 (by decide))

end Outerplanar
