"""Fittings by their kind."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...engine.hydraulics.design import FittingKind
from ...engine.hydraulics.details.fittings import fitting_label
from ..vectors.symbols import distinct_values, marker, rule_renderer

_MARKS = {
    FittingKind.AIR_VALVE: ("circle", 1.5, "#ffffff"),
    FittingKind.WASHOUT: ("square", 1.4, "#8a6d3b"),
    FittingKind.LINE_VALVE: ("diamond", 2.0, "#cc3311"),
    FittingKind.THRUST_BLOCK: ("triangle", 1.6, "#999999"),
    FittingKind.PIPE_CHANGE: ("pentagon", 1.8, "#ffd23f"),
}
_ALWAYS = (FittingKind.AIR_VALVE, FittingKind.WASHOUT)


def style_fittings(layer: QgsVectorLayer) -> None:
    present = distinct_values(layer, "kind")
    rules = [
        (fitting_label(kind), f"\"kind\" = '{kind.value}'", marker(*mark))
        for kind, mark in _MARKS.items()
        if kind in _ALWAYS or kind.value in present
    ]
    layer.setRenderer(rule_renderer(rules))
