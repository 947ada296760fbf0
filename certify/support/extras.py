"""Libraries that only some users install."""

import importlib
from types import ModuleType


class MissingExtra(ImportError):
    """An optional library is not installed. The message says how to get it."""


def import_extra(module: str, *, extra: str, purpose: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        raise MissingExtra(
            f"{purpose} needs {module}, which is not installed: "
            f'pip install "certify-graphs[{extra}]"',
            name=module,
        ) from error
