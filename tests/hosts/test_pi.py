"""What works on a Raspberry Pi works under python -m dispsim, and what fails there fails here."""

import json
import textwrap
from pathlib import Path

import pytest

BACKPACK = "--chip hd44780 --set backpack=pcf8574"
WIRED = "--chip hd44780 --map RS=25 --map E=24 --map 'DB[7:4]=22,18,17,23'"


@pytest.fixture
def run(sh):
    def run(source, options=BACKPACK, status=0):
        Path("script.py").write_text(textwrap.dedent(source))
        return sh(f"timeout 60 python -m dispsim {options} script.py", status)

    return run


# Each is evaluated in turn, in one script, and gives this value or raises this error.
CALLS = [
    ("GPIO.setup(5, GPIO.OUT)", "RuntimeError"),
    ("GPIO.setmode(GPIO.BOARD), GPIO.setup(27, GPIO.IN)", "ValueError"),
    ("GPIO.setmode(GPIO.BCM)", "ValueError"),
    ("GPIO.setup(7, GPIO.IN), GPIO.cleanup(), GPIO.setmode(GPIO.BCM)", "(None, None, None)"),
    ("GPIO.setup(3, GPIO.IN) or GPIO.input(3)", "1"),
    ("GPIO.setup(47, GPIO.OUT), GPIO.I2C, GPIO.RPI_INFO['TYPE']", "(None, 42, 'Pi 3 Model B')"),
    ("GPIO.setup(5, GPIO.OUT, GPIO.LOW)", "ValueError"),
    ("GPIO.setup(5, GPIO.IN, initial=1)", "ValueError"),
    ("GPIO.setup(5, GPIO.OUT, initial=None)", "TypeError"),
    ("GPIO.setup(range(20, 22), GPIO.OUT)", "ValueError"),
    ("GPIO.setup(5, GPIO.OUT), GPIO.output(5, '0')", "ValueError"),
    ("GPIO.output(5, 1 / 2)", "ValueError"),
    ("GPIO.output(5, [1])", "RuntimeError"),
    ("GPIO.output(5, 1) or GPIO.setup(5, GPIO.IN) or GPIO.input(5)", "0"),
    ("GPIO.setup(5, GPIO.OUT) or GPIO.input(5)", "1"),
    ("GPIO.PWM(19, 100)", "RuntimeError"),
    ("GPIO.PWM(5, 100), GPIO.PWM(5, 100)", "RuntimeError"),
    ("GPIO.PWM(5, 100).start(101)", "ValueError"),
    ("GPIO.add_event_detect(26, GPIO.RISING)", "RuntimeError"),
    ("GPIO.add_event_callback(3, print)", "RuntimeError"),
    ("[GPIO.add_event_detect(3, GPIO.BOTH) for _ in range(2)]", "RuntimeError"),
    ("find_spec('RPi.GPIO').name, find_spec('smbus2.smbus2').parent[:6]", "('RPi.GPIO', 'smbus2')"),
    ("new.write_byte(0x27, 16, force=True), new.read_byte(0x27, True)", "(None, 16)"),
    ("new.write_i2c_block_data(0x27, 8, bytes(32))", "None"),
    ("new.write_i2c_block_data(0x27, 8, [8] * 33)", "ValueError"),
    ("new.read_i2c_block_data(0x27, 8, 33)", "ValueError"),
    ("new.read_i2c_block_data(0x27, 8)", "TypeError"),
    ("new.write_byte(0x27, 8.0)", "TypeError"),
    ("new.write_byte(0x80, 8)", "OSError"),
    ("new.i2c_rdwr(*[smbus2.i2c_msg.write(0x27, [8])] * 43)", "OSError"),
    ("(m := smbus2.i2c_msg.write(0x27, 'A')).addr, m.len, m.buf[0]", "(39, 1, b'A')"),
    ("new.enable_pec(), new.read_byte(0x27)", "OSError"),
    ("new.close(), new.write_byte(0x27, 8)", "TypeError"),
    ("smbus2.SMBus().write_byte(0x27, 8)", "TypeError"),
    ("old.write_i2c_block_data(0x27, 8, [8] * 33)", "OverflowError"),
    ("old.write_i2c_block_data(0x27, 8, b'8')", "TypeError"),
    ("old.write_byte(0x27, value=8)", "TypeError"),
    ("len(old.read_i2c_block_data(0x27, 8))", "32"),
    ("old.close(), old.write_byte(0x27, 8)", "OSError"),
    ("pickle.loads(pickle.dumps(now := datetime.now())) == now", "True"),
    ("isinstance(datetime.min, datetime), repr(now)[:18]", "(True, 'datetime.datetime(')"),
    ("len(logging.Formatter('%(asctime)s').format(logging.makeLogRecord({})))", "23"),
    ("subprocess.run(['sleep', '0.1'], timeout=1).returncode", "0"),
]


