"""Zip archives, spreadsheets and Parquet."""

import gzip
import io
import sys
import zipfile

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from certify import InputError
from certify.cli import main
from tests.formats.samples import edges


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def with_sheet(change):
    """A small workbook, with the XML of its sheet changed."""
    archive = zipfile.ZipFile(io.BytesIO(workbook(edges=[["p", "q"]])))
    parts = {name: archive.read(name) for name in archive.namelist()}
    return zipped(parts | {(name := "xl/worksheets/sheet2.xml"): change(parts[name])})


def parquet(**columns):
    pq.write_table(pa.table(columns), buffer := io.BytesIO(), compression="zstd")
    return buffer.getvalue()


def test_a_zip_that_holds_one_graph(read, read_noting):
    around = {"data/": "", "README.txt": "a b c", "__MACOSX/._g.sif": "x", "logo.png": "x"}
    assert edges(read(zipped(around | {"data/g.sif": "p q r\n"}))) == "p-r"
    data = zipped({"club.gml": "graph [ node [ id 1 ] ]", "club.txt": "About the club"})
    graph, doubts = read_noting(data)
    assert "read club.gml from the zip archive, and not club.txt" in doubts
    assert graph == read(data, format="gml")


def test_a_spreadsheet_follows_the_rules_of_csv(read, read_noting):
    rows = [[], [None, "Id", "Target", "Source", "Weight"], [None, 1, "#b, c", 7.0, 0.5]]
    graph = read(workbook(links=rows))
    assert (edges(graph), graph.weights.tolist()) == ("7-#b, c", [0.5])
    assert edges(read(workbook(links=rows), columns=("Id", "Source"))) == "1-7"
    graph, doubts = read_noting(workbook(nodes=[["Id"], [7]], links=rows))
    assert graph.size == 1
    assert "only the sheet links" in doubts


def test_parquet_follows_the_rules_of_csv(read):
    data = parquet(shape=[b"\0", b"\1"], tags=[[1], []], v=["q", "r"], u=["p", "q"], w=[0.1, 2.0])
    graph = read(data)
    assert (edges(graph), graph.weights.tolist()) == ("p-q q-r", [0.1, 2.0])
    assert edges(read(data, columns=("v", "u"))) == "q-p r-q"
    assert edges(read(parquet(boss=[1, 2], staff=[2, 3]))) == "1-2 2-3"


LONG = pa.DictionaryArray.from_arrays([0] * 100_000, ["x" * 100_000])
FAR = b"".join(b'<row r="%d"><c r="XFD%d"><v>1</v></c></row>' % (r, r) for r in range(2, 9000))
REFUSED = {
    "several files that could be graphs .a.csv and b.csv": lambda: zipped(
        {"a.csv": "", "b.csv": ""}
    ),
    "holds no graph file": lambda: zipped({}),
    "damaged or cut short": lambda: zipped({"g": "p q\n"})[:-9],
    "compressed twice": lambda: zipped({"g.gz": gzip.compress(b"p q\n")}),
    "twice, and the limit": lambda: gzip.compress(zipped({"g": "p q\n"})),
    "another method": lambda: zipped({"g": "p q\n"}, zipfile.ZIP_BZIP2),
    "zip data expands beyond": lambda: zipped({"g": b"1 2\n" * 2**24}),
    "OpenDocument": lambda: zipped({"mimetype": "", "content.xml": ""}),
    "no .xlsx workbook": lambda: zipped({"[Content_Types].xml": "<a/>"}),
    "several sheets .a and b": lambda: workbook(a=[[1, 2]], b=[[3, 4]]),
    "XML entity": lambda: with_sheet(lambda xml: b'<!DOCTYPE w [<!ENTITY e "x">]>' + xml),
    "200 levels": lambda: with_sheet(lambda xml: b"<a>" * 1000),
    "spreadsheet data expands": lambda: with_sheet(
        lambda xml: xml.replace(b"</sheetData>", FAR + b"</sheetData>")
    ),
    "no Parquet file, or a damaged": lambda: parquet(u=[1], v=[2])[:-9],
    "two columns": lambda: parquet(u=[1]),
    "Parquet data expands": lambda: parquet(u=LONG, v=LONG),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refused(read, cause):
    with pytest.raises(InputError, match=cause):
        read(REFUSED[cause]())


@pytest.mark.parametrize(("module", "extra"), [("openpyxl", "xlsx"), ("pyarrow", "parquet")])
def test_a_missing_library_is_named(save, monkeypatch, capsys, module, extra):
    path = save(workbook(a=[[1, 2]]) if extra == "xlsx" else parquet(u=[1], v=[2]))
    monkeypatch.setitem(sys.modules, module, None)
    assert main(["info", str(path)]) == 2
    assert f"[{extra}]" in capsys.readouterr().err
