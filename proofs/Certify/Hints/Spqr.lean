import Certify.Rules.Spqr.Layout

/-!
# Hints for the tree of components

They record where each edge and each vertex is first met, and reject nothing: every obligation is
one of the conditions that they are tested on.
-/

namespace Spqr
open Column (absent filled)

/-- How the components share their edges. -/
structure Links where
  /-- By edge: the first step along it. -/
  firstStep : Column
  /-- By component: the step along its link. For a root, its first step. -/
  link : Column
  /-- By component: the earlier one that holds its link. -/
  parent : Column
  /-- By virtual edge, counted from 0: the component whose link it is. -/
  child : Column

/-- For each number below `bound`, where it first stands in `values`. -/
def firstIndices (values : Column) (bound : Nat) : Column := Id.run do
  let mut first := filled bound absent
  for back in [0:values.size] do
    let i := values.size - 1 - back
    first := first.set (values.get i) i
  return first

/-- The first number from `i` up to `stop` that is `wanted`, or else `otherwise`. -/
@[specialize] def search (wanted : Nat → Bool) (otherwise stop i : Nat) : Nat :=
  if i < stop then if wanted i then i else search wanted otherwise stop (i + 1) else otherwise

/-- The edges from `real` on are virtual. A link is a step along one that was taken before. -/
def findLinks {H : Input} (L : Layout H) (real : Nat) : Links := Id.run do
  let firstStep := firstIndices L.paths.edges H.m
  let isLink (j : Nat) : Bool := real ≤ L.edge j && firstStep.get (L.edge j) < j
  let link := Column.tabulate L.count fun c => search isLink (L.step c) (L.step (c + 1)) (L.step c)
  let mut child := filled (H.m - real) absent
  for c in [0:L.count] do
    if isLink (link.get c) then child := child.set (L.edge (link.get c) - real) c
  let mut parent := filled L.count absent
  for c in [0:L.count] do
    for j in [L.step c:L.step (c + 1)] do
      if real ≤ L.edge j ∧ j = firstStep.get (L.edge j) then
        parent := parent.set (child.get (L.edge j - real)) c
  return ⟨firstStep, link, parent, child⟩

/-- Where each vertex is first met in each block. A block has at most one vertex that earlier blocks
have too, its *entry*, so all but that one can go by the vertex alone. -/
structure Homes where
  /-- By vertex: its first place of all. -/
  firstPlace : Column
  /-- By block: its entry, if it has one. -/
  entry : Column
  /-- By block: the first of its places that holds its entry. -/
  entryPlace : Column

/-- The first place of `v` in block `b`. -/
@[inline] def Homes.get (homes : Homes) (b v : Nat) : Nat :=
  if v = homes.entry.get b then homes.entryPlace.get b else homes.firstPlace.get v

/-- The entry is the first vertex with a place before the block's, so the first block has none. -/
def findHomes {H : Input} (L : Layout H) : Homes :=
  let firstPlace := firstIndices L.paths.vertices H.n
  let entryPlace := Column.tabulate L.blocks fun b =>
    let start := L.place (L.root b)
    if start = 0 then absent else
      search (fun p => firstPlace.get (L.vertex p) < start) absent (L.place (L.root (b + 1))) start
  let entry := Column.tabulate L.blocks fun b =>
    if entryPlace.get b = absent then absent else L.vertex (entryPlace.get b)
  ⟨firstPlace, entry, entryPlace⟩

/-- By block: one of its edges. -/
def findMembers (blocks : Nat) (blockOf : Column) : Column := Id.run do
  let mut member := filled blocks
  for e in [0:blockOf.size] do member := member.set (blockOf.get e) e
  return member

end Spqr
