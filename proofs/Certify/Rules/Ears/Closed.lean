import Certify.Hints.Ears

/-!
# Ears that may be closed leave no bridge

Remove any edge `f`. It lies at most once on an ear, since the inner vertices differ and the ear
never turns back along an edge. So from each place of the ear one way or the other leads to an end,
which is the root or has an earlier home.
-/

namespace Ears
open Graph
variable {G : Input} (W : Walks G) (home : Column)

/-- The inner vertices of ear `k` are new, it does not turn back, and its ends are old or the root.
-/
abbrev Ear (k : Nat) : Prop :=
  home.get (W.vertices.get (W.first k)) ≤ W.first k - 1 ∧
  home.get (W.vertices.get (W.last k)) ≤ W.first k - 1 ∧
  ∀ p, W.first k + 1 ≤ p → p < W.last k →
    home.get (W.vertices.get p) = p ∧ W.edges.get (p - 1 - k) ≠ W.edges.get (p - k)

/-- Every vertex has a home, and stands there. -/
abbrev AllAtHome : Prop :=
  ∀ v < G.n, home.get v < W.vertices.size ∧ W.vertices.get (home.get v) = v

variable {W home} {k p : Nat}

/-- No edge is taken twice. -/
theorem Ear.edges_differ (ear : Ear W home k) (hk : k < W.count) {i j : Nat}
    (within : W.first k ≤ i ∧ i < j ∧ j < W.last k) :
    W.edges.get (i - k) ≠ W.edges.get (j - k) := by
  obtain ⟨-, stop, inner⟩ := ear
  have one := W.joins (p := i) hk (by omega) (by omega)
  have other := W.joins (p := j) hk (by omega) (by omega)
  have := inner (i + 1); have := inner j; have := inner (j + 1)
  clear inner; grind

/-- Without the edge `f`, one way or the other leads to an end. -/
theorem Ear.leave (ear : Ear W home k) (hk : k < W.count) (low : W.first k ≤ p)
    (high : p ≤ W.last k) (f : Nat) :
    ∃ v, G.graph.Walk All (· ≠ f) (W.vertices.get p) v ∧ home.get v ≤ W.first k - 1 := by
  by_cases blocked : ∃ i, W.first k ≤ i ∧ i < p ∧ W.edges.get (i - k) = f
  · obtain ⟨i, _, _, rfl⟩ := blocked
    exact ⟨_, W.stretch hk low high (Nat.le_refl _) (by simp)
      fun j _ _ => (ear.edges_differ hk (by omega)).symm, ear.2.1⟩
  · exact ⟨_, .symm <| W.stretch hk (Nat.le_refl _) low high (by simp)
      fun i low high is => blocked ⟨i, low, high, is⟩, ear.1⟩

theorem two_edge_connected (ears : ∀ k < W.count, Ear W home k) (atHome : AllAtHome W home)
    (two : 2 ≤ G.n) : G.graph.EdgeConnected 2 := by
  have toRoot (f v) (hv : v < G.n) : G.graph.Walk All (· ≠ f) v (W.vertices.get 0) := by
    suffices ∃ w, G.graph.Walk All (· ≠ f) v w ∧ w = W.vertices.get 0 by simpa
    refine Walk.descend (· < G.n) _ home.get (fun u hu => ?_) v hv
    obtain ⟨place, stands⟩ := atHome u hu
    by_cases root : home.get u = 0
    · exact ⟨u, .stay trivial, .inl (root ▸ stands.symm)⟩
    obtain ⟨k, hk, low, high⟩ := W.exists_walk place
    obtain ⟨w, walk, earlier⟩ := (ears k hk).leave hk low high f
    rw [stands] at walk
    exact ⟨w, walk, .inr ⟨walk.lt G.wf hu, by omega⟩⟩
  refine ⟨two, fun F few u hu v hv _ _ => ?_⟩
  obtain ⟨f, only⟩ : ∃ f, ∀ e, e ≠ f → e ∉ F := by
    match F, few with
    | [], _ => exact ⟨0, by simp⟩
    | [f], _ => exact ⟨f, by simp⟩
  exact ((toRoot f u hu).trans (toRoot f v hv).symm).mono (fun _ => id) only

end Ears
