"""python -m dispsim: runs an unmodified Raspberry Pi script against a simulated display."""

from __future__ import annotations

import argparse
import json
import os
import re
import runpy
import sys
import traceback
from typing import NoReturn

from ._api import Error, Handle
from ._display import nanoseconds
from ._pi import clock, gpio, smbus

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


def _run_script(script: str, arguments: list[str]) -> tuple[int, bool]:
    """Gives the exit status, and whether Ctrl-C ended the script."""
    sys.argv = [script, *arguments]
    sys.path[0] = os.path.dirname(os.path.abspath(script))
    try:
        runpy.run_path(script, run_name="__main__")
    except SystemExit as end:
        if isinstance(end.code, str):
            print(end.code, file=sys.stderr)
        if end.code:
            return FAILED, False
    except (Exception, KeyboardInterrupt) as error:
        frames = error.__traceback__
        while frames and frames.tb_frame.f_code.co_filename != script:
            frames = frames.tb_next
        traceback.print_exception(type(error), error, frames)
        return FAILED, isinstance(error, KeyboardInterrupt)
    return 0, False


def main() -> NoReturn:
    options = _parse()
    out = open(os.dup(1), "w", encoding="utf-8")  # noqa: SIM115
    if options.json:
        os.dup2(2, 1)

    def say(text: str) -> None:
        if text and not options.json:
            sys.stdout.flush()
            print(text, end="", file=out, flush=True)

    # The script is cut off as by a loss of power, or its `finally` would clear the screen.
    def leave(status: int, error: object = None) -> NoReturn:
        if error is not None:
            print(f"error: {error}", file=sys.stderr)
        for stream in (sys.stdout, sys.stderr, out):
            stream.flush()
        os._exit(status)

    def finish(status: int, why_stopped: str = "") -> NoReturn:
        try:
            say(why_stopped + display.call("stop" if why_stopped else "finish"))
            if options.png:
                display.call("save_png", options.png)
        except Error as error:
            leave(BAD_INPUT, error)
        report = display.call("json")
        result = json.loads(report)
        if options.json:
            out.write(report)
        if result.get("unjudged"):
            say(pins.unwired())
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
        time = clock.Clock(display, options.startup + options.duration, say, finish)
        pins = gpio.Pins(display, time, options.map, options.tie, options.pin_time)
    except Error as error:
        leave(BAD_INPUT, error)

    gpio.install(pins)
    smbus.install(display, time, lambda error: leave(BAD_INPUT, error))
    time.spend(options.startup)
    time.install()
    status, interrupted = _run_script(options.script, options.arguments)
    time.wait_for_threads()
    with time.lock:
        finish(status, "Ctrl-C stopped the script\n" if interrupted else "")


if __name__ == "__main__":
    main()
