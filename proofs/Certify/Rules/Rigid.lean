import Certify.Hints.Rigid
import Certify.Rules.Triconnected.Survives

/-!
# A rigid component is simple and 3-connected

Its paths are a Barnette-Gruenbaum sequence, so it is 3-connected: `Rules/Triconnected.lean` has the
argument, whose walks keep to the paths. It is simple since its steps can be listed with strictly
rising pairs of ends.
-/

open Graph

namespace Sequences
variable {G : Input} (W : Walks G) (start stop : Nat) (N : Numbering) (S : Sorted)

/-- One number for the two ends of the step from place `p`, whichever comes first. -/
@[inline] def Numbering.pair (p : Nat) : Nat := N.higher p * N.size + N.lower p

/-- Each step has two different ends, and is listed. -/
abbrev Listed : Prop := ∀ k, start ≤ k → k < stop → ∀ p, W.first k ≤ p → p < W.last k →
  N.label p ≠ N.label (p + 1) ∧
    S.slots.get (p - N.base) < S.steps.size ∧ S.steps.get (S.slots.get (p - N.base)) = p

/-- Along the list, the pairs of ends rise. -/
abbrev Rising : Prop :=
  ∀ i < S.steps.size - 1, N.pair (S.steps.get i) < N.pair (S.steps.get (i + 1))

/-- `edges` are those that the steps of the sequence follow. -/
def Follows (edges : List Nat) : Prop :=
  ∀ e, e ∈ edges ↔ ∃ k p, OnPath W start stop k p ∧ p < W.last k ∧ W.edges.get (p - k) = e

variable {W start stop N S} {L : Links} {edges : List Nat}

theorem Rising.lt (rising : Rising N S) {i j} (less : i < j) (within : j < S.steps.size) :
    N.pair (S.steps.get i) < N.pair (S.steps.get j) := by
  induction less with
  | refl => exact rising i (by omega)
  | @step j _ ih => exact Nat.lt_trans (ih (by omega)) (rising j (by omega))

/-- Two steps with the same ends are the same. -/
theorem Listed.eq (listed : Listed W start stop N S) (rising : Rising N S) {j k p q}
    (hp : OnPath W start stop j p ∧ p < W.last j) (hq : OnPath W start stop k q ∧ q < W.last k)
    (same : N.pair p = N.pair q) : p = q := by
  obtain ⟨-, pWithin, atP⟩ := listed j hp.1.1 hp.1.2.1 p (by omega) hp.2
  obtain ⟨-, qWithin, atQ⟩ := listed k hq.1.1 hq.1.2.1 q (by omega) hq.2
  have := fun less => rising.lt (i := S.slots.get (p - N.base)) less qWithin
  have := fun less => rising.lt (i := S.slots.get (q - N.base)) less pWithin
  clear listed rising hp hq; grind

namespace Replayed
variable (R : Replayed W start stop N L)
include R

theorem number_vertex {k p} (on : OnPath W start stop k p) :
    N.numbers.get (W.vertices.get p) = N.label p :=
  R.vertex_label on ▸ R.unique _ (R.label_lt on)

theorem joins {k p} (on : OnPath W start stop k p) (inner : p < W.last k) :
    G.graph.Joins (W.edges.get (p - k)) (W.vertices.get p) (W.vertices.get (p + 1)) :=
  W.joins (Nat.lt_of_lt_of_le on.2.1 R.inRange) on.2.2.1 inner

