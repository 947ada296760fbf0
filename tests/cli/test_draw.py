import sys

import networkx as nx
import pytest

import certify
from certify.cli import main


@pytest.fixture
def proof(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    certify.outerplanar(nx.complete_graph(["a", "b", "c", "東京"])).save("proof.json")
    return tmp_path / "proof.json"


def test_a_certificate_is_drawn(proof, capsys):
    assert main(["draw", "proof.json", "-o", "proof.svg"]) == 0
    assert ">東京<" in proof.with_suffix(".svg").read_text("utf-8")
    assert capsys.readouterr() == ("", "")


def test_missing_letters_get_one_note(proof, capsys):
    assert main(["draw", "proof.json", "-o", "proof.png"]) == 0
    (note,) = capsys.readouterr().err.splitlines()
    assert "the font lacks some letters" in note


def test_a_forged_certificate_is_not_drawn(proof, capsys):
    proof.write_bytes(proof.read_bytes().replace(b'"answer":false', b'"answer":true'))
    assert main(["draw", "proof.json", "-o", "proof.svg"]) == 2
    assert "the checker rejects this certificate" in capsys.readouterr().err
    assert not proof.with_suffix(".svg").exists()


def test_a_missing_extra_is_named(proof, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert main(["draw", "proof.json", "-o", "proof.svg"]) == 2
    assert 'pip install "certify-graphs[draw]"' in capsys.readouterr().err
