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
  (lesser greater : Column)
  /-- At `2 * e`, where the ends of edge `e` are listed, unless it is a loop. -/
  index : Column

/-- Links the edges that have the same lesser end, and then looks for repeats among them. -/
def PairList.of (G : Input) : PairList := Id.run do
  -- For each vertex, the last edge of which it is the lesser end.
  let mut last := Column.filled G.n Column.absent
  -- At `2 * e`, the edge before `e` with the same lesser end; at `2 * e + 1`, the greater end.
  let mut links := Column.filled (2 * G.m)
  for e in [0:G.m] do
    let (u, v) := (min (G.tails.get e) (G.heads.get e), max (G.tails.get e) (G.heads.get e))
    if u ≠ v then
      links := links.set (2 * e) (last.get u) |>.set (2 * e + 1) v
      last := last.set u e
  let mut lesser := Column.empty
  let mut greater := Column.empty
  -- For each vertex, the length of the list just after it was last listed as a greater end.
  let mut listed := Column.filled G.n
  for u in [0:G.n] do
    let earlier := lesser.size
    let mut e := last.get u
    while e ≠ Column.absent do
      let (before, v) := (links.get (2 * e), links.get (2 * e + 1))
      if listed.get v ≤ earlier then
        lesser := lesser.push u.toUInt32
        greater := greater.push v.toUInt32
        listed := listed.set v lesser.size
      links := links.set (2 * e) (listed.get v - 1)
      e := before
  return ⟨lesser, greater, links⟩

end Outerplanar
