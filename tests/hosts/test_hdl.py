"""The HDL models and their examples, under Icarus, Verilator and GHDL."""

import os
import shutil
from pathlib import Path

import pytest

FAILS = None
LCD = "$EXAMPLES/hdl/lcd_tb.v $EXAMPLES/hdl/lcd_driver.v"
VIDEO = "$EXAMPLES/hdl/video_tb.v"
NIBBLES = "$TESTS/nibble_tb.v $TESTS/nibble_host.v"
NO_WAIT = "-DDISPSIM_NO_HOST_CLK $TESTS/no_wait_tb.v"
FAULTS = "-DUNIT=1ns/1ps $TESTS/faults_tb.v"


def icarus(top, files, **parameters):
    options = " ".join(f"-P{top}.{name}='{value}'" for name, value in parameters.items())
    return f"iverilog -o tb $(dispsim flags icarus) {options} {files} && vvp tb"


def verilator(top, files, **parameters):
    options = " ".join(f"-G{name}='{value}'" for name, value in parameters.items())
    build = f"verilator --binary --top-module {top} $(dispsim flags verilator) {options} {files}"
    return f"{build} >log && obj_dir/V{top}"


def ghdl(top, file, options=""):
    return f"ghdl -a $(dispsim flags ghdl) {file} && ghdl -e {top} && ghdl -r {top} {options}"


in_both = pytest.mark.parametrize("simulator", [icarus, verilator])


@in_both
def test_the_verilog_driver_shows_its_text(sh, simulator):
    out = sh(simulator("lcd_tb", LCD))
    assert "lcd_tb.lcd: screen at 24." in out
    assert "│Hello,          │\n  │world           │" in out
    assert "golden model alone; no rule broken" in out
    assert "warning" not in out.lower()
    assert Path("lcd.png").read_bytes().startswith(b"\x89PNG")


@in_both
def test_the_verilog_driver_fails_with_a_short_pulse(sh, simulator):
    out = sh(simulator("lcd_tb", LCD, E_CLOCKS=5), FAILS)
    assert out.count("lcd_tb.lcd: violation e-pulse-width at") == 10
    assert "the driver broke a rule" in out


@in_both
def test_the_video_source_paints_its_bars(sh, simulator):
    assert "no rule broken" in sh(simulator("video_tb", VIDEO))


def test_the_video_source_fails_with_no_hold_time(sh):
    assert "video_tb.tft: violation data-hold" in sh(icarus("video_tb", VIDEO, HIGH_NS=5), FAILS)


def test_the_vhdl_driver_shows_its_text_and_ends_by_itself(sh):
    out = sh(ghdl("lcd_tb", "$EXAMPLES/hdl/lcd_tb.vhd"))
    assert "│Hello, VHDL     │" in out
    assert "lcd_tb.lcd: " in out and "no rule broken" in out
    assert Path("lcd.png").read_bytes().startswith(b"\x89PNG")


def test_the_vhdl_driver_fails_with_a_short_setup(sh):
    out = sh(ghdl("lcd_tb", "$EXAMPLES/hdl/lcd_tb.vhd", "-gSETUP_NS=10"), FAILS)
    assert "violation address-setup" in out


@pytest.mark.parametrize(
    "simulator, model, verdict",
    [
        (icarus, "golden", "golden model alone"),
        (icarus, "rtl", "RTL alone"),
        (icarus, "both", "RTL and golden model agree"),
        (verilator, "both", "RTL and golden model agree"),
    ],
)
def test_every_model_answers_in_one_bench(sh, simulator, model, verdict):
    language = "-g2012" if simulator is icarus else ""
    out = sh(simulator("chips_tb", f"{language} $TESTS/chips_tb.v", MODEL=f'"{model}"'))
    assert "all is well" in out
    assert out.count(f"{verdict}; no rule broken") == 7


@pytest.mark.parametrize("model", ["golden", "both"])
def test_every_entity_answers_in_one_bench(sh, model):
    out = sh(ghdl("chips_tb", "$TESTS/chips_tb.vhd", f"-gMODEL={model} --stop-time=600ms"))
    assert "all is well" in out


@pytest.mark.parametrize(
    "simulator, unit, microsecond",
    [
        (icarus, "1us/1us", 1),
        (icarus, "1ps/1fs", 1e6),
        (icarus, "1s/1ns", 1e-6),
        (icarus, None, 1e3),
        (verilator, "1us/1us", 1),
        (verilator, "10ps/1ps", 1e5),
        (verilator, None, 1e3),
    ],
)
def test_any_timescale_gives_the_same_run(sh, simulator, unit, microsecond):
    files = f"-DUNIT={unit} $TESTS/faults_tb.v" if unit else "$TESTS/faults_tb.v"
    out = sh(simulator("faults_tb", files, US=f"{microsecond:e}"))
    assert "read 02\n0 violations" in out
    assert "│Hi  " in out
    assert "5 bus operations" in out


@in_both
def test_a_host_that_drives_in_a_read_is_caught(sh, simulator):
    out = sh(simulator("faults_tb", FAULTS, FAULT=1))
    assert "violation bus-contention" in out
    assert "1 violations" in out


def test_a_ring_is_no_strobe(sh):
    out = sh(icarus("faults_tb", FAULTS, FAULT=2))
    assert "read 02\n0 violations" in out


def test_a_bench_with_no_traffic_is_not_called_a_pass(sh):
    assert "not judged" in sh(icarus("faults_tb", FAULTS, FAULT=3))


