import warnings

import pytest

from certify.formats import FileWarning, read_graph


@pytest.fixture(scope="session")
def save(tmp_path_factory):
    """Write text or bytes to a file of the given name."""
    folder = tmp_path_factory.mktemp("files")

    def write(content, name="file"):
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return folder / name

    return write


@pytest.fixture(scope="session")
def read_noting(save):
    """The graph in some content, and the warnings as one text."""

    def read(content, name="file", **options):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            graph = read_graph(save(content, name), **options)
        assert {warning.category for warning in caught} <= {FileWarning}
        return graph, "\n".join(str(warning.message) for warning in caught)

    return read


@pytest.fixture(scope="session")
def read(read_noting):
    """The graph in some content, which must leave no doubt."""

    def strictly(content, name="file", **options):
        graph, doubts = read_noting(content, name, **options)
        assert not doubts
        return graph

    return strictly
