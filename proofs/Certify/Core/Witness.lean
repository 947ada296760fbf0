import Certify.Core.Input

/-! # The fields of a witness, and how a problem names its rules -/

structure Witness where
  fields : List (String × Column)

namespace Witness

/-- A list of numbers below `bound`, with `count` entries if that is given. -/
def ints (w : Witness) (key : String) (bound : Nat := 0x7fffffff) (count : Option Nat := none) :
    Check Column := do
  let some values := w.fields.lookup key | throw s!"\"{key}\" is missing or is not of type list"
  if let some count := count then
    require (values.size = count) s!"\"{key}\" does not have {count} entries"
  require (∀ i < values.size, values.get i < bound)
    s!"\"{key}\" holds a number that is out of range"
  return values

/-- A list of vertices without a repeat, and for each vertex whether it is a member. -/
def vertexSet (w : Witness) (G : Input) (key : String) : Check (Column × Flags) := do
  let members ← w.ints key G.n
  let mut isMember := Flags.filled G.n
  for i in [0:members.size] do
    require (isMember.get (members.get i) = 0) s!"\"{key}\" repeats a vertex"
    isMember := isMember.set (members.get i) 1
  return (members, isMember)

end Witness

/-- A kind of witness that proves `P`. It has exactly these fields. -/
structure Kind (P : Prop) where
  name : String
  fields : List String
  rule : Witness → Check (Proof P)

/-- The same kind, as a proof of something that follows. -/
def Kind.implies {P Q : Prop} (kind : Kind P) (follows : P → Q) : Kind Q :=
  ⟨kind.name, kind.fields, fun w => (kind.rule w).map fun ⟨proof⟩ => ⟨follows proof⟩⟩

/-- The kinds of witness for each answer to the question whether `P` holds. -/
structure Rules (P : Prop) where
  yes : List (Kind P)
  no : List (Kind ¬ P)
