import pytest


def pytest_collection_modifyitems(items):
    """Here an input that is read with a doubt fails its test, unless the test expects that."""
    for item in items:
        if item.path.parent.name == "inputs":
            item.add_marker(pytest.mark.filterwarnings("error::certify.InputWarning"))
