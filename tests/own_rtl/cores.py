"""Edits to an exported core."""

import re
from pathlib import Path


def edit(module, right, wrong):
    path = Path("mine", f"{module}.v")
    text = path.read_text()
    assert text.count(right) == 1, f"{path} does not have this once: {right}"
    path.write_text(text.replace(right, wrong))


def add_logic(module, verilog):
    edit(module, "\n);\n", f"\n);\n{verilog}\n")


def distort(core, port, expression):
    """Drives an output from its true value NOW, and that of one and two clocks AGO1 and AGO2."""
    path = Path("mine", f"{core}.v")
    head, body = path.read_text().split("\n);\n", 1)
    bits = re.search(rf"output wire +(\[.*?\])? *{port}\b", head)[1] or ""
    logic = f"""
        wire {bits} NOW;
        reg {bits} AGO1, AGO2;
        always @(posedge clk) {{AGO2, AGO1}} <= {{AGO1, NOW}};
        assign {port} = {expression};
    """
    body = logic + re.sub(rf"(?<![.\w']){port}\b", "NOW", body)
    path.write_text(f"{head}\n);\n" + re.sub(r"\b(NOW|AGO\d)\b", rf"{port}_\1", body))