def test_the_libraries_answer_as_on_a_pi(run):
    source = f"""
        import logging, pickle, smbus, smbus2, subprocess
        from datetime import datetime
        from importlib.util import find_spec
        from RPi import GPIO
        old, new = smbus.SMBus(1), smbus2.SMBus(1)
        for call, _ in {CALLS!r}:
            try:
                print("answer", repr(eval(call)))
            except Exception as error:
                print("answer", type(error).__name__)
    """
    answers = [line[7:] for line in run(source).splitlines() if line.startswith("answer")]
    assert [(call, answer) for (call, _), answer in zip(CALLS, answers, strict=True)] == CALLS


WAITS = [
    "Event().wait(100)",
    "with (condition := Condition()): condition.wait_for(lambda: False, 100)",
    "(lock := Lock()).acquire(); assert not lock.acquire(timeout=100)",
    "(lock := Lock()).acquire(); Timer(100, lock.release).start(); assert lock.acquire()",
    "_thread.start_new_thread(lambda e: e.wait(100) or e.set(), (e := Event(),)); e.wait()",
    "Semaphore(0).acquire(timeout=100)",
    "(timer := Timer(100, int)).start(); timer.join()",
    "(timer := Timer(200, int)).start(); timer.join(100); timer.cancel()",
    "with suppress(Empty): Queue().get(timeout=100)",
    "Timer(100, (queue := SimpleQueue()).put, [1]).start(); queue.get(timeout=200)",
    "list(ThreadPoolExecutor(4).map(time.sleep, [50] * 8))",
    "asyncio.run(asyncio.sleep(100))",
    "asyncio.run(asyncio.to_thread(time.sleep, 100))",
    "with suppress(asyncio.TimeoutError): asyncio.run(asyncio.wait_for(asyncio.sleep(200), 100))",
    "GPIO.setmode(GPIO.BCM); GPIO.setup(6, GPIO.IN); GPIO.wait_for_edge(6, 31, timeout=100_000)",
]


def test_every_wait_takes_simulated_time(run):
    source = f"""
        import _thread, asyncio, time
        from concurrent.futures import ThreadPoolExecutor
        from contextlib import suppress
        from queue import *
        from threading import *
        from RPi import GPIO
        for wait in {WAITS!r}:
            start = time.clock_gettime(time.CLOCK_MONOTONIC)
            exec(wait)
            assert 100 <= (taken := time.monotonic() - start) < 101, (wait, taken)
        print("done")
    """
    assert "done" in run(source, "--chip w33d0160 --for 1h")


@pytest.mark.parametrize(
    "source",
    [
        "import threading; threading.Event().wait()",
        "import asyncio; asyncio.new_event_loop().run_forever()",
        "import select, time\nwhile True: select.select([], [], [], 0.01); time.time()",
        """
        import os, threading, time
        threading.Thread(target=os.read, args=(os.pipe()[0], 1)).start()
        while True: time.sleep(0.0001)
        """,
    ],
)
def test_a_script_that_waits_for_ever_is_stopped(run, source):
    assert "--for stopped it" in run(source, f"{BACKPACK} --for 1s")


def test_exit_handlers_run_after_the_threads_but_not_when_the_power_is_cut(run):
    source = """
        import atexit, threading
        from RPLCD.i2c import CharLCD
        lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
        atexit.register(lcd.write_string, "bye")
        threading.Timer(2, lcd.write_string, ["Good"]).start()
    """
    assert "│Goodbye " in run(source)
    assert "bye" not in run(source, f"{BACKPACK} --for 1s")


