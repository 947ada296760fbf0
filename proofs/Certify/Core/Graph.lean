import Certify.Trusted.Definitions

/-! # Facts about edges and walks -/

namespace Graph
variable {G : Graph} {V V' E E' : Nat → Prop} {e u v w : Nat}

theorem Joins.symm (h : G.Joins e u v) : G.Joins e v u := ⟨h.1, h.2.symm⟩

theorem Joins.lt (h : G.Joins e u v) (wf : G.WellFormed) : u < G.n ∧ v < G.n := by
  have := wf e h.1; omega

theorem joins_ends (h : e < G.m) : G.Joins e (G.tail e) (G.head e) := ⟨h, .inl ⟨rfl, rfl⟩⟩

theorem Adjacent.symm : G.Adjacent u v → G.Adjacent v u := fun ⟨e, h⟩ => ⟨e, h.symm⟩

theorem Adjacent.lt (h : G.Adjacent u v) (wf : G.WellFormed) : u < G.n ∧ v < G.n :=
  h.elim fun _ joins => joins.lt wf

theorem Joins.touches {E : List Nat} (h : G.Joins e u v) (mem : e ∈ E) : G.Touches E u :=
  ⟨e, mem, by omega⟩

theorem touches_append {E F : List Nat} :
    G.Touches (E ++ F) v ↔ G.Touches E v ∨ G.Touches F v := by
  unfold Touches; grind

@[simp] theorem all (x : Nat) : All x := trivial

namespace Walk

theorem first (h : G.Walk V E u v) : V u := by cases h <;> assumption

theorem last (h : G.Walk V E u v) : V v := by induction h <;> assumption

theorem edge (joins : G.Joins e u v) (hu : V u) (hv : V v) (he : E e) : G.Walk V E u v :=
  .step hu he joins (.stay hv)

theorem trans (h : G.Walk V E u v) (rest : G.Walk V E v w) : G.Walk V E u w := by
  induction h with
  | stay => exact rest
  | step hu he joins _ ih => exact .step hu he joins (ih rest)

theorem symm (h : G.Walk V E u v) : G.Walk V E v u := by
  induction h with
  | stay hu => exact .stay hu
  | step hu he joins rest ih => exact ih.trans (.edge joins.symm rest.first hu he)

theorem mono (h : G.Walk V E u v) (vertices : ∀ x, V x → V' x) (edges : ∀ e, E e → E' e) :
    G.Walk V' E' u v := by
  induction h with
  | stay hu => exact .stay (vertices _ hu)
  | step hu he joins _ ih => exact .step (vertices _ hu) (edges _ he) joins ih

/-- What each step keeps, a walk keeps. -/
theorem keeps (h : G.Walk V E u v) (P : Nat → Prop)
    (kept : ∀ e a b, V a → V b → E e → G.Joins e a b → P a → P b) : P u → P v := by
  induction h with
  | stay => exact id
  | step hu he joins rest ih => exact fun p => ih (kept _ _ _ hu rest.first he joins p)

theorem lt (h : G.Walk V E u v) (wf : G.WellFormed) : u < G.n → v < G.n :=
  h.keeps (· < G.n) fun _ _ _ _ _ _ joins _ => (joins.lt wf).2

/-- A walk from a vertex passes only through vertices. -/
theorem within (h : G.Walk V E u v) (wf : G.WellFormed) (hu : u < G.n) :
    G.Walk (fun x => x < G.n ∧ V x) E u v := by
  induction h with
  | stay inside => exact .stay ⟨hu, inside⟩
  | step inside he joins _ ih => exact .step ⟨hu, inside⟩ he joins (ih (joins.lt wf).2)

/-- If from each vertex of `P` a walk leads to a goal, or to a lower vertex of `P`, then from each
a walk leads to a goal. -/
theorem descend (P goal : Nat → Prop) (rank : Nat → Nat)
    (lower : ∀ v, P v → ∃ w, G.Walk V E v w ∧ (goal w ∨ P w ∧ rank w < rank v))
    (v : Nat) (hv : P v) : ∃ w, G.Walk V E v w ∧ goal w := by
  induction h : rank v using Nat.strongRecOn generalizing v with | _ k ih
  obtain ⟨w, walk, done | ⟨hw, less⟩⟩ := lower v hv
  · exact ⟨w, walk, done⟩
  · obtain ⟨z, rest, done⟩ := ih _ (h ▸ less) w hw rfl
    exact ⟨z, walk.trans rest, done⟩

end Walk
end Graph
