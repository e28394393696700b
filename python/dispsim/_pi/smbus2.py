"""smbus2, with the checks and messages of its release 0.6.1. Any bus number is the backpack's."""

from __future__ import annotations

import ctypes
import errno
import re
from collections.abc import Callable, Iterable, Iterator
from enum import IntFlag
from inspect import signature
from typing import Any

from . import board, i2c

_READ = 1  # a message's flag
_MOST_MESSAGES, _LONGEST_MESSAGE = 42, 8192  # Linux's limits


class I2cFunc(IntFlag):
    I2C, ADDR_10BIT, PROTOCOL_MANGLING, SMBUS_PEC, NOSTART, SLAVE = 1, 2, 4, 8, 16, 32
    SMBUS_BLOCK_PROC_CALL, SMBUS_QUICK, SMBUS_PROC_CALL = 1 << 15, 1 << 16, 1 << 23
    SMBUS_READ_BYTE, SMBUS_WRITE_BYTE, SMBUS_BYTE = 1 << 17, 2 << 17, 3 << 17
    SMBUS_READ_BYTE_DATA, SMBUS_WRITE_BYTE_DATA, SMBUS_BYTE_DATA = 1 << 19, 2 << 19, 3 << 19
    SMBUS_READ_WORD_DATA, SMBUS_WRITE_WORD_DATA, SMBUS_WORD_DATA = 1 << 21, 2 << 21, 3 << 21
    SMBUS_READ_BLOCK_DATA, SMBUS_WRITE_BLOCK_DATA, SMBUS_BLOCK_DATA = 1 << 24, 2 << 24, 3 << 24
    SMBUS_READ_I2C_BLOCK, SMBUS_WRITE_I2C_BLOCK, SMBUS_I2C_BLOCK = 1 << 26, 2 << 26, 3 << 26
    SMBUS_HOST_NOTIFY, SMBUS_EMUL = 1 << 28, 0x0EFF0008


class i2c_msg(ctypes.Structure):
    """Linux's structure of that name."""

    _fields_ = [
        *((name, ctypes.c_uint16) for name in ("addr", "flags", "len")),
        ("buf", ctypes.POINTER(ctypes.c_char)),
    ]

    @staticmethod
    def write(address: int, buf: str | Iterable[int]) -> i2c_msg:
        data = buf.encode("latin-1") if isinstance(buf, str) else bytes(buf)
        return i2c_msg(address, 0, len(data), ctypes.create_string_buffer(data))

    @staticmethod
    def read(address: int, length: int) -> i2c_msg:
        return i2c_msg(address, _READ, length, ctypes.create_string_buffer(length))

    def __bytes__(self) -> bytes:
        return bytes(self.buf[: self.len])

    def __iter__(self) -> Iterator[int]:
        return iter(bytes(self))

    def __len__(self) -> int:
        return int(self.len)

    def __str__(self) -> str:
        return bytes(self).decode(errors="ignore")

    def __repr__(self) -> str:
        return f"i2c_msg({self.addr},{self.flags},{bytes(self)!r})"


class SMBus:
    _bus: i2c.Bus

    def __init__(self, bus: int | str | None = None, force: bool = False) -> None:
        self.fd: int | None = None
        self.funcs, self.force, self.address, self._pec = I2cFunc(0), force, None, 0
        if bus is not None:
            self.open(bus)

    def open(self, bus: int | str) -> None:
        if not isinstance(bus, (int, str)):
            raise TypeError(f"Unexpected type(bus)={type(bus)}")
        if not re.fullmatch(r"/dev/i2c-\d+", bus if isinstance(bus, str) else f"/dev/i2c-{bus}"):
            i2c.fail(errno.ENOENT)
        self.fd, self.funcs = -1, I2cFunc.I2C | I2cFunc.SMBUS_EMUL  # no file is behind it

    def close(self) -> None:
        self.fd, self.address, self._pec = None, None, 0

    def __enter__(self) -> SMBus:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def enable_pec(self, enable: bool = True) -> None:
        if not self.funcs:
            raise OSError("SMBUS_PEC is not a feature")
        self._need_open()
        self._pec = int(enable)

    pec = property(lambda self: self._pec, enable_pec)

    def _need_open(self) -> None:
        if self.fd is None:
            raise TypeError("argument must be an int, or have a fileno() method.")

    def i2c_rdwr(self, *i2c_msgs: i2c_msg) -> None:
        messages = (i2c_msg * len(i2c_msgs))(*i2c_msgs)
        self._need_open()
        if not 0 < len(messages) <= _MOST_MESSAGES or max(map(len, messages)) > _LONGEST_MESSAGE:
            i2c.fail(errno.EINVAL)
        with self._bus.clock.lock:
            for message in messages:
                if message.flags & _READ:
                    read = self._bus.transfer(message.addr & 0x7F, b"", message.len)
                    ctypes.memmove(message.buf, read, len(read))
                else:
                    self._bus.transfer(message.addr & 0x7F, bytes(message), 0)


def _method(name: str) -> Callable[..., Any]:
    transfer = getattr(i2c.Device, name)
    parameters = signature(transfer)
    count = len(parameters.parameters) - 1

    def method(self: SMBus, *arguments: Any, force: object = None, **options: Any) -> Any:
        if len(arguments) == count + 1:  # the last is `force`, and no driver claims an address
            arguments = arguments[:-1]
        given = parameters.bind(i2c.Device(self._bus, bool(self._pec)), *arguments, **options)
        if len(given.arguments.get("data", ())) > i2c.BLOCK_MAX:
            raise ValueError(f"Data length cannot exceed {i2c.BLOCK_MAX} bytes")
        if given.arguments.get("length", 0) > i2c.BLOCK_MAX:
            raise ValueError(f"Desired block length over {i2c.BLOCK_MAX} bytes")
        self._need_open()
        self.address = given.arguments["i2c_addr"]
        return transfer(*given.args)

    return method


def install(bus: i2c.Bus) -> None:
    SMBus._bus = bus
    for name in i2c.TRANSFERS:
        setattr(SMBus, name, _method(name))
    members = {"SMBus": SMBus, "i2c_msg": i2c_msg, "I2cFunc": I2cFunc}
    board.add_module("smbus2", {**members, "__version__": "0.6.1", "__all__": list(members)})
    limits = {"I2C_M_RD": _READ, "I2C_SMBUS_BLOCK_MAX": i2c.BLOCK_MAX}
    board.add_module("smbus2.smbus2", {**members, **limits})
    # Adafruit_GPIO reaches an expander through this module, with the calls that smbus2 has.
    board.add_module("Adafruit_PureIO.smbus", {"SMBus": SMBus})
