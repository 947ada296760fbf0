import Certify.Rules.Ears.Open

/-!
# The blocks

Each run of ears is biconnected, and shares at most its root with earlier runs. Take any biconnected
subgraph, and the last run of which it has an edge. Without that run's root, no edge of the subgraph
leads from the run's own vertices to an earlier run. So the subgraph lies within that run, and the
runs are the maximal biconnected subgraphs.
-/

/-- The edges but the loops are cut into `count` blocks. `sizes` counts the edges of each; nothing
is proved of it. -/
structure Blocks (G : Input) where
  (count : Nat) (blockOf : Column) (sizes : Column)
  covers : ∀ e < G.m, G.graph.tail e ≠ G.graph.head e → blockOf.get e < count
  isBlock : ∀ b < count, ∀ B : List Nat, (∀ e, e ∈ B ↔ e < G.m ∧ blockOf.get e = b) →
    G.graph.Block B

namespace Ears
open Graph
variable {G : Input} (W : Walks G) (home blockOf : Column) (count : Nat) (firstEar : Nat → Nat)

/-- `v` is a vertex of block `b`. -/
abbrev InBlock (b v : Nat) : Prop := Earlier W home (firstEar b) (W.first (firstEar (b + 1))) v

/-- An edge that is no loop has a block, with both its ends. -/
abbrev Placed (e : Nat) : Prop :=
  if G.tails.get e = G.heads.get e then count ≤ blockOf.get e
  else blockOf.get e < count ∧ InBlock W home firstEar (blockOf.get e) (G.tails.get e) ∧
    InBlock W home firstEar (blockOf.get e) (G.heads.get e)

/-- Block `b` is the ears from `firstEar b` up to `firstEar (b + 1)`. -/
structure Runs : Prop where
  block : ∀ b < count, BlockOfEars W home (firstEar b) (firstEar (b + 1))
  atHome : AtHome W home
  steps : ∀ b < count, ∀ j, W.offset (firstEar b) ≤ j → j < W.offset (firstEar (b + 1)) →
    blockOf.get (W.edges.get j) = b
  placed : ∀ e < G.m, Placed W home blockOf count firstEar e

namespace Runs
variable {W home blockOf count firstEar} (runs : Runs W home blockOf count firstEar) {b : Nat}
  {B : List Nat}
include runs

theorem first_mono {b c : Nat} (le : b ≤ c) (hc : c ≤ count) :
    W.first (firstEar b) ≤ W.first (firstEar c) := by
  induction le with
  | refl => exact Nat.le_refl _
  | @step c _ ih =>
    have ⟨more, ears⟩ := (runs.block c hc).ears
    exact Nat.le_trans (ih (by omega)) (W.first_mono (Nat.le_of_lt more) ears)

/-- Each end of an edge is in the edge's block, and so is at home before the next block. -/
theorem end_in_block {e u v : Nat} (joins : G.graph.Joins e u v) (noLoop : u ≠ v) :
    blockOf.get e < count ∧ InBlock W home firstEar (blockOf.get e) u ∧
      home.get u < W.first (firstEar (blockOf.get e + 1)) := by
  have placed := runs.placed e joins.1
  have ⟨hb, inside⟩ : blockOf.get e < count ∧ InBlock W home firstEar (blockOf.get e) u := by
    clear runs; grind
  have block := runs.block _ hb
  have := W.first_mono (j := firstEar (blockOf.get e) + 1) block.ears.1 block.ears.2
  have := W.first_lt_last (k := firstEar (blockOf.get e)) (by have := block.ears; omega)
  have := W.first_succ (firstEar (blockOf.get e)); have := block.begins.2
  exact ⟨hb, inside, by clear runs placed block joins; grind⟩

