"""Follows docs/tutorial.md as a new user would, given the build folder.

In a `console` block, each command must print the lines under it in that order, and must fail
exactly if one of them starts with FAIL. A `yaml` block is saved where the text before it says.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# It stands in for the viewer, which would wait for a person.
GTKWAVE = '#!/bin/sh\ngrep -q "golden SEG" "$3" && test -s "$2"\n'


def run(command, wanted, folder):
    print("$", command, flush=True)
    result = subprocess.run(command, shell=True, cwd=folder, capture_output=True, text=True)
    lines = iter(result.stdout.splitlines())
    missing = [line for line in wanted if line != "..." and line not in lines]
    should_fail = any(line.startswith("FAIL") for line in wanted)
    if missing or result.returncode != (1 if should_fail else 0):
        sys.exit(f"{result.stdout}{result.stderr}status {result.returncode}; missing {missing}")


def main(scratch):
    copy = scratch / "dispsim"
    copy.mkdir()
    (copy / "build").symlink_to(sys.argv[1])
    (copy / "tests").symlink_to(ROOT / "tests")
    (scratch / "gtkwave").write_text(GTKWAVE)
    (scratch / "gtkwave").chmod(0o755)
    os.environ["PATH"] = f"{scratch}:{os.environ['PATH']}"

    page = (ROOT / "docs/tutorial.md").read_text()
    commands = 0
    for before, kind, text in re.findall(r"(.*?)```(\w+)\n(.*?)```", page, re.DOTALL):
        if kind == "yaml":
            (copy / re.search(r"Save this as `(.+?)`", before)[1]).write_text(text)
            continue
        for example in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
            command, *wanted = example.splitlines()
            run(command, wanted, copy)
            commands += 1
    assert commands > 0


with tempfile.TemporaryDirectory() as folder:
    main(Path(folder))
