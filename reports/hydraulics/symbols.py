"""The symbols and labels that the map and the long profile share."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...engine.epanet.network import NodeKind
from ...engine.messages import tr
from ..figures import ACCENT, INK, TEXT_SIZE, literal

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PROTECTED, BARE = "#009e73", "#e69f00"  # surge, with and without protection
_GAP = 7  # points from a symbol to its label
_SIDES = ((0, 1), (0, -1), (1, 1), (-1, 1), (1, 0), (-1, 0), (1, -1), (-1, -1))


def mark(axes: Axes, kind: NodeKind, x: float, y: float) -> None:
    marker, colour, size, label = {
        NodeKind.SOURCE: ("s", ACCENT, 9, tr("Source")),
        NodeKind.DELIVERY: ("o", "white", 7.5, tr("Delivery point")),
        NodeKind.STATION: ("^", "#ffd23f", 7.5, tr("Pump station")),
        NodeKind.BOOSTER: (">", "#ffd23f", 7.5, tr("In-line booster")),
        NodeKind.TANK: ("v", "#7fd4e8", 7.5, tr("Break-pressure tank")),
        NodeKind.VALVE: ("X", "#7fd4e8", 7.5, tr("Reducing valve")),
    }[kind]
    axes.plot(x, y, marker, mfc=colour, mec=INK, mew=0.9, ms=size, zorder=6, label=label, clip_on=False)


class Labels:
    """Names beside points. Each takes the first free side; one that has none is left out."""

    def __init__(self, axes: Axes) -> None:
        self._axes = axes
        self._wanted: list[tuple[str, float, float, bool]] = []

    def add(self, text: str, x: float, y: float, *, bold: bool = False) -> None:
        self._wanted.append((literal(text), x, y, bold))

    def place(self) -> None:
        """Call this when the axes' limits are set. Bold labels choose first."""
        axes = self._axes
        size = 0.88 * 72 * axes.figure.get_size_inches() * (1, 0.85)
        low, high = np.transpose([axes.get_xlim(), axes.get_ylim()])
        spots = [((x, y) - low) / (high - low) * size for _, x, y, _ in self._wanted]
        taken = [(spot, np.array([4.0, 4.0])) for spot in spots]
        for (text, x, y, bold), spot in sorted(zip(self._wanted, spots), key=lambda pair: not pair[0][3]):
            font = TEXT_SIZE if bold else TEXT_SIZE - 1.5
            half = np.array([0.35 * len(text), 0.65]) * font
            for side in _SIDES:
                centre = spot + np.multiply(side, half + _GAP)
                inside = (centre >= half).all() and (centre + half <= size).all()
                if inside and all((np.abs(centre - other) >= half + room).any() for other, room in taken):
                    taken.append((centre, half))
                    axes.annotate(
                        text,
                        (x, y),
                        np.multiply(side, _GAP),
                        textcoords="offset points",
                        ha=("center", "left", "right")[side[0]],
                        va=("center", "bottom", "top")[side[1]],
                        fontsize=font,
                        fontweight="bold" if bold else "normal",
                        color=INK,
                        bbox={"boxstyle": "round,pad=0.15", "fc": "white", "ec": "none", "alpha": 0.75},
                        zorder=7,
                    ).set_in_layout(False)
                    break
