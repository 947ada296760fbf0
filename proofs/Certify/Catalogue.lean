import Certify.Format.Document
import Certify.Rules.Ears
import Certify.Rules.Outerplanar
import Certify.Rules.Planar
import Certify.Rules.SeriesParallel
import Certify.Rules.ThreeEdges
import Certify.Rules.Triconnected

/-! # Which rules answer which question -/

/-- The question that a document asks about `G`, and the rules that settle it. -/
structure Question (document : Json) (G : Input) where
  {Yes : Prop}
  rules : Rules Yes
  asked : document.question? G.graph = some Yes := by simp [Json.question?, *]

def covered : List String :=
  ["biconnected", "two-edge-connected", "three-edge-connected", "triconnected",
   "triconnected-components", "series-parallel", "generalized-series-parallel", "outerplanar",
   "maximal-outerplanar", "planar"]

def noSuchProblem : String := "there is no such problem, or none with these parameters"

/-- Nothing, if the problem is not covered. -/
def Question.of (document : Json) (G : Input) : Check (Option (Question document G)) :=
  let ask (question : Question document G) := pure (some question)
  match name : (document.member "problem").text, terminals : document.terminals? with
  | "biconnected", none => ask { rules := biconnected G }
  | "two-edge-connected", none => ask { rules := twoEdgeConnected G }
  | "three-edge-connected", none => ask { rules := threeEdgeConnected G }
  | "triconnected", none => ask { rules := triconnected G }
  | "triconnected-components", none =>
    match stated : (document.member "witness").forest? with
    | some F => ask { rules := triconnectedComponents G F }
    | none => throw "a field of the witness is missing, or is not a list of integers in range"
  | "series-parallel", none => ask { rules := seriesParallel G }
  | "series-parallel", some ends => do
    require (ends.size = 2) "\"terminals\" does not have 2 entries"
    let ⟨s, t⟩ ← confirm (ends.get 0 < G.n ∧ ends.get 1 < G.n)
      "\"terminals\" holds a number that is out of range"
    let ⟨apart⟩ ← confirm (ends.get 0 ≠ ends.get 1) "the two terminals are the same vertex"
    ask { rules := seriesParallelBetweenTerminals G (ends.get 0) (ends.get 1) }
  | "generalized-series-parallel", none => ask { rules := generalizedSeriesParallel G }
  | "outerplanar", none => ask { rules := outerplanar G }
  | "maximal-outerplanar", none => ask { rules := maximalOuterplanar G }
  | "planar", none => ask { rules := planar G }
  | other, _ => if covered.contains other then throw noSuchProblem else pure none
