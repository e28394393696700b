"""RPi.GPIO, with the checks and the messages of its release 0.7.1."""

from __future__ import annotations

import math
import threading
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from operator import index
from typing import Any

from . import board
from .wiring import HEADER, PULLED_UP, Wiring

LOW, HIGH, OUT, IN, UNKNOWN, BOARD, BCM = 0, 1, 0, 1, -1, 10, 11
PUD_OFF, PUD_DOWN, PUD_UP, RISING, FALLING, BOTH = 20, 21, 22, 31, 32, 33
SERIAL, SPI, I2C, HARD_PWM = 40, 41, 42, 43
VERSION, RPI_REVISION, RPI_INFO = "0.7.1", 3, board.INFO

_GPIO_COUNT = 54
_NO_BOUNCETIME = -666
_EDGE_POLL = 0.001  # seconds


def _channels(channel: object) -> list[Any]:
    if not isinstance(channel, (int, list, tuple)):
        raise ValueError("Channel must be an integer or list/tuple of integers")
    return [channel] if isinstance(channel, int) else list(channel)


def _check_edge(edge: int, bouncetime: int) -> None:
    if index(edge) not in (RISING, FALLING, BOTH):
        raise ValueError("The edge must be set to RISING, FALLING or BOTH")
    if index(bouncetime) <= 0 and bouncetime != _NO_BOUNCETIME:
        raise ValueError("Bouncetime must be greater than 0")


def _check_callback(callback: object) -> None:
    if not callable(callback):
        raise TypeError("Parameter must be callable")


@dataclass
class _Detector:
    callbacks: list[Callable[[int], object]] = field(default_factory=list)
    detected: bool = False


