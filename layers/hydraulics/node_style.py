"""Nodes by their kind and pressure."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...engine.messages import tr
from ..charts.axis import round_step
from ..vectors.symbols import distinct_values, label_with, marker, ramp, rule_renderer

_LOW_TO_HIGH = ("#fde725", "#7ad151", "#22a884", "#2a788e", "#5b2a86")
_SUCTION = "#e31a1c"
_PRESSURE = 'round("pressure_m", 2)'
# A station often stands at the source, whose larger mark must go under it.
_STACKING = (
    "array_find(array('junction', 'source', 'reservoir', 'terminal', 'valve', 'tank', 'station'), \"kind\")"
)
_JUNCTION = ("circle", 1.6)
_MARKS = {
    "source": ("square", 4.6),
    "reservoir": ("square", 4.6),
    "terminal": ("circle", 3.8),
    "station": ("triangle", 4.0),
    "tank": ("diamond", 3.8),
    "valve": ("hexagon", 3.4),
    "junction": _JUNCTION,
}
_KIND_COLOURS = {
    "source": "#8fd3f4",
    "terminal": "#ffffff",
    "station": "#d7301f",
    "tank": "#ffd23f",
    "valve": "#7ad151",
}


def style_nodes(layer: QgsVectorLayer) -> None:
    """Shape shows `kind` and colour shows `pressure_m`. All but junctions are labelled with their `name`."""
    kinds = distinct_values(layer, "kind")
    titles = _titles()
    # Each node is drawn twice, blank and then coloured, so that the legend lists kinds and pressures apart.
    rules = [(titles[kind], f"\"kind\" = '{kind}'", _blank(kind)) for kind in _MARKS if kind in kinds]
    for label, condition, colour in _pressure_classes(distinct_values(layer, "pressure_m")):
        rules.append((label, condition, _coloured(colour, bool(kinds))))
    if not kinds or set(kinds) - set(_MARKS):
        rules.append((tr("Other"), "ELSE", _blank("junction")))
    layer.setRenderer(rule_renderer(rules))
    if kinds:
        _stack_and_label(layer)


def style_node_kinds(layer: QgsVectorLayer) -> None:
    """For print: shape and colour both show `kind`, and junctions are left out."""
    kinds, titles = distinct_values(layer, "kind"), _titles()
    rules = [
        (titles[kind], f"\"kind\" = '{kind}'", marker(*_MARKS[kind], colour))
        for kind, colour in _KIND_COLOURS.items()
        if kind in kinds
    ]
    layer.setRenderer(rule_renderer(rules))
    _stack_and_label(layer)
    labels = layer.labeling().settings()
    labels.dist = 3.2
    is_place = QgsProperty.fromExpression("\"kind\" IN ('source', 'terminal')")
    labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Bold, is_place)
    layer.labeling().setSettings(labels)


def _titles() -> dict[str, str]:
    return {
        "source": tr("Source"),
        "reservoir": tr("Reservoir"),
        "terminal": tr("Delivery point"),
        "station": tr("Pumping station"),
        "tank": tr("Tank"),
        "valve": tr("Pressure-reducing valve"),
        "junction": tr("Junction"),
    }


def _stack_and_label(layer: QgsVectorLayer) -> None:
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(_STACKING)]))
    layer.renderer().setOrderByEnabled(True)
    # Where labels collide, places come before plant.
    label_with(
        layer,
        'CASE WHEN "kind" <> \'junction\' THEN "name" END',
        "if(\"kind\" IN ('station', 'tank', 'valve'), 4, 9)",
    )


def _pressure_classes(pressures: list[float]) -> list[tuple[str, str, str]]:
    rounded = [round(pressure, 2) for pressure in pressures]
    classes = [(tr("Below 0 m"), f"{_PRESSURE} < 0", _SUCTION)] if rounded and rounded[0] < 0 else []
    positive = [pressure for pressure in rounded if pressure >= 0]
    if not positive:
        return classes
    step = max(round_step((positive[-1] - positive[0]) / 6 or 1), 1)
    first = int(positive[0] // step)
    steps = range(first, max(int(-(-positive[-1] // step)), first + 1))
    for index, colour in zip(steps, ramp(_LOW_TO_HIGH, len(steps))):
        low, high = index * step, (index + 1) * step
        condition = f"{_PRESSURE} >= {low} AND {_PRESSURE} {'<=' if index == steps[-1] else '<'} {high}"
        classes.append((tr("Pressure {low:g}–{high:g} m", low=low, high=high), condition, colour))
    return classes


def _blank(kind: str) -> QgsMarkerSymbol:
    return marker(*_MARKS[kind], "#ffffff")


def _coloured(colour: str, by_kind: bool) -> QgsMarkerSymbol:
    symbol = marker("circle", 2.6, colour)
    if by_kind:
        properties = QgsSymbolLayer.Property
        for part, key in enumerate((properties.PropertyName, properties.PropertySize)):
            cases = " ".join(f"WHEN \"kind\" = '{kind}' THEN {mark[part]!r}" for kind, mark in _MARKS.items())
            expression = QgsProperty.fromExpression(f"CASE {cases} ELSE {_JUNCTION[part]!r} END")
            symbol.symbolLayer(0).setDataDefinedProperty(key, expression)
    symbol.symbolLayer(0).setRenderingPass(1)
    return symbol
