import Certify.Catalogue
import Certify.Trusted.Command

/-!
# From a file to a verdict

Read the document, find the question that it asks, and apply the rule of its kind of witness. Each
of these steps returns a proof with its result, and the theorem only puts them together.
-/

/-- Applies the rule that the witness names, among those that prove `P`. -/
def checkWitness {P : Prop} (kinds : List (Kind P)) (witness : Json) : Check (Proof P) := do
  let some kind := kinds.find? (·.name == (witness.member "kind").text)
    | throw "this kind of witness cannot prove this answer"
  kind.rule (← Format.readWitness witness kind.fields)

def Rules.check {P : Prop} (rules : Rules P) (witness : Json) : (answer : Bool) →
    Check (Proof (answer ↔ P))
  | true => (checkWitness rules.yes witness).map fun ⟨yes⟩ => ⟨by simpa⟩
  | false => (checkWitness rules.no witness).map fun ⟨no⟩ => ⟨by simpa⟩

/-- No covered problem has weights, and none has a parameter but two terminals. -/
def requireNoOtherMembers (document : Json) : Check Unit := do
  Format.requireOnly (document.member "graph") "the graph"
    ["order", "directed", "tails", "heads", "labels"]
  require ((document.member "parameters").members.length = document.terminals?.toList.length)
    noSuchProblem

/-- The words of a true claim about the graph in `file`. -/
def Confirmed (file : ByteArray) := {words : String //
  let document := Json.decode file
  ∃ G, document.graph? = some G ∧ document.IsRightAbout G ∧
    words = document.claimInWords G ++ (document.member "witness").finding}

/-- If the problem is not covered, its name. -/
def check (maxOrder : Nat) (file : ByteArray) : Check (Confirmed file ⊕ String) := do
  let ⟨document, G, decoded, graph⟩ ← Format.read maxOrder file
  let some question ← Question.of document G | return .inr (document.member "problem").text
  requireNoOtherMembers document
  let claim := document.claimInWords G.graph
  let witness := document.member "witness"
  let ⟨right⟩ ← (question.rules.check witness document.saysYes).mapError (claim ++ ·)
  return .inl ⟨claim ++ witness.finding, by
    subst decoded; exact ⟨_, graph, ⟨G.wf, _, question.asked, right⟩, rfl⟩⟩

def checker : Checker where
  judge maxOrder file := match check maxOrder file with
    | .ok (.inl confirmed) => .verified confirmed.val
    | .ok (.inr problem) => .notCovered s!"{problem.take 40}: no rule is proved for this problem"
    | .error reason => .rejected reason
  vet maxOrder file := discard (Format.read maxOrder file)
  help := s!"certify-check-proved 0.1.0 (Lean {Lean.versionString}); \
reads certify/1, as JSON or .certb

usage: certify-check-proved [--max-order N] [--edges] CERT ...

Confirm that each certificate proves its answer, by rules that are proved in Lean.

  CERT           a .json or .certb file, or - for stdin
  --max-order N  most vertices; by default 100000000
  --edges        check no proof, and print the graph as an edge list

It covers these problems:{String.join (covered.map ("\n  " ++ ·))}

Exits 0 if all are verified. Otherwise it exits 2 if a file cannot be read, or else 1 on a
rejection, or else 3 for a problem that is not covered."

theorem checker_sound : checker.Sound := by
  intro maxOrder file words verified
  simp only [checker] at verified
  split at verified <;> cases verified
  exact Subtype.property ‹Confirmed file›
