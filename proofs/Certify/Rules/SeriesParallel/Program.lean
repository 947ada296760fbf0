import Certify.Rules.SeriesParallel.Parts

/-!
# What a construction sequence builds

The program glues parts at their terminals, and never looks at what else they share. Each vertex of
a part is a terminal, or is *retired* in the step in which it stops being one. If no edge is taken
twice, and the terminals and the retired vertices all differ, then the parts share nothing else.
-/

open Graph

namespace Composition
variable {G : Graph} {gen : Bool} {s t : Nat} {E R : List Nat}

/-- `Builds G gen s t E R`: some steps take the edges `E`, retire the vertices `R`, and leave the
terminals `s` and `t`. `R` has the latest first. -/
inductive Builds (G : Graph) (gen : Bool) : Nat → Nat → List Nat → List Nat → Prop
  | edge {e s t} : G.Joins e s t → Builds G gen s t [e] []
  | series {s x t E F R S} :
      Builds G gen s x E R → Builds G gen x t F S → Builds G gen s t (E ++ F) (x :: (S ++ R))
  | parallel {s t E F R S} :
      Builds G gen s t E R → Builds G gen s t F S → Builds G gen s t (E ++ F) (S ++ R)
  | dangling {s t x E F R S} : gen = true →
      Builds G gen s t E R → Builds G gen s x F S → Builds G gen s t (E ++ F) (x :: (S ++ R))

theorem Builds.touches (builds : Builds G gen s t E R) (v : Nat) :
    G.Touches E v ↔ v ∈ s :: t :: R := by
  induction builds with
  | edge joins => simp [joins.touches_singleton]
  | _ => rw [touches_append]; grind

/-- Without repeats, the steps are compositions. -/
theorem Builds.part (builds : Builds G gen s t E R) (edges : E.Nodup)
    (vertices : (s :: t :: R).Nodup) : G.Part gen s t E := by
  induction builds with
  | edge joins => exact .edge joins (by simpa using vertices)
  | series first second left right =>
    simp only [List.nodup_cons, List.nodup_append, List.mem_cons, List.mem_append] at *
    exact .series (left (by grind) (by grind)) (right (by grind) (by grind))
      ⟨by grind, fun v => by rw [first.touches, second.touches]; grind⟩
  | parallel first second left right =>
    simp only [List.nodup_cons, List.nodup_append, List.mem_cons, List.mem_append] at *
    exact .parallel (left (by grind) (by grind)) (right (by grind) (by grind))
      ⟨by grind, fun v => by rw [first.touches, second.touches]; grind⟩
  | dangling generalized first second left right =>
    simp only [List.nodup_cons, List.nodup_append, List.mem_cons, List.mem_append] at *
    exact .dangling generalized (left (by grind) (by grind)) (right (by grind) (by grind))
      ⟨by grind, fun v => by rw [first.touches, second.touches]; grind⟩

/-- The terminals of the parts that wait to be composed. -/
inductive Stack
  | empty
  | push (below : Stack) (source sink : Nat)

/-- The parts on the stack were built from the edges `E`, and retired the vertices `R`. -/
inductive Stacked (G : Graph) (gen : Bool) : Stack → List Nat → List Nat → Prop
  | empty : Stacked G gen .empty [] []
  | push {below s t E F R S} : Stacked G gen below E R → Builds G gen s t F S →
      Stacked G gen (below.push s t) (E ++ F) (S ++ R)

/-- A step replaces the two parts on top by one, and retires the vertices `X`. -/
theorem Stacked.compose {below : Stack} {a b c d} (X : List Nat)
    (stacked : Stacked G gen ((below.push a b).push c d) E R)
    (step : ∀ {E F R S}, Builds G gen a b E R → Builds G gen c d F S →
      Builds G gen s t (E ++ F) (X ++ (S ++ R))) :
    Stacked G gen (below.push s t) E (X ++ R) := by
  obtain _ | ⟨_ | ⟨rest, first⟩, second⟩ := stacked
  simpa using rest.push (step first second)

theorem Stacked.single (stacked : Stacked G gen (Stack.empty.push s t) E R) :
    Builds G gen s t E R := by
  obtain _ | ⟨⟨⟩, builds⟩ := stacked
  simpa using builds

end Composition
