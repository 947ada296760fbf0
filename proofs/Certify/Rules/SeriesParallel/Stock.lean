import Certify.Core.Check
import Certify.Core.Tables

/-!
# Numbers that are each taken once

A *stock* has a flag for each number below a bound, which is cleared when the number is taken. That
shows with one byte and one access for each number that a list has no repeat, and what it holds.
A table of positions would need four bytes and three accesses.
-/

namespace Composition

theorem get_clear (stock : Flags) (x y : Nat) :
    (stock.set x 0).get y = if y = x then 0 else stock.get y := by
  obtain ⟨⟨bytes⟩⟩ := stock
  have read (b : Array UInt8) : Flags.get ⟨⟨b⟩⟩ y = (b.getD y 0).toNat := rfl
  simp only [Flags.set, ByteArray.set!, read]
  by_cases y = x <;> by_cases x < bytes.size <;> simp [*, Ne.symm]

/-- The numbers `taken` differ, and are all that the stock lacks below `bound`. -/
structure Taken (stock : Flags) (bound : Nat) (taken : List Nat) : Prop where
  nodup : taken.Nodup
  cleared : ∀ x ∈ taken, stock.get x = 0
  member : ∀ x < bound, stock.get x = 0 → x ∈ taken

theorem Taken.take {stock bound taken x} (h : Taken stock bound taken) (there : stock.get x ≠ 0) :
    Taken (stock.set x 0) bound (x :: taken) where
  nodup := List.nodup_cons.2 ⟨mt (h.cleared x) there, h.nodup⟩
  cleared y := by have := h.cleared y; rw [get_clear]; grind
  member y := by have := h.member y; rw [get_clear]; grind

def fullStock (bound : Nat) : Check {stock // Taken stock bound []} := do
  let stock := Flags.filled bound 1
  let ⟨full⟩ ← confirm (∀ x < bound, stock.get x ≠ 0) faultyHints
  return ⟨stock, .nil, nofun, fun x hx cleared => absurd cleared (full x hx)⟩

/-- The first `count` entries. -/
def firstOf (values : Column) (count : Nat) : List Nat := (List.range count).map values.get

theorem firstOf_succ (values : Column) (count : Nat) :
    firstOf values (count + 1) = firstOf values count ++ [values.get count] := by
  simp [firstOf, List.range_succ]

/-- Takes the entries from `i` on. -/
def takeAll (values : Column) (bound : Nat) (reason : String) (i : Nat) (stock : Flags)
    (le : i ≤ values.size) (taken : Taken stock bound (firstOf values i).reverse) :
    Check {stock // Taken stock bound (firstOf values values.size).reverse} :=
  if more : i < values.size then
    if there : stock.get (values.get i) ≠ 0 then
      takeAll values bound reason (i + 1) (stock.set (values.get i) 0) more
        (by simpa [firstOf_succ] using taken.take there)
    else throw reason
  else return ⟨stock, (by omega : i = values.size) ▸ taken⟩

end Composition
