import Certify.Core.Minor
import Certify.Rules.SeriesParallel.Parts
import Certify.Rules.Terminals

/-!
# A series-parallel graph has no K4 minor, even with an edge between its terminals

Suppose that a part holds a branch set which has neither of its terminals. Its two halves have three
terminals at most, and one of the four branch sets misses them all. That set is adjacent to the
first, so it lies in the part too, and then in one of the halves. We arrive at a single edge, which
has no vertex but its terminals.

The parts are those of `G`. The minor is one of `H`, which may have more edges at the terminals.
-/

open Graph

namespace Composition
variable {G H : Graph} {branch : Nat → Nat} {gen : Bool} {s t : Nat} {E F : List Nat}

/-- The part `E` meets the rest of `H` only in `s` and `t`. -/
def Closed (G H : Graph) (s t : Nat) (E : List Nat) : Prop :=
  ∀ v w, H.Adjacent v w → v ≠ w → G.Touches E v → v ≠ s → v ≠ t → ∃ e ∈ E, G.Joins e v w

theorem Closed.swap (closed : Closed G H s t (E ++ F)) : Closed G H s t (F ++ E) := fun v w => by
  simpa [touches_append, or_comm] using closed v w

/-- A half is closed, if it meets the other half and the terminals only in `a` and `b`. -/
theorem Closed.half {a b} (closed : Closed G H s t (E ++ F))
    (meet : ∀ v, G.Touches E v → G.Touches F v ∨ v = s ∨ v = t → v = a ∨ v = b) :
    Closed G H a b E := by
  intro v w adjacent proper touches _ _
  have inner : ¬ G.Touches F v ∧ v ≠ s ∧ v ≠ t := by have := meet v touches; grind
  obtain ⟨e, member, joins⟩ :=
    closed v w adjacent proper (touches_append.2 (.inl touches)) inner.2.1 inner.2.2
  exact ⟨e, (List.mem_append.1 member).resolve_right fun h => inner.1 ⟨e, h, by omega⟩, joins⟩

theorem Closed.step {v w} (closed : Closed G H s t E) (adjacent : H.Adjacent v w) (hs : v ≠ s)
    (ht : v ≠ t) (touches : G.Touches E v) : G.Touches E w := by
  by_cases loop : v = w
  · exact loop ▸ touches
  · obtain ⟨e, member, joins⟩ := closed v w adjacent loop touches hs ht
    exact ⟨e, member, by omega⟩

/-- `v` lies in the part `E`, and in a branch set that has neither `s` nor `t`. -/
structure Inside (G H : Graph) (branch : Nat → Nat) (s t : Nat) (E : List Nat) (v : Nat) :
    Prop where
  vertex : v < H.n
  used : branch v < 4
  touches : G.Touches E v
  source : branch s ≠ branch v
  sink : branch t ≠ branch v

theorem exists_fourth (a b c : Nat) : ∃ i < 4, a ≠ i ∧ b ≠ i ∧ c ≠ i := by
  false_or_by_contra; rename_i none
  have hit i := not_exists.1 none i
  have := hit 0; have := hit 1; have := hit 2; have := hit 3; omega

/-- If one branch set lies inside, then so does one that also misses `x`. -/
theorem Inside.missing {v} (inside : Inside G H branch s t E v) (wf : H.WellFormed)
    (minor : H.Minor 4 complete branch) (closed : Closed G H s t E) (x : Nat) :
    ∃ u, Inside G H branch s t E u ∧ branch x ≠ branch u := by
  obtain ⟨i, hi, hs, ht, hx⟩ := exists_fourth (branch s) (branch t) (branch x)
  by_cases same : branch v = i
  · exact ⟨v, inside, same ▸ hx⟩
  obtain ⟨a, b, adjacent, ha, rfl⟩ := minor.adjacent _ inside.used i hi (by simpa [complete])
  have step {p q} (hp : branch p = branch v) (pq : H.Adjacent p q) :=
    closed.step pq (fun h => inside.source (h ▸ hp)) fun h => inside.sink (h ▸ hp)
  have walk := minor.connected _ inside.used v inside.vertex a (adjacent.lt wf).1 rfl ha
  have touches := walk.keeps _ (fun e _ _ hp _ _ joins => step hp ⟨e, joins⟩) inside.touches
  exact ⟨b, ⟨(adjacent.lt wf).2, hi, step ha adjacent touches, hs, ht⟩, hx⟩

