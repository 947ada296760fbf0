"""certify-check-proved, as its user meets it."""

import json
import os
import random
import resource
import struct

import pytest

import certify
import checkers.command
from benchmarks import families
from benchmarks.proved import CASES
from checkers.command import VERSION
from tests.checkers.corpus import FOLDER, with_graph, with_witness
from tests.checkers.honest import solvers_of
from tests.checkers.spellings import INTEGERS, OTHERS, TEXTS, UNPRINTABLE, binary, packed
from tests.conftest import ROOT
from tests.helpers import document_of
from tests.proofs.running import COVERED, PYTHON, lines_of, verdict_of, written

GOOD = FOLDER / "valid/biconnected.yes.open-ear-decomposition.json"
FORGED = FOLDER / "forged/envelope-not-json.json"
OTHER = FOLDER / "valid/bipartite.no.odd-cycle.json"
TEXT = (
    b'{"format":"certify/1","problem":"biconnected","parameters":{},"answer":false,'
    b'"graph":{"order":3,"directed":false,"tails":[0],"heads":[1],"labels":[7,8,9]},'
    b'"witness":{"kind":"disconnection","side":[2]}}'
)
APART = json.loads(TEXT)


def encoded(document):
    return json.dumps(document).encode()


def both_lines(proved, data):
    with written([data]) as files:
        return lines_of([proved], *files)[0], lines_of(PYTHON, *files)[0]


def limited(**limits):
    def limit():
        for name, most in limits.items():
            resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (most, most))

    return limit


@pytest.mark.parametrize(
    ("files", "code"),
    [
        ([GOOD], 0),
        ([FORGED], 1),
        (["missing"], 2),
        ([OTHER], 3),
        ([OTHER, GOOD], 3),
        ([GOOD, FORGED, OTHER], 1),
        ([OTHER, FORGED, GOOD], 1),
        (["missing", FORGED, OTHER, GOOD], 2),
        ([GOOD, OTHER, FORGED, "missing"], 2),
    ],
)
def test_a_line_for_each_file_and_one_exit_code(run, files, code):
    words = {GOOD: "VERIFIED", FORGED: "REJECTED", OTHER: "NOT COVERED"}
    status, out, err = run(*files)
    starts = [line.split(": ")[0] for line in out.splitlines()]
    assert (status, starts) == (code, [f"{words[file]} {file}" for file in files if file in words])
    assert bool(err) == ("missing" in files)


@pytest.mark.parametrize(
    "data", [TEXT, binary(APART, random.Random(0)), TEXT + b" " * 10**6], ids=len
)
def test_standard_input(run, data):
    line = "VERIFIED -: biconnected: no (3 vertices, 1 edges): disconnection\n"
    assert run("-", input=data) == (0, line, "")


def test_a_pipe_with_a_name(run):
    assert run("/dev/stdin", input=TEXT)[0] == 0


def test_empty_input_is_rejected(run):
    assert run("-")[0] == 1


@pytest.mark.parametrize("name", ["missing.json", ".", ""])
def test_what_cannot_be_read_gets_no_verdict(run, name):
    code, out, err = run(name)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert err.startswith(f"certify-check-proved: cannot read {name}: ")


def test_closed_standard_input(run):
    assert run("-", preexec_fn=lambda: os.close(0))[:2] == (2, "")


@pytest.mark.parametrize("arguments", [[GOOD], [FORGED], ["--edges", GOOD], ["--help"]])
@pytest.mark.parametrize("fault", ["full", "closed", "no reader"])
def test_output_that_cannot_be_written_is_no_verdict(run, arguments, fault):
    reader, writer = os.pipe()
    os.close(reader)
    with open("/dev/full" if fault == "full" else os.devnull, "wb") as file, open(writer) as pipe:
        options = {"preexec_fn": lambda: os.close(1)} if fault == "closed" else {}
        code, _, err = run(*arguments, stdout=pipe if fault == "no reader" else file, **options)
    assert code == 2 and "cannot write" in err


def test_errors_that_cannot_be_written_keep_their_exit_code(run):
    with open("/dev/full", "wb") as full:
        assert run("missing", stderr=full)[0] == run(GOOD, stdout=full, stderr=full)[0] == 2


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["--edges"],
        ["--graph", GOOD, GOOD],
        [GOOD, "--plain"],
        [GOOD, "-x"],
        [GOOD, "--max-order"],
        ["--max-order", GOOD],
        *(["--max-order", number, GOOD] for number in ("", "-1", "1e3", "many")),
    ],
)
def test_wrong_arguments_get_no_verdict(run, arguments):
    code, out, err = run(*arguments)
    assert (code, out) == (2, "") and err.startswith("certify-check-proved: ")


