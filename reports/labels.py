"""Names beside the points of a matplotlib chart."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from .drawing.placing import GAP, free_sides
from .figures import INK, TEXT_SIZE, literal

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Labels:
    """Each takes the first free side; one that has none is left out."""

    def __init__(self, axes: Axes) -> None:
        self._axes = axes
        self._wanted: list[tuple[str, float, float, bool]] = []

    def add(self, text: str, x: float, y: float, *, bold: bool = False) -> None:
        self._wanted.append((literal(text), x, y, bold))

    def place(self) -> None:
        """Call this when the axes' limits are set."""
        if not self._wanted:
            return
        axes, (texts, x, y, bold) = self._axes, zip(*self._wanted)
        size = 0.88 * 72 * axes.figure.get_size_inches() * (1, 0.85)
        low, high = np.transpose([axes.get_xlim(), axes.get_ylim()])
        spots = (np.column_stack([x, y]) - low) / (high - low) * size
        fonts = [TEXT_SIZE if each else TEXT_SIZE - 1.5 for each in bold]
        halves = np.array([(0.35 * len(text) * font, 0.65 * font) for text, font in zip(texts, fonts)])
        for index, side in free_sides(spots, halves, bold, size):
            axes.annotate(
                texts[index],
                (x[index], y[index]),
                side * GAP,
                textcoords="offset points",
                ha=("center", "left", "right")[side[0]],
                va=("center", "bottom", "top")[side[1]],
                fontsize=fonts[index],
                fontweight="bold" if bold[index] else "normal",
                color=INK,
                bbox={"boxstyle": "round,pad=0.15", "fc": "white", "ec": "none", "alpha": 0.75},
                zorder=7,
            ).set_in_layout(False)
