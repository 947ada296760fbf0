import Certify.Core.Witness
import Certify.Format.Encoding
import Certify.Trusted.Claim

/-! # The envelope: its members, its graph, and the fields of its witness -/

namespace Format

/-- A member that nothing reads could tell its reader something unchecked. -/
def requireOnly (json : Json) (name : String) (keys : List String) : Check Unit := do
  let .object members := json | throw s!"{name} is missing, or is not an object"
  require (members.all (keys.contains ·.1)) s!"{name} has a member that does not belong there"

private def requireBool (json : Json) (key : String) : Check Unit :=
  require (json.member key matches .word "true" | .word "false")
    s!"\"{key}\" is missing or is not of type bool"

private def requireEnvelope (document : Json) : Check Unit := do
  requireUniqueKeys document
  require (document matches .object _) "the document is not an object"
  require ((document.member "format").text = "certify/1") "the format is not \"certify/1\""
  requireOnly document "the document"
    ["format", "problem", "parameters", "answer", "graph", "witness"]
  require (document.member "problem" matches .string _) "\"problem\" is missing or is not text"
  requireBool document "answer"
  for key in ["graph", "parameters", "witness"] do
    require (document.member key matches .object _) s!"\"{key}\" is missing or is not an object"

def notIntegers (key : String) : String :=
  s!"\"{key}\" is missing, or is not a list of integers that are in range"

/-- The graph, with the proof that it is the one that the trusted reader finds. -/
private def readGraph (document : Json) (maxOrder : Nat) :
    Check {G : Input // document.graph? = some G.graph} := do
  let graph := document.member "graph"
  match hn : (graph.member "order").natural?, ht : (graph.member "tails").ints?,
    hh : (graph.member "heads").ints? with
  | none, _, _ => throw "\"order\" is missing or is not a natural number"
  | _, none, _ => throw (notIntegers "tails")
  | _, _, none => throw (notIntegers "heads")
  | some n, some tails, some heads =>
    require (n < 2 ^ 31) "\"order\" is out of range"
    require (n ≤ maxOrder) s!"the graph has more than {maxOrder} vertices; --max-order raises this"
    let ⟨sizes⟩ ← confirm (tails.size = heads.size) s!"\"heads\" does not have {tails.size} entries"
    let ⟨wellFormed⟩ ← confirm (∀ e < tails.size, tails.get e < n ∧ heads.get e < n)
      "an edge has an end that is out of range"
    requireBool graph "directed"
    if let some labels := graph.members.lookup "labels" then
      require ((← countLabels labels) = n) "there is not one label for each vertex"
    return ⟨⟨n, tails, heads, wellFormed⟩, by
      simp [Json.graph?, graph, hn, ht, hh, guard, ← sizes, Input.graph] at *⟩

/-- A document that is well formed, as far as that does not depend on its problem. -/
structure Document (file : ByteArray) where
  (json : Json) (G : Input)
  decoded : Json.decode file = json
  graph : json.graph? = some G.graph

def read (maxOrder : Nat) (file : ByteArray) : Check (Document file) := do
  requireEncoding file
  let json := Json.decode file
  requireEnvelope json
  let ⟨G, graph⟩ ← readGraph json maxOrder
  return ⟨json, G, rfl, graph⟩

/-- The witness has the fields of its kind, and no others. -/
def readWitness (witness : Json) (fields : List String) : Check Witness := do
  requireOnly witness "the witness" ("kind" :: fields)
  return ⟨← fields.mapM fun key =>
    (witness.member key).ints?.elim (throw (notIntegers key)) (pure ⟨key, ·⟩)⟩

end Format
