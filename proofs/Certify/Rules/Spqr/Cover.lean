import Certify.Rules.Spqr.Links

/-!
# The trees glue to the blocks

The real edges of a block's components belong to the block. Conversely, each edge of a block that
has components is taken by some step, whose component can only be one of that block's.
-/

namespace Spqr.Layout
open Graph
variable {H : Input} (L : Layout H) (real : Nat) (blockOf member : Column) (links : Links)

/-- A block without a component has no edge but its `member`. Every edge of another is taken. -/
abbrev Covers : Prop :=
  ∀ e < real, let b := blockOf.get e
    b < L.blocks → if L.root b < L.root (b + 1) then
      links.firstStep.get e < L.paths.edges.size ∧ L.edge (links.firstStep.get e) = e
    else e = member.get b

/-- Component `c` has three or more edges, or is alone in block `b`. -/
abbrev Large (b c : Nat) : Prop := 3 ≤ L.size c ∨ L.root (b + 1) = L.root b + 1

/-- The components of block `b`. -/
def tree (b : Nat) : List Component := (L.componentCounts.run b).map L.component

variable {L real blockOf member links} {homes : Homes} {b : Nat}

theorem large_or_alone (large : L.Each L.Large) (hb : b < L.blocks) :
    ∀ C ∈ L.tree b, 3 ≤ C.edges.length ∨ L.tree b = [C] := by
  simp only [tree, L.run_eq hb, List.forall_mem_map, List.mem_range'_1]
  intro c ⟨low, high⟩
  have := L.root_le (b := b + 1) hb
  obtain three | alone := large b hb c low (by omega)
  · exact .inl (L.length_edges (c := c) (by omega) ▸ three)
  · obtain rfl : c = L.root b := by omega
    simp [alone]

/-- The components of block `b`, if it has any, glue to its edges. -/
theorem glues (fits : L.Each (L.Fits real blockOf links homes))
    (covers : L.Covers real blockOf member links) (hb : b < L.blocks)
    (inhabited : L.root b < L.root (b + 1)) :
    ∃ B, H.graph.Glued real (L.tree b) B ∧ ∀ e, e ∈ B ↔ e < real ∧ blockOf.get e = b := by
  obtain ⟨B, glued, mem⟩ := (isTree fits hb).glued inhabited
  refine ⟨B, by rwa [tree, L.run_eq hb], fun e => (mem e).trans (and_congr_right fun isReal => ?_)⟩
  have inRange {c} (high : c < L.root (b + 1)) := Nat.lt_of_lt_of_le high (L.root_le hb)
  constructor
  · intro ⟨c, low, high, held⟩
    obtain ⟨j, from_c, to_c, rfl⟩ := (L.mem_edges (inRange high)).1 held
    exact ((fits b hb c low high).owned j from_c to_c isReal).2
  · rintro rfl
    obtain ⟨isStep, takes⟩ := (if_pos inhabited).mp (covers e isReal hb)
    obtain ⟨other, isBlock, c, low, high, from_c, to_c⟩ := L.exists_component isStep
    have same := ((fits other isBlock c low high).owned _ from_c to_c (takes.symm ▸ isReal)).2
    rw [takes] at same; subst same
    exact ⟨c, low, high, (L.mem_edges (inRange high)).2 ⟨_, from_c, to_c, takes⟩⟩

/-- A block without a component is one edge. -/
theorem bridge (covers : L.Covers real blockOf member links) (hb : b < L.blocks)
    (bare : ¬ L.root b < L.root (b + 1)) (inhabited : ∃ e < real, blockOf.get e = b) :
    L.tree b = [] ∧ ∀ e, e ∈ [member.get b] ↔ e < real ∧ blockOf.get e = b := by
  have only (e) (isReal : e < real) (inBlock : blockOf.get e = b) : e = member.get b := by
    subst inBlock; exact (if_neg bare).mp (covers e isReal hb)
  obtain ⟨f, isReal, inBlock⟩ := inhabited
  refine ⟨by simp [tree, L.run_eq hb]; omega, fun e => List.mem_singleton.trans ⟨?_, ?_⟩⟩
  · rintro rfl; exact only f isReal inBlock ▸ ⟨isReal, inBlock⟩
  · exact fun ⟨isReal, inBlock⟩ => only e isReal inBlock

/-- If `blockOf` gives the blocks of `G`, then the trees are its decomposition. -/
theorem decomposes {G : Graph} (fits : L.Each (L.Fits G.m blockOf links homes))
    (covers : L.Covers G.m blockOf member links) (large : L.Each L.Large)
    (inBlock : ∀ e < G.m, G.tail e ≠ G.head e → blockOf.get e < L.blocks)
    (isBlock : ∀ b < L.blocks, ∀ B, (∀ e, e ∈ B ↔ e < G.m ∧ blockOf.get e = b) → G.Block B) :
    G.DecomposesInto H.graph L.blocks L.tree := by
  have each (b) : ∃ B : List Nat, b < L.blocks → (∀ e, e ∈ B ↔ e < G.m ∧ blockOf.get e = b) ∧
      (L.tree b = [] ∧ B.length = 1 ∨ H.graph.Glued G.m (L.tree b) B) := by
    by_cases hb : b < L.blocks
    case neg => exact ⟨[], fun h => absurd h hb⟩
    by_cases inhabited : L.root b < L.root (b + 1)
    · obtain ⟨B, glued, mem⟩ := glues fits covers hb inhabited
      exact ⟨B, fun _ => ⟨mem, .inr glued⟩⟩
    · obtain ⟨none, mem⟩ := bridge covers hb inhabited <| Classical.byContradiction fun empty =>
        (isBlock b hb [] fun e => ⟨nofun, fun h => absurd ⟨e, h⟩ empty⟩).1.1 rfl
      exact ⟨_, fun _ => ⟨mem, .inl ⟨none, rfl⟩⟩⟩
  obtain ⟨block, spec⟩ := Classical.skolem.1 each
  refine ⟨block, fun e he proper => ⟨_, inBlock e he proper, fun b hb => ?_⟩, fun b hb =>
    ⟨isBlock b hb _ (spec b hb).1, (spec b hb).2, large_or_alone large hb⟩⟩
  rw [(spec b hb).1]; omega

end Spqr.Layout
