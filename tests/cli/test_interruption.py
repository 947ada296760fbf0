import os
import signal
import subprocess
import sys

import pytest

from tests.conftest import ROOT

# The command is deaf to the signal for good, as it is for a while within a kernel.
STUCK = """
import contextlib, signal, sys, time
from pathlib import Path
from certify.cli.interruption import interruptible
from certify.support.files import atomic_write, passing_folder

def command():
    with atomic_write("out"), passing_folder(Path()) as folder:
        (folder / "copy").touch()
        with contextlib.suppress(KeyboardInterrupt):
            print(flush=True)
            time.sleep(1000)
        time.sleep(1000)

sys.platform = sys.argv[1]
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.exit(interruptible(command))
"""


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
@pytest.mark.parametrize("platform", [sys.platform, "win32"])
def test_ctrl_c_ends_a_busy_command_and_leaves_no_draft(tmp_path, platform):
    (tmp_path / "out").write_text("earlier")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    environment = os.environ | {"PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"}
    process = subprocess.Popen(
        [sys.executable, "-c", STUCK, platform], cwd=tmp_path, env=environment, **pipes
    )
    try:
        process.stdout.readline()
        assert len(os.listdir(tmp_path)) == 3
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[1] == "certify: error: interrupted\n"
    finally:
        process.kill()
    assert (process.returncode, os.listdir(tmp_path)) == (130, ["out"])
    assert (tmp_path / "out").read_text() == "earlier"
