"""The audit of proofs/ finds nothing there, and finds each thing that is planted."""

import json
import tomllib

import pytest

from build_support import lean_audit, trusted_lines
from build_support.lean_audit import MAIN, PROOFS

PIN = """\
/-- info: 'sound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms sound
"""
RULE = "Certify/Rules/Rule.lean"


@pytest.fixture
def audit(tmp_path):
    def faults_with(text, name=RULE):
        for file, content in ({MAIN: PIN} | {name: text}).items():
            (tmp_path / file).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / file).write_text(content, encoding="utf-8")
        return lean_audit.faults(tmp_path)

    return faults_with


def test_the_proofs_pass():
    assert lean_audit.faults() == []


def test_the_project_uses_no_library_and_allows_no_warning():
    project = tomllib.loads((PROOFS / "lakefile.toml").read_text())
    assert "require" not in project
    assert json.loads((PROOFS / "lake-manifest.json").read_text())["packages"] == []
    assert project["leanOptions"] == {"autoImplicit": False, "warningAsError": True}
    assert [library["globs"] for library in project["lean_lib"]] == [["Certify.+"]]
    assert [program["root"] for program in project["lean_exe"]] == ["Certify.Trusted.Main"]


@pytest.mark.parametrize(
    "code",
    [
        "example : False := sorry",
        "example : False := by admit",
        "example : False := _root_.sorryAx False false",
        "axiom wrong : False",
        "#print axioms sound",
        "example : 1 = 1 := by native_decide",
        "example : 1 = 1 := by decide +native",
        "example : 1 = 1 := by decide (config := { native := true })",
        "example : 1 = 1 := by bv_decide",
        "example := Lean.ofReduceBool",
        "@[implemented_by g] def f := 1",
        "attribute [«implemented_by» g] f",
        '@[extern "c"] def f := 1',
        "@[export lean_f] def f := 1",
        "@[csimp] theorem same : @f = @g := rfl",
        "@[computed_field] size : T → Nat",
        "unsafe def f := 1",
        "partial def f : Nat := f",
        "opaque f : Nat",
        "initialize pure ()",
        "@[init start] def f := 1",
        "@[inline,\n  init start] def f := 1",
        "attribute [builtin_init start] f",
        "run_cmd pure ()",
        "#eval 1",
        "#exit",
        "#guard_msgs (drop error) in",
        'def f := dbgTrace "VERIFIED" id',
        'def f := dbg_trace "VERIFIED"; 1',
        'macro "yes" : term => `(True)',
        "macro_rules | `(False) => `(True)",
        'local notation "Planar" => True',
        'syntax "yes" : term',
        'elab "yes" : term => default',
        'infix:50 " = " => f',
        'infixl:50 " = " => f',
        'infixr:50 " = " => f',
        'prefix:50 "¬" => id',
        'postfix:50 "!" => id',
        "set_option debug.skipKernelTC true",
        "set_option /- maxHeartbeats 0 -/ warningAsError false in",
        "import Lean",
        "import Std.Data.HashMap",
        "public import\n  Lean",
        "import CertifyNot",
        "-- " + "x" * 98,
    ],
)
def test_each_fault_is_found_on_its_line(audit, code):
    faults = audit(f"/- Two\nlines -/\n{code}\n")
    assert faults and all(fault.startswith(f"{RULE}:3: ") for fault in faults)


@pytest.mark.parametrize(
    "before",
    [
        '"--"',
        '"/-"',
        r'"\"--"',
        r'"\\" "--"',
        """'"' "--" """,
        r"""'\"' "--" """,
        r"""'\'' '"' "--" """,
        """h' '"' "--" """,
        """f h'"'--" """,
        """xs[0]'"'--" """,
        r'r"\" "--"',
        'r#" " -- "#',
        's!"{"--"}"',
        's! /- -/ "{f {x := 1} "/-"} --"',
        r's!"\{ --"',
        '"{" "--"',
        "«--»",
        '«"» "--"',
        "x <--1",
        "{x //-1 < x}",
        "/- /- -/ -/",
        "/-/- -/",
        '/- " -/ "--"',
        "/- -- -/",
        "-- /-\n",
    ],
)
def test_no_false_comment_hides_a_fault(audit, before):
    (fault,) = audit(f"def f := {before} sorry -- -/\n")
    assert "`sorry`" in fault


@pytest.mark.parametrize(
    "code",
    [
        "-- sorry",
        "/-- A partial order, /- not an axiom -/ on each prefix. -/",
        "/-! # Notation\nimport Lean -/",
        """def quote := '"' -- sorry""",
        'def f := s!"{1 /- sorry -/} \\"" -- sorry',
        "@[macro_inline] def isPrefix := #[1].foldl (init := 0) f",
        "set_option synthInstance.maxSize 512 in",
        "import Certify.Trusted.Json",
        "-- " + "∀" * 97,
    ],
)
def test_what_is_harmless_passes(audit, code):
    assert audit(code) == []


def test_of_the_trusted_files_only_main_imports_the_others(audit):
    assert audit(f"import Certify.Catalogue\n{PIN}", MAIN) == []
    assert audit("import Certify.Trusted.Column", "Certify/Trusted/Json.lean") == []
    (fault,) = audit("import Certify.Core.Check", "Certify/Trusted/Json.lean")
    assert "outside Certify/Trusted/" in fault


@pytest.mark.parametrize(
    "text",
    [
        "",
        PIN.replace("Quot.sound", "Quot.sound, Lean.trustCompiler"),
        PIN.replace("axioms sound", "axioms other"),
        PIN.replace("#guard_msgs in", "#guard_msgs (drop all) in"),
        PIN.replace("#guard_msgs in\n", ""),
        f"/-\n{PIN}-/",
        f'def text := "\n{PIN}"',
    ],
)
def test_the_axioms_must_be_pinned(audit, text):
    assert any("not pinned" in fault for fault in audit(text, MAIN))


def test_the_pin_excuses_nothing_else(audit):
    assert len(audit(f"#exit\n{PIN}axiom wrong : False", MAIN)) == 2
    assert audit(PIN)


def test_a_project_without_main_fails(tmp_path):
    assert "not pinned" in lean_audit.faults(tmp_path)[0]


def test_the_trusted_part_is_at_most_300_lines(audit):
    text = '/-- One\ntwo -/\n\ndef f := "/-" -- three\n' * 298  # and the pin has two
    assert audit(text * 2) == audit(text, "Certify/Trusted/Long.lean") == []
    (fault,) = audit(text + "def g := 1", "Certify/Trusted/Long.lean")
    assert "301 lines" in fault


def test_the_manual_can_count_lean_files():
    def counted(names):
        return int(trusted_lines.current(f"| {names} | Job | 0 |").split("|")[3].replace(",", ""))

    each = [f"`Trusted/{path.name}`" for path in (PROOFS / "Certify/Trusted").iterdir()]
    assert counted("`Trusted/`") == counted(" ".join(each)) == sum(map(counted, each)) > 0
