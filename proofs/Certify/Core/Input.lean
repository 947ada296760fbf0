import Certify.Core.Check
import Certify.Core.Graph
import Certify.Core.Tables

/-! # The graph that a document is about -/

/-- A graph in columns, whose edges are known to be between its vertices. -/
structure Input where
  (n : Nat) (tails heads : Column)
  wellFormed : Graph.WellFormed ⟨n, tails.size, tails.get, heads.get⟩

namespace Input

@[inline, reducible] def graph (G : Input) : Graph := ⟨G.n, G.tails.size, G.tails.get, G.heads.get⟩

@[inline, reducible] def m (G : Input) : Nat := G.tails.size

theorem wf (G : Input) : G.graph.WellFormed := G.wellFormed

/-- The graph with more edges, copied into columns of its own. -/
def plusEdges (G : Input) (tails heads : Column) :
    Check {H : Input // H.graph = G.graph.plusEdges tails.size tails.get heads.get} := do
  let (a, b) := (G.tails.append tails, G.heads.append heads)
  let ⟨sizes⟩ ← confirm (heads.size = tails.size ∧ a.size = G.m + tails.size ∧ b.size = a.size)
    "the added edges do not have two ends each"
  let ⟨old⟩ ← confirm (∀ e < G.m, a.get e = G.tails.get e ∧ b.get e = G.heads.get e) faultyHints
  let ⟨new⟩ ← confirm (∀ i < tails.size, a.get (G.m + i) = tails.get i ∧
    b.get (G.m + i) = heads.get i ∧ tails.get i < G.n ∧ heads.get i < G.n)
    "an added edge has an end that is out of range"
  have ends (e) : a.get e = (if e < G.m then G.tails.get e else tails.get (e - G.m)) ∧
      b.get e = (if e < G.m then G.heads.get e else heads.get (e - G.m)) := by
    have := old e; have := new (e - G.m)
    have := @Column.get_beyond a e; have := @Column.get_beyond tails (e - G.m)
    have := @Column.get_beyond b e; have := @Column.get_beyond heads (e - G.m)
    clear old new; grind
  have wf : Graph.WellFormed ⟨G.n, a.size, a.get, b.get⟩ := fun e he => by
    have := ends e; have := G.wf e; have := new (e - G.m)
    clear old new ends; grind
  return ⟨⟨G.n, a, b, wf⟩, by
    simp only [graph, Graph.plusEdges, Graph.mk.injEq, true_and]
    exact ⟨sizes.2.1, funext fun e => (ends e).1, funext fun e => (ends e).2⟩⟩

/-- `edges` lists every edge exactly once, except the loops, which it leaves out. -/
def requireEachEdgeOnce (G : Input) (edges : Column) : Check Unit := do
  let mut listed := Flags.filled G.m
  for step in [0:edges.size] do listed := listed.set (edges.get step) 1
  let mut expected := 0
  for e in [0:G.m] do
    if G.tails.get e != G.heads.get e then
      require (listed.get e = 1) "an edge of the graph is left out"
      expected := expected + 1
  require (edges.size = expected) "an edge is used twice, or a loop is used"

end Input
