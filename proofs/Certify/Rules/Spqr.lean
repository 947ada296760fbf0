import Certify.Rules.Blocks
import Certify.Rules.Rigid
import Certify.Rules.Spqr.Cover
import Certify.Trusted.Claim

/-!
# Each block is a tree of bonds, polygons and rigid components

The ears give the blocks, and each component is of its stated kind (`Shapes`, `Rigid`). Each
component but a block's first meets those before it in one virtual edge, its link, and in no vertex
but the link's ends (`Links`). So they can be glued in their order, which removes every virtual edge
(`Gluing`). The real edges that are left are those of the block (`Cover`).
-/

namespace Spqr
open Graph
variable {H : Input}

private def eachOnce : String := "a block's components do not hold its edges once each"

private def notOneTree : String := "a block's components are not linked as one tree"

private def notTwice : String := "a virtual edge does not lie in exactly two components"

/-- Each component that is said to be a bond is one. -/
def checkBonds (L : Layout H) : Check <|
    Proof (L.Each fun _ c => L.kinds.get c = bond → H.graph.Bond (L.component c).edges) := do
  let ⟨single⟩ ← confirm (L.Each fun _ c => L.kinds.get c = bond → L.SingleEdges c)
    "a bond is not two or more paths of one edge"
  let ⟨parallel⟩ ← confirm (L.Each fun _ c => L.kinds.get c = bond → L.Parallel c)
    "the edges of a bond do not join the same two vertices"
  return ⟨fun b hb c low high kind => L.isBond (Nat.lt_of_lt_of_le high (L.root_le hb))
    (single b hb c low high kind) (parallel b hb c low high kind)⟩

/-- The components of each block of `G` form a tree, which glues to that block. -/
def checkTrees (G : Input) (blocks : Blocks G) (L : Layout H) (count : L.blocks = blocks.count)
    (rigids : ∀ c < L.count, L.kinds.get c = rigid → H.graph.Rigid (L.component c).edges) :
    Check (Proof (G.graph.DecomposesInto H.graph L.blocks L.tree)) := do
  let ⟨known⟩ ← confirm (∀ c < L.count, L.kinds.get c ≤ rigid)
    "\"kinds\" holds a number that is out of range"
  let ⟨bonds⟩ ← checkBonds L
  let ⟨closed⟩ ← confirm (L.Each fun _ c => L.kinds.get c = polygon → L.Closed c)
    "a polygon is not one cycle of three or more edges"
  let real := G.m
  let links := findLinks L real
  let member := findMembers L.blocks blocks.blockOf
  let ⟨owned⟩ ← confirm (L.Each (L.Owned real blocks.blockOf links)) eachOnce
  let ⟨covers⟩ ← confirm (L.Covers real blocks.blockOf member links) eachOnce
  require (L.Each fun b c => c = L.root b → links.parent.get c = Column.absent) notOneTree
  let ⟨oneLink⟩ ← confirm (L.Each (L.OneLink real links))
    "a component has two links to earlier ones"
  let ⟨linked⟩ ← confirm (L.Each fun b c => L.root b < c → L.Linked real links b c) notOneTree
  let ⟨paired⟩ ← confirm (L.Each (L.Paired real links)) notTwice
  require (∀ i < links.child.size, links.child.get i ≠ Column.absent) notTwice
  let ⟨unlike⟩ ← confirm (L.Each fun b c => L.root b < c →
    L.kinds.get (links.parent.get c) = L.kinds.get c → L.kinds.get c = rigid)
    "two bonds or two polygons are neighbours"
  let ⟨large⟩ ← confirm (L.Each L.Large) "a bond of two edges is not a whole block"
  let homes := findHomes L
  let ⟨atHome⟩ ← confirm (L.Each (L.AtHome links homes)) "two components share a third vertex"
  let ⟨noRepeat⟩ ← confirm
    (L.Each fun b c => L.kinds.get c = polygon → L.NoRepeat c (L.corner links homes b c))
    "a polygon holds a vertex twice"
  have fits : L.Each (L.Fits real blocks.blockOf links homes) := fun b hb c low high =>
    have hc := Nat.lt_of_lt_of_le high (L.root_le hb)
    have here {P} (each : L.Each P) : P b c := each b hb c low high
    { owned := here owned, linked := here linked, oneLink := here oneLink, paired := here paired
      unlike := here unlike, atHome := here atHome
      shaped := match kind : L.kinds.get c, known c hc with
        | 0, _ => .inl ⟨rfl, here bonds kind⟩
        | 1, _ => .inr <| .inl ⟨rfl, L.isPolygon hc (here closed kind) (here noRepeat kind)⟩
        | 2, _ => .inr <| .inr ⟨rfl, rigids c hc kind⟩ }
  return ⟨Layout.decomposes fits covers large (count ▸ blocks.covers) (count ▸ blocks.isBlock)⟩

end Spqr

def componentFields : List String :=
  blockFields ++ ["virtual_tails", "virtual_heads", "component_counts", "kinds", "path_counts"] ++
    Walks.fields.map ("path_" ++ ·)

/-- `F` holds the fields of `w` that state the decomposition. -/
def checkComponents (G : Input) (F : Forest) (w : Witness) :
    Check (Proof (F.Decomposes G.graph)) := do
  let blocks ← checkBlocks G w
  let ⟨count⟩ ← confirm (F.componentCounts.size = blocks.count)
    s!"\"component_counts\" does not have {blocks.count} entries"
  let ⟨sizes⟩ ← confirm (F.pathCounts.size = F.kinds.size)
    s!"\"path_counts\" does not have {F.kinds.size} entries"
  let ⟨componentStarts, allComponents⟩ ← Starts.of F.componentCounts F.kinds.size
    "the component counts do not add up"
  let ⟨H, withVirtual⟩ ← G.plusEdges F.virtualTails F.virtualHeads
  let paths ← Walks.read H w "path_"
  let ⟨lengths, edges⟩ ← confirm
    (F.pathLengths.bytes = paths.lengths.bytes ∧ F.pathEdges.bytes = paths.edges.bytes) faultyHints
  let ⟨pathStarts, allPaths⟩ ← Starts.of F.pathCounts paths.count "the path counts do not add up"
  let ⟨rigids⟩ ← checkRigid H paths F.kinds F.pathCounts pathStarts sizes allPaths
  let L : Spqr.Layout H := {
    paths, kinds := F.kinds, pathCounts := F.pathCounts, componentCounts := F.componentCounts
    pathStarts, componentStarts, sizes, allPaths, allComponents }
  let ⟨decomposes⟩ ← Spqr.checkTrees G blocks L count rigids
  have stated : F.component = L.component := by
    unfold Forest.component
    rw [show F.pathLengths = paths.lengths from congrArg Column.mk lengths,
      show F.pathEdges = paths.edges from congrArg Column.mk edges]; rfl
  return ⟨by
    simp only [Forest.Decomposes, ← withVirtual, stated]; exact ⟨H.wf, allComponents, decomposes⟩⟩

def triconnectedComponents (G : Input) (F : Forest) : Rules (F.Decomposes G.graph) where
  yes := [⟨"triconnected-components", componentFields, checkComponents G F⟩]
  no := []
