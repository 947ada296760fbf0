"""How `make proofs` finds or installs Lean, with stand-ins for lake and micromamba."""

import shutil
import subprocess

import pytest

from build_support.lean_audit import PROOFS
from tests.conftest import ROOT

VERSION = (PROOFS / "lean-toolchain").read_text().split(":v")[1].strip()
TOOLS = "bash", "chmod", "cp", "dirname", "flock", "mkdir", "rm", "sed", "touch"
LAKE = '[ "$1" = --version ] && echo "Lake version 5 (Lean version {})" || echo "$0 $* in $PWD"'
MICROMAMBA = """
echo "$*" >> "$HOME/installs"
while [ "$1" != --prefix ]; do shift; done
mkdir "$2" "$2/bin" && cp "$HOME/lake" "$2/bin/" && {}
"""


def script(path, text):
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)


@pytest.fixture
def lake(tmp_path):
    (tmp_path / "bin").mkdir()
    for tool in filter(shutil.which, TOOLS):
        (tmp_path / "bin" / tool).symlink_to(shutil.which(tool))
    script(tmp_path / "lake", LAKE.format(VERSION))

    def run(**environment):
        environment |= {"HOME": tmp_path, "PATH": f"{tmp_path}/bin"}
        command = ["bash", ROOT / "build_support/lake.sh", "build"]
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    return run


def test_the_lake_on_the_path_comes_first(lake, tmp_path):
    script(tmp_path / "bin/lake", LAKE.format(VERSION))
    assert lake().stdout == f"{tmp_path}/bin/lake build in {PROOFS}\n"
    assert not (tmp_path / ".cache").exists()


@pytest.mark.parametrize("other", ["4.9.0", f"{VERSION}-rc1"])
def test_another_version_is_refused(lake, tmp_path, other):
    script(tmp_path / "bin/lake", LAKE.format(other))
    done = lake()
    assert (done.returncode, done.stdout) == (1, "")
    assert f"need Lean {VERSION}," in done.stderr and other in done.stderr


def test_without_either_tool_both_are_named(lake):
    done = lake()
    assert done.returncode == 1 and "lake on PATH, or micromamba" in done.stderr


def test_lean_is_installed_once_in_the_cache(lake, tmp_path):
    script(tmp_path / "bin/micromamba", MICROMAMBA.format("true"))
    for _ in range(2):
        assert lake().stdout.startswith(f"{tmp_path}/.cache/certify/lean-{VERSION}/bin/lake build")
    (install,) = (tmp_path / "installs").read_text().splitlines()
    assert install.endswith(f"--override-channels --channel conda-forge lean4=={VERSION}")
    assert lake(XDG_CACHE_HOME=tmp_path / "other").stdout.startswith(f"{tmp_path}/other/certify/")


@pytest.mark.parametrize("ending", ["false", "kill -KILL $PPID"])
def test_an_interrupted_install_is_done_again(lake, tmp_path, ending):
    script(tmp_path / "bin/micromamba", MICROMAMBA.format(ending))
    assert lake().returncode != 0
    script(tmp_path / "bin/micromamba", MICROMAMBA.format("true"))
    assert lake().returncode == 0
    assert len((tmp_path / "installs").read_text().splitlines()) == 2
