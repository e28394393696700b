"""The other ways to attach a display under cocotb. The test itself is the host."""

import sys
from pathlib import Path

import cocotb
import pytest
from cocotb.triggers import Timer
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

import dispsim
from dispsim.cocotb import attach

DESIGN = """`timescale 1ns / 1ps
module top;
  reg rs = 0, rw = 0, e = 0, oe = 0;
  reg [3:0] out = 0, in = 0;
  wire [3:0] db = oe ? out : 4'bz;
  initial $monitor(rs, rw, e, in, db);  // or Icarus drops them
endmodule
"""


async def greet(dut, lcd, answer):
    async def strobe(rs, nibble):
        dut.rs.value, dut.rw.value, dut.oe.value = rs, nibble is None, nibble is not None
        dut.out.value = nibble or 0
        await Timer(1, "us")
        dut.e.value = 1
        await Timer(1, "us")
        seen = str(answer.value)
        dut.e.value = 0
        await Timer(60, "us")
        return seen

    await Timer(15, "ms")
    for rs, nibble in [(0, 2), (0, 0), (0, 12), (1, 4), (1, 8)]:
        await strobe(rs, nibble)
    assert [await strobe(0, None), await strobe(0, None)] == ["0000", "0001"]
    for nibble in (6, 9):
        await strobe(1, nibble)
    await Timer(30, "ms")
    assert lcd.text() == ["Hi      "]
    assert lcd.violations() == []


@cocotb.test()
async def a_narrow_bus_is_the_top_of_the_pin(dut):
    await greet(dut, attach(dut, "hd44780", panel="8x1"), dut.db)


@cocotb.test()
async def a_bus_may_be_three_signals(dut):
    pins = {"RS": dut.rs, "RW": dut.rw, "E": dut.e, "DB[7:4]": (dut.out, dut.oe, dut["in"])}
    await greet(dut, attach(dut, "hd44780", pins=pins, panel="8x1", model="both"), dut["in"])


@cocotb.test()
async def a_wrong_prefix_is_an_error(dut):
    with pytest.raises(dispsim.Error, match="none of x_rs"):
        attach(dut, "hd44780", prefix="x_")


if __name__ == "__main__":
    Path("top.v").write_text(DESIGN)
    runner = get_runner("icarus")
    runner.build(sources=["top.v"], hdl_toplevel="top")
    sys.exit(get_results(runner.test(hdl_toplevel="top", test_module="cocotb_pins"))[1])
