"""A host writes "H", reads the status, and writes "i".

$ python cocotb_reads.py icarus|verilator|ghdl one_net|three_signals
"""

import sys
from pathlib import Path

import cocotb
from cocotb.triggers import Timer
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

from dispsim.cocotb import attach

VERILOG = """`timescale 1ns / 1ps
module top (input rs, rw, e, input [7:0] db_o, db_i, output db_oe, inout [7:0] db);
  assign db_oe = !rw;
  assign db = db_oe ? db_o : 8'bz;
endmodule
"""
VHDL = """library ieee;
use ieee.std_logic_1164.all;
entity top is
  port (rs, rw, e : in std_logic; db_o, db_i : in std_logic_vector(7 downto 0);
        db_oe : out std_logic; db : inout std_logic_vector(7 downto 0));
end;
architecture wires of top is
begin
  db_oe <= not rw;
  db <= db_o when rw = '0' else (others => 'Z');
end;
"""


async def greet(dut, lcd, answer):
    async def strobe(rs, byte):
        dut.rs.value, dut.rw.value, dut.e.value = rs, int(byte is None), 0
        dut.db_o.value = byte or 0
        await Timer(1, "us")
        dut.e.value = 1
        await Timer(1, "us")
        seen = answer.value
        dut.e.value = 0
        await Timer(60, "us")
        return seen

    for rs, byte in [(0, 0x30), (0, 0x0C), (1, ord("H"))]:
        await strobe(rs, byte)
    assert await strobe(0, None) == 1
    await strobe(1, ord("i"))
    await Timer(30, "ms")
    assert lcd.text() == ["Hi      "]
    assert lcd.violations() == []


@cocotb.test()
async def one_net(dut):
    await greet(dut, attach(dut, "hd44780", panel="8x1", power="settled"), dut.db)


@cocotb.test()
async def three_signals(dut):
    pins = {"RS": dut.rs, "RW": dut.rw, "E": dut.e, "DB": (dut.db_o, dut.db_oe, dut.db_i)}
    await greet(dut, attach(dut, "hd44780", pins=pins, panel="8x1", power="settled"), dut.db_i)


if __name__ == "__main__":
    simulator, test = sys.argv[1:]
    source = Path("top.vhd" if simulator == "ghdl" else "top.v")
    if not source.exists():
        source.write_text(VHDL if simulator == "ghdl" else VERILOG)
    runner = get_runner(simulator)
    runner.build(sources=[source], hdl_toplevel="top")
    results = runner.test(hdl_toplevel="top", test_module="cocotb_reads", testcase=test)
    sys.exit(get_results(results)[1])
