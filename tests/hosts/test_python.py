"""The installed package: Display, the cocotb helper, and Raspberry Pi scripts."""

import json
import textwrap
from pathlib import Path

import pytest

import dispsim

BACKPACK = "--chip hd44780 --set backpack=pcf8574"
WIRED = "--chip hd44780 --map RS=25 --map RW=4 --map E=24 --map 'DB[7:4]=22,18,17,23'"
ON_GPIO = """
    from RPi import GPIO
    from RPLCD.gpio import CharLCD
    lcd = CharLCD(pin_rs=22, pin_rw=7, pin_e=18, pins_data=[16, 11, 12, 15],
                  numbering_mode=GPIO.BOARD, cols=16, rows=2)
    lcd.write_string("Hello,\\r\\nPi")
"""


def write(lcd, rs, byte):
    lcd.set("RS", rs)
    lcd.set("DB", byte)
    lcd.set("E", 0x40)
    lcd.wait(1e-6)
    lcd.set("E", 0)
    lcd.wait(60e-6)


def script(source):
    Path("script.py").write_text(textwrap.dedent(source))
    return "script.py"


def result_of(sh, options, source, status=0):
    return json.loads(sh(f"python -m dispsim --json {options} {script(source)} 2>err", status))


def test_the_package_is_typed_and_stands_alone():
    folder = Path(dispsim.__file__).parent
    assert "site-packages" in folder.parts
    assert (folder / "py.typed").exists()


def test_a_display_is_written_and_read(tmp_path):
    with dispsim.Display("hd44780", panel="8x1", waves=tmp_path / "w.vcd") as lcd:
        lcd.wait(0.015)
        for rs, byte in [(0, 0x0C), (1, ord("H")), (1, 0xDF)]:
            write(lcd, rs, byte)
        lcd.release("DB")
        lcd.set("RS", 0)
        lcd.set("RW", 1)
        lcd.set("E", 1)
        lcd.wait(1e-6)
        assert lcd.get("DB") == 2
        assert 0.015 < lcd.now() < 0.016
        assert lcd.text() == ["H°      "]
        assert lcd.dots()[3].startswith("#####")
        assert lcd.pixel(0, 0) == 1
        assert lcd.violations() == []
    assert "$enddefinitions" in (tmp_path / "w.vcd").read_text()
    with pytest.raises(dispsim.Error, match="closed"):
        lcd.now()


def test_a_display_names_a_broken_rule():
    lcd = dispsim.Display("hd44780")
    lcd.wait(0.015)
    write(lcd, 0, 0x01)
    write(lcd, 1, 0x41)
    assert [line.split()[0] for line in lcd.violations()] == ["write-while-busy"]


def test_the_golden_model_crosses_a_year():
    watch = dispsim.Display("w33d0160", rtl=False)
    assert watch.segments() == [0xFF] * 20
    watch.set("MS", 0)
    watch.wait(366 * 86400 + 3600.5)
    assert watch.text()[0].split() == ["1", "1", "01", "00", "00"]


@pytest.mark.parametrize(
    "mistake, error",
    [
        (lambda: dispsim.Display("hd4470"), "did you mean 'hd44780'"),
        (lambda: dispsim.Display("hd44780", panel="big"), "big"),
        (lambda: dispsim.Display("hd44780", pin_time=-1), "between 0"),
        (lambda: dispsim.Display("hd44780").set("EE", 1), "did you mean 'E'"),
        (lambda: dispsim.Display("hd44780").set("DB", 256), "does not fit"),
        (lambda: dispsim.Display("hd44780").set("DB", -1), "does not fit"),
        (lambda: dispsim.Display("hd44780").wait(float("nan")), "between 0"),
        (lambda: dispsim.Display("hd44780").segments(), "has no segments"),
    ],
)
def test_a_mistake_is_an_error(mistake, error):
    with pytest.raises(dispsim.Error, match=error):
        mistake()


def test_the_cocotb_example_passes(sh):
    out = sh("cp $EXAMPLES/hdl/* . && python test_lcd_driver.py")
    assert "│Hello,          │" in out and "no rule broken" in out


def test_the_cocotb_example_fails_with_a_short_pulse(sh):
    assert "violation e-pulse-width" in sh(
        "cp $EXAMPLES/hdl/* . && python test_lcd_driver.py 5", status=1
    )


def test_cocotb_attaches_to_split_and_narrow_buses(sh):
    assert "PASS=3" in sh("cp $TESTS/cocotb_pins.py . && python cocotb_pins.py")


def test_rplcd_on_gpio(sh):
    result = result_of(sh, f"{WIRED} --strict --model both", ON_GPIO)
    assert result["screen"]["text"] == ["Hello,          ", "Pi              "]


def test_rplcd_on_i2c_runs_until_it_is_stopped(sh):
    out = sh(f"python -m dispsim {BACKPACK} --strict --for 3s $EXAMPLES/raspberry-pi/counter.py")
    assert [line[3] for line in out.splitlines() if line[2:3] == "│"] == list("S0S1S2")
    assert "--for stopped it" in out


