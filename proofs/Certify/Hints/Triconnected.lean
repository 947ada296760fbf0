import Certify.Core.Walks

/-!
# Hints for a Barnette-Gruenbaum sequence

The sequence is the paths from `start` up to `stop`. We give their vertices fresh numbers, and then
undo the paths, last one first, to learn which link each vertex subdivides.

Each loop does one thing. In a short loop the processor waits for several table entries at once.
-/

namespace Sequences
variable {G : Input}

private def zeros : Column := .filled 1024

/-- `Column.filled`, but a small table takes one allocation. A graph may have very many small
sequences. -/
def blank (size : Nat) : Column :=
  if size ≤ zeros.size then ⟨zeros.bytes.extract 0 (4 * size)⟩ else .filled size

/-- The vertices of one sequence, with numbers. The ends of the first path, the *poles*, are 0 and
1. Then come the inner vertices of each path in turn. -/
structure Numbering where
  /-- How many vertices there are. -/
  size : Nat
  /-- The first place of the sequence. -/
  base : Nat
  /-- By place, from `base` on: the number of the vertex there. -/
  labels : Column
  /-- By number: the vertex. -/
  vertices : Column
  /-- By vertex: its number. Other vertices keep what earlier sequences gave them, so one table
  serves all the sequences in a graph. -/
  numbers : Column

@[inline] def Numbering.label (N : Numbering) (place : Nat) : Nat := N.labels.get (place - N.base)

/-- Numbers the vertices, on the assumption that each inner vertex is new and each end is not. -/
def number (W : Walks G) (start stop : Nat) (numbers : Column) : Numbering := Id.run do
  let base := W.first start
  let size := 2 + (W.offset stop - W.offset start - (stop - start))
  let mut vertices := blank size
  vertices := (vertices.set 0 (W.vertices.get base)).set 1 (W.vertices.get (W.last start))
  for k in [start:stop] do
    let skipped := base + 2 * (k - start)  -- earlier sequences, and the ends of earlier paths
    for place in [W.first k + 1:W.last k] do
      vertices := vertices.set (place + 1 - skipped) (W.vertices.get place)
  let mut numbers := numbers
  for x in [0:size] do numbers := numbers.set (vertices.get x) x
  let mut labels := blank (W.first stop - base)
  for i in [0:W.first stop - base] do
    labels := labels.set i (numbers.get (W.vertices.get (base + i)))
  return { size, base, labels, vertices, numbers }

/-- Seven entries for each number, side by side. -/
structure Links where
  table : Column

namespace Links

/-- Where entry `i` of `x` is. A product of machine words is much faster than one of `Nat`s. -/
@[inline] def entry (x : Nat) (i : UInt64) : Nat := (7 * x.toUInt32.toUInt64 + i).toNat

/-- The first path that holds the vertex: its own. -/
@[inline] def path (L : Links) (x : Nat) : Nat := L.table.get (entry x 0)

/-- Its place on that path. -/
@[inline] def home (L : Links) (x : Nat) : Nat := L.table.get (entry x 1)

/-- The first path that ends at it. It is smoothed away when that path goes. -/
@[inline] def goesWith (L : Links) (x : Nat) : Nat := L.table.get (entry x 2)

/-- The nearest place before its home whose vertex is still there by then. -/
@[inline] def before (L : Links) (x : Nat) : Nat := L.table.get (entry x 3)

/-- The number of the vertex at `before`. -/
@[inline] def left (L : Links) (x : Nat) : Nat := L.table.get (entry x 4)

/-- The nearest such place after its home. -/
@[inline] def after (L : Links) (x : Nat) : Nat := L.table.get (entry x 5)

/-- The number of the vertex at `after`. -/
@[inline] def right (L : Links) (x : Nat) : Nat := L.table.get (entry x 6)

@[inline] def setHome (L : Links) (x path home : Nat) : Links :=
  ⟨(L.table.set (entry x 0) path).set (entry x 1) home⟩

@[inline] def setGoesWith (L : Links) (x k : Nat) : Links := ⟨L.table.set (entry x 2) k⟩

@[inline] def setBefore (L : Links) (x before left : Nat) : Links :=
  ⟨(L.table.set (entry x 3) before).set (entry x 4) left⟩

@[inline] def setAfter (L : Links) (x after right : Nat) : Links :=
  ⟨(L.table.set (entry x 5) after).set (entry x 6) right⟩

/-- Takes `x` out of its own path. The ends of that path do not point to it. -/
def smooth (L : Links) (x : Nat) : Links :=
  let (before, left, after, right) := (L.before x, L.left x, L.after x, L.right x)
  let L := if L.right left = x then L.setAfter left after right else L
  if L.left right = x then L.setBefore right before left else L

end Links

/-- The links when all paths are there: each is one edge. -/
def grow (W : Walks G) (start stop : Nat) (N : Numbering) : Links := Id.run do
  let mut L : Links := ⟨blank (7 * N.size)⟩
  L := (L.setHome 0 start (W.first start)).setHome 1 start (W.last start)
  for k in [start:stop] do
    for place in [W.first k + 1:W.last k] do
      let x := N.label place
      L := L.setHome x k place
      L := L.setBefore x (place - 1) (N.label (place - 1))
      L := L.setAfter x (place + 1) (N.label (place + 1))
  for later in [0:stop - start] do
    let k := stop - 1 - later
    L := (L.setGoesWith (N.label (W.first k)) k).setGoesWith (N.label (W.last k)) k
  return L

/-- Takes the paths away, down to the first three. Each must have joined two different links. The
fourth path alone may join parallel ones: on three paths between the poles, that gives K4. -/
def undo (W : Walks G) (start stop : Nat) (N : Numbering) (L : Links) : Check Links := do
  require (∀ x < N.size, x < 2 ∨ L.goesWith x ≠ 0) "a vertex has degree 2"
  require (∀ x < N.size, x < 2 ∨ L.path x < L.goesWith x) "a path has a new end"
  let mut L := L
  for later in [0:stop - start - 3] do
    let k := stop - 1 - later
    let (x, y) := (N.label (W.first k), N.label (W.last k))
    let (xGoes, yGoes) := (L.goesWith x == k, L.goesWith y == k)
    if xGoes || yGoes then
      let (p, q, r, s) := (L.left x, L.right x, L.left y, L.right y)
      require (¬ (xGoes ∧ (y = p ∨ y = q) ∨ yGoes ∧ (x = r ∨ x = s)))
        s!"the path from {N.vertices.get x} to {N.vertices.get y} has both ends on one link"
      require (¬ (xGoes ∧ yGoes ∧ start + 3 < k ∧ (p = r ∧ q = s ∨ p = s ∧ q = r)))
        s!"the path from {N.vertices.get x} to {N.vertices.get y} joins two parallel links"
      L := if xGoes then L.smooth x else L
      L := if yGoes then L.smooth y else L
  return L

/-- The other end of the path that `x` goes with. -/
@[inline] def partner (W : Walks G) (N : Numbering) (L : Links) (x : Nat) : Nat :=
  N.label (W.first (L.goesWith x)) + N.label (W.last (L.goesWith x)) - x

end Sequences
