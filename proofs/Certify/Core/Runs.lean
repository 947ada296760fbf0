import Certify.Core.Check
import Certify.Core.Tables

/-! # Lists that are cut into runs -/

namespace Column
variable {sizes : Column}

@[simp] theorem start_zero : sizes.start 0 = 0 := rfl

theorem start_succ (k : Nat) : sizes.start (k + 1) = sizes.start k + sizes.get k := by
  simp [start, List.range_succ]

theorem start_mono {j k : Nat} (h : j ≤ k) : sizes.start j ≤ sizes.start k := by
  induction h with
  | refl => exact Nat.le_refl _
  | step _ ih => rw [start_succ]; omega

theorem mem_run {k i : Nat} : i ∈ sizes.run k ↔ sizes.start k ≤ i ∧ i < sizes.start (k + 1) := by
  simp [run, start_succ]

/-- Each place before run `count` lies in an earlier run. -/
theorem exists_run {count i : Nat} (h : i < sizes.start count) :
    ∃ k < count, sizes.start k ≤ i ∧ i < sizes.start (k + 1) := by
  induction count with
  | zero => simp at h
  | succ count ih =>
    by_cases earlier : i < sizes.start count
    · obtain ⟨k, _, within⟩ := ih earlier; exact ⟨k, by omega, within⟩
    · exact ⟨count, by omega, by omega, h⟩

/-- Consecutive runs take up consecutive places. -/
theorem flatMap_run (first count : Nat) : (List.range' first count).flatMap sizes.run =
    List.range' (sizes.start first) (sizes.start (first + count) - sizes.start first) := by
  induction count generalizing first with
  | zero => simp
  | succ count ih =>
    have := @start_mono sizes (first + 1) (first + 1 + count) (by omega)
    rw [List.range'_succ, List.flatMap_cons, ih, run, show first + (count + 1) = _ from
      (by omega : _ = first + 1 + count)]
    rw [start_succ] at *
    rw [List.range'_append_1]; congr 1; omega

end Column

/-- A table of where each run starts, and where the last one stops. -/
structure Starts (sizes : Column) where
  table : Column
  get_eq : ∀ k ≤ sizes.size, table.get k = sizes.start k

/-- Rejects unless the sizes add up to `total`. -/
def Starts.of (sizes : Column) (total : Nat) (reason : String) :
    Check {_starts : Starts sizes // sizes.start sizes.size = total} := do
  let table := Id.run do
    let mut table := Column.filled (sizes.size + 1)
    for k in [0:sizes.size] do table := table.set (k + 1) (table.get k + sizes.get k)
    return table
  let ⟨zero, sum, next⟩ ← confirm (table.get 0 = 0 ∧ table.get sizes.size = total ∧
    ∀ k < sizes.size, table.get (k + 1) = table.get k + sizes.get k) reason
  have get_eq (k) (h : k ≤ sizes.size) : table.get k = sizes.start k := by
    induction k with
    | zero => exact zero
    | succ k ih => rw [next k h, Column.start_succ, ih (by omega)]
  return ⟨⟨table, get_eq⟩, get_eq _ (Nat.le_refl _) ▸ sum⟩
