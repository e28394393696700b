"""dispsim export, --rtl and --latency, as a user meets them."""

import json
import re
from pathlib import Path

import pytest
from cores import add_logic, distort, edit

CORES = ["hd44780", "sed1520", "bc7278", "w33d0160", "hx8218", "pcf8574"]
SAMPLE = {
    "hd44780": "hd44780/panels.yaml",
    "sed1520": "sed1520/panels.yaml",
    "bc7278": "bc7278/keys.yaml",
    "w33d0160": "w33d0160/read.yaml",
    "hx8218": "hx8218/spi.yaml",
    "pcf8574": "hd44780/backpack.yaml",
}
RUN = "dispsim run --rtl mine $VECTORS/bc7278/keys.yaml"


@pytest.fixture
def bc7278(sh):
    sh("dispsim export bc7278 -o mine")


@pytest.mark.parametrize("core", CORES)
def test_an_exported_core_builds_with_its_example_and_passes(sh, core):
    sh(f"dispsim export {core} -o 'my core'")
    assert sh(f"cd 'my core' && verilator --lint-only -Wall -f my_{core}.f") == ""
    assert sh(f"cd 'my core' && iverilog -g2005 -o compiled -c my_{core}.f") == ""
    assert Path(f"my core/{core}.sdc").exists()
    # Only a core that is given its true CLOCK_HZ has the golden model's hold-off at this rate.
    options = "--rtl 'my core' --core-clock 200MHz"
    report = json.loads(sh(f"dispsim run {options} --json $VECTORS/{SAMPLE[core]}"))
    assert report["rtl"] == "my core"
    chip = "hd44780 --set backpack=pcf8574" if core == "pcf8574" else core
    steps = {"hx8218": 1, "pcf8574": 50}.get(core, 1000)
    assert "no mismatch" in sh(f"dispsim fuzz {options} --chip {chip} --steps {steps}")


def test_export_never_overwrites_an_edit(sh, bc7278):
    Path("mine/bc7278_scan.v").unlink()
    assert "wrote 1 file to mine" in sh("dispsim export bc7278 -o mine")
    Path("mine/bc7278_keys.v").write_text("// my own\n")
    Path("mine/bc7278_scan.v").unlink()
    assert "would replace your bc7278_keys.v" in sh("dispsim export bc7278 -o mine", 2)
    assert Path("mine/bc7278_keys.v").read_text() == "// my own\n"
    assert not Path("mine/bc7278_scan.v").exists()
    assert "did you mean 'bc7278'" in sh("dispsim export bc7287 -o mine", 2)


WRAPPER = """`timescale 1ns/1ps
`include "ports.svh"
module bc7278(`PORTS, spare, debug);
\tinput clk, rst, ce, spi_clk, mosi, spare;
\tinput [7:0] seg_i;
\toutput logic miso, key;
\toutput logic [0:3] debug;
\toutput [3:0] dig;
\toutput [7:0] seg_o, seg_oe;
  logic [7:0] masks[0:1];
  logic [7:0] segments;
  initial $readmemh("masks.hex", masks);
  always @(posedge clk) debug <= #1 dig;
  assign seg_o = segments & masks[`WHICH];
  inner renamed(.*, .seg_o(segments));
endmodule
"""


def test_systemverilog_as_people_write_it(sh, bc7278):
    edit("bc7278", "module bc7278 ", "module inner ")
    Path("mine/top.sv").write_text(WRAPPER)
    Path("mine/masks.hex").write_text("00 FF\n")
    Path("mine/inc").mkdir()
    header = Path("mine/inc/ports.svh")
    header.write_text("`define PORTS clk,rst,ce,spi_clk,mosi,miso,key,dig,seg_i,seg_o,seg_oe\n")
    files = Path("mine/bc7278.f")
    options = "// a comment\n# another\n+incdir+inc\n+define+WHICH=1\ntop.sv /* the top */\n"
    files.write_bytes((options + files.read_text()).replace("\n", "\r\n").encode())
    sh(RUN)

    # The cache must see an edit to an included file.
    header.write_text(header.read_text() + "`undef WHICH\n`define WHICH 0\n")
    vcd = re.search(r"view (\S+)", sh(RUN, 1))[1]
    sh(f"dispsim view {vcd} --layout shown")
    inner = re.findall(r"dispsim\.inside\.\S+", Path("shown").read_text())
    assert any(name.endswith("chip.debug[0:3]") for name in inner)
    declared = set(re.findall(r"\$var +\w+ +\d+ \S+ (\w+)", Path(vcd).read_text()))
    assert {re.sub(r".*\.|\[.*", "", name) for name in inner} <= declared


def test_a_core_is_built_once(sh, bc7278):
    Path("logged").write_text('#!/bin/sh\necho "$@" >>log\nexec "$REAL" "$@"\n')
    Path("logged").chmod(0o755)
    run = f"rm -f log; REAL=${{VERILATOR:-verilator}} VERILATOR=./logged {RUN} && cat log"
    assert "--cc" in sh(run)
    assert "--cc" not in sh(run)


