"""Tests lcd_driver.v under cocotb and Icarus.

$ python test_lcd_driver.py [E_CLOCKS]     # 5 breaks the rule e-pulse-width
"""

import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import RisingEdge, Timer
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

from dispsim.cocotb import attach


@cocotb.test(timeout_time=100, timeout_unit="ms")
async def shows_its_greeting(dut):
    lcd = attach(dut, "hd44780", prefix="lcd_", panel="16x2")

    clock = Clock(dut.clk, 20, "ns", impl="gpi")
    clock.start()
    dut.rst.value = 1
    await Timer(95, "ns")
    dut.rst.value = 0
    await RisingEdge(dut.done)
    clock.stop()
    await Timer(30, "ms")  # for the glass to show a whole frame

    assert lcd.violations() == []
    assert lcd.text() == ["Hello,          ", "world           "]


if __name__ == "__main__":
    runner = get_runner("icarus")
    runner.build(
        sources=[Path(__file__).with_name("lcd_driver.v")],
        hdl_toplevel="lcd_driver",
        parameters={"E_CLOCKS": sys.argv[1]} if sys.argv[1:] else {},
        always=True,
    )
    results = runner.test(hdl_toplevel="lcd_driver", test_module=Path(__file__).stem)
    sys.exit(get_results(results)[1])
