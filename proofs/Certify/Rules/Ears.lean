import Certify.Rules.Cuts
import Certify.Rules.Ears.Closed
import Certify.Rules.Ears.Open

/-!
# Ear decompositions: of a biconnected graph, and of a 2-edge-connected one

An ear is a path or a cycle whose inner vertices are new, and whose ends lie on earlier ears. The
hints give each vertex its *home*, the place at which it is new, and "earlier" compares homes. So
whatever is removed, one way or the other along its ear takes a vertex to an earlier home, and at
last to the first ear. `Ears/Open.lean` shows that for a removed vertex, and `Ears/Closed.lean` for
a removed edge.
-/

open Ears

/-- The ears make one block, and it holds every vertex. -/
def checkOpenEars (G : Input) (w : Witness) : Check (Proof G.graph.Biconnected) := do
  let W ← Walks.read G w
  let home ← homesInOnePiece W
  let ⟨block⟩ ← confirmBlock W home 0 W.count
  let ⟨two, atHome⟩ ← confirm (2 ≤ G.n ∧ AllAtHome W home) "a vertex lies on no ear"
  have onEar (v) (hv : v < G.n) (_ : Graph.All v) : Earlier W home 0 (W.first W.count) v := by
    have := atHome v hv; have := W.first_zero; have := W.first_count; grind
  return ⟨two, block.survives (fun v hv => .inr (atHome v hv).2) (by simp [HoldsEars]) onEar⟩

/-- The ears make one 2-edge-connected piece, and it holds every vertex. -/
def checkEars (G : Input) (w : Witness) : Check (Proof (G.graph.EdgeConnected 2)) := do
  let W ← Walks.read G w
  let home ← homesInOnePiece W
  let ⟨ears⟩ ← confirm (∀ k < W.count, Ear W home k)
    "an ear does not return to its piece, or passes through a vertex that is not new"
  let ⟨two, atHome⟩ ← confirm (2 ≤ G.n ∧ AllAtHome W home)
    "the ears do not make one piece of all the vertices"
  return ⟨two_edge_connected ears atHome two⟩

def biconnected (G : Input) : Rules G.graph.Biconnected where
  yes := [⟨"open-ear-decomposition", Walks.fields, checkOpenEars G⟩]
  no := vertexCuts G 2 1

def twoEdgeConnected (G : Input) : Rules (G.graph.EdgeConnected 2) where
  yes := [⟨"ear-decomposition", Walks.fields, checkEars G⟩]
  no := edgeCuts G 0
