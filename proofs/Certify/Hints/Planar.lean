import Certify.Core.Input

/-!
# Hints for a rotation system: a tour round a spanning forest

The tour takes the darts of a vertex in their cyclic order, and each gets the next point of the line
as its stub. It follows an edge to a vertex that is new, and later follows that edge back. There the
new vertex gets the point after the stub, and the way back gets the point after that.

The stubs of the other edges wait on a stack, and one is joined to its partner only if that is on
top. So if two edges alternate, they are left without a half-circle below the line.

As in the Python rule, a dart goes by its index in the list `darts`.
-/

namespace Planarity
open Column (absent)

/-- For each dart `i`: `edge`, `back`, `leaves` and `enters`, from `4 * i` on. -/
structure Darts where
  table : Column

namespace Darts
variable (D : Darts)

@[inline] def count : Nat := D.table.size / 4

@[inline] def edge (i : Nat) : Nat := D.table.get (4 * i)

/-- The other dart of the same edge. -/
@[inline] def back (i : Nat) : Nat := D.table.get (4 * i + 1)

@[inline] def leaves (i : Nat) : Nat := D.table.get (4 * i + 2)

@[inline] def enters (i : Nat) : Nat := D.table.get (4 * i + 3)

@[inline] def setDart (table : Column) (i edge back leaves enters : Nat) : Column :=
  table.set (4 * i) edge |>.set (4 * i + 1) back |>.set (4 * i + 2) leaves |>.set (4 * i + 3) enters

/-- Rejects unless `darts` lists each dart once. -/
def of (G : Input) (darts : Column) : Check Darts := do
  let index : Column := Id.run do
    let mut index := Column.filled darts.size absent
    for i in [0:darts.size] do index := index.set (darts.get i) i
    return index
  require (∀ dart < darts.size, index.get dart ≠ absent) "\"darts\" repeats a dart"
  return Id.run do
    let mut table := Column.filled (4 * darts.size)
    for e in [0:G.m] do
      let (forth, back) := (index.get (2 * e), index.get (2 * e + 1))
      table := setDart table forth e back (G.tails.get e) (G.heads.get e)
      table := setDart table back e forth (G.heads.get e) (G.tails.get e)
    return ⟨table⟩

/-- The darts of a vertex start at `i`, or the list is over. -/
abbrev Boundary (i : Nat) : Prop := i = 0 ∨ i = D.count ∨ D.leaves i ≠ D.leaves (i - 1)

/-- Rejects unless the darts of each vertex stand together, from the dart `i` on. -/
def requireTogether (isListed : Flags) (i : Nat := 0) : Check Unit :=
  if i < D.count then
    if ¬ D.Boundary i then requireTogether isListed (i + 1)
    else if isListed.get (D.leaves i) = 0 then requireTogether (isListed.set (D.leaves i) 1) (i + 1)
    else throw s!"the darts that leave {D.leaves i} do not stand together"
  else pure ()

/-- The first dart of the same vertex. The tour asks for that once a vertex. -/
def first (i : Nat) : Nat := if _ : D.Boundary i then i else first (i - 1)
termination_by i
decreasing_by omega

/-- The next dart round the same vertex. -/
@[inline] def next (i : Nat) : Nat := if D.Boundary (i + 1) then D.first i else i + 1

end Darts

/-- For each point `p`: `upper`, `lower` and `label`, from `3 * p` on. -/
structure Row where
  table : Column

namespace Row
variable (row : Row)

@[inline] def upper (p : Nat) : Nat := row.table.get (3 * p)

@[inline] def lower (p : Nat) : Nat := row.table.get (3 * p + 1)

@[inline] def label (p : Nat) : Nat := row.table.get (3 * p + 2)

@[inline] def set (p upper lower label : Nat) : Row :=
  ⟨row.table.set (3 * p) upper |>.set (3 * p + 1) lower |>.set (3 * p + 2) label⟩

end Row

structure Tour where
  /-- The number of points so far. -/
  count : Nat
  row : Row
  /-- For each vertex, whether it has a point. -/
  isPlaced : Flags
  /-- Room for the stack of stubs. -/
  waiting : Column

namespace Tour

/-- Goes on with the dart `i`, of the vertex at the point `here`, until it reaches the dart `stop`.
The next free point is `p`, and `depth` stubs wait. At most `steps` darts are left. -/
def onwards (n : Nat) (D : Darts) (stop steps i here p depth : Nat) (row : Row) (isPlaced : Flags)
    (waiting : Column) : Tour :=
  if steps = 0 ∨ steps < D.count ∧ i = stop then ⟨p, row, isPlaced, waiting⟩ else
  let (label, top) := (n + D.edge i, waiting.get (depth - 1))
  if row.label (here - 1) = label then -- back to the parent
    onwards n D stop (steps - 1) (D.next (D.back i)) (row.upper (here - 1)) p depth
      row isPlaced waiting
  else if 0 < depth ∧ row.label top = label then -- the second stub of an edge
    onwards n D stop (steps - 1) (D.next i) here (p + 1) (depth - 1)
      (row.set p here top label) isPlaced waiting
  else if isPlaced.get (D.enters i) = 1 then -- the first stub
    onwards n D stop (steps - 1) (D.next i) here (p + 1) (depth + 1)
      (row.set p here p label) isPlaced (waiting.set depth p)
  else -- on to a child
    let child := p + 1
    onwards n D stop (steps - 1) (D.next (D.back i)) child (p + 3) depth
      (row.set p here p label |>.set child child child (D.enters i) |>.set (p + 2) child p label)
      (isPlaced.set (D.enters i) 1) waiting
termination_by steps
decreasing_by all_goals omega

/-- Tours each component, from the first of its darts. -/
def of (G : Input) (D : Darts) : Tour := Id.run do
  let row : Row := ⟨.filled (3 * (D.count + min G.n D.count))⟩
  let mut tour : Tour := ⟨0, row, .filled G.n, .filled G.m⟩
  for i in [0:D.count] do
    let root := D.leaves i
    if tour.isPlaced.get root = 0 then
      let ⟨p, row, isPlaced, waiting⟩ := tour
      tour := onwards G.n D i D.count i p (p + 1) 0 (row.set p p p root) (isPlaced.set root 1)
        waiting
  return tour

end Tour

/-- For each of `n` vertices, its point among the first `count`. -/
def Row.points (row : Row) (count n : Nat) : Column := Id.run do
  let mut pointOf := Column.filled n
  for p in [0:count] do pointOf := pointOf.set (row.label p) p
  return pointOf

end Planarity
