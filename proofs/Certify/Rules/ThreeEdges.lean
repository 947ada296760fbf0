import Certify.Rules.Cuts
import Certify.Rules.Spqr
import Certify.Rules.ThreeEdges.Firm
import Certify.Rules.ThreeEdges.Leaders

/-!
# 3-edge-connectivity, read off the triconnected components

Call an edge, real or virtual, *firm* if it lies in a rigid component or a bond of three or more. No
cut of at most two edges parts the ends of a firm edge (`Firm`). So if firm edges join all the
vertices (`Leaders`), there is no such cut.
-/

namespace ThreeEdges
variable {G : Input} {F : Forest}

/-- The steps of component `c` are consecutive. -/
theorem edges_eq (F : Forest) (c : Nat) :
    let step (c : Nat) := F.pathLengths.start (F.pathCounts.start c)
    (F.component c).edges = (List.range' (step c) (step (c + 1) - step c)).map F.pathEdges.get := by
  simp only [Forest.component, Column.start_succ, Column.run, ← Column.flatMap_run]

/-- Unites the ends of every firm edge. -/
def uniteFirmEdges (decomposes : F.Decomposes G.graph) : Check (Leaders (Together G.graph)) := do
  let ⟨paths, pathTotal⟩ ← Starts.of F.pathCounts F.pathLengths.size faultyHints
  let ⟨steps, _⟩ ← Starts.of F.pathLengths F.pathEdges.size faultyHints
  let ⟨sizes⟩ ← confirm (F.kinds.size ≤ F.pathCounts.size) faultyHints
  let step (c : Nat) := steps.table.get (paths.table.get c)
  have step_eq (c) (hc : c ≤ F.kinds.size) :
      step c = F.pathLengths.start (F.pathCounts.start c) := by
    have hc := Nat.le_trans hc sizes
    simp only [step, paths.get_eq c hc]
    exact steps.get_eq _ (pathTotal ▸ Column.start_mono hc)
  let mut leaders := Leaders.apart (together_equivalence G.graph) G.n
  for hc : c in [0:F.kinds.size] do
    if firm : F.kinds.get c = 2 ∨ F.kinds.get c = 0 ∧ 3 ≤ step (c + 1) - step c then
      for hj : j in [step c:step (c + 1)] do
        let e := F.pathEdges.get j
        leaders := leaders.unite (together_equivalence _)
          (if e < G.m then G.tails.get e else F.virtualTails.get (e - G.m))
          (if e < G.m then G.heads.get e else F.virtualHeads.get (e - G.m)) <| by
          have hc : c < F.kinds.size := hc.upper
          have ⟨wf, total, trees⟩ := decomposes
          obtain ⟨b, hb, inBlock⟩ := Column.exists_run (total ▸ hc)
          have edges := edges_eq F c
          simp only [← step_eq c (Nat.le_of_lt hc), ← step_eq (c + 1) hc] at edges
          refine firm_together wf trees hb (List.mem_map_of_mem (Column.mem_run.2 inBlock)) ?_ ?_
          · rw [Firm, edges, List.length_map, List.length_range']; exact firm
          · have : step c ≤ j ∧ j < step (c + 1) := ⟨hj.lower, hj.upper⟩
            exact edges ▸ List.mem_map_of_mem (List.mem_range'_1.2 (by omega))
  return leaders

end ThreeEdges

open ThreeEdges

/-- There are two or more vertices, and firm edges join them all. -/
def checkNoTwoEdgeCut (G : Input) (w : Witness) : Check (Proof (G.graph.EdgeConnected 3)) := do
  let cut := "removing at most two edges disconnects the graph"
  let ⟨two⟩ ← confirm (2 ≤ G.n) "a 3-edge-connected graph has at least two vertices"
  require (G.n ≤ G.m) cut
  let F : Forest := ⟨← w.ints "virtual_tails", ← w.ints "virtual_heads",
    ← w.ints "component_counts", ← w.ints "kinds", ← w.ints "path_counts", ← w.ints "path_lengths",
    ← w.ints "path_edges"⟩
  let ⟨decomposes⟩ ← checkComponents G F w
  let leaders ← uniteFirmEdges decomposes
  let ⟨lower⟩ ← confirm (∀ v : Nat, 1 ≤ v → v < G.n → leaders.get v < v) cut
  return ⟨three_edge_connected two (leaders.related_zero (together_equivalence _) lower)⟩

def threeEdgeConnected (G : Input) : Rules (G.graph.EdgeConnected 3) where
  yes := [⟨"no-two-edge-cut", componentFields, checkNoTwoEdgeCut G⟩]
  no := edgeCuts G 1 ++ [(twoEdgeCut G).implies (· 3 (by omega))]
