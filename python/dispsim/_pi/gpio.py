"""RPi.GPIO, wired to the display's pins."""

from __future__ import annotations

import re
import sys
from collections import defaultdict
from collections.abc import Sequence
from types import ModuleType
from typing import Union

from .._api import Error, Handle
from .clock import Clock

Numbers = Union[int, Sequence[int]]

# The header's pin for GPIO0, GPIO1 and so on.
_HEADER = [27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33]
_HEADER += [8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13]

BOARD, BCM, OUT, IN, PUD_OFF, PUD_UP, RISING, FALLING, BOTH = 10, 11, 0, 1, 20, 22, 31, 32, 33


def _gpios_named(text: str) -> list[int]:
    """25, GPIO25, BOARD22, GPIO[11:8], or several of those with commas between."""
    numbers: list[int] = []
    for name in text.upper().split(","):
        if match := re.fullmatch(r"(?:GPIO|BCM)?\[(\d\d?):(\d\d?)\]", name):
            step = 1 if int(match[1]) < int(match[2]) else -1
            numbers += range(int(match[1]), int(match[2]) + step, step)
        elif match := re.fullmatch(r"(?:GPIO|BCM)?(\d\d?)", name):
            numbers.append(int(match[1]))
        elif (match := re.fullmatch(r"BOARD(\d\d?)", name)) and int(match[1]) in _HEADER:
            numbers.append(_HEADER.index(int(match[1])))
        else:
            raise Error(f"{name!r} is no GPIO; write 25, GPIO25, or BOARD22 for a header pin")
    if max(numbers) >= len(_HEADER):
        raise Error(
            f"the header has no GPIO{max(numbers)}; for its pin of that number, write BOARD"
        )
    return numbers


def _as_list(numbers: Numbers) -> list[int]:
    return list(numbers) if isinstance(numbers, Sequence) else [numbers]