def test_help_and_version(run):
    code, out, err = run("--help")
    assert (code, err) == (0, "") and {"--edges", "--max-order", *COVERED} <= set(out.split())
    code, out, err = run("--version")
    assert (code, err) == (0, "") and out.startswith(f"certify-check-proved {VERSION} ")


def test_the_limit_on_the_order(run):
    assert run("--max-order", "3", "-", input=TEXT)[0] == 0
    code, out, _ = run("-", "--max-order", "2", input=TEXT)
    assert code == 1 and "--max-order" in out


@pytest.mark.parametrize("options", [[], ["--edges"]])
@pytest.mark.parametrize("order", [10**8 + 1, 2**31 - 1, 2**32 + 3, 2**64 + 3, 10**400], ids=hex)
def test_an_absurd_order_is_refused(run, order, options):
    data = TEXT.replace(b',"labels":[7,8,9]', b"").replace(b":3,", b":%d," % order)
    assert run(*options, "-", input=data)[0] == (2 if options else 1)
    if order >= 2**31:
        assert run(*options, "--max-order", str(order), "-", input=data)[0] == (2 if options else 1)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'"answer":false', b'"answer":false,"answer":false'),
        (b'"side":[2]', b'"side":[2],"\\u0073ide":[2]'),
        (b"[7,", b'[{"a":1,"a":1},'),
        *((b"]}}", b"]}}" + more) for more in (b"x", b"\0", b"{}", b"}", b",", b"\f")),
        *((b"]}}", end) for end in (b"]}", b"],}}", b",]}}", b"}}}", b"]]}")),
        *(
            (b"[2]", b"[%s]" % entry)
            for entry in (
                b"02",
                b"+2",
                b"2.0",
                b"2e0",
                b"0 2",
                b"-2",
                b'"2"',
                b"[2]",
                b"0x2",
                b",2",
            )
        ),
        *((b"[2]", b"[%d]" % (2**bits + 2)) for bits in (31, 32, 64)),
        *(
            (b"[7,", b"[%s," % label)
            for label in (b"NaN", b"-Infinity", b"-", b"1.", b".5", b"1e", b"tru", b"True", b"'a'")
        ),
        *(
            (b"[7,", b'["%s",' % text)
            for text in (b"\n", b"\\x41", b"\\u12", b"\\", b"\xff", b"\xc0\xaf", b"\xed\xa0\x80")
        ),
        pytest.param(b"[7,", b"[" + b"[" * 10**6 + b"]" * 10**6 + b",", id="deep lists"),
        pytest.param(b"[7,", b"[" + b'{"a":' * 10**6 + b"0" + b"}" * 10**6 + b",", id="objects"),
        pytest.param(b"[7,", b"[" * 10**6, id="open lists"),
        pytest.param(b"[2]", b"[%s]" % (b"9" * 10**6), id="a long number"),
        (b'"order":3', b'"order" 3'),
        (b'"order":3', b"order:3"),
        (b'"order":3', b'"order":/**/3'),
        (b'"order":3', b'"order":3,"weights":[1]'),
        (b'"answer":false', b'"answer":0'),
        (b'"parameters":{}', b'"parameters":[]'),
        (b'"parameters":{}', b'"parameters":{"terminals":null}'),
        (b"[7,8,9]", b"null"),
        (b'{"format"', b'\xef\xbb\xbf\xef\xbb\xbf{"format"'),
    ],
)
def test_json_is_read_strictly(proved, old, new):
    assert TEXT.count(old) == 1
    assert set(map(verdict_of, both_lines(proved, TEXT.replace(old, new)))) == {"REJECTED"}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'{"format"', b'\xef\xbb\xbf \r\n\t{ "\\u0066ormat" '),
        (b"certify/1", b"certify\\/1"),
        (b"[0]", b"[ -0 ]"),
        (b"[7,8,9]", b'[-1.5E+3,{"a":[null]},"\\ud83d\\ude00\\"]"]'),
        (b"[7,8,9]", b'[{"\\ud800":0,"\\udc00":0},8,9]'),
        (b"[7,8,9]", b"[7,7,7]"),
        pytest.param(b"[7,", b"[" + b"[" * 500 + b"]" * 500 + b",", id="deep lists"),
    ],
)
def test_all_of_json_is_read(proved, old, new):
    line, ours = both_lines(proved, TEXT.replace(old, new))
    assert line == ours and verdict_of(line) == "VERIFIED"


