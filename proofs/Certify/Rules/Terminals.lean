import Certify.Core.Witness

/-!
# The graph with an added edge between two vertices

A rule about `G + st` runs on a copy of the graph that has the edge. All that the proofs need to
know of the copy is which vertices are adjacent in it.
-/

namespace Graph
variable {G H : Graph}

/-- `H` has the vertices and the adjacent pairs of `G`, and the pair `st`. -/
structure IsPlusEdge (H G : Graph) (s t : Nat) : Prop where
  order : H.n = G.n
  wf : H.WellFormed
  adjacent : ∀ u v, H.Adjacent u v ↔ G.Adjacent u v ∨ s = u ∧ t = v ∨ s = v ∧ t = u

theorem IsPlusEdge.symm {s t} (plus : H.IsPlusEdge G s t) : H.IsPlusEdge G t s :=
  ⟨plus.order, plus.wf, fun u v => by rw [plus.adjacent]; grind⟩

theorem IsPlusEdge.old {s t u v} (plus : H.IsPlusEdge G s t) (h : G.Adjacent u v) :
    H.Adjacent u v := (plus.adjacent u v).2 (.inl h)

theorem IsPlusEdge.new {s t} (plus : H.IsPlusEdge G s t) : H.Adjacent s t :=
  (plus.adjacent s t).2 (.inr (.inl ⟨rfl, rfl⟩))

theorem IsPlusEdge.walk {s t V u v} (plus : H.IsPlusEdge G s t) (walk : G.Walk V All u v) :
    H.Walk V All u v := by
  induction walk with
  | stay hu => exact .stay hu
  | step hu _ joins _ rest => exact (plus.old ⟨_, joins⟩).elim fun _ j => .step hu trivial j rest

theorem isPlusEdge (wf : G.WellFormed) {a b : Nat → Nat} (ha : a 0 < G.n) (hb : b 0 < G.n) :
    (G.plusEdges 1 a b).IsPlusEdge G (a 0) (b 0) := by
  refine ⟨rfl, fun e => ?_, fun u v => ⟨fun ⟨e, joins⟩ => ?_, ?_⟩⟩
  · have := wf e; clear wf; simp only [plusEdges]; grind
  · clear wf; simp only [plusEdges, Joins] at joins
    by_cases e < G.m
    · exact .inl ⟨e, by grind⟩
    · exact .inr (by grind)
  · clear wf
    rintro (⟨e, joins⟩ | new)
    · exact ⟨e, by simp only [plusEdges, Joins]; grind⟩
    · exact ⟨G.m, by simpa [plusEdges, Joins] using new⟩

end Graph

/-- The graph with one more edge, whose id is `G.m`. -/
def Input.plusEdge (G : Input) (s t : Nat) :
    Check {H : Input // H.graph.IsPlusEdge G.graph s t} := do
  let (a, b) := (Column.filled 1 s, Column.filled 1 t)
  let ⟨one, hs, ht, sVertex, tVertex⟩ ← confirm
    (a.size = 1 ∧ a.get 0 = s ∧ b.get 0 = t ∧ a.get 0 < G.n ∧ b.get 0 < G.n) faultyHints
  let ⟨H, same⟩ ← G.plusEdges a b
  return ⟨H, by rw [same, one, ← hs, ← ht]; exact Graph.isPlusEdge G.wf sVertex tVertex⟩

/-- The kind whose rule holds of the graph with the edge `st`. -/
def withEdgeSt (G : Input) (s t : Nat) (P : Graph → Prop) (kind : (H : Input) → Kind (P H.graph)) :
    Kind (∃ H : Graph, H.IsPlusEdge G.graph s t ∧ P H) where
  name := (kind G).name
  fields := (kind G).fields
  rule w := do
    let ⟨H, plus⟩ ← G.plusEdge s t
    let ⟨holds⟩ ← (kind H).rule w
    return ⟨H.graph, plus, holds⟩
