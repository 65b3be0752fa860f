"""Charts and maps written straight as SVG, for the report on a main, which has a figure for each branch."""

from .chart import Chart, Frame
from .sheet import drawn
from .svg import Marker, Pen

__all__ = ["Chart", "Frame", "Marker", "Pen", "drawn"]
