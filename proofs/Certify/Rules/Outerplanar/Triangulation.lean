import Certify.Core.Graph

/-!
# Every drawing extends to one with 2n - 3 half-circles

Number the places `0, …, n - 1`. Between two places `a` and `b` that are not next to each other,
there is a place `x` that no half-circle inside `ab` passes over: the far end of the longest from
`a`, or else `a + 1`. Fill up `ax` and `xb` in the same way, and add `ab`. That makes
`2 (b - a) - 1` half-circles.
-/

namespace Outerplanar
open Graph

/-- The half-circle between two places, with its left end first. -/
def arc (i j : Nat) : Nat × Nat := (min i j, max i j)

/-- `arcs` triangulates the places from `a` to `b`, and has each pair of them that is `joined`. -/
structure Triangulation (joined : Nat → Nat → Prop) (a b : Nat) (arcs : List (Nat × Nat)) :
    Prop where
  length : arcs.length + 1 = 2 * (b - a)
  nodup : arcs.Nodup
  inside : ∀ p ∈ arcs, a ≤ p.1 ∧ p.1 < p.2 ∧ p.2 ≤ b
  uncrossed : ∀ p ∈ arcs, ∀ q ∈ arcs, ¬ (p.1 < q.1 ∧ q.1 < p.2 ∧ p.2 < q.2)
  contains : ∀ c d, joined c d → a ≤ c → c < d → d ≤ b → (c, d) ∈ arcs

variable {joined : Nat → Nat → Prop}

/-- Up to the place `b`, the longest half-circle from `a` ends at `x`; with none, `x = a + 1`. -/
theorem exists_longest {a b : Nat} (less : a < b) :
    ∃ x, (a < x ∧ x ≤ b) ∧ (x = a + 1 ∨ joined a x) ∧ ∀ d ≤ b, joined a d → d ≤ x := by
  induction less with
  | refl => exact ⟨a + 1, by omega, .inl rfl, fun _ le _ => le⟩
  | @step b _ ih =>
    obtain ⟨x, _, reached, longest⟩ := ih
    by_cases last : joined a (b + 1)
    · exact ⟨b + 1, by omega, .inr last, fun _ le _ => le⟩
    · exact ⟨x, by omega, reached, by grind⟩

/-- Two triangulations that meet at `x` make one, if only `ab` can pass over `x`. -/
theorem Triangulation.join {a x b left right} (one : Triangulation joined a x left)
    (other : Triangulation joined x b right)
    (over : ∀ c d, joined c d → a ≤ c → c < x → x < d → d ≤ b → c = a ∧ d = b) :
    Triangulation joined a b ((a, b) :: (left ++ right)) := by
  have := one.length; have := other.length
  have inLeft := one.inside; have inRight := other.inside
  refine ⟨by simp; omega, ?_, by grind, fun p hp q hq => ?_, fun c d cd => ?_⟩
  · have := one.nodup; have := other.nodup
    grind [List.nodup_append]
  · have := one.uncrossed p; have := other.uncrossed p
    grind
  · have := one.contains c d cd; have := other.contains c d cd; have := over c d cd
    grind

/-- Half-circles that do not cross are part of a triangulation. -/
theorem exists_triangulation {a b : Nat} (less : a < b)
    (uncrossed : ∀ a b c d, joined a b → joined c d → ¬ (a < c ∧ c < b ∧ b < d)) :
    ∃ arcs, Triangulation joined a b arcs := by
  induction width : b - a using Nat.strongRecOn generalizing a b with | _ k ih
  by_cases next : b = a + 1
  · exact ⟨[(a, b)], by simp; omega, by simp, by simpa, by simp, by simp; omega⟩
  obtain ⟨x, _, reached, longest⟩ := exists_longest (joined := joined) (by omega : a < b - 1)
  obtain ⟨left, one⟩ := @ih (x - a) (by omega) a x (by omega) rfl
  obtain ⟨right, other⟩ := @ih (b - x) (by omega) x b (by omega) rfl
  refine ⟨_, one.join other fun c d cd _ _ _ _ => ?_⟩
  obtain rfl : c = a := by
    obtain next | ax := reached
    · omega
    · have := uncrossed _ _ _ _ ax cd; omega
  have := fun le => longest d le cd
  omega

