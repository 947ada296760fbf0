import Certify.Rules.Outerplanar.Triangulation

/-!
# An outerplanar graph is maximal just if 2n - 3 pairs are adjacent

Every drawing extends to one with `2n - 3` half-circles. So no outerplanar graph has more adjacent
pairs than that, and one that has so many cannot take another. If it has fewer, one of those
half-circles is not yet an edge, and can be added.
-/

namespace Outerplanar
open Graph
variable {G : Graph}

theorem adjacent_plusEdge {u v a b : Nat} :
    (G.plusEdge u v).Adjacent a b ↔ G.Adjacent a b ∨ u = a ∧ v = b ∨ u = b ∧ v = a := by
  simp only [Adjacent, Joins, plusEdge, plusEdges]
  constructor
  · rintro ⟨e, joins⟩
    by_cases old : e < G.m
    · exact .inl ⟨e, by grind⟩
    · exact .inr (by grind)
  · rintro (⟨e, joins⟩ | new)
    · exact ⟨e, by grind⟩
    · exact ⟨G.m, by grind⟩

theorem wellFormed_plusEdge {u v : Nat} (wf : G.WellFormed) (hu : u < G.n) (hv : v < G.n) :
    (G.plusEdge u v).WellFormed := fun e _ => by
  have := wf e
  simp only [plusEdge, plusEdges]; grind

/-- Among the `edges` there is no loop, and no two are parallel. -/
structure Simple (G : Graph) (edges : List Nat) : Prop where
  proper : ∀ e ∈ edges, e < G.m ∧ G.tail e ≠ G.head e
  apart : edges.Pairwise fun e f => ¬ G.Joins f (G.tail e) (G.head e)

theorem maximal_of_many {edges} (wf : G.WellFormed) (outerplanar : G.Outerplanar)
    (simple : Simple G edges) (many : 2 * G.n - 3 ≤ edges.length) : G.MaximalOuterplanar := by
  refine ⟨outerplanar, fun u hu v hv different new larger => ?_⟩
  obtain ⟨place, arcs, full⟩ :=
    exists_completion (wellFormed_plusEdge wf hu hv) (show 2 ≤ G.n by omega) larger
  let drawn e := arc (place (G.tail e)) (place (G.head e))
  have joins {e a b} (he : e < G.m) (ha : a < G.n) (hb : b < G.n)
      (same : arc (place a) (place b) = drawn e) : G.Joins e a b := by
    have ⟨ht, hh⟩ := wf e he
    have := full.distinct _ ht a ha; have := full.distinct _ ht b hb
    have := full.distinct _ hh a ha; have := full.distinct _ hh b hb
    simp only [drawn, arc, Prod.mk.injEq] at same
    omega
  have nodup : (arc (place u) (place v) :: edges.map drawn).Nodup := by
    refine .cons (List.forall_mem_map.2 fun e he same => ?_)
      (List.pairwise_map.2 <| simple.apart.imp_of_mem fun {e f} he hf apart same => ?_)
    · exact new ⟨e, joins (simple.proper e he).1 hu hv same⟩
    · have ⟨ht, hh⟩ := wf e (simple.proper e he).1
      exact apart (joins (simple.proper f hf).1 ht hh same)
  have fits := nodup.length_le_of_subset (l₂ := arcs) <| List.cons_subset.2
    ⟨full.contains u v (adjacent_plusEdge.2 (by simp)) different,
      List.forall_mem_map.2 fun e he => have ⟨lt, proper⟩ := simple.proper e he
        full.contains _ _ (adjacent_plusEdge.2 (.inl ⟨e, joins_ends lt⟩)) proper⟩
  have : arcs.length = 2 * G.n - 3 := full.length
  simp only [List.length_cons, List.length_map] at fits
  omega

/-- Each edge but the loops joins one of `count` pairs `one i, other i`: that with `i = index e`. -/
abbrev Listed (G : Graph) (count : Nat) (one other index : Nat → Nat) : Prop :=
  ∀ e < G.m, G.tail e = G.head e ∨ index e < count ∧ G.Joins e (one (index e)) (other (index e))

theorem not_maximal_of_few {count one other index} (wf : G.WellFormed)
    (listed : Listed G count one other index) (few : count < 2 * G.n - 3) :
    ¬ G.MaximalOuterplanar := by
  intro ⟨outerplanar, maximal⟩
  obtain ⟨place, arcs, full⟩ := exists_completion wf (by omega) outerplanar
  have adjacent {u v} (hu : u < G.n) (hv : v < G.n) (different : u ≠ v)
      (mem : arc (place u) (place v) ∈ arcs) : G.Adjacent u v := by
    refine Classical.byContradiction fun new => maximal u hu v hv different new
      ⟨place, full.distinct, fun a b c d ab cd cross => ?_⟩
    have drawn {a b} (ab : (G.plusEdge u v).Adjacent a b) (proper : a ≠ b) :
        arc (place a) (place b) ∈ arcs := by
      obtain old | ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ := adjacent_plusEdge.1 ab
      · exact full.contains a b old proper
      · exact mem
      · rwa [arc, Nat.min_comm, Nat.max_comm]
    exact full.uncrossed _ _ _ _ (drawn ab (by rintro rfl; omega)) (drawn cd (by rintro rfl; omega))
      cross
  have covered : arcs ⊆ (List.range count).map fun i => arc (place (one i)) (place (other i)) := by
    intro p mem
    obtain ⟨u, hu, v, hv, different, rfl⟩ := full.ends p mem
    obtain ⟨e, joins⟩ := adjacent hu hv different mem
    obtain loop | ⟨lt, same⟩ := listed e joins.1
    · omega
    · exact List.mem_map.2 ⟨index e, List.mem_range.2 lt, by clear listed wf; grind [arc]⟩
  have fits := full.nodup.length_le_of_subset covered
  simp only [full.length, List.length_map, List.length_range] at fits
  omega

end Outerplanar
