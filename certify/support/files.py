"""Writing a file so that it is either whole or untouched."""

import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

FilePath = str | os.PathLike[str]
_unfinished: set[Path] = set()


@contextmanager
def atomic_write(path: FilePath) -> Iterator[BinaryIO]:
    """Yield a new file that replaces `path` only if the block ends without an exception."""
    if Path(path).exists() and not Path(path).is_file():
        with open(path, "wb") as stream:  # a pipe or a device cannot be replaced
            yield stream
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:40]}.{os.urandom(6).hex()}.part")
    _unfinished.add(draft)
    try:
        with open(draft, "x+b") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except OSError as error:
        if error.filename in (None, draft, str(draft)):
            error.filename = os.fspath(path)
        raise
    finally:
        draft.unlink(missing_ok=True)
        _unfinished.discard(draft)


@contextmanager
def passing_folder(parent: Path) -> Iterator[Path]:
    """A new hidden folder that goes, with its files, when the block ends."""
    folder = parent / f".certify-{os.urandom(6).hex()}"
    _unfinished.add(folder)
    try:
        folder.mkdir(0o700)
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        _unfinished.discard(folder)


def remove_unfinished() -> None:
    """For a process that is about to end without leaving the blocks above."""
    for path in _unfinished.copy():
        shutil.rmtree(path, ignore_errors=True)
        with suppress(OSError):
            path.unlink()
