"""Sensors, and the impact that they leave."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsVectorLayer

from ...engine.messages import tr
from ..vectors.symbols import distinct_values, label_with, marker, ramp, rule_renderer

_SLIGHT_TO_GRAVE = ("#ffffb2", "#fecc5c", "#fd8d3c", "#e31a1c", "#800026")


def style_sensors(layer: QgsVectorLayer) -> None:
    marks = {"new": (tr("New sensor"), "#00b4d8"), "installed": (tr("Installed sensor"), "#ffffff")}
    rules = [
        (marks[status][0], f"\"status\" = '{status}'", marker("star", 6, marks[status][1]))
        for status in distinct_values(layer, "status")
    ]
    layer.setRenderer(rule_renderer(rules))
    label_with(layer, '"name"')


def style_impacts(layer: QgsVectorLayer) -> None:
    """By `volume_m3`, in classes that widen, since a few entries do most of the harm."""
    most = max(distinct_values(layer, "volume_m3"), default=0.0)
    bounds = sorted({float(f"{bound:.2g}") for bound in most * np.array([0, 0.01, 0.05, 0.2, 0.5])})
    rules = []
    for rank, (low, colour) in enumerate(zip(bounds, ramp(_SLIGHT_TO_GRAVE, len(bounds)))):
        high = bounds[rank + 1] if rank + 1 < len(bounds) else None
        label = (
            tr("{low:,.10g} m³ or more", low=low)
            if high is None
            else tr("{low:,.10g}–{high:,.10g} m³", low=low, high=high)
        )
        symbol = marker("circle", 1.5 + 0.4 * rank, colour)
        symbol.symbolLayer(0).setRenderingPass(rank)
        rules.append(
            (label, f'"volume_m3" >= {low}' + ("" if high is None else f' AND "volume_m3" < {high}'), symbol)
        )
    layer.setRenderer(
        rule_renderer([*rules, (tr("No entry here"), "ELSE", marker("circle", 1, "#bbbbbb", None))])
    )
