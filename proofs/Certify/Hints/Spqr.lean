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

/-- The edges from `real` on are virtual. -/
def findLinks {H : Input} (L : Layout H) (real : Nat) : Links := Id.run do
  let mut firstStep := filled H.m absent
  let mut link := filled L.count
  let mut parent := filled L.count absent
  let mut latest := filled (H.m - real) absent  -- the latest component with each virtual edge
  for c in [0:L.count] do
    link := link.set c (L.step c)
    for j in [L.step c:L.step (c + 1)] do
      let e := L.edge j
      if e < real then
        firstStep := firstStep.set e j
      else
        if latest.get (e - real) = absent then
          firstStep := firstStep.set e j
        else
          link := link.set c j
          parent := parent.set c (latest.get (e - real))
        latest := latest.set (e - real) c
  return ⟨firstStep, link, parent, latest⟩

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

def findHomes {H : Input} (L : Layout H) : Homes := Id.run do
  let mut firstPlace := filled H.n absent
  let mut entry := filled L.blocks absent
  let mut entryPlace := filled L.blocks
  for b in [0:L.blocks] do
    let start := L.place (L.root b)
    for p in [start:L.place (L.root (b + 1))] do
      let v := L.vertex p
      if firstPlace.get v = absent then
        firstPlace := firstPlace.set v p
      else if firstPlace.get v < start ∧ entry.get b = absent then
        entry := entry.set b v
        entryPlace := entryPlace.set b p
  return ⟨firstPlace, entry, entryPlace⟩

/-- By block: one of its edges. -/
def findMembers (blocks : Nat) (blockOf : Column) : Column := Id.run do
  let mut member := filled blocks
  for e in [0:blockOf.size] do member := member.set (blockOf.get e) e
  return member

end Spqr
