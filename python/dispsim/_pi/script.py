"""Runs a script to its end as Python does, and says how it failed."""

from __future__ import annotations

import atexit
import gc
import io
import os
import re
import runpy
import sys
import threading
import traceback
import warnings
from contextlib import suppress
from typing import Any

_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def escaped(text: object) -> str:
    """A terminal would obey control characters. Tabs and new lines are kept."""
    return _CONTROLS.sub(lambda match: ascii(match[0])[1:-1], str(text))


def _print_error(error: BaseException, heading: str = "") -> None:
    report = traceback.TracebackException.from_exception(error)
    ours = (os.path.dirname(__file__), runpy.run_path.__code__.co_filename)
    report.stack[:] = [frame for frame in report.stack if not frame.filename.startswith(ours)]
    print(escaped(heading + "".join(report.format())), end="", file=sys.stderr)


def _flush_open_files() -> None:
    for each in gc.get_objects():
        if type(each) in (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom):
            with suppress(OSError, ValueError):
                if each.writable():
                    each.flush()


class Script:
    def __init__(self, path: str, arguments: list[str]) -> None:
        self._path, self._arguments = path, arguments
        self.failure = ""  # the first, in any thread
        self.failed = False  # whether Python would exit with a status other than 0
        self.interrupted = False

    def run(self) -> None:
        sys.argv = [self._path, *self._arguments]
        sys.path[0] = os.path.dirname(os.path.realpath(self._path))
        format_warning = warnings.formatwarning
        vars(warnings).update(formatwarning=lambda *a, **k: escaped(format_warning(*a, **k)))
        sys.excepthook = lambda kind, error, frames: _print_error(error)
        sys.unraisablehook = self._on_ignored_error
        threading.excepthook = self._on_thread_error
        for step in (self._run_main, self._wait_for_threads, atexit._run_exitfuncs):
            try:
                step()
            except SystemExit as end:
                self._on_exit(end.code)
            except BaseException as error:
                self._on_error(error)
        _flush_open_files()

    def _run_main(self) -> None:
        # As in Python, its objects outlive it, and are there for its threads and handlers.
        self._globals = runpy.run_path(self._path, run_name="__main__")

    def _wait_for_threads(self) -> None:
        for stop_pool in reversed(vars(threading)["_threading_atexits"]):
            stop_pool()
        vars(threading.main_thread()).update(is_alive=lambda: False)
        while others := [t for t in threading.enumerate() if t.is_alive() and not t.daemon]:
            others[0].join()

    def _note(self, failure: str) -> None:
        self.failure = self.failure or failure

    def _on_exit(self, code: object) -> None:
        if code is not None and not isinstance(code, int):
            print(escaped(code), file=sys.stderr)
            code = 1
        if code:
            self.failed = True
            self._note(f"it exited with status {code:d}")

    def _on_error(self, error: BaseException) -> None:
        self.failed = True
        if isinstance(error, KeyboardInterrupt):
            self.interrupted = True
        elif isinstance(error, ModuleNotFoundError) and error.name:
            self._note(f"it needs the module {error.name!r}, which is not installed")
        else:
            self._note(f"it raised {type(error).__name__}")
        try:
            sys.excepthook(type(error), error, error.__traceback__)
        except SystemExit:
            pass
        except Exception as second:
            _print_error(second, "Error in sys.excepthook:\n")

    def _on_thread_error(self, event: Any) -> None:
        if not isinstance(event.exc_value, SystemExit):
            self._note(f"its thread {event.thread.name!r} raised {event.exc_type.__name__}")
            _print_error(event.exc_value, f"Exception in thread {event.thread.name}:\n")

    def _on_ignored_error(self, event: Any) -> None:
        heading = f"{event.err_msg or 'Exception ignored in'}: {event.object!r}\n"
        _print_error(event.exc_value or event.exc_type(), heading)
