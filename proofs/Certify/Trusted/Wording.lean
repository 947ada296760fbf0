import Certify.Trusted.Claim

/-! # A claim and its graph in words -/

/-- A name from the file cannot start a line of its own, or drive the terminal. -/
def printable (line : String) : String := String.join <| line.toList.map fun c =>
  let hex (width : Nat) := String.ofList ((Nat.toDigits 16 c.toNat).leftpad width '0')
  let within := List.any (p := fun ((low, high) : Nat × Nat) => low ≤ c.toNat && c.toNat ≤ high)
  if within [(0x1680, 0x1680), (0x2000, 0x200f), (0x2028, 0x202f), (0x205f, 0x206f),
    (0x3000, 0x3000), (0xfeff, 0xfeff)] then "\\u" ++ hex 4
  else if !within [(0, 0x1f), (0x7f, 0xa0)] then c.toString
  else ([('\t', "\\t"), ('\n', "\\n"), ('\r', "\\r")].lookup c).getD ("\\x" ++ hex 2)

namespace Json

/-- A label as Python writes it. Lists are shown down to this depth, and objects not at all. -/
def inWords : Nat → Json → String
  | _, word w => ([("true", "True"), ("false", "False"), ("null", "None")].lookup w).getD w
  | _, string s =>
    let quote := if s.contains '\'' && !s.contains '"' then "\"" else "'"
    quote ++ (s.replace "\\" "\\\\").replace quote ("\\" ++ quote) ++ quote
  | 0, _ | _, object _ => "..."
  | depth + 1, json => s!"[{", ".intercalate (json.items.map (inWords depth))}]"

/-- The labels of these vertices. Where the document has none, a vertex goes by its number. -/
def labels (document : Json) (vertices : List Nat) : List Json :=
  let all := List.toArray <| match (document.member "graph").member "labels" with
    | column "json-lines" ⟨bytes⟩ =>
      ((slice bytes 0 bytes.size).splitOn "\n").flatMap fun line => (parse line.toUTF8).items
    | json => json.items
  vertices.map fun v => all.getD v (word s!"{v}")

/-- The claim, as `certify-check` words it. -/
def claimInWords (document : Json) (G : Graph) : String :=
  let asked := document.terminals?.elim "" fun ends =>
    s!" terminals={",".intercalate ((document.labels [ends.get 0, ends.get 1]).map (inWords 20))}"
  let directed := (document.member "graph").member "directed" matches word "true"
  s!"{(document.member "problem").text}{asked}: {if document.saysYes then "yes" else "no"} \
    ({G.n} vertices, {G.m} {if directed then "arcs" else "edges"}): "

/-- The kind of witness; and of a decomposition, the number of components. -/
def finding (witness : Json) : String := (witness.member "kind").text ++
  match witness.member "kind", witness.forest? with
  | string "triconnected-components", some F => s!", components {F.kinds.size}" | _, _ => ""

/-- A line for each edge, and then one for each vertex that has none, if all their names differ.
A name that is not one plain word stands in double quotes, as `certify convert` writes it. -/
def edgeList? (document : Json) (G : Graph) : Option (List String) := do
  let names := (document.labels (List.range G.n)).toArray.map fun label =>
    let name := printable (if let string text := label then text else label.inWords 20)
    let plain := name != "" && !name.contains ' ' && !name.contains '"' && name.front != '#'
    if plain then name else "\"" ++ name.replace "\"" "\"\"" ++ "\""
  guard (names.toList.mergeSort.eraseReps.length = G.n)
  let edges := (List.range G.m).map fun e => (G.tail e, G.head e)
  let alone := edges.foldl (fun rest (u, v) => (rest.set! u "").set! v "") names
  return edges.map (fun (u, v) => s!"{names[u]!} {names[v]!}") ++ alone.toList.filter (· != "")

end Json
