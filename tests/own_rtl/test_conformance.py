"""Each conformance suite passes right chips that differ from ours, and fails each departure."""

from importlib import import_module

import pytest

CHIPS = ["hd44780", "sed1520", "bc7278", "w33d0160", "hx8218"]


def other_chips(kind):
    return [
        pytest.param(chip, edits, id=f"{chip}: {name}")
        for chip in CHIPS
        for name, edits in getattr(import_module(f"other_chips.{chip}"), kind).items()
    ]


@pytest.fixture
def run_suite(sh):
    def run(chip, edits, status):
        sh(f"dispsim export {chip} -o mine")
        for change, *arguments in edits:
            change(*arguments)
        suite = f"$VECTORS/{chip}/conformance"
        return sh(f"dispsim run --rtl mine --model rtl --fail-fast --jobs 1 {suite}", status)

    return run


@pytest.mark.parametrize("chip, edits", other_chips("RIGHT"))
def test_a_right_chip_passes(run_suite, chip, edits):
    assert " passed, 0 failed" in run_suite(chip, edits, 0)


@pytest.mark.parametrize("chip, edits", other_chips("WRONG"))
def test_a_departure_fails(run_suite, chip, edits):
    assert "FAIL" in run_suite(chip, edits, 1)