/-- The edges touch the vertices that have a number, and no others. -/
theorem touches (follows : Follows W start stop edges) {w} :
    G.graph.Touches edges w ↔ ∃ x < N.size, N.vertices.get x = w := by
  constructor
  · rintro ⟨e, member, atEnd⟩
    obtain ⟨k, p, on, inner, rfl⟩ := (follows e).1 member
    have next : OnPath W start stop k (p + 1) := by omega
    obtain rfl | rfl : W.vertices.get p = w ∨ W.vertices.get (p + 1) = w := by
      have := R.joins on inner; omega
    · exact ⟨_, R.label_lt on, R.vertex_label on⟩
    · exact ⟨_, R.label_lt next, R.vertex_label next⟩
  · rintro ⟨x, known, rfl⟩
    obtain ⟨on, atHome⟩ := R.housed x known
    obtain ⟨p, onStep, inner, atEnd⟩ : ∃ p, OnPath W start stop (L.path x) p ∧
        p < W.last (L.path x) ∧ (L.home x = p ∨ L.home x = p + 1) := by
      have := W.first_lt_last (Nat.lt_of_lt_of_le on.2.1 R.inRange)
      exact ⟨min (L.home x) (W.last (L.path x) - 1), by omega⟩
    refine ⟨_, (follows _).2 ⟨_, p, onStep, inner, rfl⟩, ?_⟩
    have joins := (R.joins onStep inner).2
    have := R.vertex_label on
    rw [atHome] at this
    rcases atEnd with atEnd | atEnd <;> rw [atEnd] at this <;> omega

/-- The numbers of the ends of a step's edge are the step's labels. -/
theorem labels {k p a b} (on : OnPath W start stop k p) (inner : p < W.last k)
    (ends : G.graph.Joins (W.edges.get (p - k)) a b) :
    N.numbers.get a = N.label p ∧ N.numbers.get b = N.label (p + 1) ∨
      N.numbers.get a = N.label (p + 1) ∧ N.numbers.get b = N.label p := by
  rw [← R.number_vertex on, ← R.number_vertex (k := k) (p := p + 1) (by omega)]
  obtain ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ : a = W.vertices.get p ∧ b = W.vertices.get (p + 1) ∨
    a = W.vertices.get (p + 1) ∧ b = W.vertices.get p := by have := R.joins on inner; omega
  all_goals simp

theorem rigid (follows : Follows W start stop edges) (listed : Listed W start stop N S)
    (rising : Rising N S) : G.graph.Rigid edges := by
  have known {x} (corner : x < 4) : x < N.size := Nat.lt_of_lt_of_le corner R.large
  have touched {x} (known : x < N.size) := (R.touches follows).2 ⟨x, known, rfl⟩
  refine ⟨⟨?nonempty, ?noLoop, R.survives ?steps fun _ _ => (R.touches follows).1⟩,
    ⟨N.vertices.get, ?distinct, fun _ corner => touched (known corner)⟩, ?simple⟩
  case nonempty =>
    exact (touched (x := 0) (known (by omega))).elim fun _ h => List.ne_nil_of_mem h.1
  case noLoop =>
    intro e member
    obtain ⟨k, p, on, inner, rfl⟩ := (follows e).1 member
    have edge := (R.joins on inner).1
    refine ⟨edge, fun loop => (listed k on.1 on.2.1 p on.2.2.1 inner).1 ?_⟩
    have := R.labels on inner ⟨edge, .inl ⟨loop, rfl⟩⟩; omega
  case steps =>
    intro k p on inner
    have next : OnPath W start stop k (p + 1) := by omega
    exact ⟨(follows _).2 ⟨k, p, on, inner, rfl⟩, R.vertex_label on ▸ touched (R.label_lt on),
      R.vertex_label next ▸ touched (R.label_lt next)⟩
  case distinct =>
    intro x hx y hy same
    rw [← R.unique x (known hx), same, R.unique y (known hy)]
  case simple =>
    intro e eMember f fMember parallel
    obtain ⟨j, p, onP, pInner, rfl⟩ := (follows e).1 eMember
    obtain ⟨k, q, onQ, qInner, rfl⟩ := (follows f).1 fMember
    have one := R.labels onP pInner (joins_ends (R.joins onP pInner).1)
    have other := R.labels onQ qInner parallel
    obtain rfl : p = q := listed.eq rising ⟨onP, pInner⟩ ⟨onQ, qInner⟩ <| by
      unfold Numbering.pair Numbering.higher Numbering.lower
      congr 1; congr 1 <;> omega; omega
    rw [R.path_eq onP onQ]

