import Certify.Rules.ChainRemovals
import Certify.Rules.Outerplanar.Count
import Certify.Rules.Outerplanar.Minors
import Certify.Rules.Subdivisions

/-!
# Outerplanarity, and the count of edges that makes it maximal

A witness of yes gives an order of the vertices in which no two edges cross (`Boundary`). A witness
of no gives a K4 or a K2,3 as a minor, which no such order allows (`Minors`).

Every drawing extends to one with `2n - 3` half-circles (`Triangulation`). So no edge can be added
to an outerplanar graph just if that many pairs of vertices are adjacent (`Maximal`, `Count`).
-/

open Outerplanar

def checkBoundary (G : Input) (w : Witness) : Check (Drawing G) := do
  draw G (← w.ints "cycle" G.n G.n) "\"cycle\" leaves out a vertex" "an edge crosses another"

/-- The graph has all the edges that an outerplanar graph can have. -/
def requireMaximal (G : Input) (drawing : Drawing G) :
    Check (Proof G.graph.MaximalOuterplanar) := do
  let ⟨many⟩ ← confirm (ManyKeys G.graph drawing.spans.key)
    "fewer than 2n - 3 pairs of vertices are adjacent"
  return ⟨maximal_of_keys G.wf drawing.outerplanar many⟩

def checkTooFewEdges (G : Input) : Check (Proof ¬ G.graph.MaximalOuterplanar) := do
  if few : G.m < 2 * G.n - 3 then
    return ⟨not_maximal_of_few (index := id) G.wf (fun _ he => .inr ⟨he, Graph.joins_ends he⟩) few⟩
  let ⟨count, ends, index⟩ := PairList.of G
  let ⟨few⟩ ← confirm (count < 2 * G.n - 3) "at least 2n - 3 pairs of vertices are adjacent"
  let ⟨listed⟩ ← confirm
    (Listed G.graph count (fun i => ends.get (2 * i)) (fun i => ends.get (2 * i + 1)) index.get)
    faultyHints
  return ⟨not_maximal_of_few G.wf listed few⟩

/-- The kinds of witness that give a drawing, from which `conclude` goes on to prove `P`. -/
def drawings {P : Prop} (G : Input) (conclude : Drawing G → Check (Proof P)) : List (Kind P) :=
  [⟨"exterior-boundary", ["cycle"], fun w => checkBoundary G w >>= conclude⟩,
   ⟨"chain-removals", ["lengths", "vertices"], fun w => checkRemovals G w >>= conclude⟩]

def outerplanar (G : Input) : Rules G.graph.Outerplanar where
  yes := drawings G fun drawing => pure ⟨drawing.outerplanar⟩
  no := [(k4 G).implies (not_of_k4 G.wf), (k23 G).implies (not_of_k23 G.wf)]

def maximalOuterplanar (G : Input) : Rules G.graph.MaximalOuterplanar where
  yes := drawings G (requireMaximal G)
  no := (outerplanar G).no.map (·.implies (mt And.left)) ++
    [⟨"too-few-edges", [], fun _ => checkTooFewEdges G⟩]
