import Certify.Core.Tables
import Certify.Rules.Outerplanar.Maximal

/-!
# At least so many pairs are adjacent

Give each pair of vertices a key, in any way. Edges with different keys are not parallel, so there
are at least as many adjacent pairs as there are keys among the edges.
-/

namespace Outerplanar
open Graph

/-- Adds to `count` the number of `fresh` keys among the first `m` edges, without the loops. -/
@[specialize] def countKeys (tail head : Nat → Nat) (key : Nat → Nat → Nat) (fresh : Flags)
    (count : Nat) : (m : Nat) → Nat
  | 0 => count
  | e + 1 =>
    let k := key (min (tail e) (head e)) (max (tail e) (head e))
    if tail e ≠ head e ∧ fresh.get k ≠ 0 then countKeys tail head key (fresh.set k 0) (count + 1) e
    else countKeys tail head key fresh count e

private theorem still_fresh {fresh : Flags} {i j : Nat} (h : (fresh.set i 0).get j ≠ 0) :
    j ≠ i ∧ fresh.get j ≠ 0 := by
  by_cases inside : j < fresh.bytes.size <;> by_cases same : i = j <;>
    simp_all [Flags.get, Flags.set, Ne.symm]

/-- The edges that are counted are not loops, and no two are parallel. -/
theorem exists_counted {G : Graph} {key fresh count m} (le : m ≤ G.m) :
    ∃ edges, Simple G edges ∧ countKeys G.tail G.head key fresh count m = count + edges.length ∧
      ∀ e ∈ edges, fresh.get (key (min (G.tail e) (G.head e)) (max (G.tail e) (G.head e))) ≠ 0 := by
  fun_induction countKeys G.tail G.head key fresh count m with
  | case1 => exact ⟨[], ⟨nofun, .nil⟩, rfl, nofun⟩
  | case2 fresh count e k counted ih =>
    obtain ⟨edges, simple, length, later⟩ := ih (by omega)
    refine ⟨e :: edges, ⟨List.forall_mem_cons.2 ⟨⟨le, counted.1⟩, simple.proper⟩,
      .cons (fun f hf parallel => ?_) simple.apart⟩, by rw [length, List.length_cons]; omega,
      List.forall_mem_cons.2 ⟨counted.2, fun f hf => (still_fresh (later f hf)).2⟩⟩
    exact (still_fresh (later f hf)).1 (by simp only [k]; congr 1 <;> omega)
  | case3 _ _ _ _ _ ih => exact ih (by omega)

/-- The edges have `2n - 3` different keys below `2n`. -/
abbrev ManyKeys (G : Graph) (key : Nat → Nat → Nat) : Prop :=
  2 * G.n - 3 ≤ countKeys G.tail G.head key (Flags.filled (2 * G.n) 1) 0 G.m

theorem maximal_of_keys {G : Graph} {key} (wf : G.WellFormed) (outerplanar : G.Outerplanar)
    (many : ManyKeys G key) : G.MaximalOuterplanar := by
  obtain ⟨edges, simple, length, _⟩ :=
    exists_counted (key := key) (fresh := Flags.filled (2 * G.n) 1) (count := 0) (Nat.le_refl G.m)
  exact maximal_of_many wf outerplanar simple (by omega)

end Outerplanar
