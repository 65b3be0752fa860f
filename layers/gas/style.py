"""Compressor stations and gas pressures.

Layers of several periods show one, and the legend switches to others.
"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer

from ...engine.messages import tr
from ..vectors.records import Style
from ..vectors.symbols import distinct_values, label_with, marker, ramp, rule_renderer

_LOW_TO_HIGH = ("#fde725", "#22a884", "#5b2a86")


def style_stations(layer: QgsVectorLayer) -> None:
    looks = {
        "active": (tr("Active"), "#e69f00"),
        "bypassed": (tr("Bypassed"), "#ffffff"),
        "closed": (tr("Closed"), "#555555"),
        "not built": (tr("Not yet built"), "#cccccc"),
    }
    rules = [
        (looks[status][0], f"\"status\" = '{status}'", marker("triangle", 2.8, looks[status][1]))
        for status in distinct_values(layer, "status")
    ]
    layer.setRenderer(rule_renderer(rules))


def style_gas_nodes(layer: QgsVectorLayer, low: float, high: float, period: int) -> None:
    bounds = np.linspace(low, high, 4).round(1)
    rules, shown = [], 'round("pressure_bar", 1)'
    for a, b, colour in zip(bounds, bounds[1:], ramp(_LOW_TO_HIGH, 3)):
        condition = f"{shown} >= {a} AND {shown} {'<=' if b == bounds[-1] else '<'} {b}"
        rules.append((tr("{low:g}–{high:g} bar", low=a, high=b), condition, marker("circle", 3, colour)))
    layer.setRenderer(
        rule_renderer([*rules, (tr("No gas"), '"pressure_bar" IS NULL', marker("circle", 2, "#ffffff"))])
    )
    label_with(layer, f'if("period" = {period}, "name", NULL)')
    _split_by_period(layer, period)


def by_period(style: Style, period: int) -> Style:
    def styled(layer: QgsVectorLayer) -> None:
        style(layer)
        _split_by_period(layer, period)

    return styled


def _split_by_period(layer: QgsVectorLayer, shown: int) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for period in distinct_values(layer, "period"):
        group = QgsRuleBasedRenderer.Rule(
            None, 0, 0, f'"period" = {period}', tr("Period {number}", number=period)
        )
        for rule in layer.renderer().rootRule().children():
            group.appendChild(rule.clone())
        group.setActive(period == shown)
        root.appendChild(group)
    layer.setRenderer(QgsRuleBasedRenderer(root))
