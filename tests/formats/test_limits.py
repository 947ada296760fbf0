"""Small files that ask for huge work are refused, in a process with 1 GiB of memory."""

import bz2
import gzip
import lzma
import sys

import pytest

from certify import InputError
from certify.formats.unpacking import opening

ENTITIES = "".join(f'<!ENTITY e{k + 1} "{f"&e{k};" * 10}">' for k in range(12))
NAMES = " ".join(f"v{k}" for k in range(20_000))
BOMBS = {
    "dimacs": (lambda: f"p edge {10**12} 1\ne 1 2\n", "hard limit of 2,147,483,647"),
    "pace": (lambda: f"p tw {10**9} 0\n", "limit of 100,000,000; raise it with --max-order"),
    "metis": (lambda: f"{10**12} 1\n2\n1\n", "hard limit"),
    "mtx": (lambda: f"%%MatrixMarket matrix array real general\n{10**12} {10**12}\n", "hard limit"),
    "pajek": (lambda: f"*Vertices {10**12}\n", "hard limit"),
    "konect": (lambda: f"% sym\n% 1 {10**12} 1\n1 2\n", "hard limit"),
    "steinlib": (lambda: f"SECTION Graph\nNodes {10**12}\nEND\n", "hard limit"),
    "commented.mtx": (
        lambda: f"%%MatrixMarket matrix coordinate real general\n%{10**9} {10**9} 0\n",
        "--max-order",
    ),
    "digraph6": (lambda: "&~~~~~~~~\n", "hard limit"),
    "planar_code": (lambda: b">>planar_code be<<\0\0\0\x7f\0\0\0", "--max-order"),
    "pc.gz": (lambda: gzip.compress(b">>planar_code<<" + b"\1\0" * 2**21) * 99, "200 times"),
    "gexf": (
        lambda: f'<!DOCTYPE gexf [<!ENTITY e0 "x">{ENTITIES}]><gexf>&e12;</gexf>',
        "limit on XML entity",
    ),
    "nested.gexf": (lambda: "<gexf><graph>" + "<nodes><node>" * 10**5, "limit of 200 levels"),
    "tree.json": (lambda: '{"id": 0, "children": [' * 10**5, "limit of 200 levels"),
    "cyjs": (lambda: '{"elements":' + '[{"data":' * 10**5, "limit of 200 levels"),
    "sparse6": (lambda: ":~~~~~~~~\n", "hard limit"),
    "gzip": (lambda: gzip.compress(b"1 2\n" * 2**20) * 1000, "limit of 200 times"),
    "bzip2": (lambda: bz2.compress(bytes(2**22)) * 1000, "limit of 200 times"),
    "xz": (lambda: lzma.compress(b"?" * 2**22, preset=1) * 1000, "limit of 200 times"),
    "graphml": (
        lambda: f'<!DOCTYPE graphml [<!ENTITY e0 "x">{ENTITIES}]><graphml>&e12;</graphml>',
        "limit on XML entity",
    ),
    "xml": (lambda: "<graphml>" + "<a>" * 10**5, "limit of 200 levels"),
    "gml": (lambda: "graph [ " + "a [ " * 10**5 + "]" * 10**5 + "]", "limit of 200 levels"),
    "brackets": (lambda: "graph " + "[" * 10**5, "limit of 200 levels"),
    "json": (lambda: '{"nodes":' + "[" * 10**5, "limit of 200 levels"),
    "dot": (lambda: "graph " + "{" * 10**5, "limit of 200 levels"),
    "product": (lambda: f"graph {{ {{{NAMES}}} -- {{{NAMES}}} }}", "limit of 1,000,000 edges"),
}


def cap_memory():
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))


@pytest.mark.parametrize("kind", BOMBS)
def test_refused_with_the_limit(read, kind):
    make, limit = BOMBS[kind]
    with pytest.raises(InputError, match=limit):
        read(make(), f"bomb.{kind}")


@pytest.mark.skipif(sys.platform != "linux", reason="caps the address space")
@pytest.mark.parametrize("kind", ["dimacs", "gzip", "graphml", "gml"])
def test_refused_by_the_command_under_a_memory_cap(save, run_module, monkeypatch, kind):
    make, limit = BOMBS[kind]
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")  # each thread reserves address space
    done = run_module("certify", "blocks", save(make()), preexec_fn=cap_memory, timeout=60)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert limit in done.stderr


def test_limits_can_be_raised(read, monkeypatch):
    assert read("p tw 200000000 0\n", max_order=200_000_000).order == 200_000_000
    monkeypatch.setattr(opening, "FREE_EXPANSION", 1000)
    data = gzip.compress(b"1 2\n" * 50_000)
    with pytest.raises(InputError, match="--max-expansion"):
        read(data)
    assert read(data, max_expansion=2000).size == 50_000


def test_nothing_is_allocated_for_declared_edges(read):
    with pytest.raises(InputError, match="1,000,000,000,000,000 edges, but the file has 1"):
        read(f"p edge 2 {10**15}\ne 1 2\n")
