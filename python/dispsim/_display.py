from __future__ import annotations

import os
from collections.abc import Iterable

from ._api import Error, Handle, Screen


def nanoseconds(seconds: float) -> int:
    if not 0 <= seconds <= 100 * 365.25 * 86400:
        raise Error("a time must lie between 0 and 100 years")
    return round(seconds * 1e9)


class Display(Screen):
    """A chip with its panel and rule checker, from power-on. Times are in seconds.

    `dispsim describe CHIP` lists the names of its pins, settings and rules. Each set(),
    release() and get() takes `pin_time`, and each look at the screen first lets a frame pass.
    Without `rtl` the golden model runs alone, and a wait of any length takes no real time.
    The rules in `allow` are left out of violations() and hints().
    """

    def __init__(
        self,
        chip: str,
        *,
        pin_time: float = 125e-9,
        rtl: bool = True,
        waves: str | os.PathLike[str] | None = None,
        allow: Iterable[str] = (),
        **config: str | int,
    ) -> None:
        nanoseconds(pin_time)
        super().__init__(Handle(chip, config, "both" if rtl else "golden", waves, allow))
        self._handle.call("watch", 0)
        self._pin_time = pin_time

    def set(self, pin: str, level: int) -> None:
        """Drives a bus (DB), some bits (DB[7:4]) or one bit, which any level but 0 makes high."""
        self._handle.mark_source()
        self._handle.drive(pin, int(level != 0) if self._handle.pin(pin).width == 1 else level)
        self.wait(self._pin_time)

    def release(self, pin: str) -> None:
        """Lets go of a pin, which then rests at its idle level."""
        self._handle.mark_source()
        self._handle.drive(pin, None)
        self.wait(self._pin_time)

    def get(self, pin: str) -> int:
        """The level on the wire."""
        level = self._handle.read(pin)
        self.wait(self._pin_time)
        return level

    def wait(self, seconds: float) -> None:
        self._handle.advance_to(self._handle.now() + nanoseconds(seconds))

    def now(self) -> float:
        return self._handle.now() / 1e9

    def close(self) -> None:
        """Finishes the file of waves."""
        self._handle.close()

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def _look(self) -> Handle:
        self._handle.call("look")
        return self._handle
