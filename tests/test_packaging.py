"""The public surface, the guard against stale kernels, and installing outside the clone."""

import ast
import os
import pkgutil
import re
import shutil
import subprocess
import sys
import venv

import pytest

import certify
from certify.support.freshness import compiled_sources, remove_orphans
from tests.conftest import ROOT


def test_no_submodule_has_the_name_of_a_function():
    submodules = {module.name for module in pkgutil.iter_modules(certify.__path__)}
    assert [name for name in submodules if callable(getattr(certify, name, None))] == []


def test_importing_loads_no_heavy_library():
    heavy = "networkx", "scipy", "matplotlib", "distributed", "hypothesis", "cython"
    program = f"import sys, certify.cli; print([name for name in {heavy} if name in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True) == "[]\n"


SOLVE_EVERYTHING = """
import certify, networkx as nx
from certify.result.problems import PROBLEMS

graphs = nx.petersen_graph(), nx.ladder_graph(3), nx.barbell_graph(3, 1), nx.path_graph(2)
problems = [p for p in PROBLEMS.values() if not any(a.required for a in p.arguments)]
digraphs = [certify.Graph(list(g.edges), directed=True) for g in graphs]
on_arcs = [p for p in problems if p.direction == "required"]
results = [p.function(g).verify() for g in digraphs for p in on_arcs]
results += [p.function(g).verify() for g in graphs for p in problems if p not in on_arcs]
results += [certify.maximum_flow([(0, 1), (1, 2)], 0, 2, [x, 0.1]).verify() for x in (1, 1e9, 1e99)]
print("verified" if len(results) > 40 else "too few")
"""


@pytest.fixture
def clone(tmp_path):
    for package in ("certify", "checkers"):
        shutil.copytree(ROOT / package, tmp_path / package, ignore=shutil.ignore_patterns("*.c"))
    shutil.copy(ROOT / "MANIFEST.in", tmp_path)

    def solve(**environment):
        options = {"cwd": tmp_path, "env": os.environ | environment, "capture_output": True}
        finished = subprocess.run([sys.executable, "-c", SOLVE_EVERYTHING], text=True, **options)
        return finished.stdout + finished.stderr

    return solve


def test_an_edited_kernel_is_refused(clone, tmp_path):
    assert clone() == "verified\n"
    with open(tmp_path / "certify/algorithms/common/preorder.py", "a") as kernel:
        kernel.write("# edited\n")
    assert "make build" in clone()
    assert "make clean" in clone(CERTIFY_UNCOMPILED="1")


def test_uncompiled_kernels_run_only_on_request(clone, tmp_path):
    for compiled in tmp_path.rglob("*.so"):
        compiled.unlink()
    assert "make build" in clone()
    assert clone(CERTIFY_UNCOMPILED="1") == "verified\n"


def test_a_build_removes_what_was_compiled_from_a_moved_kernel(clone, tmp_path):
    compiled = set(tmp_path.rglob("*.so"))
    kernel = next(path for path in compiled if path.name.startswith("preorder."))
    shutil.copy(kernel, kernel.with_name(kernel.name.replace("preorder", "forest")))
    assert "verified" not in clone()
    shutil.copy(kernel, kernel.with_name("preorder.so"))  # from a build of another kind
    remove_orphans(tmp_path, "".join(kernel.suffixes))
    assert set(tmp_path.rglob("*.so")) == compiled


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "sdist", "git"])
def test_installs_outside_the_clone(source, tmp_path):
    """From the last commit, into an environment that has nothing else."""
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}

    def run(*command):
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    target = f"git+{ROOT.as_uri()}"
    environment["CERTIFY_ABI3"] = "1" if source == "wheel" else ""
    if source != "git":
        run("git", "clone", "--quiet", ROOT, "clone")
        run(sys.executable, "-m", "build", f"--{source}", "--outdir", "dist", "clone")
        shutil.rmtree(tmp_path / "clone")
        (target,) = (tmp_path / "dist").iterdir()
        assert source == "sdist" or "-cp311-abi3-" in target.name
    venv.create(tmp_path / "env", with_pip=True)
    run("env/bin/pip", "install", "--quiet", target)
    run("env/bin/certify", "classify", ROOT / "examples/data/florentine.edges", "-o", "proofs")
    verdicts = run("env/bin/certify-check", *(tmp_path / "proofs").iterdir())
    assert verdicts.count("VERIFIED") == 7
    program = "import networkx as nx; print(nx.is_planar(nx.petersen_graph(), backend='certify'))"
    assert run("env/bin/python", "-c", program) == "False\n"
    assert "(compiled)" in run("env/bin/certify-check", "--version")
    assert "(plain Python)" in run("env/bin/certify-check", "--version", "--plain")


def test_no_pattern_has_a_possessive_group():
    """Python 3.11.2, which Debian 12 ships, matches such as `(?:ab)*+` wrongly."""
    possessive = re.compile(r"(?<!\\)\)(?:[*+?]|\{[^{}]*\}|\{\{[^ ]*\}\})\+")
    sources = [path for name in ("certify", "checkers") for path in (ROOT / name).rglob("*.py")]
    assert [path.name for path in sources if possessive.search(path.read_text())] == []


def test_no_compiled_module_chooses_between_slices():
    """Cython miscounts the references to a typed view that is sliced in `a if c else b`."""
    for path in compiled_sources(ROOT):
        for node in ast.walk(ast.parse(path.read_text())):
            for branch in (node.body, node.orelse) if isinstance(node, ast.IfExp) else ():
                assert not isinstance(getattr(branch, "slice", None), ast.Slice), (
                    path,
                    node.lineno,
                )


@pytest.mark.parametrize(
    "code",
    [
        # After each call of a `nogil` function that declares no exception value. It is slow.
        "if (unlikely(__Pyx_ErrOccurredWithGIL()))",
        # For `with nogil` in a `nogil` function. It aborts once there has been a subinterpreter.
        "= __Pyx_SaveUnknownThread()",
    ],
)
def test_the_generated_code_never_asks_who_holds_the_gil(code):
    generated = list((ROOT / "build/staged").rglob("*.c"))
    assert len(generated) >= len(compiled_sources(ROOT))
    assert [path.name for path in generated if code in path.read_text()] == []