@pytest.mark.parametrize(
    "simulator, parameters, error",
    [
        (icarus, {"CONFIG": '"panl=16x2"'}, "did you mean 'panel'"),
        (icarus, {"CONFIG": '"20x4"'}, "expected NAME=VALUE"),
        (icarus, {"CONFIG": '"panel=40x4"'}, "the bench moves E, but"),
        (icarus, {"FAULT": 4}, "80,0 is outside the 80x16 screen"),
        (verilator, {"CONFIG": '"panl=16x2"'}, "did you mean 'panel'"),
    ],
)
def test_a_mistake_stops_the_simulation(sh, simulator, parameters, error):
    out = sh(simulator("faults_tb", FAULTS, **parameters), FAILS)
    assert "faults_tb.lcd: error: " in out and error in out


def test_a_bad_config_stops_ghdl(sh):
    out = sh(ghdl("chips_tb", "$TESTS/chips_tb.vhd", "-gCONFIG=address=7"), FAILS)
    assert "chips_tb.pack: error: a PCF8574's address is" in out


def test_an_unknown_simulator_is_refused(sh):
    assert "icarus" in sh("dispsim flags modelsim", 2)


def test_a_live_model_counts_at_once_and_tells_once_it_is_sure(sh):
    out = sh(icarus("lost_byte_tb", "$TESTS/lost_byte_tb.v"))
    order = ["counted 1 at once", "2 nibbles were dropped", "the instruction has ended"]
    assert sorted(order, key=out.index) == order
    assert "garbled" not in out


@in_both
def test_an_allowed_rule_is_not_a_violation(sh, simulator):
    out = sh(simulator("lost_byte_tb", "$TESTS/lost_byte_tb.v", ALLOW='"write-while-busy"'))
    assert "counted 0 at once" in out and "allowed: 1 of write-while-busy" in out


def first_entry(out):
    return out.split(".lcd: ")[1]


def test_a_bus_of_four_wires_needs_db_bits(sh):
    out = sh(icarus("nibble_tb", NIBBLES))
    assert "judged 1, text 'Hi'" in out and "no rule broken; DB_BITS=4\n" in out
    assert "DB_BITS=4" in first_entry(sh(icarus("nibble_tb", NIBBLES, DB_BITS=8)))
    assert "must be 4 or 8" in sh(icarus("nibble_tb", NIBBLES, DB_BITS=5), FAILS)


def test_a_fast_bench_needs_host_hz(sh):
    out = sh(icarus("nibble_tb", NIBBLES, HALF_NS=5, HOST_HZ=10_000))
    assert "judged 1, text 'Hi'" in out and "no rule broken; DB_BITS=4; HOST_HZ=10000\n" in out
    out = sh(icarus("nibble_tb", NIBBLES, HALF_NS=5))
    assert "HOST_HZ" in first_entry(out)
    assert "hint display-off at 20 us" in out


@pytest.mark.parametrize("model", ["golden", "both"])
def test_a_host_that_does_not_wait_needs_settled_power(sh, model):
    out = sh(icarus("no_wait_tb", NO_WAIT, CONFIG='"power=settled"', MODEL=f'"{model}"'))
    assert "│Hi  " in out and "in 248 us; " in out and "no rule broken; power=settled\n" in out
    assert "\n#1000\n" in Path("lcd.vcd").read_text()
    assert "power=settled" in first_entry(sh(icarus("no_wait_tb", NO_WAIT)))


def test_an_unknown_strobe_is_not_judged(sh):
    out = sh(icarus("nibble_tb", NIBBLES, UNKNOWN_E=1))
    assert "judged 0" in out and "E was unknown (x)" in out


@pytest.mark.parametrize(
    "options, wanted",
    [
        ("-GHOST_HZ=10000 --no-timing", ["│Hi  ", "no rule broken", "judged 1"]),
        ("", ["time is not moving", "HOST_HZ", "not judged", "judged 0"]),
    ],
)
def test_a_harness_that_never_moves_time_needs_host_hz(sh, options, wanted):
    files = "$TESTS/harness_top.v $TESTS/nibble_host.v $TESTS/harness.cpp"
    build = "verilator --cc --exe --build --top-module harness_top $(dispsim flags verilator)"
    out = sh(f"{build} {options} {files} >log && obj_dir/Vharness_top")
    assert all(words in out for words in wanted), out


@pytest.mark.parametrize("back_end", ["mcode", "llvm", "gcc"])
def test_each_back_end_of_ghdl_runs_a_fast_bench(sh, back_end):
    assert back_end in sh(f"ghdl-{back_end} --version").lower()
    out = sh(f"export GHDL_BACKEND={back_end}; " + ghdl("nibble_tb", "$TESTS/nibble_tb.vhd"))
    assert "no rule broken; power=settled; DB_BITS=4; HOST_HZ=10000\n" in out


@pytest.mark.parametrize(
    "command",
    [icarus("lcd_tb", LCD), verilator("lcd_tb", LCD), ghdl("nibble_tb", "$TESTS/nibble_tb.vhd")],
    ids=["icarus", "verilator", "ghdl"],
)
def test_the_flags_work_from_a_folder_with_a_space(sh, command):
    build, moved = Path(os.environ["DISPSIM_BUILD"]), Path("my tools")
    moved.mkdir()
    shutil.copy(build / "dispsim", moved)
    for folder in ("generated", "plugins"):
        (moved / folder).symlink_to(build / folder)
    assert "no rule broken" in sh(f'PATH="$PWD/my tools:$PATH"; {command}')
