import Certify.Trusted.Column

/-!
# What a file holds

This says how a well-formed file is read. `Format/` rejects the others beforehand. That is not
proved: if it let one through, the claim would still be true of the graph as it is read here.
-/

/-- A `word` is a number, `true`, `false` or `null`, as it is written. A `column` stands for a list:
it is one from a .certb file, or a list of small naturals in packed form. -/
inductive Json
  | word (text : String) | string (text : String) | list (items : List Json)
  | object (members : List (String × Json)) | column (type : String) (entries : Column)

namespace Json

def text : Json → String | string text => text | _ => ""

/-- `json.member key` is `null` if there is no such member. -/
def member : Json → String → Json
  | object members, key => (members.lookup key).getD (word "null") | _, _ => word "null"

def natural? : Json → Option Nat | word number => number.toInt? >>= Int.toNat? | _ => none

/-- `done` has the characters so far, last first. Two `\u` may be the halves of one character; a
half on its own is read as the character 0. -/
def unescape (done : List Nat) : List Char → String
  | '\\' :: 'u' :: a :: b :: c :: d :: rest =>
    let x := [a, b, c, d].foldl (fun x c => 16 * x + "0123456789abcdef".toList.idxOf c.toLower) 0
    if done.headD 0 / 1024 != 0x36 || x / 1024 != 0x37 then unescape (x :: done) rest
    else unescape ((0x10000 + done.headD 0 % 1024 * 1024 + x % 1024) :: done.tail) rest
  | '\\' :: c :: rest =>
    unescape ((("bfnrt".toList.zip [8, 12, 10, 13, 9]).lookup c).getD c.toNat :: done) rest
  | c :: rest => unescape (c.toNat :: done) rest
  | [] => String.ofList (done.reverse.map Char.ofNat)

@[inline] def charAt (file : ByteArray) (i : Nat) : Char := Char.ofUInt8 (file[i]?.getD 0)

def slice (file : ByteArray) (i j : Nat) : String := (String.fromUTF8? (file.extract i j)).getD ""

/-- The first place from `i` on whose character is not `inside`. A backslash hides the next one. -/
@[specialize] def skip (file : ByteArray) (inside : Char → Bool) (i : Nat) : Nat :=
  if file.size ≤ i ∨ !inside (charAt file i) then i
  else if charAt file i == '\\' then skip file inside (i + 2) else skip file inside (i + 1)
termination_by file.size - i

/-- The rest of a list and the place after it, if it holds only naturals below 2³¹. -/
def naturals (file : ByteArray) (i : Nat) (x : UInt64) (done : Column) : Option (Json × Nat) :=
  if file.size ≤ i ∨ 0x80000000 ≤ x then none else match charAt file i with
  | ',' => naturals file (i + 1) 0 (done.push x.toUInt32)
  | ']' => some (column "int32" (done.push x.toUInt32), i + 1)
  | c => if c.isDigit then naturals file (i + 1) (10 * x + (c.val - 48).toUInt64) done
    else if c.isWhitespace then naturals file (i + 1) x done else none
termination_by file.size - i

/-- The members of an object, from its keys and values, last first. -/
def pairs (done : List (String × Json)) : List Json → Json
  | value :: key :: rest => pairs ((key.text, value) :: done) rest | _ => object done

/-- Reads JSON. `items` are those of the open list or object, last first, and `outer` those of the
ones around it. White space, commas, colons and a byte-order mark are passed over. -/
def parse (file : ByteArray) : Json := Id.run do
  let mut (i, items, outer) := (0, ([] : List Json), ([] : List (List Json)))
  for _ in [0:file.size] do
    let (c, first) := (charAt file i, skip file Char.isWhitespace (i + 1))
    if file.size ≤ i then break
    else if c == '"' then
      let j := skip file (· != '"') (i + 1)
      (i, items) := (j + 1, string (unescape [] (slice file (i + 1) j).toList) :: items)
    else if c.isAlphanum || c == '-' then
      let j := skip file (fun c => c.isAlphanum || c == '-' || c == '+' || c == '.') i
      (i, items) := (j, word (slice file i j) :: items)
    else if c == '[' || c == '{' then
      match if (charAt file first).isDigit then naturals file first 0 ⟨.empty⟩ else none with
      | some (packed, j) => (i, items) := (j, packed :: items)
      | none => (i, items, outer) := (first, [], items :: outer)
    else if c == ']' || c == '}' then
      let closed := if c == ']' then list items.reverse else pairs [] items
      (i, items, outer) := (first, closed :: outer.headD [], outer.tail)
    else i := first
  return items.headD (word "null")

def mapMembers (f : Json → Json) : Json → Json
  | object members => object (members.map fun (key, json) => (key, f json)) | other => other

/-- The document in a file of either encoding. In .certb, an object may name a column. -/
def decode (file : ByteArray) : Json :=
  if file.extract 0 8 != ⟨#[0x89]⟩ ++ "certb1\n".toUTF8 then parse file else
  let body := 16 + (file.extract 8 16).toList.foldr (·.toNat + 256 * ·) 0
  (parse (file.extract 16 body)).mapMembers <| mapMembers fun json =>
    match json.member "type", (json.member "offset").natural?, (json.member "bytes").natural? with
    | string type, some o, some b => column type ⟨file.extract (body + o) (body + o + b)⟩
    | _, _, _ => json

/-- A list of naturals, as a column. -/
def ints? : Json → Option Column
  | column "int32" entries => some entries
  | list items => items.foldlM (init := ⟨.empty⟩) fun done item =>
    (item.natural?.filter (· < 2 ^ 31)).map (done.push ·.toUInt32)
  | _ => none

/-- The entries of a list, or of a column of labels. -/
def items : Json → List Json
  | list items => items
  | column "int32" c => (List.range c.size).map fun i => word s!"{Int.bmod (c.get i) (2 ^ 32)}"
  | column "int64" c => (List.range (c.size / 2)).map fun i =>
    word s!"{Int.bmod (c.get (2 * i) + 2 ^ 32 * c.get (2 * i + 1)) (2 ^ 64)}"
  | _ => []

end Json
