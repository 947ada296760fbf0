import Certify.Hints.Triconnected

/-!
# Hints that a sequence has no parallel edges

We sort its steps by the numbers of their ends, with two counting sorts. A step goes by the place
that it starts from.
-/

namespace Sequences
variable {G : Input}

@[inline] def Numbering.lower (N : Numbering) (p : Nat) : Nat := min (N.label p) (N.label (p + 1))

@[inline] def Numbering.higher (N : Numbering) (p : Nat) : Nat := max (N.label p) (N.label (p + 1))

/-- The steps of a sequence, by their higher end and then by their lower end. -/
structure Sorted where
  /-- The steps, in that order. -/
  steps : Column
  /-- By place, from the numbering's `base` on: where its step stands in `steps`. -/
  slots : Column

/-- A counting sort, by a `key` below `bound`. Items with the same key keep their order. -/
@[inline] def sortBy (bound : Nat) (key : Nat → Nat) (items : Column) : Column := Id.run do
  let mut next := blank (bound + 1)  -- by key: the next free slot, once it is summed up
  for i in [0:items.size] do
    let above := key (items.get i) + 1
    next := next.set above (next.get above + 1)
  for x in [0:bound] do next := next.set (x + 1) (next.get (x + 1) + next.get x)
  return deal key items next (blank items.size) 0
where
  @[specialize] deal (key : Nat → Nat) (items next sorted : Column) (i : Nat) : Column :=
    if i < items.size then
      let x := key (items.get i)
      let slot := next.get x
      deal key items (next.set x (slot + 1)) (sorted.set slot (items.get i)) (i + 1)
    else sorted

def sortSteps (W : Walks G) (start stop : Nat) (N : Numbering) : Sorted := Id.run do
  let mut steps := blank (W.offset stop - W.offset start)
  for k in [start:stop] do
    for j in [W.offset k:W.offset (k + 1)] do steps := steps.set (j - W.offset start) (j + k)
  steps := sortBy N.size N.higher (sortBy N.size N.lower steps)
  let mut slots := blank N.labels.size
  for i in [0:steps.size] do slots := slots.set (steps.get i - N.base) i
  return { steps, slots }

end Sequences
