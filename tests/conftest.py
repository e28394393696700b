"""Each test runs in an empty folder, with the built program on the PATH."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.fixture
def sh(tmp_path, monkeypatch):
    """Runs a shell command, expects its status, and gives all that it printed."""
    monkeypatch.chdir(tmp_path)
    folders = [os.environ["DISPSIM_BUILD"], str(Path(sys.executable).parent), os.environ["PATH"]]
    env = os.environ | {
        "PATH": ":".join(folders),
        "EXAMPLES": str(ROOT / "examples"),
        "VECTORS": str(ROOT / "tests/vectors"),
        "TESTS": str(ROOT / "tests/hosts"),
    }
    del env["PYTEST_CURRENT_TEST"]  # cocotb's runner would take itself to be a test

    def run(command, status=0):
        done = subprocess.run(
            ["bash", "-c", f"ulimit -c 0; exec 2>&1; {command}"],
            env=env,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            timeout=600,
        )
        assert done.returncode != 0 if status is None else done.returncode == status, done.stdout
        return done.stdout

    return run
