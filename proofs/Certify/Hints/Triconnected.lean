import Certify.Core.Walks

/-!
# Hints for a Barnette-Gruenbaum sequence

The sequence is the paths from `start` up to `stop`. We follow them to give their vertices fresh
numbers, and then undo them, last path first, to learn which link each vertex subdivides.
-/

namespace Sequences
variable {G : Input}

/-- The vertices of one sequence, numbered in the order in which they appear. The ends of the first
path, the *poles*, are 0 and 1. -/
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

/-- Five entries for each number, side by side. -/
structure Links where
  table : Column

namespace Links

/-- The first path that holds the vertex: its own. -/
@[inline] def path (L : Links) (x : Nat) : Nat := L.table.get (5 * x)

/-- Its place on that path. -/
@[inline] def home (L : Links) (x : Nat) : Nat := L.table.get (5 * x + 1)

/-- The first path that ends at it. It is smoothed away when that path goes. -/
@[inline] def goesWith (L : Links) (x : Nat) : Nat := L.table.get (5 * x + 2)

/-- The nearest place before its home whose vertex is left by then. -/
@[inline] def before (L : Links) (x : Nat) : Nat := L.table.get (5 * x + 3)

/-- The nearest such place after its home. -/
@[inline] def after (L : Links) (x : Nat) : Nat := L.table.get (5 * x + 4)

@[inline] def setGoesWith (L : Links) (x k : Nat) : Links := ⟨L.table.set (5 * x + 2) k⟩

@[inline] def setBefore (L : Links) (x place : Nat) : Links := ⟨L.table.set (5 * x + 3) place⟩

@[inline] def setAfter (L : Links) (x place : Nat) : Links := ⟨L.table.set (5 * x + 4) place⟩

/-- `x` is new at this place of path `k`, and no path ends at it yet. -/
@[inline] def add (L : Links) (x k place : Nat) : Links :=
  let L : Links := ⟨L.table.set (5 * x) k |>.set (5 * x + 1) place⟩
  L.setGoesWith x Column.absent |>.setBefore x (place - 1) |>.setAfter x (place + 1)

/-- Path `k` ends at `x`. -/
@[inline] def endAt (L : Links) (x k : Nat) : Links := L.setGoesWith x (min (L.goesWith x) k)

/-- Takes `x` out of its own path. The ends of that path do not point to it. -/
def smooth (L : Links) (N : Numbering) (x : Nat) : Links :=
  let (before, home, after) := (L.before x, L.home x, L.after x)
  let (left, right) := (N.label before, N.label after)
  let L := if L.after left = home then L.setAfter left after else L
  if L.before right = home then L.setBefore right before else L

end Links

/-- Each path joins two old vertices through new ones. -/
def number (W : Walks G) (start stop : Nat) (numbers : Column) : Check Numbering := do
  let base := W.first start
  let size := W.offset stop - W.offset start - (stop - start) + 2
  require (4 ≤ size) "a 3-connected graph has at least four vertices"
  let (s, t) := (W.vertices.get base, W.vertices.get (W.last start))
  let mut numbers := (numbers.set s 0).set t 1
  let mut vertices := ((Column.filled size Column.absent).set 0 s).set 1 t
  let mut labels := Column.filled (W.first stop - base)
  let mut fresh := 2
  for k in [start:stop] do
    let (first, last) := (W.first k, W.last k)
    let (a, b) := (W.vertices.get first, W.vertices.get last)
    let (x, y) := (numbers.get a, numbers.get b)
    require (a ≠ b) s!"a path is closed at {a}"
    require (start + 3 ≤ k ∨ (a = s ∧ b = t ∨ a = t ∧ b = s))
      "the first three paths do not join the same two vertices"
    require (x < fresh ∧ vertices.get x = a ∧ y < fresh ∧ vertices.get y = b)
      s!"the path from {a} to {b} has a new end"
    labels := (labels.set (first - base) x).set (last - base) y
    for place in [first + 1:last] do
      let v := W.vertices.get place
      require (fresh ≤ numbers.get v ∨ vertices.get (numbers.get v) ≠ v)
        s!"a path passes through {v}, which is not new"
      numbers := numbers.set v fresh
      vertices := vertices.set fresh v
      labels := labels.set (place - base) fresh
      fresh := fresh + 1
  return { size, base, labels, vertices, numbers }

/-- The links when all paths are there. Each is one edge. -/
def grow (W : Walks G) (start stop : Nat) (N : Numbering) : Links := Id.run do
  let mut L : Links := ⟨Column.filled (5 * N.size)⟩
  L := (L.add 0 start (W.first start)).add 1 start (W.last start)
  for k in [start:stop] do
    L := (L.endAt (N.label (W.first k)) k).endAt (N.label (W.last k)) k
    for place in [W.first k + 1:W.last k] do L := L.add (N.label place) k place
  return L

/-- Takes the paths away, down to the first three. Each must have joined two different links. The
fourth path alone may join parallel ones: on three paths between the poles, that gives K4. -/
def undo (W : Walks G) (start stop : Nat) (N : Numbering) (L : Links) : Check Links := do
  require (∀ x < N.size, L.goesWith x ≠ Column.absent) "a vertex has degree 2"
  let mut L := L
  for undone in [0:stop - start - 3] do
    let k := stop - 1 - undone
    let (x, y) := (N.label (W.first k), N.label (W.last k))
    let (xGoes, yGoes) := (L.goesWith x == k, L.goesWith y == k)
    if xGoes || yGoes then
      let (p, q) := (N.label (L.before x), N.label (L.after x))
      let (r, s) := (N.label (L.before y), N.label (L.after y))
      require (¬ (xGoes ∧ (y = p ∨ y = q) ∨ yGoes ∧ (x = r ∨ x = s)))
        s!"the path from {N.vertices.get x} to {N.vertices.get y} has both ends on one link"
      require (¬ (xGoes ∧ yGoes ∧ start + 3 < k ∧ (p = r ∧ q = s ∨ p = s ∧ q = r)))
        s!"the path from {N.vertices.get x} to {N.vertices.get y} joins two parallel links"
      L := if xGoes then L.smooth N x else L
      L := if yGoes then L.smooth N y else L
  return L

/-- The other end of the path that `x` goes with. -/
@[inline] def partner (W : Walks G) (N : Numbering) (L : Links) (x : Nat) : Nat :=
  N.label (W.first (L.goesWith x)) + N.label (W.last (L.goesWith x)) - x

/-- Where the third leg from `x` stops, on the own path of its partner `y`: at `y` if that is older,
and otherwise at an end of `y`'s link that is no end of `x`'s. -/
@[inline] def goal (N : Numbering) (L : Links) (x y : Nat) : Nat :=
  let z := N.label (L.before y)
  if L.goesWith y < L.goesWith x then L.home y
  else if z = N.label (L.before x) ∨ z = N.label (L.after x) then L.after y
  else L.before y

end Sequences