theorem withstands (hb : b < count) (edges : ∀ e, e ∈ B ↔ e < G.m ∧ blockOf.get e = b) :
    G.graph.Withstands B 1 := by
  have block := runs.block b hb
  have ⟨more, ears⟩ := block.ears
  have step {k p} (low : firstEar b ≤ k) (high : k < firstEar (b + 1)) (after : W.first k ≤ p)
      (before : p < W.last k) : W.edges.get (p - k) ∈ B := by
    have := W.offset_mono low (by omega); have := W.offset_mono (j := k + 1) high ears
    refine (edges _).2 ⟨(W.joins (by omega) after before).1, runs.steps b hb _ ?_ ?_⟩ <;>
      simp only [Walks.first, Walks.last] at after before <;> omega
  have noLoop (e) (mem : e ∈ B) : e < G.m ∧ G.graph.tail e ≠ G.graph.head e := by
    have := runs.placed e; have := (edges e).1 mem; clear runs edges step block; grind
  have first := step (Nat.le_refl _) more (Nat.le_refl _) (W.first_lt_last (by omega))
  refine ⟨List.ne_nil_of_mem first, noLoop,
    block.survives runs.atHome (fun k low high p after upTo => ⟨?_, step low high after⟩) ?_⟩
  · by_cases inner : p < W.last k
    · exact (W.joins (by omega) after inner).touches (step low high after inner)
    have := W.first_lt_last (k := k) (by omega)
    obtain ⟨q, rfl⟩ : ∃ q, p = q + 1 := ⟨p - 1, by omega⟩
    exact (W.joins (k := k) (by omega) (by omega) upTo).symm.touches (step low high (by omega) upTo)
  · rintro v _ ⟨e, mem, rfl | rfl⟩ <;> have ⟨he, apart⟩ := noLoop e mem
    · exact ((edges e).1 mem).2 ▸ (runs.end_in_block (joins_ends he) apart).2.1
    · exact ((edges e).1 mem).2 ▸ (runs.end_in_block (joins_ends he).symm apart.symm).2.1

/-- A biconnected subgraph with an edge in block `c`, and none in a later one, lies within it. -/
theorem within_last {E : List Nat} {e f : Nat} (subgraph : G.graph.Withstands E 1) (he : e ∈ E)
    (hf : f ∈ E) (last : ∀ g ∈ E, blockOf.get g ≤ blockOf.get e) :
    blockOf.get f = blockOf.get e := by
  obtain ⟨-, noLoop, survives⟩ := subgraph
  generalize hc : blockOf.get e = c at *
  let root := W.vertices.get (W.first (firstEar c))
  have ends {g} (mem : g ∈ E) : ∃ u v, G.graph.Joins g u v ∧ u ≠ v ∧ u ≠ root := by
    have ⟨hg, apart⟩ := noLoop g mem
    by_cases h : G.graph.tail g = root
    · exact ⟨_, _, (joins_ends hg).symm, apart.symm, h ▸ apart.symm⟩
    · exact ⟨_, _, joins_ends hg, apart, h⟩
  obtain ⟨u, _, atE, apartE, hu⟩ := ends he
  obtain ⟨v, _, atF, apartF, hv⟩ := ends hf
  have ⟨_, inside, _⟩ := hc ▸ runs.end_in_block atE apartE
  -- Only edges of block `c` end at a vertex that is new in it.
  have own {g x y} (mem : g ∈ E) (joins : G.graph.Joins g x y)
      (new : W.first (firstEar c) < home.get x) : blockOf.get g = c := by
    have := (runs.end_in_block joins (by have := noLoop g mem; omega)).2.2
    have := @first_mono _ _ _ _ _ _ runs (blockOf.get g + 1) c; have := last g mem; omega
  have walk := survives [root] (Nat.le_refl _) u (atE.lt G.wf).1 v (atF.lt G.wf).1
    ⟨atE.touches he, by simpa⟩ ⟨atF.touches hf, by simpa⟩
  refine own hf atF <| walk.keeps (W.first (firstEar c) < home.get ·) ?_ (inside.resolve_left hu).1
  intro g x y _ hy mem joins new
  have := (runs.end_in_block joins.symm (by have := noLoop g mem; omega)).2.1
  exact ((own mem joins new ▸ this).resolve_left (by simpa using hy.2)).1