class _Gpio:
    """Its public methods are the module's functions."""

    def __init__(self, wiring: Wiring) -> None:
        self._wiring = wiring
        self._mode: int | None = None
        self._warns, self._used = True, False
        self._directions: dict[int, int] = {}
        self._detectors: dict[int, _Detector] = {}

    def _gpio(self, channel: int) -> int:
        channel = index(channel)
        if self._mode is None:
            raise RuntimeError(
                "Please set pin numbering mode using"
                " GPIO.setmode(GPIO.BOARD) or GPIO.setmode(GPIO.BCM)"
            )
        # GPIO0 and GPIO1 are kept for a HAT's EEPROM, and have no number on the header.
        if channel not in (HEADER[2:] if self._mode == BOARD else range(_GPIO_COUNT)):
            raise ValueError("The channel sent is invalid on a Raspberry Pi")
        return HEADER.index(channel) if self._mode == BOARD else channel

    def _gpios(self, channels: list[Any]) -> Iterator[int]:
        for channel in channels:
            if not isinstance(channel, int):
                raise ValueError("Channel must be an integer")
            yield self._gpio(channel)

    def _input(self, channel: int) -> int:
        if self._directions.get(number := self._gpio(channel)) != IN:
            raise RuntimeError("You must setup() the GPIO channel as an input first")
        return number

    def _warn(self, message: str) -> None:
        if self._warns:
            warnings.warn(message, RuntimeWarning, stacklevel=3)

    def setwarnings(self, state: int, /) -> None:
        self._warns = bool(index(state))

    def setmode(self, mode: int, /) -> None:
        if self._mode not in (None, mode := index(mode)):
            raise ValueError("A different mode has already been set!")
        if mode not in (BOARD, BCM):
            raise ValueError("An invalid mode was passed to setmode()")
        self._mode = mode

    def getmode(self) -> int | None:
        return self._mode

    def setup(
        self, channel: object, direction: int, pull_up_down: int = PUD_OFF, initial: int = -1
    ) -> None:
        direction, pull, initial = index(direction), index(pull_up_down), index(initial)
        channels, self._used = _channels(channel), True
        if direction not in (IN, OUT):
            raise ValueError("An invalid direction was passed to setup()")
        if direction == OUT and pull != PUD_OFF:
            raise ValueError("pull_up_down parameter is not valid for outputs")
        if direction == IN and initial != -1:
            raise ValueError("initial parameter is not valid for inputs")
        if pull not in (PUD_OFF, PUD_UP, PUD_DOWN):
            raise ValueError(
                "Invalid value for pull_up_down - should be either PUD_OFF, PUD_UP or PUD_DOWN"
            )
        for number in self._gpios(channels):
            if number in PULLED_UP and pull != PUD_OFF:
                self._warn("A physical pull up resistor is fitted on this channel!")
            self._directions[number] = direction
            if direction == OUT:
                self._wiring.make_output(number, bool(initial) if initial in (LOW, HIGH) else None)
            else:
                self._wiring.make_input(number, pull == PUD_UP)

    def output(self, channel: object, value: object, /) -> None:
        channels = _channels(channel)
        if not isinstance(value, (int, list, tuple)):
            raise ValueError(
                "Value must be an integer/boolean or a list/tuple of integers/booleans"
            )
        if not isinstance(value, int) and (isinstance(channel, int) or len(value) != len(channels)):
            raise RuntimeError("Number of channels != number of values")
        levels = [value] * len(channels) if isinstance(value, int) else value
        for number, level in zip(self._gpios(channels), levels):
            if not isinstance(level, int):
                raise ValueError("Value must be an integer or boolean")
            if self._directions.get(number) != OUT:
                raise RuntimeError("The GPIO channel has not been set up as an OUTPUT")
            self._wiring.make_output(number, bool(level))

    def input(self, channel: int, /) -> int:
        if (number := self._gpio(channel)) not in self._directions:
            raise RuntimeError("You must setup() the GPIO channel first")
        return int(self._wiring.read(number))

    def gpio_function(self, channel: int, /) -> int:
        number, self._used = self._gpio(channel), True
        return self._directions.get(number, IN)

    def cleanup(self, channel: object = ...) -> None:
        channels = None if channel is ... else _channels(channel)
        count = len(self._directions)
        if self._used:
            for number in list(self._directions) if channels is None else self._gpios(channels):
                self._detectors.pop(number, None)
                if self._directions.pop(number, None) is not None:
                    self._wiring.make_input(number, False)
            if channels is None:
                self._mode = None
        if len(self._directions) == count:
            self._warn(
                "No channels have been set up yet - nothing to clean up!"
                "  Try cleaning up at the end of your program instead!"
            )

    def _edge_comes(self, number: int, edge: int, seconds: float) -> bool:
        clock = self._wiring.clock
        if not self._wiring.is_wired(number):  # nothing presses a button
            clock.sleep(seconds)
            return False
        level, due = self._wiring.level(number), clock.read() + seconds * 1e9
        while clock.read() < due:
            clock.sleep(_EDGE_POLL)
            before, level = level, self._wiring.level(number)
            if level != before and edge in (BOTH, RISING if level else FALLING):
                return True
        return False

    def wait_for_edge(
        self, channel: int, edge: int, bouncetime: int = _NO_BOUNCETIME, timeout: int = -1
    ) -> int | None:
        number = self._input(channel)
        _check_edge(edge, bouncetime)
        if index(timeout) <= 0 and timeout != -1:
            raise ValueError("Timeout must be greater than 0")
        if self._detectors.get(number, _Detector()).callbacks:
            raise RuntimeError(
                "Conflicting edge detection events already exist for this GPIO channel"
            )
        seconds = math.inf if timeout == -1 else timeout / 1000
        return channel if self._edge_comes(number, edge, seconds) else None

    def add_event_detect(
        self, gpio: int, edge: int, callback: Any = ..., bouncetime: int = _NO_BOUNCETIME
    ) -> None:
        if callback is not ...:
            _check_callback(callback)
        number = self._input(gpio)
        _check_edge(edge, bouncetime)
        if number in self._detectors:
            raise RuntimeError("Conflicting edge detection already enabled for this GPIO channel")
        detector = self._detectors[number] = _Detector([] if callback is ... else [callback])

        def watch() -> None:
            while self._edge_comes(number, edge, math.inf):
                if self._detectors.get(number) is not detector:
                    return
                detector.detected = True
                for each in detector.callbacks:
                    each(gpio)
                self._wiring.clock.sleep(max(bouncetime, 0) / 1000)

        if self._wiring.is_wired(number):
            threading.Thread(target=watch, daemon=True).start()

    def add_event_callback(self, gpio: int, callback: Callable[[int], object]) -> None:
        _check_callback(callback)
        if (number := self._input(gpio)) not in self._detectors:
            raise RuntimeError(
                "Add event detection using add_event_detect first before adding a callback"
            )
        self._detectors[number].callbacks.append(callback)

    def remove_event_detect(self, channel: int, /) -> None:
        self._detectors.pop(self._gpio(channel), None)

    def event_detected(self, channel: int, /) -> bool:
        detector = self._detectors.get(self._gpio(channel), _Detector())
        self._wiring.clock.read()  # so that a loop that polls this takes time
        detected, detector.detected = detector.detected, False
        return detected


class PWM:
    """It would dim a backlight or set the contrast. Neither is modelled, so it moves no pin."""

    _module: _Gpio
    _taken: set[int] = set()
    _number = -1

    def __init__(self, channel: int, frequency: float, /) -> None:
        if (number := self._module._gpio(channel)) in self._taken:
            raise RuntimeError("A PWM object already exists for this GPIO channel")
        if self._module._directions.get(number) != OUT:
            raise RuntimeError("You must setup() the GPIO channel as an output first")
        self._number = number
        self.ChangeFrequency(frequency)

    def ChangeFrequency(self, frequency: float, /) -> None:
        if frequency <= 0:
            raise ValueError("frequency must be greater than 0.0")
        self._taken.add(self._number)

    def ChangeDutyCycle(self, dutycycle: float, /) -> None:
        if dutycycle < 0 or dutycycle > 100:
            raise ValueError("dutycycle must have a value from 0.0 to 100.0")
        self._taken.add(self._number)

    def stop(self) -> None:
        self._taken.discard(self._number)

    start, __del__ = ChangeDutyCycle, stop


def install(wiring: Wiring) -> None:
    module = PWM._module = _Gpio(wiring)
    members = {name: value for name, value in globals().items() if name.isupper()}
    members |= {name: getattr(module, name) for name in vars(_Gpio)}
    del members["HEADER"], members["PULLED_UP"]
    board.add_module("RPi.GPIO", {name: members[name] for name in members if name[0] != "_"})
