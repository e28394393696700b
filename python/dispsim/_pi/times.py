"""Makes `time` and `datetime` tell the simulated time."""

from __future__ import annotations

import datetime
import signal
import subprocess
import time
from collections.abc import Callable
from datetime import datetime as real_datetime
from types import SimpleNamespace
from typing import Any

from .clock import Clock


class _AnyDatetime(type):
    def __instancecheck__(cls, instance: object) -> bool:
        return type.__instancecheck__(real_datetime if cls is _Datetime else cls, instance)


class _Datetime(real_datetime, metaclass=_AnyDatetime):
    __module__, __qualname__ = "datetime", "datetime"  # where pickle looks for it

    @classmethod
    def now(cls, tz: datetime.tzinfo | None = None) -> _Datetime:
        return cls.fromtimestamp(time.time(), tz)

    @classmethod
    def utcnow(cls) -> _Datetime:
        return cls.now(datetime.timezone.utc).replace(tzinfo=None)

    def __repr__(self) -> str:
        return super().__repr__().replace("_Datetime", "datetime.datetime", 1)


def install(clock: Clock) -> None:
    real = SimpleNamespace(**vars(time))
    epoch = time.time_ns()
    starts = {time.CLOCK_REALTIME: epoch, time.CLOCK_MONOTONIC: 0}
    starts |= {time.CLOCK_MONOTONIC_RAW: 0, time.CLOCK_BOOTTIME: 0}

    def read(which: int) -> int:
        return starts[which] + clock.read() if which in starts else real.clock_gettime_ns(which)

    def by_default_now(convert: Callable[[float], Any]) -> Callable[..., Any]:
        return lambda when=None: convert((epoch + clock.read()) / 1e9 if when is None else when)

    functions: dict[str, Any] = {
        "sleep": clock.sleep,
        "time": lambda: (epoch + clock.read()) / 1e9,
        "time_ns": lambda: epoch + clock.read(),
        "clock_gettime": lambda which: read(which) / 1e9,
        "clock_gettime_ns": read,
        "strftime": lambda form, when=None: real.strftime(form, when or time.localtime()),
        "asctime": lambda when=None: real.asctime(when or time.localtime()),
    }
    for name in ("localtime", "gmtime", "ctime"):
        functions[name] = by_default_now(getattr(real, name))
    for name in ("monotonic", "perf_counter"):
        functions |= {name: lambda: clock.read() / 1e9, name + "_ns": clock.read}
    # Like a built-in function, __call__ takes no `self` when a class holds it, as logging's do.
    vars(time).update({name: function.__call__ for name, function in functions.items()})
    vars(datetime).update(datetime=_Datetime)
    vars(signal).update(pause=lambda: clock.sleep(float("inf")))
    vars(subprocess).update(time=real)  # another program runs in real time
