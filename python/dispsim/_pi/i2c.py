"""The I2C bus to a backpack, and the SMBus transfers that Linux makes of it."""

from __future__ import annotations

import ctypes
import errno
import os
from collections.abc import Callable, Iterable
from operator import index
from typing import NoReturn

from .._api import Error, Handle
from .clock import Clock

BLOCK_MAX = 32


def fail(number: int) -> NoReturn:
    raise OSError(number, os.strerror(number))


def _bytes(values: Iterable[int]) -> bytes:
    return bytes(index(value) & 0xFF for value in values)


def _crc8(data: bytes) -> int:
    crc = 0
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc << 1 ^ (0x107 if crc & 0x80 else 0)
    return crc


class Bus:
    def __init__(self, display: Handle, clock: Clock, refuse: Callable[[object], NoReturn]) -> None:
        self._display, self.clock, self._refuse = display, clock, refuse

    def transfer(self, address: int, written: bytes, length: int) -> bytes:
        """Writes, and then reads."""
        read = ctypes.create_string_buffer(length)
        sizes = ctypes.c_size_t(len(written)), ctypes.c_size_t(length)
        with self.clock.lock:
            try:
                self._display.mark_source()
                answered = self._display.call("i2c", address, written, sizes[0], read, sizes[1])
            except Error as error:
                self._refuse(error)
            self.clock.spend(0)
        return read.raw if answered else fail(errno.EREMOTEIO)


class Device:
    """An open /dev/i2c-N. Each public method is a method of both smbus and smbus2."""

    def __init__(self, bus: Bus, pec: bool) -> None:
        self._bus, self._pec = bus, pec

    def _send(
        self, address: int, values: Iterable[int], length: int = 0, checked: bool = True
    ) -> bytes:
        address, written = index(address), _bytes(values)
        if not 0 <= address <= 0x7F:
            fail(errno.EINVAL)
        if not (self._pec and checked):
            return self._bus.transfer(address, written, length)
        sent = bytes([address << 1]) + written if written else b""
        if not length:
            return self._bus.transfer(address, written + bytes([_crc8(sent)]), 0)
        read = self._bus.transfer(address, written, length + 1)
        return fail(errno.EBADMSG) if _crc8(sent + bytes([address << 1 | 1]) + read) else read[:-1]

    # A Pi's controller cannot let a device choose the length, so it reads no more than the count.
    def _read_block(self, address: int, values: list[int]) -> list[int]:
        count = self._send(address, values, 1)[0]
        return fail(errno.EPROTO) if count > BLOCK_MAX else [0] * count

    def write_quick(self, i2c_addr: int) -> None:
        self._send(i2c_addr, [], checked=False)

    def write_byte(self, i2c_addr: int, value: int) -> None:
        self._send(i2c_addr, [value])

    def write_byte_data(self, i2c_addr: int, register: int, value: int) -> None:
        self._send(i2c_addr, [register, value])

    def write_word_data(self, i2c_addr: int, register: int, value: int) -> None:
        self._send(i2c_addr, [register, value, value >> 8])

    def write_block_data(self, i2c_addr: int, register: int, data: list[int]) -> None:
        self._send(i2c_addr, [register, len(data), *data])

    def write_i2c_block_data(self, i2c_addr: int, register: int, data: list[int]) -> None:
        self._send(i2c_addr, [register, *data], checked=False)

    def read_byte(self, i2c_addr: int) -> int:
        return self._send(i2c_addr, [], 1)[0]

    def read_byte_data(self, i2c_addr: int, register: int) -> int:
        return self._send(i2c_addr, [register], 1)[0]

    def read_word_data(self, i2c_addr: int, register: int) -> int:
        return int.from_bytes(self._send(i2c_addr, [register], 2), "little")

    def read_block_data(self, i2c_addr: int, register: int) -> list[int]:
        return self._read_block(i2c_addr, [register])

    def read_i2c_block_data(self, i2c_addr: int, register: int, length: int) -> list[int]:
        if not 0 <= index(length) <= BLOCK_MAX:
            fail(errno.EINVAL)
        return list(self._send(i2c_addr, [register], length, checked=False))

    def process_call(self, i2c_addr: int, register: int, value: int) -> int:
        return int.from_bytes(self._send(i2c_addr, [register, value, value >> 8], 2), "little")

    def block_process_call(self, i2c_addr: int, register: int, data: list[int]) -> list[int]:
        return self._read_block(i2c_addr, [register, len(data), *data])


TRANSFERS = [name for name in vars(Device) if name[0] != "_"]
BLOCK_WRITES = ("write_block_data", "write_i2c_block_data", "block_process_call")
