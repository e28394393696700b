"""The script's time, which is the display's."""

from __future__ import annotations

import datetime
import signal
import threading
import time
from collections.abc import Callable
from time import process_time
from time import sleep as really_sleep
from typing import Any, NoReturn

from .._api import NEVER, Error, Handle

_READING = 1_000  # ns; so that a loop that watches the clock ends
_SLEEP_OVERHEAD = 50_000  # ns; Linux's default timer slack
_SLICE = 100_000_000  # ns; news is printed at least this often
_PATIENCE = 0.02  # real seconds for which a sleeper waits for the other threads to sleep
_STALL = 0.5  # real seconds


class Clock:
    def __init__(
        self,
        display: Handle,
        end: int,
        say: Callable[[str], None],
        finish: Callable[[int, str], NoReturn],
    ) -> None:
        self.lock = threading.Condition()  # whoever uses the display holds it
        self._display, self._end, self._say, self._finish = display, end, say, finish
        self._epoch = time.time_ns()
        self._sleepers: list[int] = []

    def spend(self, duration: int) -> None:
        """Lets this many nanoseconds pass, and stops the script if its time is up."""
        with self.lock:
            until = min(self._display.now() + duration, self._end)
            try:
                while True:
                    self._say(self._display.news())
                    if self._display.now() >= until:
                        break
                    self._display.advance_to(min(until, self._display.now() + _SLICE))
            except Error:
                self._finish(1, "")
            if until == self._end:
                self._finish(0, "the script was still running, and --for stopped it\n")

    def sleep(self, seconds: float) -> None:
        if seconds < 0:
            raise ValueError("sleep length must be non-negative")
        with self.lock:
            due = self._display.now() + int(min(seconds * 1e9, NEVER)) + _SLEEP_OVERHEAD
            self._sleepers.append(due)
            self.lock.notify_all()
            # Time moves when every thread is asleep, or when the others seem to be blocked.
            while self._display.now() < due:
                all_asleep = len(self._sleepers) >= threading.active_count() - 1
                first = due == min(self._sleepers)
                if (first and all_asleep) or (not self.lock.wait(_PATIENCE) and first):
                    self.spend(due - self._display.now())
            self._sleepers.remove(due)

    def wait_for_threads(self) -> None:
        while others := [t for t in threading.enumerate()[1:] if not t.daemon]:
            self.sleep(0.1)
            others[0].join(0.001)

    def _read(self, since: int) -> int:
        with self.lock:
            self.spend(_READING)
            return since + self._display.now()

    # A script that spins or blocks in anything else would never reach its end.
    def _move_on_when_stalled(self) -> None:
        leap = _STALL
        while True:
            with self.lock:
                before, used = self._display.now(), process_time()
            really_sleep(_STALL)
            with self.lock:
                stalled = self._display.now() - before < 20 * _READING
                leap = 2 * leap if stalled and process_time() - used > _STALL / 4 else _STALL
                if stalled:
                    self.spend(int(leap * 1e9))

    def install(self) -> None:
        def seconds() -> float:
            return self._read(self._epoch) / 1e9

        def by_default_now(real: Callable[[float], Any]) -> Callable[..., Any]:
            return lambda when=None: real(seconds() if when is None else when)

        class Datetime(datetime.datetime):
            @classmethod
            def now(cls, tz: datetime.tzinfo | None = None) -> Datetime:
                return cls.fromtimestamp(seconds(), tz)

            @classmethod
            def utcnow(cls) -> Datetime:
                return cls.now(datetime.timezone.utc).replace(tzinfo=None)

        strftime, asctime = time.strftime, time.asctime
        vars(time).update(
            {
                name: by_default_now(getattr(time, name))
                for name in ("localtime", "gmtime", "ctime")
            },
            sleep=self.sleep,
            time=seconds,
            time_ns=lambda: self._read(self._epoch),
            strftime=lambda form, when=None: strftime(form, when or time.localtime()),
            asctime=lambda when=None: asctime(when or time.localtime()),
        )
        for name in ("monotonic", "perf_counter"):
            setattr(time, name, lambda: self._read(0) / 1e9)
            setattr(time, name + "_ns", lambda: self._read(0))
        vars(datetime).update(datetime=Datetime)
        vars(signal).update(pause=lambda: self.sleep(float("inf")))
        threading.Thread(target=self._move_on_when_stalled, daemon=True).start()
