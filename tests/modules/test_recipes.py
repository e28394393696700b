"""The recipes of docs/fpga.md, followed to the letter, put a display into a design."""

import json
import re
from pathlib import Path

import pytest

HERE = Path(__file__).parent
PAGE = (HERE.parents[1] / "docs/fpga.md").read_text()

# The top row of "HT", three columns of dots, a 7, January under every dot, and two corners.
SHOWN = {
    "hd44780_module": "100010111110",
    "hd44780_wishbone": "100010111110",
    "sed1520_module": "1010",
    "bc7278_module": "00000700",
    "w33d0160_module": "01 1",
    "hx8218_module": "00005a 3fef5a",
}


@pytest.mark.parametrize("module", SHOWN)
def test_one_command_and_one_instantiation(sh, module):
    recipe = rf"```sh\n(dispsim export {module} -o (\w+))\n```\n\n```verilog\n(.*?)```"
    command, folder, instance = re.search(recipe, PAGE, re.DOTALL).groups()
    sh(command)
    Path("instance.vh").write_text(instance)
    sh(
        f"verilator --binary --timescale 1ns/1ns -F {folder}/{module}.f "
        f"--top-module my_design {HERE}/recipes/{module}.v"
    )
    assert sh("obj_dir/Vmy_design").splitlines()[0] == SHOWN[module]


def test_picorv32_writes_its_text(sh):
    rows = re.findall(r"^[#.]{96}$", sh("make -f $EXAMPLES/picorv32/Makefile"), re.MULTILINE)
    assert len(rows) == 18
    assert "#" not in rows[8] + rows[17] + "".join(row[5::6] for row in rows)
    dots = [re.sub("(.{5}).", r"\1", row) for row in rows[:8] + rows[9:17]]
    text = ["init", {"data": "Hello from"}, {"command": 0xC0}, {"data": "PicoRV32!"}]
    vector = {"chip": "hd44780", "steps": [*text, {"expect": {"dots": dots}}]}
    Path("same.yaml").write_text(json.dumps(vector))
    sh("dispsim run --model golden same.yaml")
