"""The script's time, which is the display's. It leaps ahead whenever every thread waits."""

from __future__ import annotations

import _thread
import threading
from collections.abc import Callable
from time import monotonic as real_time
from time import process_time
from time import sleep as really_sleep
from typing import NoReturn
from weakref import WeakKeyDictionary

from .._api import NEVER, Error, Handle

_READING, _SLOWEST_READING = 1_000, 200_000  # ns; so that a loop that watches the clock ends
_SLEEP_OVERHEAD = 50_000  # ns; Linux's default timer slack
_SLICE = 100_000_000  # ns; news is printed at least this often
_POLL = 0.005  # real seconds between a waiting thread's looks
_PATIENCE = 0.02  # real seconds for which time stands still for a thread that is busy
_STALL = 0.5  # real seconds


class _Wait:
    def __init__(self, due: int, is_ready: Callable[[], object], on_outside: bool) -> None:
        self.due, self.is_ready, self.on_outside = due, is_ready, on_outside
        self.thread = threading.current_thread()
        self.bell = _thread.allocate_lock()
        self.bell.acquire()

    def wake(self) -> None:
        if self.bell.locked():
            self.bell.release()


class Clock:
    def __init__(
        self,
        display: Handle,
        end: int,
        say: Callable[[str], None],
        finish: Callable[[int, str], NoReturn],
    ) -> None:
        self.lock = threading.RLock()  # whoever uses the display holds it
        self._display, self._end, self._say, self._finish = display, end, say, finish
        self._waits: list[_Wait] = []
        self._last_seen: WeakKeyDictionary[threading.Thread, float] = WeakKeyDictionary()
        self._watched = 0  # ns for which the script has done nothing but read the clock

    def spend(self, duration: int) -> None:
        """The calling thread works for this many nanoseconds."""
        with self.lock:
            self._watched = 0
            self._advance(duration)
            self._last_seen[threading.current_thread()] = real_time()

    def read(self) -> int:
        """A reading takes longer as a busy wait goes on, and makes it at most 0.1% too long."""
        with self.lock:
            watched = self._watched
            cost = min(max(_READING, watched // 1000), _SLOWEST_READING)
            self.spend(cost)
            self._watched = watched + cost
            return self._display.now()

    def sleep(self, seconds: float) -> None:
        if seconds < 0:
            raise ValueError("sleep length must be non-negative")
        self.wait(lambda: False, seconds)

    def wait(
        self, is_ready: Callable[[], object], seconds: float | None, on_outside: bool = False
    ) -> bool:
        """Gives False on a timeout. Any thread may call is_ready, so it must change nothing.

        A wait on something outside the script, such as a socket, keeps time from leaping.
        """
        duration = NEVER if seconds is None else int(min(max(seconds, 0) * 1e9, NEVER))
        with self.lock:
            wait = _Wait(self._display.now() + duration + _SLEEP_OVERHEAD, is_ready, on_outside)
            self.spend(0)
            self._waits.append(wait)
        try:
            while True:
                with self.lock:
                    if is_ready():
                        return True
                    if self._display.now() >= wait.due:
                        return False
                    self._move_on(wait)
                wait.bell.acquire(timeout=_POLL)
        finally:
            with self.lock:
                self._waits.remove(wait)
                self._last_seen[wait.thread] = real_time()

    def _move_on(self, caller: _Wait) -> None:
        # Threads are listed first, since one that ends now makes another ready.
        busy = set(threading.enumerate()) - {w.thread for w in self._waits if not w.on_outside}
        now = self._display.now()
        if over := [wait for wait in self._waits if wait.due <= now or wait.is_ready()]:
            for wait in over:
                wait.wake()
            return
        first = min(self._waits, key=lambda wait: wait.due)
        if not busy:
            self._advance(first.due - now)
        elif caller is first:
            # Time starts at its real pace, and gains speed while the busy threads stay away.
            real = real_time()
            away = {thread: real - self._last_seen.setdefault(thread, real) for thread in busy}
            running = busy - {wait.thread for wait in self._waits}
            if all(away[thread] > _PATIENCE for thread in running):
                speed = 2 ** min(min(away.values()) / _STALL, 40)
                self._advance(min(first.due - now, int(_POLL * speed * 1e9)))

    def _advance(self, duration: int) -> None:
        """Stops the script if its time is up."""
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
        for wait in self._waits:
            if wait.due <= until:
                wait.wake()

    def move_on_when_stalled(self) -> NoReturn:
        """A script that spins, or blocks in a call that is not simulated, must reach its end."""
        leap = _STALL
        while True:
            with self.lock:
                before, used = self._display.now(), process_time()
            really_sleep(_STALL)
            with self.lock:
                passed, load = self._display.now() - before, (process_time() - used) / _STALL
                stalled = passed < 20 * _READING
                leap = 2 * leap if stalled and load > 0.1 else _STALL
                if stalled or load < 0.05:
                    self._advance(max(int(leap * 1e9) - passed, 0))
