import Certify.Trusted.Definitions

/-!
# Crossings, counted modulo 2

A half-circle covers the points between its ends. Two half-circles with four different ends cross
if one covers exactly one end of the other. As a sum modulo 2 of four comparisons, that is additive
in each half-circle. So the crossings of two walks add up to those of the two half-circles that
join their ends.
-/

namespace Graph
variable {a b c d : Nat}

/-- Whether `x`, which is neither `a` nor `b`, lies between them. -/
def covers (a b x : Nat) : Bool := decide (x < a) ^^ decide (x < b)

/-- Whether the half-circles `ab` and `cd`, which share no end, cross. -/
def crosses (a b c d : Nat) : Bool := covers a b c ^^ covers a b d

@[simp] theorem covers_self (a x : Nat) : covers a a x = false := by simp [covers]

theorem covers_symm (a b x : Nat) : covers a b x = covers b a x := Bool.xor_comm ..

@[simp] theorem crosses_self_left (a c d : Nat) : crosses a a c d = false := by simp [crosses]

@[simp] theorem crosses_self_right (a b c : Nat) : crosses a b c c = false := by simp [crosses]

/-- The first half-circle may be split at any point `x`. -/
theorem crosses_split_left (a x b c d : Nat) :
    crosses a b c d = (crosses a x c d ^^ crosses x b c d) := by
  unfold crosses covers; grind

/-- And so may the second. -/
theorem crosses_split_right (a b c x d : Nat) :
    crosses a b c d = (crosses a b c x ^^ crosses a b x d) := by
  unfold crosses; cases covers a b x <;> simp

/-- Of two different points, exactly one comes first. -/
theorem decide_lt_flip (different : a ≠ b) : decide (a < b) = !decide (b < a) := by grind

/-- Half-circles that share no end, and do not `Cross` in either order, count as 0. -/
theorem crosses_eq_false (apart : a ≠ c ∧ a ≠ d ∧ b ≠ c ∧ b ≠ d) (first : ¬ Cross a b c d)
    (second : ¬ Cross c d a b) : crosses a b c d = false := by
  unfold crosses covers
  by_cases ca : c < a <;> by_cases cb : c < b <;> by_cases da : d < a <;> by_cases db : d < b <;>
    simp [ca, cb, da, db] <;> omega

/-- For half-circles that share no end, it does not matter which is named first. -/
theorem crosses_comm (apart : a ≠ c ∧ a ≠ d ∧ b ≠ c ∧ b ≠ d) :
    crosses a b c d = crosses c d a b := by
  obtain ⟨ac, ad, bc, bd⟩ := apart
  simp only [crosses, covers, decide_lt_flip ac, decide_lt_flip ad, decide_lt_flip bc,
    decide_lt_flip bd]
  cases decide (c < a) <;> cases decide (c < b) <;> cases decide (d < a) <;> simp

end Graph
