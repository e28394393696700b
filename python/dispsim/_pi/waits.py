"""Makes `threading`, `queue` and `asyncio` wait in simulated time."""

from __future__ import annotations

import _thread
import math
import queue
import selectors
import threading
import time
from typing import Any

from .clock import Clock


class _Lock:
    """Python builds its conditions, events, timers, semaphores and queues on this."""

    clock: Clock

    def __init__(self) -> None:
        self._real = _thread.allocate_lock()

    def acquire(self, blocking: bool = True, timeout: float = -1) -> bool:
        if timeout != -1 and (not blocking or timeout <= 0):
            return self._real.acquire(blocking, timeout)  # it does not wait, or it is an error
        due = None
        while not self._real.acquire(False):
            left = None
            if timeout != -1:
                now = self.clock.read() / 1e9
                due = due or now + timeout
                left = due - now
            if not blocking or not self.clock.wait(lambda: not self._real.locked(), left):
                return False
        return True

    __enter__ = acquire

    def __exit__(self, *error: object) -> None:
        self._real.release()

    def __getattr__(self, name: str) -> Any:
        return getattr(object.__getattribute__(self, "_real"), name)


def _install_threading(clock: Clock) -> None:
    real_join = threading.Thread.join

    def join(thread: threading.Thread, timeout: float | None = None) -> None:
        def has_ended() -> bool:
            return thread not in threading.enumerate() or not thread.is_alive()

        if thread is threading.current_thread() or (
            clock.wait(has_ended, timeout) and thread is not threading.main_thread()
        ):
            real_join(thread)

    _Lock.clock = clock
    threading.Thread.join = join  # type: ignore[method-assign, assignment]
    # Without their versions in C, RLock and SimpleQueue are built on Lock too.
    vars(threading).update(Lock=_Lock, _allocate_lock=_Lock, _CRLock=None, _time=time.monotonic)
    vars(queue).update(SimpleQueue=vars(queue)["_PySimpleQueue"], time=time.monotonic)


def _install_asyncio(clock: Clock) -> None:
    from asyncio import selector_events  # only now, so that its locks are simulated

    class Selector(selectors.PollSelector):
        def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
            look = super().select
            if timeout is None or timeout > 0:
                seconds = timeout and math.ceil(timeout * 1000) / 1000  # as Linux rounds it
                # The loop always watches one socket, through which other threads wake it.
                clock.wait(lambda: look(0), seconds, on_outside=len(self.get_map()) > 1)
            with clock.lock:  # a poll object serves one thread at a time
                return look(0)

    ours = type(selectors)("selectors")
    vars(ours).update(vars(selectors), DefaultSelector=Selector)
    vars(selector_events).update(selectors=ours)


def _start_new_thread(function: Any, arguments: Any, options: Any = None, /) -> int | None:
    """The clock waits only for the threads that `threading` knows."""
    thread = threading.Thread(target=function, args=arguments, kwargs=options, daemon=True)
    thread.start()
    return thread.ident


def install(clock: Clock) -> None:
    _install_threading(clock)
    _install_asyncio(clock)
    _thread.start_new_thread(clock.move_on_when_stalled, ())  # unseen by threading.enumerate()
    vars(_thread).update(start_new_thread=_start_new_thread)
