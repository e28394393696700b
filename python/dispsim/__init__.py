"""Simulated display controllers. See docs/python.md."""

from ._api import Error
from ._display import Display

__all__ = ["Display", "Error"]
