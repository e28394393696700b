"""Where a script is, for the findings that it causes."""

from __future__ import annotations

import os
import sys
import sysconfig
import threading
from functools import cache
from types import FrameType

_MOST_LINES = 6
_OURS = os.path.dirname(__file__)
_STANDARD = ("<frozen", sysconfig.get_path("stdlib"))
_RUNNERS = ("_pytest", "pluggy")


@cache
def _name_of(file: str) -> str | None:
    """None for dispsim's own files, and for those that only run the script."""
    folders = file.split(os.sep)
    is_installed = "site-packages" in folders or "dist-packages" in folders
    if file.startswith(_OURS) or (file.startswith(_STANDARD) and not is_installed):
        return None
    if any(runner in folders for runner in _RUNNERS) or "pytest" in folders[-1:]:
        return None
    return os.path.basename(file).encode(errors="replace").decode()


def source() -> tuple[str, str]:
    """FILE:LINE and a newline for each call, the innermost first; and the thread, if of several."""
    lines: list[str] = []
    frame: FrameType | None = sys._getframe()
    while frame:
        if name := _name_of(frame.f_code.co_filename):
            lines.append(f"{name}:{frame.f_lineno}\n")
        frame = frame.f_back
    del lines[1 : 1 - _MOST_LINES]
    thread = threading.current_thread()
    is_alone = thread is threading.main_thread() and threading.active_count() == 1
    return "".join(lines), "" if is_alone else ascii(thread.name)[1:-1]
