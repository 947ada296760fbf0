import Certify.Core.Witness
import Certify.Hints.Outerplanar

/-!
# With the vertices in a given order, no two edges cross

The edges `ab` and `cd` cross if their places satisfy `a < c < b < d`. They still do with the least
`a` for this `b`, the greatest `d` for this `c`, and the last such `c`. A sweep from left to right
keeps the candidates for `c` on a stack, and compares each `b` with the top.
-/

namespace Outerplanar
open Graph

/-- The edges at place `b` reach from `least b` to `greatest b`. The `stack` holds places before
`b`, the latest first, and among them all whose edges reach beyond `b`. -/
@[specialize] def sweep (least greatest : Nat → Nat) (n b : Nat) (stack : List Nat) : Bool :=
  if b < n then
    match stack with
    | [] => sweep least greatest n (b + 1) [b]
    | c :: rest =>
      if greatest c ≤ b then sweep least greatest n b rest
      else c ≤ least b && sweep least greatest n (b + 1) (b :: c :: rest)
  else true
termination_by (n - b, stack.length)

/-- If the sweep passes a place `b` under an edge from `c`, no edge at `b` reaches back beyond `c`.
-/
theorem sweep_sound {least greatest n start stack b c}
    (passes : sweep least greatest n start stack = true) (sorted : stack.Pairwise (· > ·))
    (earlier : ∀ x ∈ stack, x < start) (kept : c < start → c ∈ stack)
    (reached : start ≤ b ∧ b < n) (under : c < b ∧ b < greatest c) : c ≤ least b := by
  fun_induction sweep least greatest n start stack with
  | case1 start _ ih => exact ih passes (by simp) (by simp) (by grind) (by grind)
  | case2 start _ top rest _ ih => exact ih passes sorted.of_cons (by grind) (by grind) reached
  | case3 start _ top rest _ ih =>
    simp only [Bool.and_eq_true, decide_eq_true_eq] at passes
    by_cases here : start = b
    · have := (List.pairwise_cons.1 sorted).1 c
      clear ih; grind
    · exact ih passes.2 (.cons earlier sorted) (by clear ih; grind) (by clear ih; grind) (by omega)
  | case4 => omega

/-- `place` says where each vertex stands in `cycle`. -/
abbrev Placed (G : Graph) (cycle place : Nat → Nat) : Prop :=
  ∀ v < G.n, place v < G.n ∧ cycle (place v) = v

/-- The neighbours of each vertex `v` have places from `least v` to `greatest v`. -/
abbrev Spanned (G : Graph) (place least greatest : Nat → Nat) : Prop :=
  ∀ e < G.m, let u := G.tail e; let v := G.head e
    least u ≤ place v ∧ place v ≤ greatest u ∧ least v ≤ place u ∧ place u ≤ greatest v

/-- The sweep finds no crossing. -/
abbrev Swept (G : Graph) (cycle least greatest : Nat → Nat) : Prop :=
  sweep (fun b => least (cycle b)) (fun c => greatest (cycle c)) G.n 0 [] = true

theorem of_boundary {G : Graph} {cycle place least greatest} (wf : G.WellFormed)
    (placed : Placed G cycle place) (spanned : Spanned G place least greatest)
    (swept : Swept G cycle least greatest) : G.Outerplanar := by
  have span {u v} : G.Adjacent u v → least u ≤ place v ∧ place v ≤ greatest u := by
    rintro ⟨e, he, ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩⟩ <;> have := spanned e he <;> simp only [this, and_self]
  have uncrossed {a b c d} (ab : G.Adjacent a b) (cd : G.Adjacent c d) :
      ¬ (place a < place c ∧ place c < place b ∧ place b < place d) := by
    obtain ⟨inside, atB⟩ := placed b (ab.lt wf).2
    obtain ⟨_, atC⟩ := placed c (cd.lt wf).1
    have nested := sweep_sound (b := place b) (c := place c) swept .nil nofun nofun
      ⟨Nat.zero_le _, inside⟩
    rw [atB, atC] at nested
    have := span ab.symm; have := span cd; omega
  refine ⟨place, fun u hu v hv same => ?_, fun a b c d ab cd => ?_⟩
  · rw [← (placed u hu).2, same, (placed v hv).2]
  · have := uncrossed ab cd; have := uncrossed ab.symm cd
    have := uncrossed ab cd.symm; have := uncrossed ab.symm cd.symm
    omega

/-- The proof that a graph is outerplanar, with the hints that a count of its edges can reuse. -/
structure Drawing (G : Input) where
  spans : Spans
  outerplanar : G.graph.Outerplanar

/-- Draws the graph with its vertices in the order `cycle`. -/
def draw (G : Input) (cycle : Column) (ifLeftOut ifCrossed : String) : Check (Drawing G) := do
  let spans := Spans.of G cycle
  let ⟨placed⟩ ← confirm (Placed G.graph cycle.get spans.place) ifLeftOut
  let ⟨spanned⟩ ← confirm (Spanned G.graph spans.place spans.least spans.greatest) faultyHints
  let ⟨swept⟩ ← confirm (Swept G.graph cycle.get spans.least spans.greatest) ifCrossed
  return ⟨spans, of_boundary G.wf placed spanned swept⟩

end Outerplanar
