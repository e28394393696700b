"""Reads under cocotb, in each simulator."""

import pytest

READS = "cp $TESTS/cocotb_reads.py . && python cocotb_reads.py"


def test_icarus_answers_on_one_net(sh):
    assert "no rule broken; power=settled" in sh(f"{READS} icarus one_net")


@pytest.mark.parametrize("simulator", ["ghdl", "verilator"])
def test_a_read_on_one_net_is_refused(sh, simulator):
    out = sh(f"{READS} {simulator} one_net", status=1)
    assert "Wire the pin as three signals" in out and "bus-contention" not in out


@pytest.mark.parametrize("simulator", ["icarus", "ghdl", "verilator"])
def test_a_read_on_three_signals_is_answered(sh, simulator):
    assert "no rule broken" in sh(f"{READS} {simulator} three_signals")
