/-!
# Checks that return proofs

A rule has the type `Check (Proof P)`: it gives a reason for a rejection, or a proof of `P`. Most
take three steps. Code without proofs works out *hints*, such as positions and parents; `confirm`
tests local conditions on those hints; and a theorem leads from the conditions to `P`. A mistake in
the hints can therefore only reject.
-/

/-- A value, or the reason for a rejection. -/
abbrev Check := Except String

structure Proof (P : Prop) : Type where
  holds : P

/-- Tests a decidable statement, and returns its proof. -/
@[macro_inline] def confirm (P : Prop) [Decidable P] (reason : String) : Check (Proof P) :=
  if h : P then pure ⟨h⟩ else throw reason

/-- Tests an obligation of the format that no proof needs. -/
@[macro_inline] def require (P : Prop) [Decidable P] (reason : String) : Check Unit :=
  if P then pure () else throw reason

/-- The reason where hints fail their conditions, although the witness met its obligations. -/
def faultyHints : String := "the proof could not be confirmed, which is a defect of this checker"

/-- Runs a check for each `i < n`, and stops at the first reason. -/
@[specialize] def confirmAll {P : Nat → Prop} (n : Nat) (check : ∀ i, Check (Proof (P i)))
    (i : Nat := 0) (earlier : ∀ {j}, j < i → P j := by simp) : Check (Proof (∀ i < n, P i)) :=
  if more : i < n then do
    let ⟨next⟩ ← check i
    confirmAll n check (i + 1) fun lt => (Nat.lt_succ_iff_lt_or_eq.1 lt).elim earlier (· ▸ next)
  else pure ⟨fun j _ => earlier (by omega)⟩

@[specialize] def allFrom (p : Nat → Bool) (stop i : Nat) : Bool :=
  if i < stop then p i && allFrom p stop (i + 1) else true

theorem allFrom_iff {p stop i} : allFrom p stop i = true ↔ ∀ j, i ≤ j → j < stop → p j = true := by
  fun_induction allFrom p stop i <;> grind

/-- `∀ i < n, P i` is tested by a loop, into which `P` is compiled. -/
@[macro_inline] instance (priority := high) decideBelow (n : Nat) (P : Nat → Prop)
    [DecidablePred P] : Decidable (∀ i, i < n → P i) :=
  decidable_of_iff (allFrom (fun i => decide (P i)) n 0 = true) (by simp [allFrom_iff])

/-- And so is `∀ i, a ≤ i → i < b → P i`. -/
@[macro_inline] instance (priority := high) decideBetween (a b : Nat) (P : Nat → Prop)
    [DecidablePred P] : Decidable (∀ i, a ≤ i → i < b → P i) :=
  decidable_of_iff (allFrom (fun i => decide (P i)) b a = true) (by simp [allFrom_iff])

/-- Two pairs are equal in either order. The processor could not predict a branch on which. -/
@[macro_inline] instance (priority := high) decideSamePair (a b u v : Nat) :
    Decidable (a = u ∧ b = v ∨ a = v ∧ b = u) :=
  decidable_of_iff
    (((a == u).toUInt8 &&& (b == v).toUInt8 ||| (a == v).toUInt8 &&& (b == u).toUInt8) != 0) <| by
    simp only [← @beq_iff_eq Nat]
    cases a == u <;> cases b == v <;> cases a == v <;> cases b == u <;> decide