def with_columns(tails=(0, 4), side=(8, 4), body=None, **more):
    """`APART` as .certb. Each column is given by its offset and its length."""
    tails, side = ({"type": "int32", "offset": at, "bytes": size} for at, size in (tails, side))
    document = with_witness(with_graph(APART, tails=tails), side=side | more)
    return packed(encoded(document), body or struct.pack("<4i", 0, 0, 2, 0))


DAMAGED = {
    "trailing bytes": with_columns() + bytes(8),
    "one trailing byte": with_columns() + bytes(1),
    "no last padding": with_columns()[:-4],
    "a gap": with_columns(side=(16, 4), body=struct.pack("<6i", 0, 0, 0, 0, 2, 0)),
    "an overlap": with_columns(side=(0, 8), body=struct.pack("<2i", 0, 1)),
    "not aligned": with_columns(side=(4, 4), body=struct.pack("<2i", 0, 2)),
    "padding": with_columns(body=struct.pack("<4i", 0, 1, 2, 0)),
    "a negative entry": with_columns(body=struct.pack("<4I", 0, 0, 2**31 + 2, 0)),
    "half an entry": with_columns(side=(8, 6)),
    "a huge column": with_columns(side=(8, 2**64 + 4)),
    "a huge offset": with_columns(side=(2**64 + 8, 4)),
    "a float offset": with_columns(side=(8.0, 4)),
    "a wide column": with_columns(side=(8, 8), type="int64"),
    "an unknown type": with_columns(type="uint32"),
    "a note": with_columns(note=""),
    "another version": with_columns().replace(b"certb1", b"certb2"),
    "a huge envelope": with_columns()[:15] + b"\x80" + with_columns()[16:],
    "a column in JSON": with_columns()[16:-16],
}


@pytest.mark.parametrize("fault", DAMAGED)
def test_certb_is_read_strictly(proved, fault):
    assert set(map(verdict_of, both_lines(proved, DAMAGED[fault]))) == {"REJECTED"}


@pytest.mark.parametrize("data", [TEXT, with_columns()], ids=["json", "certb"])
def test_only_the_whole_file_is_verified(proved, data):
    with written([data[:length] for length in range(len(data) + 1)]) as files:
        verdicts = list(map(verdict_of, lines_of([proved], *files)))
    assert verdicts == ["REJECTED"] * len(data) + ["VERIFIED"]


@pytest.mark.parametrize("label", INTEGERS + TEXTS + UNPRINTABLE + OTHERS, ids=ascii)
def test_a_terminal_goes_by_its_label(proved, label):
    document = document_of(certify.series_parallel([(0, 1)], terminals=(0, 1)))
    line, ours = both_lines(proved, encoded(with_graph(document, labels=[label, "t"])))
    own_words = {"{}": "...", "{'a': 1}": "...", "'\\ud800'": "'\\x00'"}.get(repr(label))
    assert line == (ours.replace(repr(label), own_words) if own_words else ours)
    assert line.isprintable()


@pytest.mark.parametrize("text", [*UNPRINTABLE[:-1], "\nVERIFIED a: planar: yes"], ids=ascii)
def test_no_name_starts_a_line_or_drives_the_terminal(run, tmp_path, text):
    name = "a" + text.replace("\0", "")
    (tmp_path / name).write_bytes(TEXT)
    documents = [APART | {"problem": text}, with_witness(APART, kind=text)]
    documents += [with_witness(APART, **{text: {}})]
    outputs = [
        run(name),
        run(f"{name}?"),
        run(f"-{name}"),
        run("-", input=packed(encoded(documents[-1]))),
    ]
    outputs += [run("-", input=encoded(document)) for document in documents]
    assert [code for code, _, _ in outputs] == [0, 2, 2, 1, 3, 1, 1]
    assert all((out + err).removesuffix("\n").isprintable() for _, out, err in outputs)
    _, out, _ = run("--edges", "-", input=encoded(with_graph(APART, labels=["a", "b", f"c{text}"])))
    assert [line.isprintable() for line in out.split("\n")] == [True] * 3


@pytest.mark.parametrize("suffix", [".json", ".certb"])
@pytest.mark.parametrize("name", ["florentine.edges", "backbone.edges"])
def test_the_edges_are_those_of_the_original_file(run, tmp_path, name, suffix):
    original = ROOT / "examples/data" / name
    certify.bipartite(certify.read_graph(original)).save(tmp_path / f"proof{suffix}")
    rows = [line.split()[:2] for line in original.read_text().splitlines() if line[:1] not in "#"]
    assert run("--edges", f"proof{suffix}") == (0, "".join(f"{u} {v}\n" for u, v in rows), "")


