"""A pytest plugin for networkx's own tests: what may fail, and which calls reach the backend."""

import json
import os
from collections import Counter, defaultdict
from pathlib import Path

import networkx as nx
import pytest

from certify import networkx_backend
from certify.networkx_backend.offers import OFFERS

EXPECTED_FAILURES = {
    "test_topological_sort6": "it edits the graph between two nodes of an order that is complete",
}
answered, declined = Counter(), defaultdict(Counter)


def pytest_configure(config):
    can_run = networkx_backend.can_run

    def recording(name, args, kwargs):
        verdict = can_run(name, args, kwargs)
        if verdict is not True:
            declined[name][verdict] += 1
        return verdict

    def counted(name, function):
        return lambda *args, **kwargs: answered.update([name]) or function(*args, **kwargs)

    networkx_backend.can_run = recording
    for name, offer in OFFERS.items():
        setattr(networkx_backend, name, counted(name, offer.function))
    assert nx.utils.backends.backends["certify"].load() is networkx_backend


def pytest_collection_modifyitems(items):
    for item in items:
        if item.name in EXPECTED_FAILURES:
            item.add_marker(pytest.mark.xfail(reason=EXPECTED_FAILURES[item.name], strict=True))


def pytest_sessionfinish():
    Path(os.environ["CALLS"]).write_text(json.dumps({"answered": answered, "declined": declined}))
