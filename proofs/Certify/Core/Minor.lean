import Certify.Core.Graph

/-! # Minors: what a subdivision shows, in the form that the proofs of no use -/

namespace Graph

/-- The graph `H` on `0, …, k - 1` is a minor. Its vertex `i` stands for the connected *branch set*
of the vertices with `branch v = i`. A vertex whose `branch` is `k` or more is in none. -/
structure Minor (G : Graph) (k : Nat) (H : Nat → Nat → Bool) (branch : Nat → Nat) : Prop where
  inhabited : ∀ i < k, ∃ v < G.n, branch v = i
  connected : ∀ i < k, G.Connected (branch · = i) All
  adjacent : ∀ i < k, ∀ j < k, H i j = true → ∃ u v, G.Adjacent u v ∧ branch u = i ∧ branch v = j

def HasMinor (G : Graph) (k : Nat) (H : Nat → Nat → Bool) : Prop := ∃ branch, G.Minor k H branch

def complete (i j : Nat) : Bool := i != j

/-- The first `side` vertices are each joined to all the others. -/
def bipartite (side i j : Nat) : Bool := i < side && side ≤ j

/-- Along an edge of `H`, a walk leads from anywhere in one branch set to anywhere in the other. -/
theorem Minor.walk {G : Graph} {k H branch u v} (minor : G.Minor k H branch) (wf : G.WellFormed)
    (hu : u < G.n ∧ branch u < k) (hv : v < G.n ∧ branch v < k)
    (edge : H (branch u) (branch v) = true) :
    G.Walk (fun x => branch x = branch u ∨ branch x = branch v) All u v := by
  obtain ⟨a, b, ⟨e, joins⟩, ha, hb⟩ := minor.adjacent _ hu.2 _ hv.2 edge
  have there := minor.connected _ hu.2 u hu.1 a (joins.lt wf).1 rfl ha
  have onwards := minor.connected _ hv.2 b (joins.lt wf).2 v hv.1 hb rfl
  exact (there.mono (fun _ => .inl) fun _ => id).trans <|
    .step (.inl ha) trivial joins (onwards.mono (fun _ => .inr) fun _ => id)

end Graph