def test_smbus2_reads_the_ports_back_and_the_backlight_s_is_low(sh):
    source = """
        from smbus2 import SMBus, i2c_msg
        with SMBus(1) as bus:
            answer = i2c_msg.read(0x27, 2)
            bus.i2c_rdwr(i2c_msg.write(0x27, [0x58]), answer)
            assert list(answer) == [0x50, 0x50] and bus.read_byte_data(0x27, 0x18) == 0x10
    """
    result_of(sh, BACKPACK, source)


def test_a_wrong_address_fails_as_on_a_pi(sh):
    source = script("import smbus; smbus.SMBus(1).write_byte(0x3F, 0)")
    out = sh(f"python -m dispsim {BACKPACK} {source}", 1)
    assert "OSError: [Errno 121]" in out and "hint wrong-address" in out


def test_header_numbers_in_a_map_are_explained(sh):
    out = sh(f"python -m dispsim --chip hd44780 --strict --map E=5 {script(ON_GPIO)}", 1)
    assert "nothing was judged" in out and "24 (BOARD18)" in out


def test_a_script_that_does_not_wait_breaks_a_rule(sh):
    source = """
        import RPi.GPIO as GPIO
        GPIO.setmode(GPIO.BCM)
        GPIO.setup([24, 25, 22], GPIO.OUT)
        GPIO.output([24, 24], [1, 0])
    """
    result_of(sh, f"{WIRED} --strict", source)
    result = result_of(sh, f"{WIRED} --strict --startup 12ms", source, 1)
    assert result["violation_counts"] == {"power-on-wait": 1}


def test_every_clock_is_simulated(sh):
    source = """
        import datetime, threading, time
        def clocks():
            return time.time(), time.monotonic(), datetime.datetime.now().timestamp()
        before = clocks()
        threads = [threading.Thread(target=time.sleep, args=[30]) for _ in range(2)]
        for thread in threads: thread.start()
        time.sleep(20)
        for thread in threads: thread.join()
        assert all(30 <= b - a < 31 for a, b in zip(before, clocks())), (before, clocks())
        print("done")
    """
    assert "done" in sh(f"python -m dispsim --chip bc7278 {script(source)}")


@pytest.mark.parametrize(
    "source",
    ["while True: pass", "import signal; signal.pause()", "import time\nwhile time.time(): pass"],
)
def test_any_endless_script_is_stopped(sh, source):
    assert "--for stopped it" in sh(f"python -m dispsim --chip bc7278 --for 200ms {script(source)}")


@pytest.mark.parametrize(
    "options, error",
    [
        ("--map RS=40", "--map RS=40: the header has no GPIO40"),
        ("--map DB=4", "8 bits, and 1 GPIOs"),
        ("--map EE=4", "did you mean 'E'"),
        ("--map E=4 --map e=5", "mapped twice"),
        ("--tie RW=2", "does not fit"),
        ("--set rom=A01", "A01"),
        ("--for soon", "expected a time"),
        ("", "backpack=pcf8574"),
    ],
)
def test_bad_usage_is_refused(sh, options, error):
    source = script("import smbus; smbus.SMBus(1).write_byte(0x27, 0)")
    assert error in sh(f"python -m dispsim --chip hd44780 {options} {source}", 2)


HASTY_BACKPACK = """
    import time, smbus
    bus = smbus.SMBus(1)
    def nibble(bits, rs):
        for enable in EDGES:
            bus.write_byte(0x27, bits << 4 | 8 | enable | rs)
        time.sleep(PAUSE)
    def send(byte, rs=0):
        nibble(byte >> 4, rs)
        nibble(byte & 15, rs)
    for bits in (3, 3, 3, 2):
        nibble(bits, 0)
        time.sleep(0.005)
    for byte in (0x28, 0x0C, 0x01, 0x06):
        send(byte)
    for byte in b"Hello" * TIMES:
        send(byte, 1)
"""


def backpack_script(edges, pause, times):
    return f"\n    EDGES, PAUSE, TIMES = {edges}, {pause}, {times}" + HASTY_BACKPACK


def test_an_allowed_rule_is_counted_and_passes(sh):
    source = backpack_script((4, 0), 0.003, 1)
    strict = f"{BACKPACK} --strict"
    assert "--allow address-setup" in sh(f"python -m dispsim {strict} {script(source)}", 1)
    result = result_of(sh, f"{strict} --allow address-setup", source)
    assert result["allowed"] == {"address-setup": 1} and result["violations"] == []
    assert result["screen"]["text"][0].startswith("Hello")
    assert "unknown rule 'setup'" in sh(f"python -m dispsim {strict} --allow setup script.py", 2)

    lcd = dispsim.Display("hd44780", allow=["write-while-busy"])
    write(lcd, 0, 1)
    assert lcd.violations() == []


@pytest.mark.parametrize("pause", [0.003, 0.02])
def test_a_script_that_is_stopped_in_a_byte_is_not_blamed(sh, pause):
    source = backpack_script((0, 4, 0), pause, 1000)
    for milliseconds in (500, 503, 511, 519, 527):
        result = result_of(sh, f"{BACKPACK} --for {milliseconds}ms", source)
        assert "half-byte" not in result["hint_counts"]
        assert all(hint["time_ns"] <= (100 + milliseconds) * 10**6 for hint in result["hints"])
