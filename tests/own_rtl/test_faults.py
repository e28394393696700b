"""A fault of each kind is planted in a core, and the regression's own vectors must catch it."""

from pathlib import Path

import pytest
from cores import add_logic, distort, edit


@pytest.fixture
def fails(sh):
    def run(vectors, reason, options=""):
        out = sh(f"dispsim run --rtl mine --fail-fast {options} $VECTORS/{vectors}", 1)
        assert reason in out

    return run


@pytest.mark.parametrize(
    "core, port, expression, pin",
    [
        pytest.param("sed1520", "com", "NOW | AGO1", "U1_COM", id="two commons at once"),
        pytest.param("bc7278", "key", "AGO1 != AGO2 ? AGO2 : NOW", "KEY", id="a bounce"),
        pytest.param("sed1520", "db_oe", "NOW || AGO1 || AGO2", "DB", id="a late release"),
        pytest.param("hx8218", "ckv", "NOW && !clk", "CKV", id="low with the host's clock"),
        pytest.param("hd44780", "cl1", "NOW && clk", "CL1", id="high with the core's clock"),
    ],
)
def test_a_glitch_fails_with_and_without_waves(sh, fails, core, port, expression, pin):
    sh(f"dispsim export {core} -o mine")
    distort(core, port, expression)
    fails(core, f"mismatch on {pin}:")
    if "clk" in expression:
        fails(f"{core}/{'drive' if core == 'hx8218' else 'scan'}.yaml", f"on {pin}:", "--waves w")


def test_an_enable_that_the_board_would_hide(sh, fails):
    sh("dispsim export sed1520 -o mine")
    edit("sed1520", "fr_oe = master;", "fr_oe = master || power_save;")
    fails("sed1520/enables.yaml", "mismatch on FR_OE")


def test_spda_let_go_before_the_frame_ends(sh, fails):
    sh("dispsim export hx8218 -o mine")
    edit("hx8218_spi", "sending <= sending << 1;", "sending <= sending << 1; else spda_oe <= 0;")
    fails("hx8218/enables.yaml", "mismatch on SPDA")


@pytest.mark.parametrize("leak", ["carries", "carries & 5'b10000"])
def test_a_carry_that_leaks_through_set(sh, fails, leak):
    sh("dispsim export w33d0160 -o mine")
    edit("w33d0160_calendar", "adjust ? field :", f"adjust ? field | {leak} :")
    fails("w33d0160/long/set_on_a_carry.yaml", "mismatch on")


def test_a_register_that_only_its_initial_value_sets(sh, fails):
    sh("dispsim export bc7278 -o mine")
    edit(
        "bc7278_scan",
        "{step, digit, odd_scan, blink_dark} <= 8'd0",
        "{step, digit, blink_dark} <= 0",
    )
    edit("bc7278_scan", "reg odd_scan;", "reg odd_scan = 1'b0;")
    sh("dispsim run --rtl mine $VECTORS/bc7278")
    fails("bc7278", "one of them is not reset", "--random-state 1")


SLOW_NIBBLE = """
chip: hd44780
steps:
  - [{init: {bus: 4}}, {wait: 2ms}, {set: {RS: 1, RW: 0}}]
  - [{set: {"DB[7:4]": 4}}, &strobe [{wait: 1us}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}]]
  - [{wait: 25ms}, {set: {"DB[7:4]": 1}}, *strobe, {wait: 1ms}]
  - expect: {text: [A]}
"""


@pytest.mark.parametrize("counter", ["quiet", "quiet[0]"], ids=["in a register", "in a memory"])
def test_a_core_that_works_between_ticks_gets_the_verdict_of_every_cycle(sh, counter):
    sh("dispsim export hd44780 -o mine")
    Path("slow.yaml").write_text(SLOW_NIBBLE)
    sh("dispsim run slow.yaml")
    add_logic("hd44780_bus", f"reg [19:0] {counter.replace('[0]', '[0:0]')};")
    forget = f"{counter} <= e ? 0 : {counter} + 1; if ({counter} == 960000) second_nibble <= 0;"
    edit("hd44780_bus", "      // DL cannot wait", f"{forget}\n// DL cannot wait")
    command = "dispsim run --rtl mine --fail-fast slow.yaml"
    out = sh(command, 1)
    assert "mismatch on" in out
    assert out == sh(f"{command} --every-cycle", 1)