/-- No branch set lies inside a part. -/
theorem not_inside (wf : H.WellFormed) (minor : H.Minor 4 complete branch) (part : G.Part gen s t E)
    (closed : Closed G H s t E) (v : Nat) : ¬ Inside G H branch s t E v := by
  intro inside
  induction part generalizing v with
  | edge joins =>
    obtain rfl | rfl := joins.touches_singleton.1 inside.touches
    · exact inside.source rfl
    · exact inside.sink rfl
  | @series s x t E F first second meet left right =>
    obtain ⟨u, ⟨vertex, used, touches, hs, ht⟩, hx⟩ := inside.missing wf minor closed x
    have := first.touches_terminals; have := second.touches_terminals; have meet := meet.2
    clear wf
    obtain touches | touches := touches_append.1 touches
    · exact left (closed.half (by grind)) u ⟨vertex, used, touches, hs, hx⟩
    · exact right (closed.swap.half (by grind)) u ⟨vertex, used, touches, hx, ht⟩
  | parallel _ _ meet left right =>
    have meet := meet.2
    clear wf
    obtain touches | touches := touches_append.1 inside.touches
    · exact left (closed.half (by grind)) v {inside with touches}
    · exact right (closed.swap.half (by grind)) v {inside with touches}
  | @dangling s t x E F _ first second meet left right =>
    obtain ⟨u, ⟨vertex, used, touches, hs, ht⟩, hx⟩ := inside.missing wf minor closed x
    have := first.touches_terminals; have := second.touches_terminals; have meet := meet.2
    clear wf
    obtain touches | touches := touches_append.1 touches
    · exact left (closed.half (by grind)) u ⟨vertex, used, touches, hs, ht⟩
    · exact right (closed.swap.half (by grind)) u ⟨vertex, used, touches, hs, hx⟩

/-- There is no K4 minor, if `H` has the edges of `G` at every vertex but `s` and `t`. -/
theorem no_k4 (between : G.SeriesParallelBetween gen s t) (wf : H.WellFormed) (order : H.n = G.n)
    (same : ∀ v w, H.Adjacent v w → v ≠ s → v ≠ t → G.Adjacent v w) : ¬ H.HasMinor 4 complete := by
  obtain ⟨E, part, spans, edges⟩ := between
  intro ⟨branch, minor⟩
  obtain ⟨i, hi, hs, ht, -⟩ := exists_fourth (branch s) (branch t) 0
  obtain ⟨v, hv, rfl⟩ := minor.inhabited i hi
  refine not_inside wf minor part (fun v w adjacent _ _ hs ht => ?_) v
    ⟨hv, hi, spans v (order ▸ hv), hs, ht⟩
  obtain ⟨e, joins⟩ := same v w adjacent hs ht
  exact ⟨e, edges e joins.1 (by omega), joins⟩

end Composition

theorem Graph.SeriesParallel.no_k4 {G : Graph} {gen} (wf : G.WellFormed) :
    G.SeriesParallel gen → ¬ G.HasMinor 4 complete :=
  fun ⟨_, _, between⟩ => Composition.no_k4 between wf rfl fun _ _ h _ _ => h

theorem Graph.SeriesParallelBetween.no_k4 {G H : Graph} {gen s t}
    (between : G.SeriesParallelBetween gen s t) (plus : H.IsPlusEdge G s t) :
    ¬ H.HasMinor 4 complete :=
  Composition.no_k4 between plus.wf plus.order fun v w adjacent _ _ =>
    ((plus.adjacent v w).1 adjacent).resolve_right (by omega)
