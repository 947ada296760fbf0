import Certify.Core.Input

/-! # Hints for outerplanar drawings, and for the count of adjacent pairs -/

namespace Outerplanar

/-- Three entries for each vertex, side by side because they are read together. -/
structure Spans where
  table : Column

namespace Spans

/-- Where `v` stands on the line. -/
@[inline] def place (spans : Spans) (v : Nat) : Nat := spans.table.get (3 * v)

/-- The first place of `v` or a neighbour. -/
@[inline] def least (spans : Spans) (v : Nat) : Nat := spans.table.get (3 * v + 1)

/-- The last place of `v` or a neighbour. -/
@[inline] def greatest (spans : Spans) (v : Nat) : Nat := spans.table.get (3 * v + 2)

/-- Notes that `v` has a neighbour at `place`. -/
@[inline] def widen (spans : Spans) (v place : Nat) : Spans :=
  let least := min (spans.least v) place
  let greatest := max (spans.greatest v) place
  ⟨spans.table.set (3 * v + 1) least |>.set (3 * v + 2) greatest⟩

/-- The spans when the vertices stand in the order `cycle`. -/
def of (G : Input) (cycle : Column) : Spans := Id.run do
  let mut table := Column.filled (3 * G.n)
  for place in [0:G.n] do
    let v := cycle.get place
    table := table.set (3 * v) place |>.set (3 * v + 1) place |>.set (3 * v + 2) place
  let mut spans : Spans := ⟨table⟩
  for e in [0:G.m] do
    let (u, v) := (G.tails.get e, G.heads.get e)
    let (i, j) := (spans.place u, spans.place v)
    spans := (spans.widen u j).widen v i
  return spans

/-- A number below `2 * n` for the edge `uv`, which no other adjacent pair has if no edges cross.
An edge is the longest to the right from its left end, or else the longest to the left from its
right end: otherwise those two would cross. -/
@[inline] def key (spans : Spans) (u v : Nat) : Nat :=
  let (i, j) := (spans.place u, spans.place v)
  if i < j then (if spans.greatest u = j then 2 * i else 2 * j + 1)
  else (if spans.greatest v = i then 2 * j else 2 * i + 1)

end Spans

/-- The adjacent pairs of vertices, each once. -/
structure PairList where
  count : Nat
  /-- At `2 * i` and `2 * i + 1`, the lesser and the greater vertex of pair `i`. -/
  ends : Column
  /-- For each edge but the loops, the pair that it joins. -/
  index : Column

/-- Replaces sorted edges by their pairs, from `slot` on. The edges whose lesser end is `u` take the
slots up to `stops[u]`, and their pairs come after the first `earlier`. In `table`, slot `i` has the
greater end at `2 * i` and the edge at `2 * i + 1`. `seen[v]` is the count just after `v` was last
listed as a greater end. -/
def PairList.compact (stops table index seen : Column) (u slot earlier count : Nat) : PairList :=
  if stops.size ≤ u then ⟨count, table, index⟩
  else if stops.get u ≤ slot then compact stops table index seen (u + 1) slot count count
  else
    let (v, e) := (table.get (2 * slot), table.get (2 * slot + 1))
    if earlier < seen.get v then
      compact stops table (index.set e (seen.get v - 1)) seen u (slot + 1) earlier count
    else
      compact stops (table.set (2 * count) u |>.set (2 * count + 1) v) (index.set e count)
        (seen.set v (count + 1)) u (slot + 1) earlier (count + 1)
termination_by (stops.size - u, stops.get u - slot)

/-- Gives each of the first `m` edges, but the loops, the `next` slot of its lesser end. -/
def PairList.assign (G : Input) (next slots : Column) : (m : Nat) → Column × Column
  | 0 => (next, slots)
  | e + 1 =>
    let u := min (G.tails.get e) (G.heads.get e)
    let slot := next.get u
    if G.tails.get e = G.heads.get e then assign G next slots e
    else assign G (next.set u (slot + 1)) (slots.set e slot) e

/-- Sorts the edges by their lesser ends, by counting, and then drops the repeats. -/
def PairList.of (G : Input) : PairList := Id.run do
  -- For each vertex: first how many slots it needs, and then the first of them.
  let mut first := Column.filled G.n
  for e in [0:G.m] do
    let u := min (G.tails.get e) (G.heads.get e)
    if G.tails.get e ≠ G.heads.get e then first := first.set u (first.get u + 1)
  let mut total := 0
  for u in [0:G.n] do
    let needed := first.get u
    first := first.set u total
    total := total + needed
  let (stops, slots) := assign G first (.filled G.m) G.m
  let mut table := Column.filled (2 * total)
  for e in [0:G.m] do
    let (slot, v) := (slots.get e, max (G.tails.get e) (G.heads.get e))
    if G.tails.get e ≠ G.heads.get e then table := table.set (2 * slot) v |>.set (2 * slot + 1) e
  return compact stops table slots (.filled G.n) 0 0 0 0

end Outerplanar
