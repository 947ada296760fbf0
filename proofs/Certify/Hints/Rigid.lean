import Certify.Hints.Triconnected

/-!
# Hints that a sequence has no parallel edges

We sort its steps by the numbers of their ends, with two rounds of buckets. A step goes by the place
that it starts from.
-/

namespace Sequences
variable {G : Input}

/-- The steps of a sequence, by their higher end and then by their lower end. -/
structure Sorted where
  /-- The steps, in that order. -/
  steps : Column
  /-- By place, from the numbering's `base` on: where its step stands in `steps`. -/
  slots : Column

def sortSteps (W : Walks G) (start stop : Nat) (N : Numbering) : Sorted := Id.run do
  -- The steps with the lower end `x` are a list, from `latest[x]` on through `slots`.
  let mut latest := Column.filled N.size Column.absent
  let mut slots := Column.filled N.labels.size
  let mut free := Column.filled (N.size + 1)  -- by higher end: the next slot of its bucket
  for k in [start:stop] do
    for p in [W.first k:W.last k] do
      let (low, high) := (min (N.label p) (N.label (p + 1)), max (N.label p) (N.label (p + 1)))
      slots := slots.set (p - N.base) (latest.get low)
      latest := latest.set low p
      free := free.set (high + 1) (free.get (high + 1) + 1)
  for x in [0:N.size] do free := free.set (x + 1) (free.get (x + 1) + free.get x)
  let mut steps := Column.filled (free.get N.size)
  for low in [0:N.size] do
    let mut p := latest.get low
    while p != Column.absent do
      let high := max (N.label p) (N.label (p + 1))
      let (slot, next) := (free.get high, slots.get (p - N.base))
      free := free.set high (slot + 1)
      steps := steps.set slot p
      slots := slots.set (p - N.base) slot
      p := next
  return { steps, slots }

end Sequences
