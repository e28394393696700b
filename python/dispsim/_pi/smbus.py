"""smbus, with the checks and messages of its release 1.1. Any bus number is the backpack's."""

from __future__ import annotations

import errno
from collections.abc import Callable
from operator import index
from typing import Any

from . import board, i2c

_BAD_BLOCK = "Third argument must be a list of at least one, but not more than 32 integers"


class SMBus:
    _bus: i2c.Bus

    def __init__(self, bus: int = -1) -> None:
        self._is_open, self.pec = index(bus) >= 0, False

    def open(self, bus: int) -> None:
        if index(bus) < 0:
            i2c.fail(errno.ENOENT)
        self._is_open = True

    def close(self) -> None:
        self._is_open = self.pec = False


def _method(name: str) -> Callable[..., Any]:
    def method(self: SMBus, /, *arguments: Any) -> Any:
        if name in i2c.BLOCK_WRITES and len(arguments) == 3:
            data = arguments[2]
            if isinstance(data, list) and len(data) > i2c.BLOCK_MAX:
                raise OverflowError(_BAD_BLOCK)
            if not isinstance(data, list) or not all(isinstance(each, int) for each in data):
                raise TypeError(_BAD_BLOCK)
        if name == "read_i2c_block_data" and len(arguments) == 2:
            arguments += (i2c.BLOCK_MAX,)
        if not self._is_open:
            i2c.fail(errno.EBADF)
        result = getattr(i2c.Device(self._bus, self.pec), name)(*arguments)
        return None if name == "process_call" else result

    return method


def install(bus: i2c.Bus) -> None:
    SMBus._bus = bus
    for name in i2c.TRANSFERS:
        setattr(SMBus, name, _method(name))
    board.add_module("smbus", {"SMBus": SMBus})
