import Certify.Core.Walks

/-!
# Where the components lie in the witness

A block is a run of components, and a component a run of paths. So a component also has a run of
steps and a run of places, and those of earlier components come first.
-/

namespace Spqr
open Graph

/-- The paths in `H`, which has the virtual edges too, grouped into components and blocks. -/
structure Layout (H : Input) where
  paths : Walks H
  (kinds pathCounts componentCounts : Column)
  pathStarts : Starts pathCounts
  componentStarts : Starts componentCounts
  sizes : pathCounts.size = kinds.size
  allPaths : pathCounts.start pathCounts.size = paths.count
  allComponents : componentCounts.start componentCounts.size = kinds.size

namespace Layout
variable {H : Input} (L : Layout H) {b c d e j k v : Nat}

@[inline, reducible] def blocks : Nat := L.componentCounts.size

@[inline, reducible] def count : Nat := L.kinds.size

/-- The first component of block `b`. -/
@[inline, reducible] def root (b : Nat) : Nat := L.componentStarts.table.get b

/-- The first path of component `c`. -/
@[inline, reducible] def path (c : Nat) : Nat := L.pathStarts.table.get c

/-- The first step of component `c`. -/
@[inline, reducible] def step (c : Nat) : Nat := L.paths.offset (L.path c)

/-- The first place of component `c`. -/
@[inline, reducible] def place (c : Nat) : Nat := L.paths.first (L.path c)

/-- The number of edges of component `c`. -/
@[inline, reducible] def size (c : Nat) : Nat := L.step (c + 1) - L.step c

@[inline, reducible] def edge (j : Nat) : Nat := L.paths.edges.get j

@[inline, reducible] def vertex (p : Nat) : Nat := L.paths.vertices.get p

/-- `P b c` holds of each block `b` and each of its components `c`. -/
@[macro_inline] abbrev Each (P : Nat → Nat → Prop) : Prop :=
  ∀ b < L.blocks, ∀ c, L.root b ≤ c → c < L.root (b + 1) → P b c

def component (c : Nat) : Component :=
  ⟨L.kinds.get c, ((L.pathCounts.run c).flatMap L.paths.lengths.run).map L.paths.edges.get⟩

theorem root_eq (hb : b ≤ L.blocks) : L.root b = L.componentCounts.start b :=
  L.componentStarts.get_eq b hb

theorem root_le (hb : b ≤ L.blocks) : L.root b ≤ L.count := by
  rw [L.root_eq hb, count, ← L.allComponents]; exact Column.start_mono hb

theorem run_eq (hb : b < L.blocks) :
    L.componentCounts.run b = List.range' (L.root b) (L.root (b + 1) - L.root b) := by
  rw [L.root_eq hb, L.root_eq (Nat.le_of_lt hb), Column.start_succ, Nat.add_sub_cancel_left]; rfl

theorem path_eq (hc : c ≤ L.count) : L.path c = L.pathCounts.start c :=
  L.pathStarts.get_eq c (L.sizes ▸ hc)

theorem path_le (hc : c ≤ L.count) : L.path c ≤ L.paths.count := by
  rw [L.path_eq hc, ← L.allPaths]; exact Column.start_mono (L.sizes ▸ hc)

theorem path_mono (le : d ≤ c) (hc : c ≤ L.count) : L.path d ≤ L.path c := by
  rw [L.path_eq hc, L.path_eq (Nat.le_trans le hc)]; exact Column.start_mono le

theorem step_eq (hc : c ≤ L.count) : L.step c = L.paths.lengths.start (L.pathCounts.start c) := by
  rw [← L.path_eq hc]; exact L.paths.starts.get_eq _ (L.path_le hc)

theorem step_mono (le : d ≤ c) (hc : c ≤ L.count) : L.step d ≤ L.step c :=
  L.paths.offset_mono (L.path_mono le hc) (L.path_le hc)

theorem place_mono (le : d ≤ c) (hc : c ≤ L.count) : L.place d ≤ L.place c :=
  L.paths.first_mono (L.path_mono le hc) (L.path_le hc)

