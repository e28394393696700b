"""What tells a script that it is on a Raspberry Pi: the modules, and the files of the kernel."""

from __future__ import annotations

import builtins
import io
import os
import sys
from collections.abc import Mapping
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from typing import Any

INFO = {
    "P1_REVISION": 3,
    "REVISION": "a02082",
    "TYPE": "Pi 3 Model B",
    "MANUFACTURER": "Sony UK",
    "PROCESSOR": "BCM2837",
    "RAM": "1G",
}
_MODEL = "Raspberry Pi 3 Model B Rev 1.2"
_FILES = {
    "/proc/cpuinfo": "".join(f"processor\t: {core}\n\n" for core in range(4))
    + f"Hardware\t: BCM2835\nRevision\t: {INFO['REVISION']}\n"
    + f"Serial\t\t: {0:016}\nModel\t\t: {_MODEL}\n",
    "/proc/device-tree/model": _MODEL + "\0",
    "/sys/firmware/devicetree/base/model": _MODEL + "\0",
}


def add_module(name: str, members: Mapping[str, object]) -> None:
    module = sys.modules[name] = module_from_spec(ModuleSpec(name, None, is_package=True))
    vars(module).update(members)
    package, _, child = name.rpartition(".")
    if package:
        if package not in sys.modules:
            add_module(package, {})
        setattr(sys.modules[package], child, module)


def install() -> None:
    real_open = builtins.open

    def open_on_a_pi(file: Any, mode: str = "r", *arguments: Any, **options: Any) -> Any:
        text = _FILES.get(os.fspath(file)) if isinstance(file, (str, os.PathLike)) else None
        if text is None:
            return real_open(file, mode, *arguments, **options)
        return io.BytesIO(text.encode()) if "b" in mode else io.StringIO(text)

    # Like a built-in function, __call__ takes no `self` when a class holds it.
    for module in (builtins, io):
        vars(module).update(open=open_on_a_pi.__call__)  # type: ignore[operator]