def test_a_file_that_is_left_open_is_written(run):
    run("log = open('log', 'w'); log.write('kept')")
    assert Path("log").read_text() == "kept"


def test_adafruit_s_libraries_find_a_pi(run):
    source = """
        from Adafruit_CharLCD import Adafruit_CharLCD
        Adafruit_CharLCD(25, 24, 23, 17, 18, 22, 16, 2).message("Hello")
    """
    assert "│Hello " in run(source, WIRED)
    run("from Adafruit_GPIO import I2C; I2C.get_i2c_device(0x27).writeRaw8(8)")


@pytest.mark.parametrize(
    "source, failure, status",
    [
        ("1 / 0", "it raised ZeroDivisionError", 1),
        ("print 1", "it raised SyntaxError", 1),
        ("import absent", "it needs the module 'absent', which is not installed", 1),
        ("exit(3)", "it exited with status 3", 1),
        ("from threading import *; Thread(None, len, 'a').start()", "thread 'a' raised", 0),
    ],
)
def test_a_script_that_fails_is_blamed_and_not_its_wiring(run, source, failure, status):
    out = run(source, status=status)
    assert failure in out and "wiring" not in out
    out = run(source, f"{BACKPACK} --json 2>err", status)
    assert failure in json.loads(out)["script_failure"] and "wiring" not in out


def test_control_characters_in_a_script_s_errors_are_escaped(run):
    source = r"""
        import atexit, sys, threading, warnings
        def fail():
            raise ValueError("\x1b[2J")
        warnings.warn("\x1b[2J")
        atexit.register(fail)
        threading.Thread(target=fail, name="\x1b[2J").start()
        sys.exit("\x1b[2J\x9b")
    """
    out = run(source, status=1)
    assert "\x1b" not in out and r"\x1b[2J\x9b" in out


NIBBLES = """
    import threading, time, smbus
    bus = smbus.SMBus(1)
    def nibble(n, rs):
        for e in (0, 1, 0):
            bus.write_byte(0x27, {ports})
            time.sleep(0.0001)
    def byte(b, rs=0):
        nibble(b >> 4, rs); nibble(b & 15, rs)
    def show(address, text):
        byte(address)
        for c in text.encode():
            byte(c, 1)
    for n in (3, 3, 3, 2):
        nibble(n, 0); time.sleep(0.005)
    for b in (0x28, 0x0C, 0x01, 0x06):
        byte(b); time.sleep(0.003)
"""


def test_findings_name_their_lines_and_threads(run):
    script = (
        NIBBLES.format(ports="n << 4 | 8 | e << 2 | rs")
        + """
    for name, row in (("upper", (0x80, "Printing...")), ("lower", (0xC0, "Layer 5/12"))):
        threading.Thread(target=show, args=row, name=name).start()
    """
    )
    violations = json.loads(run(script, BACKPACK + " --json"))["violations"]
    assert violations
    for violation in violations:
        assert violation["source"][:2] == ["script.py:6", "script.py:9"]
        assert violation["thread"] in ("upper", "lower")
    assert "(script.py:6, from script.py:9, from script.py:1" in run(script)


def test_another_pin_order_is_the_first_cause(run):
    script = NIBBLES.format(ports="n | e << 6 | rs << 4") + '    show(0x80, "Hello, world")'
    report = json.loads(run(script, BACKPACK + " --json"))
    assert report["first_cause"]["rule"] == "pin-order"
    assert '"Hello, world"' in report["first_cause"]["message"]
    assert "thread" not in report["hints"][0]


def test_miswired_gpios_are_named(run):
    script = """
    import time, RPi.GPIO as GPIO
    GPIO.setmode(GPIO.BCM)
    data = [23, 17, 22, 18]
    GPIO.setup([25, 24, *data], GPIO.OUT, initial=0)
    def send(nibbles, rs=0):
        for n in nibbles:
            GPIO.output([25, *data], [rs] + [n >> bit & 1 for bit in range(4)])
            GPIO.output(24, 1); GPIO.output(24, 0); time.sleep(0.005)
    send([3, 3, 3, 2, 2, 8, 0, 12, 0, 1, 0, 6])
    send([half for c in b"Hello" for half in divmod(c, 16)], 1)
    """
    assert "use --map DB6=22 --map DB7=18\n" in run(script, WIRED)
