import gzip
import shutil
import subprocess
import sys
import threading
from contextlib import contextmanager, suppress

import networkx as nx
import pytest

import certify
from certify.cli import main
from tests.conftest import ROOT

ATLAS = [(graph, nx.to_graph6_bytes(graph, header=False)) for graph in nx.graph_atlas_g()]
ALL = b"".join(line for _, line in ATLAS)
OUTERPLANAR = b"".join(line for graph, line in ATLAS if certify.outerplanar(graph))


@pytest.fixture
def run_filter(tmp_path, capsysbinary):
    def run(data, *arguments):
        (tmp_path / "graphs").write_bytes(data)
        code = main(["filter", arguments[0], str(tmp_path / "graphs"), *arguments[1:]])
        out, err = capsysbinary.readouterr()
        return code, out, err.decode()

    return run


@contextmanager
def piped(*arguments):
    command = [sys.executable, "-m", "certify", "filter", *arguments]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen(command, cwd=ROOT, bufsize=0, **pipes) as process:
        watchdog = threading.Timer(60, process.kill)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()
            process.kill()


@pytest.mark.parametrize("options", [[], ["--no-verify"], ["--jobs", "2"]])
def test_the_same_lines_come_out_in_order(run_filter, options):
    assert run_filter(ALL * 3, "outerplanar", *options) == (0, OUTERPLANAR * 3, "")


def test_count_and_not(run_filter):
    yes = 1 + 1 + 2 + 4 + 10 + 25 + 80 + 277  # OEIS A111564
    assert run_filter(ALL, "outerplanar", "--count")[1] == b"%d\n" % yes
    assert run_filter(ALL, "outerplanar", "--count", "--not")[1] == b"%d\n" % (len(ATLAS) - yes)
    assert run_filter(b"", "two_edge_connected", "--count") == (0, b"0\n", "")


@pytest.mark.parametrize(
    "data",
    [gzip.compress(ALL), ALL.replace(b"\n", b"\r\n"), ALL.decode().encode("utf-16"), ALL.strip()],
    ids=["gzip", "crlf", "utf-16", "no last line end"],
)
def test_files_as_they_are_saved(run_filter, data):
    assert run_filter(data, "outerplanar", "--no-verify") == (0, OUTERPLANAR, "")


def test_a_header_is_passed_on(run_filter):
    assert run_filter(b">>graph6<<C~\nBw\n", "outerplanar")[1] == b">>graph6<<Bw\n"


@pytest.mark.parametrize("options", [["--no-verify"], ["--no-verify", "--jobs", "2"]])
def test_a_bad_line_is_named_after_all_earlier_output(run_filter, options):
    code, out, err = run_filter(ALL * 20 + b"0 1\n" + ALL, "outerplanar", *options)
    assert (code, out) == (2, OUTERPLANAR * 20)
    assert f"graphs: line {20 * len(ATLAS) + 1}: " in err


def test_planar_code_is_refused_with_the_way_out(run_filter):
    code, _, err = run_filter(b">>planar_code<<\x02\x02\x01", "planar")
    assert code == 2 and "certify convert" in err


def test_a_truncated_archive_is_an_error_and_gives_no_count(run_filter):
    code, out, err = run_filter(gzip.compress(ALL)[:-20], "outerplanar", "--count", "--no-verify")
    assert (code, out) == (2, b"")
    assert "cut short" in err


@pytest.mark.parametrize(
    "arguments, message",
    [
        (["toroidal"], "unknown problem"),
        (["blocks"], "not a yes-or-no question"),
        (["acyclic"], "needs directed graphs"),
        (["st-numbering"], "needs s and t"),
        (["outerplanar", "--jobs", "2", "--scheduler", "unused"], "exclude each other"),
    ],
)
def test_bad_arguments(run_filter, arguments, message):
    code, _, err = run_filter(ALL, *arguments)
    assert code == 2
    assert message in err


def test_a_missing_extra_is_named(run_filter, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    code, _, err = run_filter(ALL, "outerplanar", "--scheduler", "unused")
    assert code == 2
    assert 'pip install "certify-graphs[dask]"' in err


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_slow_producer_gets_each_answer_before_it_goes_on(jobs):
    with piped("outerplanar", "--jobs", jobs) as process:
        for line in b"Bw\n", b"A_\n":
            process.stdin.write(b"C~\n" + line)
            assert process.stdout.readline() == line
        assert process.communicate() == (b"", b"")


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_pipe_ends_an_endless_stream_quietly(jobs):
    with piped("outerplanar", "--jobs", jobs) as process:
        process.stdin.write(ALL)
        assert process.stdout.readline() == b"?\n"
        process.stdout.close()
        with suppress(BrokenPipeError):
            while True:
                process.stdin.write(b"Bw\n" * 1000)
        assert (process.wait(), process.stderr.read()) == (0, b"")


def test_workers_do_not_outlive_a_killed_filter():
    with piped("outerplanar", "--jobs", "2") as process:
        process.stdin.write(b"Bw\n")
        assert process.stdout.readline() == b"Bw\n"
        process.kill()
        reader = threading.Thread(target=process.stdout.read, daemon=True)  # they hold the pipe
        reader.start()
        reader.join(30)
        assert not reader.is_alive()


@pytest.mark.skipif(not shutil.which("nauty-geng"), reason="needs nauty")
def test_the_outerplanar_graphs_among_the_connected_graphs_on_9_vertices(run_module):
    graphs = subprocess.run(["nauty-geng", "-cq", "9"], capture_output=True, text=True).stdout
    done = run_module("certify", "filter", "outerplanar", "--no-verify", input=graphs)
    assert (graphs.count("\n"), done.stdout.count("\n"), done.stderr) == (261_080, 3_783, "")