theorem is_block (hb : b < count) (edges : ∀ e, e ∈ B ↔ e < G.m ∧ blockOf.get e = b) :
    G.graph.Block B := by
  have biconnected := runs.withstands hb edges
  refine ⟨biconnected, fun E subgraph larger f hf => (edges f).2 ⟨(subgraph.2.1 f hf).1, ?_⟩⟩
  obtain ⟨g, hg⟩ := List.exists_mem_of_ne_nil B biconnected.1
  have same {f} (hf : f ∈ E) := runs.within_last subgraph
    (List.maxOn_mem (f := blockOf.get) (h := subgraph.1)) hf fun _ => List.le_apply_maxOn_of_mem
  rw [same hf, ← same (larger hg), ((edges g).1 hg).2]

end Runs
end Ears

open Ears

def blockFields : List String := Walks.fields ++ ["ear_counts", "cut_vertices", "bridges"]

/-- The members are the `count` numbers whose flag is 1, once each. -/
private def requireListed (members : Column) (flags : Flags) (count : Nat) (reason : String) :
    Check Unit := do
  require (members.size = count) reason
  let mut left := flags
  for i in [0:members.size] do
    require (left.get (members.get i) = 1) reason
    left := left.set (members.get i) 0

/-- The cut vertices are the roots that are not new, and the bridges the blocks of one edge. -/
private def requireCuts {G : Input} (w : Witness) (W : Walks G) (home firstEar : Column) :
    Check Unit := do
  let mut (shared, cutVertices, alone, bridges) := (Flags.filled G.n, 0, Flags.filled G.m, 0)
  for b in [0:firstEar.size - 1] do
    let a := firstEar.get b
    let root := W.vertices.get (W.first a)
    if home.get root < W.first a && shared.get root == 0 then
      (shared, cutVertices) := (shared.set root 1, cutVertices + 1)
    if W.offset (firstEar.get (b + 1)) == W.offset a + 1 then
      (alone, bridges) := (alone.set (W.edges.get (W.offset a)) 1, bridges + 1)
  requireListed (← w.ints "cut_vertices" G.n) shared cutVertices "the list of cut vertices is wrong"
  requireListed (← w.ints "bridges" G.m) alone bridges "the list of bridges is wrong"

def checkBlocks (G : Input) (w : Witness) : Check (Blocks G) := do
  let W ← Walks.read G w
  G.requireEachEdgeOnce W.edges
  let earCounts ← w.ints "ear_counts"
  let count := earCounts.size
  let ⟨⟨firstEar, _⟩, _⟩ ← Starts.of earCounts W.count "the ear counts do not add up"
  let home := homes W count firstEar.get
  let ⟨block⟩ ← confirmAll count fun b =>
    confirmBlock W home (firstEar.get b) (firstEar.get (b + 1))
  requireCuts w W home firstEar
  let firstStep (b : Nat) := W.offset (firstEar.get b)
  let blockOf := Id.run do
    let mut blockOf := Column.filled G.m Column.absent
    for b in [0:count] do
      for j in [firstStep b:firstStep (b + 1)] do blockOf := blockOf.set (W.edges.get j) b
    return blockOf
  let ⟨atHome, steps, placed⟩ ← confirm (AtHome W home ∧
    (∀ b < count, ∀ j, firstStep b ≤ j → j < firstStep (b + 1) → blockOf.get (W.edges.get j) = b) ∧
    ∀ e < G.m, Placed W home blockOf count firstEar.get e) faultyHints
  have runs : Runs W home blockOf count firstEar.get := ⟨block, atHome, steps, placed⟩
  return {
    count, blockOf
    sizes := .tabulate count fun b => firstStep (b + 1) - firstStep b
    covers e he apart := (runs.end_in_block (Graph.joins_ends he) apart).1
    isBlock _ hb _ := runs.is_block hb }
