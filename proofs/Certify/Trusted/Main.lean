import Certify.Checking

/-! # The theorem, and the program that it is about -/

theorem sound : checker.Sound := checker_sound

/-- info: 'sound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms sound

def main : List String → IO UInt32 := checker.run (maxOrder := 100000000) (edges := false) []
