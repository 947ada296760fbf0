import Certify.Trusted.Definitions
import Certify.Trusted.Json

/-! # What a certificate claims -/

/-- The fields of a `triconnected-components` witness that state the decomposition. -/
structure Forest where
  (virtualTails virtualHeads componentCounts kinds pathCounts pathLengths pathEdges : Column)

/-- A component is a run of paths, and a path is a run of edges. -/
def Forest.component (F : Forest) (c : Nat) : Graph.Component :=
  ⟨F.kinds.get c, ((F.pathCounts.run c).flatMap F.pathLengths.run).map F.pathEdges.get⟩

/-- Each block has a run of components, and together they are all of `kinds`. -/
def Forest.Decomposes (F : Forest) (G : Graph) : Prop :=
  let H := G.plusEdges F.virtualTails.size F.virtualTails.get F.virtualHeads.get
  H.WellFormed ∧ F.componentCounts.start F.componentCounts.size = F.kinds.size ∧
    G.DecomposesInto H F.componentCounts.size fun b => (F.componentCounts.run b).map F.component

namespace Json

def forest? (witness : Json) : Option Forest := do
  let field (key : String) := (witness.member key).ints?
  return ⟨← field "virtual_tails", ← field "virtual_heads", ← field "component_counts",
    ← field "kinds", ← field "path_counts", ← field "path_lengths", ← field "path_edges"⟩

def terminals? (document : Json) := ((document.member "parameters").member "terminals").ints?

/-- The question that a document asks about a graph, unless its problem is not covered. -/
def question? (document : Json) (G : Graph) : Option Prop :=
  match (document.member "problem").text, document.terminals? with
  | "biconnected", none => G.Biconnected
  | "triconnected", none => G.Triconnected
  | "two-edge-connected", none => G.EdgeConnected 2
  | "three-edge-connected", none => G.EdgeConnected 3
  | "triconnected-components", none => (document.member "witness").forest?.map (·.Decomposes G)
  | "series-parallel", none => G.SeriesParallel false
  | "series-parallel", some ends =>
    let s := ends.get 0; let t := ends.get 1
    if s < G.n ∧ t < G.n ∧ s ≠ t then some (G.SeriesParallelBetween false s t) else none
  | "generalized-series-parallel", none => G.SeriesParallel true
  | "outerplanar", none => G.Outerplanar
  | "maximal-outerplanar", none => G.MaximalOuterplanar
  | "planar", none => G.Planar
  | _, _ => none

def saysYes (document : Json) : Bool := document.member "answer" matches word "true"

def graph? (document : Json) : Option Graph := do
  let graph := document.member "graph"
  let (tails, heads) := (← (graph.member "tails").ints?, ← (graph.member "heads").ints?)
  guard (tails.size = heads.size)
  return ⟨← (graph.member "order").natural?, tails.size, tails.get, heads.get⟩

/-- The document asks a question about `G`, and gives the true answer. -/
def IsRightAbout (document : Json) (G : Graph) : Prop :=
  G.WellFormed ∧ ∃ question, document.question? G = some question ∧ (document.saysYes ↔ question)

end Json
