import Certify.Checking
import Certify.Trusted.Command

/-! # The theorem, and the program that it is about -/

/-- With its type stated, so that `Sound` and `run` below are those of `Command.lean`. -/
def program : Checker := checker

theorem sound : Checker.Sound program := checker_sound

/-- info: 'sound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms sound

def main (arguments : List String) : IO UInt32 :=
  try Checker.run program (maxOrder := 100000000) (edges := false) [] arguments
  catch fault => complain s!"cannot write the verdicts: {fault}"
