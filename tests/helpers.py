import json
import shutil
import subprocess

import pytest


def plain(graph):
    """A certify.Graph as the oracles take it."""
    return graph.order, list(zip(graph.tails.tolist(), graph.heads.tolist(), strict=True))


def labelled_edges(graph):
    return [(graph.labels[u], graph.labels[v]) for u, v in plain(graph)[1]]


def document_of(result):
    return json.loads(result.to_json())


def geng(*arguments):
    """The graph6 lines that nauty's generator prints."""
    program = shutil.which("nauty-geng") or shutil.which("geng")
    if program is None:
        pytest.skip("nauty's geng is not installed")
    command = [program, "-q", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, check=True).stdout