@pytest.mark.parametrize(
    "module, right, wrong, message",
    [
        ("bc7278_scan", "reg odd_scan;", "reg odd_scan", r"mine/bc7278_scan\.v:\d+:\d+: syntax"),
        ("bc7278", "wire       key,", "wire       key_n,", r"bc7278\.v:\d+: .* no port 'key'"),
        ("bc7278", "[3:0] dig,", "[4:0] dig,", r"'dig' as an output of 5 bits, where"),
        (
            "bc7278",
            "module bc7278 ",
            "module top ",
            r"mine/bc7278\.f: (?s:.*)'bc7278' was not found",
        ),
    ],
)
def test_bad_verilog_is_named(sh, bc7278, module, right, wrong, message):
    edit(module, right, wrong)
    Path("mine/bc7278.v").write_text(
        Path("mine/bc7278.v").read_text().replace("nettype none", "nettype wire")
    )
    assert re.search(message, sh(RUN, 2))


def test_missing_tools_and_unused_cores_are_errors(sh, bc7278):
    assert "mine/bc7278.f: building this needs a C++ compiler" in sh(f"CXX=no-such {RUN}", 2)
    assert "mine/bc7278.f: building this needs Verilator" in sh(f"VERILATOR=no-such {RUN}", 2)
    assert "runs no Verilog" in sh(f"{RUN} --model golden", 2)
    assert "no core's file list" in sh("dispsim run --rtl . $VECTORS/bc7278", 2)
    Path("bom").mkdir()
    Path("bom/bc7278.f").write_text("bc7278.v", encoding="utf-8-sig")
    assert "bom/bc7278.f:1: Verilator cannot read this" in sh(RUN.replace("mine", "bom"), 2)
    for command in ("run $VECTORS/sed1520/bus.yaml", "fuzz --chip sed1520 --steps 1"):
        assert "none of --rtl was checked" in sh(f"dispsim {command} --rtl mine", 2)


@pytest.mark.parametrize(
    "logic, reason",
    [
        ('always @(posedge clk) if (!key) begin $display("bye"); $finish; end', "called $finish"),
        ("initial $stop;", "called $stop"),
        ("wire ring /* verilator public */; assign ring = !key && !ring;", "did not converge"),
    ],
)
def test_a_core_that_stops_fails_its_test(sh, bc7278, logic, reason):
    add_logic("bc7278", logic)
    tests = json.loads(sh(f"{RUN} --json 2>errors", 1))["tests"]
    failure = next(test for test in tests if not test["passed"])["failure"]["message"]
    assert failure.startswith("the core stopped: ") and reason in failure
    assert len(tests) > 1


@pytest.mark.parametrize(
    "core, ports, vectors",
    [
        ("hd44780", "com seg m cl1 cl2 d", "scan.yaml"),
        ("hx8218", "pol sth pe pixel oeh stv ckv oev", "counts.yaml"),
    ],
)
def test_a_later_core_is_told_of_latency(sh, core, ports, vectors):
    sh(f"dispsim export {core} -o mine")
    for port in ports.split():
        distort(core, port, "AGO2")
    run = f"dispsim run --rtl mine $VECTORS/{core}/{vectors}"
    assert "came 1 clock late. If the core is meant to be that slow, give --latency 2." in sh(
        f"{run} --latency 1 --shard 1/4", 1
    )
    sh(f"{run} --latency 2")


def test_latency_never_stretches_an_access_time(sh):
    sh("dispsim export hd44780 -o mine")
    distort("hd44780", "db_oe", "AGO2")
    Path("v.yaml").write_text("chip: hd44780\nsteps: [init, {data: A}]")
    out = sh(
        "dispsim run --rtl mine --latency 9 v.yaml $VECTORS/hd44780/bus.yaml --filter minimum", 1
    )
    assert "--latency" not in out


def test_fuzz_shrinks_and_replay_fails_on_a_users_core(sh):
    sh("dispsim export hd44780 -o mine")
    edit(
        "hd44780_exec",
        "{cgram, entry_shift, reload, t_add} <= 5'd0;",
        "{entry_shift, reload, t_add} <= 0;",
    )
    out = sh("dispsim fuzz --chip hd44780 --rtl mine --random-state 5 --steps 80000", 1)
    command = re.search(r"shrunk to \d+ steps?: (.*)", out)[1]
    assert "mismatch on" in sh(command, 1)
    sh(command.replace("--rtl mine", ""))

    distort("hd44780", "d", "!NOW")
    replay = "dispsim replay --chip hd44780 $EXAMPLES/captures/hd44780-16x2-4bit.vcd --rtl mine"
    report = json.loads(sh(f"{replay} --json 2>errors", 1))
    assert report["rtl"] == "mine" and not report["match"]
