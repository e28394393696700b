"""The C API, through ctypes. <dispsim/dispsim.h> gives the contract of each call."""

from __future__ import annotations

import ctypes
import os
import weakref
from collections.abc import Iterable, Mapping
from ctypes import byref, c_char_p, c_int, c_int64, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

from ._source import source

NEVER = 2**63 - 1
VIOLATION, HINT = 0, 1


class Error(RuntimeError):
    """A bad name or value, or a difference between the Verilog and the golden model."""


class PinInfo(ctypes.Structure):
    _fields_ = [("width", c_int), ("is_input", c_int), ("is_output", c_int)]


class _Finding(ctypes.Structure):
    _fields_ = [("rule", c_char_p), ("time", c_int64), ("message", c_char_p), ("line", c_char_p)]


_library = ctypes.CDLL(str(Path(__file__).with_name("libdispsim.so")))
for _type, _names in (
    (c_void_p, "open"),
    (c_int64, "now next_event"),
    (c_char_p, "error pins text dots news finish stop json"),
):
    for _name in _names.split():
        getattr(_library, "dispsim_" + _name).restype = _type


def _call(function: str, *arguments: object) -> Any:
    for text in arguments:
        if isinstance(text, str) and "\0" in text:
            raise Error(f"{text!r} has a NUL in it")
    result = getattr(_library, "dispsim_" + function)(
        *(os.fsencode(each) if isinstance(each, str) else each for each in arguments)
    )
    if result is None or result == -1:
        raise Error(_library.dispsim_error().decode(errors="replace").removeprefix("dispsim: "))
    return result.decode() if isinstance(result, bytes) else result


class Handle:
    """One display. Times are in nanoseconds since power-on."""

    def __init__(
        self,
        chip: str,
        config: Mapping[str, object],
        model: str,
        waves: str | os.PathLike[str] | None,
        allow: Iterable[str],
    ) -> None:
        config = {**config, "allow": allow if isinstance(allow, str) else ",".join(allow)}
        settings = " ".join(f"{name}={value}".replace(" ", "") for name, value in config.items())
        self._pointer = c_void_p(_call("open", chip, settings, model, os.fspath(waves or "")))
        self.close = weakref.finalize(self, _library.dispsim_close, self._pointer)
        self._source = ("", "")

    def call(self, function: str, *arguments: object) -> Any:
        if not self.close.alive:
            raise Error("this display is closed")
        return _call(function, self._pointer, *arguments)

    def mark_source(self) -> None:
        """The pin changes that follow come from the caller's present line."""
        if (now := source()) != self._source:
            self._source = now
            self.call("script_at", *now)

    def pin(self, pin: str) -> PinInfo:
        info = PinInfo()
        self.call("pin", pin, byref(info))
        return info

    def drive(self, pin: str, level: int | None) -> None:
        """None lets go of the pin."""
        if level is not None and not 0 <= level < 2**64:
            raise Error(f"{level} does not fit {pin}")
        released = c_uint64(-1 if level is None else 0)
        self.call("drive", pin, c_uint64(level or 0), c_uint64(0), released)

    def read(self, pin: str) -> int:
        level = c_uint64()
        self.call("read", pin, byref(level))
        return level.value

    def now(self) -> int:
        return int(self.call("now"))

    def advance_to(self, time: int) -> None:
        self.call("advance_to", c_int64(min(time, NEVER)))

    def news(self) -> str:
        return str(self.call("news", None))

    def findings(self, kind: int) -> list[str]:
        lines: list[str] = []
        finding = _Finding()
        while self.call("finding", kind, c_size_t(len(lines)), byref(finding)):
            lines.append(finding.line.decode())
        return lines


class Screen:
    """What can be asked of any display."""

    def __init__(self, handle: Handle) -> None:
        self._handle = handle

    def _look(self) -> Handle:
        return self._handle

    def text(self) -> list[str]:
        """A string for each row."""
        return str(self._look().call("text")).split("\n")[:-1]

    def dots(self) -> list[str]:
        """A string for each row of dots, with # lit and . dark."""
        return str(self._look().call("dots")).split()

    def segments(self) -> list[int]:
        """A byte for each digit. Bit 0 is segment A, and 1 is lit."""
        digits = ctypes.create_string_buffer(self._look().call("segments", None, c_size_t(0)))
        self._handle.call("segments", digits, c_size_t(len(digits)))
        return list(digits.raw)

    def pixel(self, x: int, y: int) -> int:
        """0xRRGGBB on a colour panel, and 1 for a lit dot on an LCD."""
        return int(self._look().call("pixel", x, y))

    def save_png(self, file: str | os.PathLike[str]) -> None:
        self._look().call("save_png", os.fspath(file))

    def violations(self) -> list[str]:
        """The rules broken so far, as "RULE at TIME: what happened"; at most 100 of each."""
        return self._handle.findings(VIOLATION)

    def hints(self) -> list[str]:
        """What was legal but probably unintended, in the same form."""
        return self._handle.findings(HINT)