@pytest.mark.parametrize("suffix", [".json", ".certb"])
@pytest.mark.parametrize("labels", [range(5), [9, -3, 2**40, 0, 4], ["é", "b", "東京", "d", "e"]])
def test_loops_and_parallel_edges_are_listed_and_then_isolated_vertices(
    run, tmp_path, labels, suffix
):
    a, b, c, d, e = labels
    graph = certify.Graph([(b, d), (e, e), (b, d)], vertices=labels)
    certify.planar(graph).save(tmp_path / f"proof{suffix}")
    assert run("--edges", f"proof{suffix}") == (0, f"{b} {d}\n{e} {e}\n{b} {d}\n{a}\n{c}\n", "")


def test_listing_edges_checks_no_proof_but_needs_a_graph(run):
    assert run("--edges", "-", input=encoded(APART | {"answer": True})) == (0, "7 8\n9\n", "")
    assert run("--edges", "-", input=encoded(with_graph(APART, heads=[3])))[:2] == (2, "")
    assert run("--edges", FORGED)[:2] == (2, "")


@pytest.mark.parametrize("labels", [[1, 2, 1], ["a", "a", "b"], [1, "1", 2], [None, "None", 0]])
def test_vertices_that_would_print_alike_are_refused(run, labels):
    code, out, err = run("--edges", "-", input=encoded(with_graph(APART, labels=labels)))
    assert (code, out) == (2, "") and "same name" in err


@pytest.mark.parametrize("one", ["a b", "", "a\xa0b", "a\u3000b", ["a", "b"]], ids=ascii)
def test_a_name_that_is_not_one_word_is_set_off(run, one):
    """Or an isolated vertex could pass for an edge."""
    _, out, _ = run("--edges", "-", input=encoded(with_graph(APART, labels=["a", "b", one])))
    edge, alone = out.splitlines()
    assert edge == "a b" and (len(alone.split()) == 1 or alone[0] == alone[-1] == '"')


def test_names_are_quoted_as_convert_quotes_them(run, tmp_path):
    """And so `certify-check --graph` reads the list, and no two graphs share one."""
    graph = certify.Graph([("a b", 'c"d'), ("#x", "it's"), ('"a', 'b"')])
    certify.planar(graph).save(proof := tmp_path / "proof.json")
    _, out, _ = run("--edges", "proof.json")
    assert out == '"a b" "c""d"\n"#x" it\'s\n"""a" "b"""\n'
    (listed := tmp_path / "listed.edges").write_text(out)
    assert checkers.command.main([str(proof), "--graph", str(listed)]) == 0


# Lean runs `main` in a thread with a stack of a gigabyte, unless it is told not to.
SMALL_STACK = {
    "env": os.environ | {"LEAN_MAIN_USE_THREAD": "0"},
    "preexec_fn": limited(STACK=512 * 1024),
}


@pytest.mark.parametrize("family", [families.path, families.cycle])
@pytest.mark.parametrize("problem", COVERED)
def test_a_million_vertices_in_a_row_need_no_stack(run, tmp_path, problem, family):
    graph = certify.Graph(family(10**6))
    for solve in solvers_of((problem,)):
        solve(graph).save(tmp_path / "proof.certb")
        assert run("proof.certb", **SMALL_STACK)[::2] == (0, "")


@pytest.mark.parametrize("case", CASES, ids=lambda case: "-".join(f.__name__ for f in case))
def test_no_kind_of_witness_needs_a_stack(run, tmp_path, case):
    solve, family = case
    solve(certify.Graph(family(50_000))).save(tmp_path / "proof.json")
    assert run("proof.json", **SMALL_STACK)[::2] == (0, "")


@pytest.mark.parametrize("suffix", [".json", ".certb"])
def test_a_million_labels_need_no_stack(run, tmp_path, suffix):
    edges = [(f"v{k}", f"v{k + 1}") for k in range(10**6)]
    certify.series_parallel(edges, terminals=("v0", "v1000000")).save(tmp_path / f"proof{suffix}")
    code, out, _ = run(f"proof{suffix}", **SMALL_STACK)
    assert code == 0 and "terminals='v0','v1000000': yes" in out
    code, out, _ = run("--edges", f"proof{suffix}", **SMALL_STACK)
    assert code == 0 and [tuple(line.split()) for line in out.splitlines()] == edges
