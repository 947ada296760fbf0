"""Every format, saved in the ways that people save files."""

import bz2
import gzip
import io
import lzma
import re
import sys
from types import SimpleNamespace

import pytest

from certify import InputError
from certify.formats import read_graph
from tests.formats.samples import SAMPLES, described, edges, expected

FORMS = {
    "plain": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "blank lines at the end": lambda text: (text + "\n\n").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode("utf-16")),
    "xz": lambda text: lzma.compress(text.encode()) + bytes(4),
    "two streams": lambda text: b"".join(gzip.compress(p.encode()) for p in (text[:5], text[5:])),
}


@pytest.mark.parametrize("file", SAMPLES)
@pytest.mark.parametrize("form", FORMS)
def test_the_graph_is_the_same(read, read_noting, file, form):
    format, text = SAMPLES[file]
    data = FORMS[form](text)
    misnamed, _ = read_noting(data, "g.gml.gz")
    for graph in (read(data, file), read(data), read(data, format=format), misnamed):
        assert described(graph) == expected(file)


@pytest.mark.parametrize("file", SAMPLES)
def test_standard_input(monkeypatch, file):
    data = gzip.compress(SAMPLES[file][1].encode())
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=io.BytesIO(data)))
    assert described(read_graph("-")) == expected(file)


@pytest.mark.parametrize("file", sorted(set(SAMPLES) - {"g.graph", "g.txt"}))
def test_blank_rows(read, file):
    assert described(read("\n" + SAMPLES[file][1].replace("\n", "\n\n"), file)) == expected(file)


@pytest.mark.parametrize("file", [file for file in SAMPLES if "Zoë" in SAMPLES[file][1]])
def test_a_legacy_code_page_is_read_with_a_warning(read_noting, file):
    graph, doubts = read_noting(SAMPLES[file][1].encode("cp1252"), file)
    assert described(graph) == expected(file)
    assert re.search(r"line \d+: not UTF-8.*--encoding", doubts)


def test_an_encoding_is_named_or_declared(read):
    assert edges(read("Łódź Kraków\n".encode("cp1250"), encoding="cp1250")) == "Łódź-Kraków"
    xml = '<?xml version="1.0" encoding="koi8-r"?><graphml><graph><node id="Я"/></graph></graphml>'
    assert read(xml.encode("koi8-r")).labels == ("Я",)
    with pytest.raises(InputError, match="line 2: this is not ascii"):
        read("a b\né c\n", encoding="ascii")
    for name in ("nonsense", "hex"):
        with pytest.raises(InputError, match="no text encoding"):
            read("a b\n", encoding=name)


def test_a_stray_byte_leaves_other_names_alone(read_noting):
    graph, doubts = read_noting("Zoë José\n".encode() + b"Zo\xeb b\n")
    assert edges(graph) == "Zoë-José Zoë-b"
    assert "line 2" in doubts


@pytest.mark.parametrize(
    "file", ["g.g6", "g.col", "g.gr", "g.graph", "g.mtx", "g.graphml", "g.gml", "g.json", "g.dot"]
)
def test_a_file_with_counts_or_an_end_is_never_cut_short_in_silence(read_noting, file):
    text = SAMPLES[file][1].rstrip()
    last_edge = text.rfind("\n") if file in ("g.col", "g.gr", "g.graph", "g.mtx") else len(text)
    for stop in range(last_edge):
        try:
            _, doubts = read_noting(text[:stop], file)
        except InputError:
            continue
        assert doubts, text[:stop]


@pytest.mark.parametrize("compress", [gzip.compress, bz2.compress, lzma.compress])
def test_damaged_compression(read, compress):
    data = compress(b"1 2\n2 3\n")
    with pytest.raises(InputError, match="cut short"):
        read(data[:-3])
    with pytest.raises(InputError, match="damaged"):
        read(data + b"not another stream")
    with pytest.raises(InputError, match="compressed twice"):
        read(compress(data))


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b"PK\x03\x04abc", "zip archive"), (b"a b\nc\0d e\n", "line 2: a zero byte")],
)
def test_what_is_no_graph_file(read, content, cause):
    with pytest.raises(InputError, match=f"file: .*{cause}"):
        read(content)
