import Certify.Core.Input

/-!
# From chains to an order on the line

Every vertex has three *gaps* on the line, in which later chains are drawn. A vertex that a chain
brings in owns the free side of the step before it, and if it is the last that the chain brings in,
the free side of the step after it too. For this, a chain of one step from `u` to `v` counts as
`u, v, u`. The third gap lies just to the right of the vertex, and takes the chains of one step that
start there.

One pass finds the gap of each chain, one adds up how many vertices come to lie in each gap, and one
hands out the places.
-/

namespace ChainRemovals

/-- Chain `k` is the next `lengths[k] + 1` of the `vertices`. -/
structure Chains where
  (lengths vertices : Column)

/-- The numbers of the three gaps. -/
abbrev before : Nat := 0
abbrev after : Nat := 1
abbrev hanging : Nat := 2

/-- How many vertices a chain of this length brings in. They follow its first vertex. -/
@[inline] def newVertices (length : Nat) : Nat := max 1 (length - 1)

/-- For each chain, the number of the gap that it is drawn in, plus 4 if the owner of that gap is
its last vertex and not its first. -/
structure Gaps where
  codes : Flags

/-- The gap of the chain `k` from `s` to `t`, as `4 * owner + number`. -/
@[inline] def Gaps.get (gaps : Gaps) (k s t : Nat) : Nat :=
  let code := gaps.codes.get k
  if code < 4 then 4 * s + code else 4 * t + (code - 4)

/-- At `2 * v + before` and `2 * v + after`: twice the far end of that side of `v`, plus 1 once a
chain has taken it; or `absent`, where `v` owns no such side. -/
structure Sides where
  table : Column

namespace Sides

@[inline] def add (sides : Sides) (owner gap far : Nat) : Sides :=
  ⟨sides.table.set (2 * owner + gap) (2 * far)⟩

@[inline] def take (sides : Sides) (owner gap far : Nat) : Sides :=
  ⟨sides.table.set (2 * owner + gap) (2 * far + 1)⟩

@[inline] def isFree (sides : Sides) (owner gap far : Nat) : Bool :=
  sides.table.get (2 * owner + gap) == 2 * far

/-- Whether `owner` has a side, free or taken, that leads to `far`. -/
@[inline] def lead (sides : Sides) (owner far : Nat) : Bool :=
  sides.table.get (2 * owner + before) / 2 == far || sides.table.get (2 * owner + after) / 2 == far

end Sides

/-- Draws the chains from last to first, and tests every obligation. -/
def findGaps (G : Input) (chains : Chains) : Check Gaps := do
  let ⟨lengths, vertices⟩ := chains
  let mut used := Flags.filled G.n
  let mut sides : Sides := ⟨Column.filled (2 * G.n) Column.absent⟩
  let mut codes := Flags.filled lengths.size hanging
  let mut stop := vertices.size
  for drawn in [0:lengths.size] do
    let k := lengths.size - 1 - drawn
    let length := lengths.get k
    let first := stop - 1 - length
    let (s, t) := (vertices.get first, vertices.get (stop - 1))
    if length = 1 then used := used.set s 1
    else
      require (s ≠ t) "a chain has no edge, or is closed: no edge on the outer face is a loop"
      let code ←
        if sides.isFree s before t then pure before
        else if sides.isFree s after t then pure after
        else if sides.isFree t before s then pure (4 + before)
        else if sides.isFree t after s then pure (4 + after)
        else throw "no edge on the outer face joins the ends of a chain"
      sides := if code < 4 then sides.take s code t else sides.take t (code - 4) s
      codes := codes.set k code
    let lastNew := first + newVertices length
    for place in [first + 1:lastNew + 1] do
      let v := vertices.get place
      require (used.get v = 0) s!"{v} is removed, but a later chain still holds it"
      used := used.set v 1
      sides := sides.add v before (vertices.get (place - 1))
    sides := sides.add (vertices.get lastNew) after (if length = 1 then s else t)
    stop := first
  require (∀ e < G.m, let u := G.tails.get e; let v := G.heads.get e
    u = v ∨ sides.lead u v ∨ sides.lead v u) "an edge of the graph lies on no chain"
  return ⟨codes⟩

/-- The entry that follows the gaps of `v`. It ends up with the place of `v`. -/
@[inline] def placeOf (v : Nat) : Nat := 4 * v + 3

/-- How many places `v` and its gaps take up. -/
@[inline] def room (widths : Column) (v : Nat) : Nat :=
  widths.get (4 * v + before) + 1 + widths.get (4 * v + hanging) + widths.get (4 * v + after)

/-- At `4 * v + gap`, how many vertices lie in that gap of `v`. At `placeOf v`, 1 if a chain brings
in `v`. A chain is listed after all that are drawn in its gaps. -/
def widths (n : Nat) (chains : Chains) (gaps : Gaps) : Column := Id.run do
  let ⟨lengths, vertices⟩ := chains
  let mut widths := Column.filled (4 * n)
  let mut first := 0
  for k in [0:lengths.size] do
    let length := lengths.get k
    let gap := gaps.get k (vertices.get first) (vertices.get (first + length))
    for i in [0:newVertices length] do
      let v := vertices.get (first + 1 + i)
      widths := widths.set gap (widths.get gap + room widths v) |>.set (placeOf v) 1
    first := first + length + 1
  return widths

/-- Lays out, from `start` on: the gap `left` of `v`, then `v`, its `hanging` gap, and its other
gap. The width of each gap is replaced by its first place. -/
@[inline] def layOut (table : Column) (v start left : Nat) : Column :=
  let place := start + table.get (4 * v + left)
  let rest := place + 1 + table.get (4 * v + hanging)
  table.set (4 * v + left) start |>.set (placeOf v) place |>.set (4 * v + hanging) (place + 1)
    |>.set (4 * v + (before + after - left)) rest

/-- The vertices from left to right. -/
def order (n : Nat) (chains : Chains) (gaps : Gaps) : Column := Id.run do
  let ⟨lengths, vertices⟩ := chains
  -- Once a vertex is laid out, this has the first free place of each of its gaps.
  let mut table := widths n chains gaps
  let mut cycle := Column.filled n
  let mut start := 0
  for v in [0:n] do
    if table.get (placeOf v) = 0 then
      let next := start + room table v
      table := layOut table v start before
      cycle := cycle.set start v
      start := next
  let mut stop := vertices.size
  for drawn in [0:lengths.size] do
    let k := lengths.size - 1 - drawn
    let first := stop - 1 - lengths.get k
    let count := newVertices (lengths.get k)
    let s := vertices.get first
    let gap := gaps.get k s (vertices.get (stop - 1))
    let owner := gap / 4
    let ownerIsLeft := decide (table.get (placeOf owner) < table.get gap)
    let forwards := (owner == s) == ownerIsLeft
    for i in [0:count] do
      let v := vertices.get (if forwards then first + 1 + i else first + count - i)
      let free := table.get gap
      table := table.set gap (free + room table v)
      table := layOut table v free (if forwards then before else after)
      cycle := cycle.set (table.get (placeOf v)) v
    stop := first
  return cycle

end ChainRemovals