end Replayed

/-- The edges of a run of paths, as the claim lists them. -/
theorem follows_run (W : Walks G) {counts : Column} {c} (inRange : counts.start (c + 1) ≤ W.count) :
    Follows W (counts.start c) (counts.start (c + 1))
      (((counts.run c).flatMap W.lengths.run).map W.edges.get) := by
  have offsets {k} (h : k < counts.start (c + 1)) :=
    And.intro (W.starts.get_eq k (Nat.le_trans (Nat.le_of_lt h) inRange))
      (W.starts.get_eq (k + 1) (Nat.le_trans h inRange))
  intro e
  simp only [List.mem_map, List.mem_flatMap, Column.mem_run, OnPath, Walks.first, Walks.last,
    Walks.offset]
  constructor
  · rintro ⟨j, ⟨k, within, on⟩, rfl⟩
    have := offsets within.2
    exact ⟨k, j + k, by omega, by omega, by simp⟩
  · rintro ⟨k, p, on, inner, rfl⟩
    have := offsets on.2.1
    exact ⟨p - k, ⟨k, by omega⟩, rfl⟩

/-- Tests the paths from `start` up to `stop`, and hands the table `numbers` back. -/
def requireRigid (W : Walks G) (start stop : Nat) (inRange : stop ≤ W.count) (numbers : Column) :
    Check {_numbers : Column // ∀ edges, Follows W start stop edges → G.graph.Rigid edges} := do
  let ⟨N, replayed⟩ ← replay W start stop inRange numbers
  let S := sortSteps W start stop N
  let ⟨listed⟩ ← confirm (Listed W start stop N S) faultyHints
  let ⟨rising⟩ ← confirm (Rising N S) "a rigid component is not simple"
  return ⟨N.numbers, fun _ follows => replayed.elim fun _ R => R.rigid follows listed rising⟩

end Sequences

open Sequences in
/-- Component `c` has the next `counts[c]` paths. Each of kind 2 is rigid. -/
def checkRigid (H : Input) (paths : Walks H) (kinds counts : Column) (starts : Starts counts)
    (sizes : counts.size = kinds.size) (total : counts.start counts.size = paths.count) :
    Check (Proof (∀ c < kinds.size, kinds.get c = 2 →
      H.graph.Rigid (((counts.run c).flatMap paths.lengths.run).map paths.edges.get))) :=
  let Holds (c) := kinds.get c = 2 →
    H.graph.Rigid (((counts.run c).flatMap paths.lengths.run).map paths.edges.get)
  let rec onwards (c : Nat) (numbers : Column) (earlier : ∀ b < c, Holds b) :
      Check (Proof (∀ b < kinds.size, Holds b)) :=
    if more : c < kinds.size then
      if rigid : kinds.get c = 2 then do
        have start := starts.get_eq c (by omega)
        have stop := starts.get_eq (c + 1) (by omega)
        have inRange : counts.start (c + 1) ≤ paths.count := total ▸ Column.start_mono (by omega)
        let numbers := if numbers.size = 0 then .filled H.n else numbers
        let ⟨numbers, shown⟩ ← requireRigid paths (starts.table.get c) (starts.table.get (c + 1))
          (stop ▸ inRange) numbers
        onwards (c + 1) numbers <| Nat.forall_lt_succ_right.2
          ⟨earlier, fun _ => shown _ (start ▸ stop ▸ follows_run paths inRange)⟩
      else onwards (c + 1) numbers (Nat.forall_lt_succ_right.2 ⟨earlier, (absurd · rigid)⟩)
    else pure ⟨fun b _ => earlier b (by omega)⟩
  onwards 0 .empty nofun
