"""python -m dispsim: runs an unmodified Raspberry Pi script against a simulated display."""

from __future__ import annotations

import argparse
import json
import os
import re
import sys
from contextlib import suppress
from typing import NoReturn

from ._api import Error, Handle
from ._display import nanoseconds
from ._pi import board, gpio, i2c, smbus, smbus2, times, waits
from ._pi.clock import Clock
from ._pi.script import Script, escaped
from ._pi.wiring import Wiring

FAILED, BAD_INPUT = 1, 2


def _time(text: str) -> int:
    units = {"ns": 1e-9, "us": 1e-6, "ms": 1e-3, "s": 1, "min": 60, "h": 3600}
    match = re.fullmatch(r"(\d{1,9}(?:\.\d+)?) ?([a-z]+)", text)
    if not match or match[2] not in units:
        raise argparse.ArgumentTypeError(f"expected a time such as 50us or 2.5s, not {text!r}")
    return round(float(match[1]) * units[match[2]] * 1e9)


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, not {text!r}")
    return name.strip(), value.strip()


def _parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "python -m dispsim",
        description="Runs a Raspberry Pi script, with RPi.GPIO, smbus, smbus2 and time simulated.",
        epilog="Exit status: 0 passed, 1 failed, 2 bad usage or input.",
    )
    add = parser.add_argument
    add("--chip", required=True, help="the controller; 'dispsim describe' lists them")
    for flag, form, about in (
        ("--set", "NAME=VALUE", "give a setting of the chip or its panel, as in panel=20x4"),
        ("--map", "PIN=GPIO", "wire a pin, as in RS=25, 'DB[7:4]=22,18,17,23' or RS=BOARD22"),
        ("--tie", "PIN=LEVEL", "hold a pin at one level"),
    ):
        add(flag, action="append", default=[], type=_assignment, metavar=form, help=about)
    for flag, name, default, about in (
        ("--for", "duration", "60s", "stop the script after this long"),
        ("--startup", "startup", "100ms", "the time from power-on until the script starts"),
        ("--pin-time", "pin_time", "50us", "the time that each write or read of a GPIO takes"),
    ):
        about += f" (default {default})"
        add(flag, dest=name, default=default, type=_time, metavar="TIME", help=about)
    add("--strict", action="store_true", help="exit with 1 on a broken rule or no bus traffic")
    add(
        "--allow",
        action="append",
        default=[],
        metavar="RULE[,RULE]",
        help="only count the findings of these rules, so that they do not fail --strict",
    )
    add("--json", action="store_true", help="print one JSON object and nothing else")
    add("--png", metavar="FILE", help="write a picture of the module")
    add("--waves", metavar="DIR", help="write a VCD of the run into this folder")
    add("--model", default="golden", help="golden (the default), rtl, or both in lockstep")
    add("script")
    add("arguments", nargs=argparse.REMAINDER, help="arguments for the script")
    return parser.parse_args()


def _flush() -> None:
    for stream in (sys.stdout, sys.stderr):
        with suppress(AttributeError, ValueError):  # the script may have replaced or closed it
            stream.flush()


def main() -> NoReturn:
    options = _parse()
    script = Script(options.script, options.arguments)
    out = open(os.dup(1), "w", encoding="utf-8")  # noqa: SIM115
    if options.json:
        os.dup2(2, 1)

    def say(text: str) -> None:
        if text and not options.json:
            _flush()
            print(escaped(text), end="", file=out, flush=True)

    # The script is cut off as by a loss of power, or its `finally` would clear the screen.
    def leave(status: int, error: object = None) -> NoReturn:
        if error is not None:
            print(f"error: {escaped(error)}", file=sys.stderr)
        _flush()
        out.flush()
        os._exit(status)

    def finish(status: int, why_stopped: str = "") -> NoReturn:
        try:
            if script.failure:
                display.call("script_failed")
            say(why_stopped + display.call("stop" if why_stopped else "finish"))
            if options.png:
                display.call("save_png", options.png)
        except Error as error:
            leave(BAD_INPUT, error)
        report = display.call("json")
        result = json.loads(report)
        if script.failure:
            say(f"the script failed: {script.failure}\n")
            report = json.dumps(result | {"script_failure": script.failure}, indent=2) + "\n"
        elif result.get("unjudged"):
            say(wiring.unwired())
        if options.json:
            out.write(report)
        if options.strict and result["violations"]:
            advice = "--strict fails this run; to accept a rule that you cannot mend, name it"
            rule = result["violations"][0]["rule"]
            print(f"{advice}, as in --allow {rule}", file=sys.stderr if options.json else out)
        broken = result["violations"] or result.get("unjudged")
        leave(FAILED if "failure" in result or (options.strict and broken) else status)

    try:
        nanoseconds((options.startup + options.duration) / 1e9)
        if not os.path.isfile(options.script):
            raise Error(f"{options.script}: there is no such file")
        stem = os.path.splitext(os.path.basename(options.script))[0]
        waves = options.waves and os.path.join(options.waves, stem + "-python.vcd")
        display = Handle(options.chip, dict(options.set), options.model, waves, options.allow)
        display.close.atexit = False  # the report comes after the script's handlers
        clock = Clock(display, options.startup + options.duration, say, finish)
        wiring = Wiring(display, clock, options.map, options.tie, options.pin_time)
    except Error as error:
        leave(BAD_INPUT, error)

    bus = i2c.Bus(display, clock, lambda error: leave(BAD_INPUT, error))
    board.install()
    gpio.install(wiring)
    smbus.install(bus)
    smbus2.install(bus)
    times.install(clock)
    waits.install(clock)
    clock.spend(options.startup)
    script.run()
    with clock.lock:
        why_stopped = "Ctrl-C stopped the script\n" if script.interrupted else ""
        finish(FAILED if script.failed else 0, why_stopped)


if __name__ == "__main__":
    main()
