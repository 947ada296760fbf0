import Certify.Core.Check
import Certify.Trusted.Json

/-! # Strict JSON: the grammar of RFC 8259, in UTF-8, and no repeated key -/

namespace Format
open Json (charAt skip)

def maxDepth : Nat := 1000

/-- Python reads no longer integer, as that takes quadratic time. -/
def maxDigits : Nat := 4300

@[inline] private def blanks (text : ByteArray) (i : Nat) : Nat := skip text Char.isWhitespace i

@[inline] private def digits (text : ByteArray) (i : Nat) : Option Nat :=
  let stop := skip text Char.isDigit i
  if i < stop then some stop else none

/-- The place after the number that starts at `i`. -/
@[inline] private def number (text : ByteArray) (i : Nat) : Option Nat := do
  let i := if charAt text i == '-' then i + 1 else i
  let whole ← if charAt text i == '0' then some (i + 1) else digits text i
  let j ← if charAt text whole == '.' then digits text (whole + 1) else some whole
  if charAt text j == 'e' || charAt text j == 'E' then
    digits text (if charAt text (j + 1) == '+' || charAt text (j + 1) == '-' then j + 2 else j + 1)
  else if j == whole && whole - i > maxDigits then none
  else some j

/-- The place after the string whose text starts at `i`. -/
private def string (text : ByteArray) (i : Nat) : Option Nat :=
  let (c, escaped) := (charAt text i, charAt text (i + 1))
  if text.size ≤ i ∨ c < ' ' then none
  else if c == '"' then some (i + 1)
  else if c != '\\' then string text (i + 1)
  else if "\"\\/bfnrt".contains escaped then string text (i + 2)
  else if escaped == 'u' && [2, 3, 4, 5].all fun k => (charAt text (i + k)).isHexDigit then
    string text (i + 6)
  else none
termination_by text.size - i

/-- The place after the string, `true`, `false` or `null` that starts at `i`. -/
private def otherScalar (text : ByteArray) (i : Nat) : Option Nat :=
  if charAt text i == '"' then string text (i + 1) else
  ["true", "false", "null"].findSome? fun word =>
    if text.extract i (i + word.length) == word.toUTF8 then some (i + word.length) else none

private inductive Expected | value | key | separator

/-- The place of the first fault, if there is one. `closers` are those of the `depth` open lists and
objects. -/
private def fault (text : ByteArray) (expected : Expected) (closers : List Char) (depth i : Nat) :
    (fuel : Nat) → Option (String × Nat)
  | 0 => some ("the text is cut short", i)
  | fuel + 1 =>
    let i := blanks text i
    let c := charAt text i
    match expected with
    | .value =>
      if c == '[' || c == '{' then
        let closer := if c == '[' then ']' else '}'
        let first := blanks text (i + 1)
        if depth == maxDepth then some ("the nesting is too deep", i)
        else if charAt text first == closer then
          fault text .separator closers depth (first + 1) fuel
        else
          fault text (if c == '[' then .value else .key) (closer :: closers) (depth + 1) first fuel
      else match if c.isDigit || c == '-' then number text i else otherScalar text i with
        | some stop => fault text .separator closers depth stop fuel
        | none => some ("expected a value", i)
    | .key =>
      match if c == '"' then (string text (i + 1)).map (blanks text) else none with
      | none => some ("expected a key", i)
      | some colon =>
        if charAt text colon == ':' then fault text .value closers depth (colon + 1) fuel
        else some ("expected ':'", colon)
    | .separator =>
      match closers with
      | [] => if i == text.size then none else some ("more follows the value", i)
      | closer :: outer =>
        if c == ',' then
          fault text (if closer == ']' then .value else .key) closers depth (i + 1) fuel
        else if c == closer then fault text .separator outer (depth - 1) (i + 1) fuel
        else some (s!"expected ',' or '{closer}'", i)

/-- After this, `Json.parse` reads the text as any other parser does. -/
def requireJson (text : ByteArray) : Check Unit := do
  require text.validateUTF8 "not valid JSON: it is not UTF-8"
  let start := if text.extract 0 3 == "\uFEFF".toUTF8 then 3 else 0
  if let some (cause, place) := fault text .value [] 0 start (text.size + 2) then
    throw s!"not valid JSON: {cause} at byte {place}"

/-- A repeated key could show one value to us and another to the next reader. Keys with the
character 0 are let be: it may stand for different halves of surrogate pairs, and only a label can
have such a key. -/
def requireUniqueKeys (json : Json) : Check Unit := do
  let mut pending := [json]
  while true do
    match pending with
    | [] => break
    | .object members :: rest =>
      let keys := (members.map (·.1)).filter (!·.contains '\x00')
      require (keys.mergeSort.eraseReps.length = keys.length) "an object repeats a key"
      pending := members.map (·.2) ++ rest
    | .list items :: rest =>
      pending := items.filter (fun item => item matches .object _ | .list _) ++ rest
    | _ :: rest => pending := rest

def parseStrictly (text : ByteArray) : Check Json := do
  requireJson text
  let json := Json.parse text
  requireUniqueKeys json
  return json

end Format

def Json.members : Json → List (String × Json)
  | .object members => members
  | _ => []
