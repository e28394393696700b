"""The waves of a planted fault name its register, in any format, and many failures stay small."""

import json
import re
from pathlib import Path

import pytest
from cores import distort, edit


def layout_of(sh, out):
    sh(f"dispsim view {re.search('dispsim view (.*)', out)[1]} --layout made.gtkw")
    return Path("made.gtkw").read_text()


def registers_apart(layout):
    return re.findall(r"-Apart since .*\n(?:.*\n){5}\+\{golden (\w+)\}", layout)


FAULTS = {
    "shift": ("hd44780_exec", "LAST_CELL = 79", "LAST_CELL = 78", "conformance/cursor"),
    "U1_start_line": ("sed1520_exec", "<= latch[4:0]", "<= latch[3:0]", "conformance/start_line"),
    "blink_frequency": ("bc7278_registers", "blink_rate <= data", "blink_rate <= ~data", "blink"),
    "minute": ("w33d0160_calendar", "minute == 7'h59", "minute == 7'h58", "conformance/counting"),
    "line": ("hx8218_sync", "line + 9'd1", "line + (line == 9 ? 9'd2 : 9'd1)", "smoke"),
}


@pytest.mark.parametrize("register", FAULTS)
def test_the_faulty_register_comes_first(sh, register):
    module, right, wrong, vectors = FAULTS[register]
    chip = module.split("_")[0]
    sh(f"dispsim export {chip} -o mine")
    edit(module, right, wrong)
    out = sh(f"dispsim run --rtl mine --waves-format fst $VECTORS/{chip}/{vectors}.yaml", 1)
    layout = layout_of(sh, out)
    assert registers_apart(layout)[0] == register
    assert "[markername] Aparted" in layout
    assert "+{clk} dispsim.inside.clk" in layout


@pytest.mark.parametrize("options", ["", "--waves w"])
def test_a_late_hx8218_is_seen_to_catch_up(sh, options):
    sh("dispsim export hx8218 -o mine")
    distort("hx8218", "oev", "AGO2")
    out = sh(f"dispsim run --rtl mine {options} $VECTORS/hx8218/smoke.yaml --filter parallel", 1)
    assert registers_apart(layout_of(sh, out)) == []
    waves = Path(re.search("dispsim view (.*)", out)[1]).read_text()
    mismatch = re.search(r"(\S+) mismatch \$end", waves)[1]
    oev = re.search(r"module rtl .*?(\S+) OEV \$end", waves, re.DOTALL)[1]
    assert f"\n1{oev}\n" in waves[waves.index(f"\n1{mismatch}\n") :]


def test_hundreds_of_failures_are_told_once(sh):
    sh("dispsim export hd44780 -o mine")
    distort("hd44780", "cl2", "!NOW")
    command = "dispsim run --rtl mine $VECTORS/hd44780"
    out = sh(command, 1)
    failed = out.count("FAIL  ")
    assert failed > 400
    assert f"{failed - 3} more tests failed as one above did, with a mismatch on CL2" in out
    assert len(list(Path("waves").iterdir())) == out.count("waves: ") == 3
    assert "waves: " in sh(f"{command} {re.search('--filter .*', out)[0]}", 1)
    tests = json.loads(sh(f"{command} --json", 1))["tests"]
    assert sum("mismatch on CL2" in json.dumps(test) for test in tests) == failed
