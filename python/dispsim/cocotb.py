"""Attaches a display to the signals of a design under cocotb 2."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from ctypes import byref, c_uint64
from typing import Any

import cocotb
from cocotb.handle import Force, Release
from cocotb.simtime import get_sim_time
from cocotb.triggers import First, Timer

from ._api import NEVER, Error, Handle, Screen

__all__ = ["attach"]

# Why these simulators cannot let the display and the design share one net.
_CANNOT_SHARE = {
    "ghdl": "GHDL never releases a net that cocotb has driven",
    "verilator": "Verilator does not show when the design lets go of a net",
}


def attach(
    dut: Any,
    chip: str,
    *,
    prefix: str = "",
    pins: Mapping[str, Any] | None = None,
    model: str = "golden",
    waves: str | os.PathLike[str] | None = None,
    allow: Iterable[str] = (),
    **config: str | int,
) -> Screen:
    """Powers a display on now, and runs it beside the design until the test ends.

    Each pin goes to the signal of `dut` that has its name after `prefix`, and a narrower bus to
    the top of the pin. `pins` names the signals instead, as in {"E": dut.en, "DB[7:4]": dut.d}.
    A two-way pin may there be three signals: the design's (output, output enable, input).
    Findings of the rules in `allow` are only counted.
    """
    handle = Handle(chip, config, model, waves, allow)
    wires = [_Wire(handle, *each) for each in (pins or _find_pins(handle, dut, prefix)).items()]
    cocotb.start_soon(_run(handle, wires, logging.getLogger(f"cocotb.{chip}")))
    return Screen(handle)


def _find_pins(handle: Handle, dut: Any, prefix: str) -> dict[str, Any]:
    signals = {name.lower(): signal for name, signal in dut._items()}
    names = handle.call("pins").split()
    pins = {}
    for pin in names:
        signal = signals.get((prefix + pin).lower())
        if signal is not None:
            top, width = handle.pin(pin).width - 1, len(signal.value)
            pins[f"{pin}[{top}:{top + 1 - width}]" if width <= top else pin] = signal
    if not pins:
        wanted = ", ".join(prefix + name.lower() for name in names)
        raise Error(f"{dut._path} has none of {wanted}; give `prefix` or `pins`")
    return pins


class _CannotAnswer(Error):
    """The design has read a pin that is wired in a way that its simulator cannot answer."""


def _bits(value: str, letters: str) -> c_uint64:
    return c_uint64(int("".join("01"[letter in letters] for letter in value.upper()), 2))


class _Wire:
    def __init__(self, handle: Handle, pin: str, signals: Any) -> None:
        self.handle, self.pin, self.info = handle, pin, handle.pin(pin)
        self.source, self.enable, self.sink = (
            signals if isinstance(signals, tuple) else (signals, None, signals)
        )
        width = len(self.source.value)
        if width != self.info.width:
            raise Error(f"{self.source._path} has {width} bits, and {pin} has {self.info.width}")
        self.watched = [s for s in (self.source, self.enable) if s is not None]
        self.answer: object = (0, 0) if self.info.is_input and self.enable is None else None

    def to_display(self) -> None:
        value = str(self.source.value)
        if self.enable is not None:
            enables = str(self.enable.value).ljust(len(value), str(self.enable.value)[0])
            value = "".join({"1": bit, "0": "Z"}.get(on, "X") for bit, on in zip(value, enables))
        levels = _bits(value, "1H"), _bits(value, "XU-"), _bits(value, "ZW")
        self.handle.call("observe" if self.enable is None else "drive", self.pin, *levels)

    def need_shared_net(self) -> None:
        for simulator, reason in _CANNOT_SHARE.items():
            if cocotb.SIM_NAME.lower().startswith(simulator):
                raise _CannotAnswer(
                    f"the display cannot answer this read on {self.sink._path}, because {reason}. "
                    "Wire the pin as three signals of the design or of a wrapper around it, as in "
                    f'pins={{..., "{self.pin}": (output, output_enable, input)}}'
                )

    def to_design(self) -> None:
        high, driven = c_uint64(), c_uint64()
        self.handle.call("output", self.pin, byref(high), byref(driven))
        if self.enable is None and self.info.is_input:
            # A plain write to a net would be lost when the design's own driver changes.
            if (high.value, driven.value) != self.answer:
                self.need_shared_net()
                self.answer = (high.value, driven.value)
                net = reversed(str(self.sink.value))
                bits = [
                    str(high.value >> i & 1) if driven.value >> i & 1 else bit
                    for i, bit in enumerate(net)
                ]
                self.sink.value = Force("".join(reversed(bits))) if driven.value else Release()
        elif (level := self.handle.read(self.pin)) != self.answer:
            self.sink.value = self.answer = level


async def _run(handle: Handle, wires: list[_Wire], log: logging.Logger) -> None:
    def say(text: str) -> None:
        if text:
            log.info("%s", text.rstrip())

    def now() -> int:
        return int(get_sim_time("ns") - start)

    start = get_sim_time("ns")
    inputs = [wire for wire in wires if wire.info.is_input]
    changes = [signal.value_change for wire in inputs for signal in wire.watched]
    refused = False
    try:
        while True:
            if now() > handle.now():
                handle.advance_to(now())
                for wire in wires:
                    if wire.info.is_output:
                        wire.to_design()
            for wire in inputs:
                wire.to_display()
            say(handle.news())
            due = handle.call("next_event")
            timers = [] if due == NEVER else [Timer(due - now(), "ns", round_mode="ceil")]
            await First(*changes, *timers)
    except _CannotAnswer:
        refused = True
        raise
    finally:
        with suppress(Error):  # the summary tells of a failure
            handle.advance_to(now())
        summary = handle.call("finish")
        if not refused:  # or it would blame the design for the simulator's levels
            say(summary)