class Pins:
    """Its public methods are the module's functions."""

    def __init__(
        self,
        display: Handle,
        clock: Clock,
        maps: list[tuple[str, str]],
        ties: list[tuple[str, str]],
        pin_time: int,
    ) -> None:
        self._display, self._clock, self._pin_time = display, clock, pin_time
        self._mode: int | None = None
        self._outputs: dict[int, bool] = {}  # for each GPIO that is set up, whether it is one
        self._levels: dict[int, bool] = defaultdict(bool)  # what it drives, or is pulled to
        self._driven: set[int] = set()
        self._wires: dict[int, list[tuple[str, bool]]] = defaultdict(list)  # a pin, if inverted
        for flag, choices, connect in (("--map", maps, self._map), ("--tie", ties, self._tie)):
            for pin, value in choices:
                try:
                    connect(pin, value)
                except (Error, ValueError) as error:
                    raise Error(f"{flag} {pin}={value}: {error}") from None

    def _map(self, pin: str, value: str) -> None:
        if match := re.fullmatch(r"(\w+)\[(\d\d?):(\d\d?)\]", pin):
            step = 1 if int(match[2]) < int(match[3]) else -1
            bits = [f"{match[1]}{i}" for i in range(int(match[2]), int(match[3]) + step, step)]
        else:
            width = self._display.pin(pin).width
            bits = [f"{pin}{i}" for i in reversed(range(width))] if width > 1 else [pin]
        numbers = _gpios_named(value.removeprefix("!"))
        if len(numbers) != len(bits):
            raise Error(f"the pin has {len(bits)} bits, and {len(numbers)} GPIOs are given")
        for bit, number in zip(bits, numbers):
            self._display.pin(bit)
            if any(bit.upper() == name for wires in self._wires.values() for name, _ in wires):
                raise Error("that pin is mapped twice")
            self._wires[number].append((bit.upper(), value.startswith("!")))

    def _tie(self, pin: str, level: str) -> None:
        self._display.drive(pin, int(level, 0))

    def _gpio(self, channel: int) -> int:
        if self._mode is None:
            raise RuntimeError("call GPIO.setmode() first")
        if channel not in (_HEADER if self._mode == BOARD else range(len(_HEADER))):
            raise ValueError(f"{channel} is not a GPIO in this numbering")
        return _HEADER.index(channel) if self._mode == BOARD else channel

    def _set(self, number: int, is_output: bool, level: bool) -> None:
        with self._clock.lock:
            self._outputs[number], self._levels[number] = is_output, level
            if is_output:
                self._driven.add(number)
            for pin, inverted in self._wires.get(number, ()):
                if self._display.pin(pin).is_input:
                    self._display.drive(pin, int(level != inverted) if is_output else None)
            self._clock.spend(self._pin_time)

    def unwired(self) -> str:
        names = [f"{n} (BOARD{_HEADER[n]})" for n in sorted(self._driven - set(self._wires))]
        return f"the script drove GPIO {', '.join(names)}, which no --map names\n" if names else ""

    def setmode(self, mode: int) -> None:
        if mode not in (BOARD, BCM):
            raise ValueError("the mode must be GPIO.BOARD or GPIO.BCM")
        self._mode = mode

    def getmode(self) -> int | None:
        return self._mode

    def setup(
        self, channel: Numbers, direction: int, pull_up_down: int = PUD_OFF, initial: int = -1
    ) -> None:
        for number in map(self._gpio, _as_list(channel)):
            if direction == OUT:
                kept = self._outputs.get(number, False) and self._levels[number]
                self._set(number, True, kept if initial == -1 else bool(initial))
            else:
                self._set(number, False, pull_up_down == PUD_UP)

    def output(self, channel: Numbers, value: Numbers) -> None:
        numbers = [self._gpio(each) for each in _as_list(channel)]
        levels = list(value) if isinstance(value, Sequence) else [value] * len(numbers)
        if len(levels) != len(numbers):
            raise RuntimeError("there must be as many values as channels")
        for number, level in zip(numbers, levels):
            if not self._outputs.get(number):
                raise RuntimeError(f"GPIO{number} has not been set up as an output")
            self._set(number, True, bool(level))

    def input(self, channel: int) -> int:
        number = self._gpio(channel)
        if number not in self._outputs:
            raise RuntimeError(f"GPIO{number} has not been set up")
        with self._clock.lock:
            level = self._levels[number]
            for pin, inverted in self._wires.get(number, ()):
                if not self._outputs[number] and self._display.pin(pin).is_output:
                    level = self._display.read(pin) != inverted
            self._clock.spend(self._pin_time)
        return int(level)

    def gpio_function(self, channel: int) -> int:
        return OUT if self._outputs.get(self._gpio(channel)) else IN

    def cleanup(self, channel: Numbers | None = None) -> None:
        numbers = list(self._outputs) if channel is None else map(self._gpio, _as_list(channel))
        for number in numbers:
            self._set(number, False, False)
            del self._outputs[number]
        if channel is None:
            self._mode = None

    def wait_for_edge(
        self, channel: int, edge: int, bouncetime: int = 0, timeout: int = -1
    ) -> int | None:
        level, waited = self.input(channel), 0
        while waited != timeout:
            self._clock.sleep(0.001)
            before, level, waited = level, self.input(channel), waited + 1
            if level != before and edge in (BOTH, RISING if level else FALLING):
                return channel
        return None

    # Nothing presses a button, so a GPIO that is not wired to the display never has an event.
    def add_event_detect(self, channel: int, *arguments: object, **options: object) -> None:
        if self._gpio(channel) in self._wires:
            raise NotImplementedError("dispsim has no events on the display's pins; poll them")


def _nothing(*arguments: object, **options: object) -> None:
    pass


class PWM:
    """It would dim a backlight or set the contrast, and neither is modelled."""

    __init__ = start = stop = ChangeDutyCycle = ChangeFrequency = _nothing


def install(pins: Pins) -> None:
    package, module = ModuleType("RPi"), ModuleType("RPi.GPIO")
    vars(module).update(
        {name: value for name, value in globals().items() if name.isupper() and name[0] != "_"},
        **{name: getattr(pins, name) for name in vars(Pins) if name[0] != "_"},
        **dict.fromkeys(("setwarnings", "add_event_callback", "remove_event_detect"), _nothing),
        event_detected=lambda channel: False,
        LOW=0,
        HIGH=1,
        PUD_DOWN=21,
        VERSION="0.7.1",
        RPI_REVISION=3,
        RPI_INFO={"P1_REVISION": 3},
    )
    vars(package).update(GPIO=module, __path__=[])
    sys.modules.update({"RPi": package, "RPi.GPIO": module})
