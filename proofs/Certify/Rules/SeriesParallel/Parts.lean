import Certify.Core.Graph

/-! # A series-parallel graph has two vertices and is connected -/

namespace Graph
variable {G : Graph} {gen : Bool} {s t : Nat} {E : List Nat}

theorem Joins.touches_singleton {e v} (joins : G.Joins e s t) :
    G.Touches [e] v ↔ v = s ∨ v = t := by
  simp only [Touches, List.mem_singleton, exists_eq_left]; omega

theorem Part.touches_terminals (part : G.Part gen s t E) : G.Touches E s ∧ G.Touches E t := by
  induction part with
  | edge joins => simp [joins.touches_singleton]
  | _ => simp_all [touches_append]

theorem Part.terminals_lt (part : G.Part gen s t E) (wf : G.WellFormed) : s < G.n ∧ t < G.n := by
  induction part with
  | edge joins => exact joins.lt wf
  | _ => omega

theorem Part.two_vertices (part : G.Part gen s t E) (wf : G.WellFormed) : 2 ≤ G.n := by
  induction part with
  | edge joins => have := joins.lt wf; omega
  | _ => assumption

theorem Part.walk (part : G.Part gen s t E) : ∀ v, G.Touches E v → G.Walk All All s v := by
  induction part with
  | edge joins =>
    intro v touches
    obtain rfl | rfl := joins.touches_singleton.1 touches
    · exact .stay trivial
    · exact .edge joins trivial trivial trivial
  | series first _ _ left right =>
    exact fun v touches => (touches_append.1 touches).elim (left v) fun touches =>
      (left _ first.touches_terminals.2).trans (right v touches)
  | parallel _ _ _ left right | dangling _ _ _ _ left right =>
    exact fun v touches => (touches_append.1 touches).elim (left v) (right v)

theorem SeriesParallelBetween.connected : G.SeriesParallelBetween gen s t → G.Connected All All :=
  fun ⟨_, part, spans, _⟩ u hu v hv _ _ =>
    (part.walk u (spans u hu)).symm.trans (part.walk v (spans v hv))

theorem SeriesParallelBetween.terminals_lt (wf : G.WellFormed) :
    G.SeriesParallelBetween gen s t → s < G.n ∧ t < G.n :=
  fun ⟨_, part, _⟩ => part.terminals_lt wf

theorem SeriesParallel.connected : G.SeriesParallel gen → G.Connected All All :=
  fun ⟨_, _, between⟩ => between.connected

theorem SeriesParallel.two_vertices (wf : G.WellFormed) : G.SeriesParallel gen → 2 ≤ G.n :=
  fun ⟨_, _, _, part, _⟩ => part.two_vertices wf

end Graph
