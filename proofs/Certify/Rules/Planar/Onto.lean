import Certify.Core.Check
import Certify.Core.Tables

/-!
# Every number is hit

A hint could name, for each number, where it is hit. But to look that up is a random read in a large
table, which takes several times as long as to mark the number off.
-/

namespace Planarity
variable {f : Nat → Nat} {count x y : Nat} {marks : ByteArray}

/-- Marks `f x, …, f (count - 1)`. -/
@[specialize] def markValues (f : Nat → Nat) (count x : Nat) (marks : ByteArray) : ByteArray :=
  if x < count then markValues f count (x + 1) (marks.set! (f x) 1) else marks

theorem markValues_eq (missed : ∀ x < count, f x ≠ y) :
    (markValues f count x marks)[y]! = marks[y]! := by
  fun_induction markValues f count x marks with
  | case1 x _ more ih => rw [ih, ByteArray.getElem!_set!_ne _ _ _ _ (missed x more)]
  | case2 => rfl

/-- Tests that each number below `size` is one of `f 0, …, f (count - 1)`. -/
@[inline] def confirmOnto (f : Nat → Nat) (count size : Nat) (reason : String) :
    Check (Proof (∀ y < size, ∃ x < count, f x = y)) := do
  let blank := (Flags.filled size).bytes
  let ⟨before⟩ ← confirm (∀ y < size, blank[y]! = 0) faultyHints
  let marks := markValues f count 0 blank
  let ⟨after⟩ ← confirm (∀ y < size, marks[y]! ≠ 0) reason
  return ⟨fun y hy => Classical.byContradiction fun missed =>
    after y hy ((markValues_eq fun x hx hit => missed ⟨x, hx, hit⟩).trans (before y hy))⟩

end Planarity