/-- Distinct places can be renumbered as `0, …, n - 1`, in the same order. -/
theorem exists_rank {n : Nat} {place : Nat → Nat} (distinct : Distinct n place) :
    ∃ rank : Nat → Nat, (∀ v < n, rank v < n) ∧ (∀ i < n, ∃ v < n, rank v = i) ∧
      Distinct n rank ∧ ∀ u < n, ∀ v < n, rank u < rank v → place u < place v := by
  obtain ⟨line, perm, sorted⟩ : ∃ line : List Nat, line.Perm (List.range n) ∧
      line.Pairwise fun u v => decide (place u ≤ place v) :=
    ⟨_, List.mergeSort_perm .., List.pairwise_mergeSort (by grind) (by grind) _⟩
  have length : line.length = n := by simpa using perm.length_eq
  have mem {v} : v ∈ line ↔ v < n := by simpa using perm.mem_iff
  have inside {v} (hv : v < n) := List.idxOf_lt_length_of_mem (mem.2 hv)
  refine ⟨line.idxOf, fun v hv => length ▸ inside hv, fun i hi => ?_, fun u hu v hv same => ?_,
    fun u hu v hv less => ?_⟩
  · exact ⟨line[i], mem.1 (List.getElem_mem _),
      (perm.nodup_iff.2 List.nodup_range).idxOf_getElem ..⟩
  · rw [← List.getElem_idxOf (inside hu), ← List.getElem_idxOf (inside hv)]
    simp only [same]
  · have le := List.pairwise_iff_getElem.1 sorted _ _ (inside hu) (inside hv) less
    simp only [List.getElem_idxOf, decide_eq_true_eq] at le
    exact Nat.lt_of_le_of_ne le fun same => Nat.lt_irrefl _ (distinct u hu v hv same ▸ less)

/-- With the vertices at `place`, the `2n - 3` half-circles `arcs` draw the edges of `G`, and
perhaps more. -/
structure Completion (G : Graph) (place : Nat → Nat) (arcs : List (Nat × Nat)) : Prop where
  distinct : Distinct G.n place
  length : arcs.length = 2 * G.n - 3
  nodup : arcs.Nodup
  ends : ∀ p ∈ arcs, ∃ u < G.n, ∃ v < G.n, u ≠ v ∧ p = arc (place u) (place v)
  uncrossed : ∀ a b c d, arc a b ∈ arcs → arc c d ∈ arcs → ¬ Cross a b c d
  contains : ∀ u v, G.Adjacent u v → u ≠ v → arc (place u) (place v) ∈ arcs

theorem exists_completion {G : Graph} (wf : G.WellFormed) (two : 2 ≤ G.n)
    (outerplanar : G.Outerplanar) : ∃ place arcs, Completion G place arcs := by
  obtain ⟨place, distinct, uncrossed⟩ := outerplanar
  obtain ⟨rank, inside, onto, distinct, ordered⟩ := exists_rank distinct
  obtain ⟨arcs, full⟩ := exists_triangulation (by omega : 0 < G.n - 1)
      (joined := fun i j => ∃ u v, G.Adjacent u v ∧ rank u = i ∧ rank v = j) <| by
    rintro _ _ _ _ ⟨a, b, ab, rfl, rfl⟩ ⟨c, d, cd, rfl, rfl⟩ ⟨ac, cb, bd⟩
    have ⟨ha, hb⟩ := ab.lt wf
    have ⟨hc, hd⟩ := cd.lt wf
    have := ordered a ha c hc ac; have := ordered c hc b hb cb; have := ordered b hb d hd bd
    exact uncrossed a b c d ab cd (by omega)
  refine ⟨rank, arcs, distinct, by have := full.length; omega, full.nodup, fun (i, j) mem => ?_,
    fun _ _ _ _ ab cd => full.uncrossed _ ab _ cd, fun u v uv different => ?_⟩
  · have : _ ∧ i < j ∧ j ≤ _ := full.inside _ mem
    obtain ⟨u, hu, rfl⟩ := onto i (by omega)
    obtain ⟨v, hv, rfl⟩ := onto j (by omega)
    exact ⟨u, hu, v, hv, by rintro rfl; omega, by simp only [arc, Prod.mk.injEq]; omega⟩
  · have ⟨hu, hv⟩ := uv.lt wf
    have := inside u hu; have := inside v hv; have := mt (distinct u hu v hv) different
    refine full.contains _ _ ?_ (by omega) (by omega) (by omega)
    by_cases rank u < rank v
    · exact ⟨u, v, uv, by omega⟩
    · exact ⟨v, u, uv.symm, by omega⟩

end Outerplanar
