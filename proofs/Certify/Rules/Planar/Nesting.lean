import Certify.Core.Check
import Certify.Trusted.Definitions

/-!
# Half-circles that nest

Each point `p` sends at most one half-circle to the left, which ends at `back p`. To test that none
crosses it from inside, set out from `p - 1` and go left, along a half-circle wherever there is one.
The way must meet `back p`, and not pass over it.

This needs no stack, and takes linear time when the points are tested from left to right: once `p`
has passed, later ways take its half-circle, and so never visit the points under it again.
-/

namespace Planarity
open Graph
variable {count : Nat} {back : Nat → Nat} {a b c d : Nat}

/-- The way to the left from `p` meets `goal`. -/
@[specialize] def meets (back : Nat → Nat) (goal p : Nat) : Bool :=
  if goal < p then meets back goal (min (back p) (p - 1)) else p == goal
termination_by p
decreasing_by omega

/-- Each of `count` points has no half-circle, which is written `back p = p`, or one that passes the
test. -/
abbrev Nested (count : Nat) (back : Nat → Nat) : Prop :=
  ∀ p < count, back p = p ∨ meets back (back p) (p - 1) = true

/-- One of the half-circles joins `a` and `b`. -/
def HalfCircle (count : Nat) (back : Nat → Nat) (a b : Nat) : Prop :=
  ∃ p < count, a = back p ∧ b = p ∨ a = p ∧ b = back p

theorem le_of_meets {goal p : Nat} (met : meets back goal p = true) : goal ≤ p := by
  unfold meets at met; grind

theorem Nested.back_le (nested : Nested count back) {p : Nat} (hp : p < count) : back p ≤ p := by
  obtain none | met := nested p hp
  · omega
  · have := le_of_meets met; omega

/-- What starts under a half-circle ends under it. -/
theorem Nested.stays_under (nested : Nested count back) {p q : Nat} (hp : p < count)
    (under : back p < q ∧ q < p) : back p ≤ back q := by
  induction p using Nat.strongRecOn with | _ p earlier
  have along (goal x : Nat) (met : meets back goal x = true) (left : x < p)
      (passed : goal < q ∧ q ≤ x) : goal ≤ back q := by
    fun_induction meets back goal x with
    | case1 x _ onwards =>
      have := le_of_meets met
      by_cases later : q ≤ min (back x) (x - 1)
      · exact onwards met (by omega) (by omega)
      by_cases here : q = x
      · subst here; omega
      · have := earlier x left (by omega) (by omega); omega
    | case2 => omega
  exact along _ _ ((nested p hp).resolve_left (by omega)) (by omega) (by omega)

theorem Nested.not_cross (nested : Nested count back) (first : HalfCircle count back a b)
    (second : HalfCircle count back c d) : ¬ Cross a b c d := by
  obtain ⟨q, hq, ab⟩ := first
  obtain ⟨p, hp, cd⟩ := second
  have := nested.back_le hp; have := nested.back_le hq; have := nested.stays_under (q := q) hp
  rcases ab with ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ <;> rcases cd with ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ <;> omega

end Planarity
