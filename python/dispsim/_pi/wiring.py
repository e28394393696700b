"""The Pi's GPIOs, and their wires to the display's pins."""

from __future__ import annotations

import re
from collections import defaultdict

from .._api import Error, Handle
from .clock import Clock

# The header's pin for GPIO0, GPIO1 and so on.
HEADER = [27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33]
HEADER += [8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13]

PULLED_UP = (2, 3)  # by the board's resistors, for I2C


def _gpios_named(text: str) -> list[int]:
    """25, GPIO25, BOARD22, GPIO[11:8], or several of those with commas between."""
    numbers: list[int] = []
    for name in text.upper().split(","):
        if match := re.fullmatch(r"(?:GPIO|BCM)?\[(\d\d?):(\d\d?)\]", name):
            step = 1 if int(match[1]) < int(match[2]) else -1
            numbers += range(int(match[1]), int(match[2]) + step, step)
        elif match := re.fullmatch(r"(?:GPIO|BCM)?(\d\d?)", name):
            numbers.append(int(match[1]))
        elif (match := re.fullmatch(r"BOARD(\d\d?)", name)) and int(match[1]) in HEADER:
            numbers.append(HEADER.index(int(match[1])))
        else:
            raise Error(f"{name!r} is no GPIO; write 25, GPIO25, or BOARD22 for a header pin")
    if max(numbers) >= len(HEADER):
        raise Error(
            f"the header has no GPIO{max(numbers)}; for its pin of that number, write BOARD"
        )
    return numbers


class Wiring:
    def __init__(
        self,
        display: Handle,
        clock: Clock,
        maps: list[tuple[str, str]],
        ties: list[tuple[str, str]],
        pin_time: int,
    ) -> None:
        self._display, self.clock, self._pin_time = display, clock, pin_time
        self._outputs: set[int] = set()
        self._latches: dict[int, bool] = defaultdict(bool)  # kept while the GPIO is an input
        self._pulls: dict[int, bool] = defaultdict(bool)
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
            self._display.call("script_wire", bit, "!" * value.startswith("!") + str(number))

    def _tie(self, pin: str, level: str) -> None:
        self._display.drive(pin, int(level, 0))

    def _drive(self, number: int, level: bool | None) -> None:
        for pin, inverted in self._wires.get(number, ()):
            if self._display.pin(pin).is_input:
                self._display.mark_source()
                self._display.drive(pin, None if level is None else int(level != inverted))
        self.clock.spend(self._pin_time)

    def make_output(self, number: int, level: bool | None) -> None:
        """None leaves the level as it last was."""
        with self.clock.lock:
            if level is not None:
                self._latches[number] = level
            self._outputs.add(number)
            self._driven.add(number)
            self._drive(number, self._latches[number])

    def make_input(self, number: int, pull_up: bool) -> None:
        with self.clock.lock:
            self._outputs.discard(number)
            self._pulls[number] = pull_up
            self._drive(number, None)

    def is_wired(self, number: int) -> bool:
        return number in self._wires

    def level(self, number: int) -> bool:
        """Takes no time."""
        with self.clock.lock:
            if number in self._outputs:
                return self._latches[number]
            level = self._pulls[number] or number in PULLED_UP
            for pin, inverted in self._wires.get(number, ()):
                if self._display.pin(pin).is_output:
                    level = self._display.read(pin) != inverted
            return level

    def read(self, number: int) -> bool:
        with self.clock.lock:
            level = self.level(number)
            self.clock.spend(self._pin_time)
            return level

    def unwired(self) -> str:
        numbers = sorted(self._driven - set(self._wires))
        names = [f"{n} (BOARD{HEADER[n]})" if n < len(HEADER) else str(n) for n in numbers]
        return f"the script drove GPIO {', '.join(names)}, which no --map names\n" if names else ""