/-- The edges of a component are those of its steps. -/
theorem edges_eq (hc : c < L.count) :
    (L.component c).edges = (List.range' (L.step c) (L.size c)).map L.edge := by
  rw [size, L.step_eq hc, L.step_eq (Nat.le_of_lt hc), Column.start_succ, ← Column.flatMap_run]; rfl

theorem length_edges (hc : c < L.count) : (L.component c).edges.length = L.size c := by
  simp [L.edges_eq hc]

theorem mem_edges (hc : c < L.count) :
    e ∈ (L.component c).edges ↔ ∃ j, L.step c ≤ j ∧ j < L.step (c + 1) ∧ L.edge j = e := by
  simp only [L.edges_eq hc, List.mem_map, List.mem_range'_1, size]
  exact exists_congr fun j => by omega

/-- Each step belongs to a component of a block. -/
theorem exists_component (hj : j < L.paths.edges.size) : ∃ b < L.blocks, ∃ c,
    L.root b ≤ c ∧ c < L.root (b + 1) ∧ L.step c ≤ j ∧ j < L.step (c + 1) := by
  obtain ⟨k, hk, from_k, to_k⟩ := Column.exists_run (L.paths.total ▸ hj)
  obtain ⟨c, hc, from_c, to_c⟩ := Column.exists_run (Nat.lt_of_lt_of_eq hk L.allPaths.symm)
  rw [L.sizes] at hc
  obtain ⟨b, hb, from_b, to_b⟩ := Column.exists_run (Nat.lt_of_lt_of_eq hc L.allComponents.symm)
  refine ⟨b, hb, c, ?_⟩
  rw [L.root_eq hb, L.root_eq (Nat.le_of_lt hb), L.step_eq hc, L.step_eq (Nat.le_of_lt hc)]
  exact ⟨from_b, to_b, Nat.le_trans (Column.start_mono from_c) from_k,
    Nat.lt_of_lt_of_le to_k (Column.start_mono to_c)⟩

/-- Each edge of a component joins two successive places on one of its paths. -/
theorem exists_place (hc : c < L.count) (held : e ∈ (L.component c).edges) :
    ∃ k p, L.path c ≤ k ∧ k < L.path (c + 1) ∧ L.paths.first k ≤ p ∧ p < L.paths.last k ∧
      H.graph.Joins e (L.vertex p) (L.vertex (p + 1)) := by
  simp only [component, List.mem_map, List.mem_flatMap, Column.mem_run] at held
  obtain ⟨j, ⟨k, ⟨from_c, to_c⟩, from_k, to_k⟩, rfl⟩ := held
  rw [← L.path_eq (Nat.le_of_lt hc)] at from_c
  rw [← L.path_eq hc] at to_c
  have hk := Nat.lt_of_lt_of_le to_c (L.path_le hc)
  rw [← L.paths.starts.get_eq k (Nat.le_of_lt hk)] at from_k
  rw [← L.paths.starts.get_eq (k + 1) hk] at to_k
  exact ⟨k, j + k, from_c, to_c, Nat.add_le_add_right from_k k, Nat.add_lt_add_right to_k k,
    (L.paths.follows k hk).2 j from_k to_k⟩

/-- Each vertex of a component stands at one of its places. -/
theorem place_of_touches (hc : c < L.count) (touches : H.graph.Touches (L.component c).edges v) :
    ∃ p, L.place c ≤ p ∧ p < L.place (c + 1) ∧ L.vertex p = v := by
  obtain ⟨e, held, isEnd⟩ := touches
  obtain ⟨k, p, from_c, to_c, from_k, to_k, _, ends⟩ := L.exists_place hc held
  have bound := L.path_le (c := c + 1) hc
  have low : L.place c ≤ L.paths.first k := L.paths.first_mono from_c (by omega)
  have high : L.paths.last k < L.place (c + 1) := L.paths.first_mono (j := k + 1) to_c bound
  by_cases here : L.vertex p = v
  · exact ⟨p, by omega, by omega, here⟩
  · exact ⟨p + 1, by omega, by omega, by omega⟩

end Layout
end Spqr
