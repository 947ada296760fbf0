import Certify.Core.Input

/-!
# Hints for a rotation system: a tour round a spanning forest

The tour takes the darts of a vertex in their cyclic order. It follows an edge to a vertex that is
new, and later follows that edge back. Each new vertex gets the next point of the line, and so does
each dart that is not followed, as a stub.
-/

namespace Planarity
open Column (absent)

/-- The vertex that a dart leaves. -/
@[inline] def leaves (G : Input) (dart : Nat) : Nat :=
  (if dart % 2 = 0 then G.tails else G.heads).get (dart / 2)

@[inline] def wayBack (dart : Nat) : Nat := dart + 1 - 2 * (dart % 2)

/-- For each dart, where it stands in `darts`. -/
def dartIndices (darts : Column) : Check Column := do
  let mut index := Column.filled darts.size absent
  for i in [0:darts.size] do index := index.set (darts.get i) i
  require (∀ dart < darts.size, index.get dart ≠ absent) "\"darts\" repeats a dart"
  return index

/-- For each index into `darts`, that of the next dart round the same vertex. -/
def successors (G : Input) (darts : Column) : Check Column := do
  let mut next := Column.filled darts.size
  let mut isListed := Flags.filled G.n
  let mut (previous, first) := (absent, 0)
  for i in [0:darts.size] do
    let vertex := leaves G (darts.get i)
    if vertex = previous then
      next := next.set (i - 1) i
    else
      require (isListed.get vertex = 0) s!"the darts that leave {vertex} do not stand together"
      (isListed, previous, first) := (isListed.set vertex 1, vertex, i)
    next := next.set i first
  return next

/-- The tables behind a `Layout`. -/
structure Tour where
  /-- The number of points. -/
  count : Nat
  /-- For each point `p`: `upper`, `lower` and `label`, from `3 * p` on. -/
  points : Column
  /-- For each vertex its point, or `absent` if it has none. -/
  place : Column
  /-- For each edge its last point so far, or `absent`. -/
  last : Column

namespace Tour

@[inline] def upper (tour : Tour) (p : Nat) : Nat := tour.points.get (3 * p)

@[inline] def lower (tour : Tour) (p : Nat) : Nat := tour.points.get (3 * p + 1)

@[inline] def label (tour : Tour) (p : Nat) : Nat := tour.points.get (3 * p + 2)

/-- A vertex that the tour does not reach lies beyond its points. -/
@[inline] def pointOf (tour : Tour) (v : Nat) : Nat :=
  if tour.place.get v = absent then tour.count + v else tour.place.get v

@[inline] def addPoint : Tour → (upper lower label : Nat) → Tour
  | ⟨p, points, place, last⟩, upper, lower, label =>
    ⟨p + 1, points.set (3 * p) upper |>.set (3 * p + 1) lower |>.set (3 * p + 2) label, place, last⟩

@[inline] def addVertex (tour : Tour) (G : Input) (vertex parent : Nat) : Tour :=
  { tour with place := tour.place.set vertex tour.count }.addPoint parent tour.count (G.m + vertex)

/-- Notes that the next point belongs to the edge `e`. -/
@[inline] def reach (tour : Tour) (e : Nat) : Tour :=
  { tour with last := tour.last.set e tour.count }

/-- Goes on from the dart with the index `i`, at the vertex with the point `here`, until the index
`first` comes round again. No tour needs more `steps` than there are darts. -/
def round (G : Input) (darts index next : Column) (first : Nat) (tour : Tour) (here i : Nat) :
    (steps : Nat) → Tour
  | 0 => tour
  | steps + 1 =>
    let dart := darts.get i
    let (e, back) := (dart / 2, wayBack dart)
    let (earlier, p) := (tour.last.get e, tour.count)
    let (tour, here, i) :=
      if earlier = here then -- back to the parent
        (tour, tour.upper here, index.get back)
      else if earlier ≠ absent then -- the second stub
        ((tour.reach e).addPoint here earlier e, here, i)
      else if tour.place.get (leaves G back) ≠ absent then -- the first stub
        ((tour.reach e).addPoint here p e, here, i)
      else -- on to a child
        ((tour.reach e).addVertex G (leaves G back) here, p, index.get back)
    if next.get i = first then tour else round G darts index next first tour here (next.get i) steps

/-- Rejects unless `darts` lists each dart once, with those of a vertex together. -/
def of (G : Input) (darts : Column) : Check Tour := do
  let index ← dartIndices darts
  let next ← successors G darts
  -- A dart gives at most one point, and so does the root of a component.
  let points := Column.filled (3 * (darts.size + min G.n G.m))
  let mut tour : Tour := ⟨0, points, .filled G.n absent, .filled G.m absent⟩
  for e in [0:G.m] do
    if tour.last.get e = absent then
      let (root, first) := (tour.count, index.get (2 * e))
      tour := round G darts index next first (tour.addVertex G (G.tails.get e) root) root first
        darts.size
  return tour

end Tour
end Planarity
