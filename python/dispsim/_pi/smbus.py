"""smbus and smbus2, on a backpack's bus. Every bus number leads to it."""

from __future__ import annotations

import ctypes
import errno
import os
import sys
from collections.abc import Callable, Iterable
from types import ModuleType
from typing import NoReturn

from .._api import Error, Handle
from .clock import Clock


class i2c_msg(bytearray):
    address: int
    is_read = False

    @staticmethod
    def write(address: int, data: str | Iterable[int]) -> i2c_msg:
        message = i2c_msg(data.encode("latin-1") if isinstance(data, str) else data)
        message.address = address
        return message

    @staticmethod
    def read(address: int, length: int) -> i2c_msg:
        message = i2c_msg.write(address, bytes(length))
        message.is_read = True
        return message


class SMBus:
    transfer: Callable[[int, Iterable[int], int], list[int]]  # to an address: write, then read

    def __init__(self, bus: object = None, force: bool = False) -> None:
        pass

    def open(self, bus: object) -> None:
        pass

    def close(self) -> None:
        pass

    def __enter__(self) -> SMBus:
        return self

    def __exit__(self, *error: object) -> None:
        pass

    def write_quick(self, i2c_addr: int) -> None:
        SMBus.transfer(i2c_addr, [], 0)

    def write_byte(self, i2c_addr: int, value: int) -> None:
        SMBus.transfer(i2c_addr, [value], 0)

    def write_byte_data(self, i2c_addr: int, register: int, value: int) -> None:
        SMBus.transfer(i2c_addr, [register, value], 0)

    def write_word_data(self, i2c_addr: int, register: int, value: int) -> None:
        SMBus.transfer(i2c_addr, [register, value, value >> 8], 0)

    def write_block_data(self, i2c_addr: int, register: int, data: list[int]) -> None:
        SMBus.transfer(i2c_addr, [register, len(data), *data], 0)

    def write_i2c_block_data(self, i2c_addr: int, register: int, data: list[int]) -> None:
        SMBus.transfer(i2c_addr, [register, *data], 0)

    def read_byte(self, i2c_addr: int) -> int:
        return SMBus.transfer(i2c_addr, [], 1)[0]

    def read_byte_data(self, i2c_addr: int, register: int) -> int:
        return SMBus.transfer(i2c_addr, [register], 1)[0]

    def read_word_data(self, i2c_addr: int, register: int) -> int:
        return int.from_bytes(SMBus.transfer(i2c_addr, [register], 2), "little")

    def read_i2c_block_data(self, i2c_addr: int, register: int, length: int = 32) -> list[int]:
        return SMBus.transfer(i2c_addr, [register], length)

    def i2c_rdwr(self, *messages: i2c_msg) -> None:
        for message in messages:
            if message.is_read:
                message[:] = SMBus.transfer(message.address, [], len(message))
            else:
                SMBus.transfer(message.address, message, 0)


def install(display: Handle, clock: Clock, refuse: Callable[[object], NoReturn]) -> None:
    def transfer(address: int, values: Iterable[int], length: int) -> list[int]:
        written = bytes(value & 0xFF for value in values)
        read = ctypes.create_string_buffer(length)
        sizes = ctypes.c_size_t(len(written)), ctypes.c_size_t(length)
        with clock.lock:
            try:
                acknowledged = display.call("i2c", address, written, sizes[0], read, sizes[1])
            except Error as error:
                refuse(error)
            clock.spend(0)
        if not acknowledged:
            raise OSError(errno.EREMOTEIO, os.strerror(errno.EREMOTEIO))
        return list(read.raw)

    SMBus.transfer = transfer
    for name in ("smbus", "smbus2"):
        sys.modules[name] = ModuleType(name)
        vars(sys.modules[name]).update(SMBus=SMBus, i2c_msg=i2c_msg)
