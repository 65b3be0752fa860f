"""The symbols that the map and the long profile share."""

from __future__ import annotations

from ...engine.epanet.network import NodeKind
from ...engine.messages import tr
from ..drawing import Chart, Marker
from ..figures import ACCENT

PROTECTED, BARE = "#009e73", "#e69f00"  # surge, with and without protection


def mark(chart: Chart, kind: NodeKind, x: float, y: float) -> None:
    shape, colour, size, label = {
        NodeKind.SOURCE: ("square", ACCENT, 9, tr("Source")),
        NodeKind.DELIVERY: ("circle", "white", 7.5, tr("Delivery point")),
        NodeKind.STATION: ("up", "#ffd23f", 7.5, tr("Pump station")),
        NodeKind.BOOSTER: ("right", "#ffd23f", 7.5, tr("In-line booster")),
        NodeKind.TANK: ("down", "#7fd4e8", 7.5, tr("Break-pressure tank")),
        NodeKind.VALVE: ("cross", "#7fd4e8", 7.5, tr("Reducing valve")),
    }[kind]
    chart.marks(x, y, Marker(shape, size, colour, 0.9), label, layer=6)
