"""The devices that protect a main from surge, as a layer."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...engine.hydraulics.design import Design
from ...engine.messages import tr
from ...engine.surge.records import DeviceKind
from ...engine.surge.schedule import Sizes, device_label, named_devices, sizes_of
from ..vectors.records import Records
from ..vectors.symbols import distinct_values, label_with, marker, rule_renderer

_FIELDS = {
    "name": str,
    "kind": str,
    "leg": int,
    **dict.fromkeys(("chainage_m", "cost", *Sizes._fields), float),
}
_COLOUR = "#009e73"
_MARKS = {
    DeviceKind.AIR_VESSEL: ("circle", 3.0),
    DeviceKind.AIR_VALVE: ("triangle", 2.6),
    DeviceKind.RELIEF_VALVE: ("diamond", 3.0),
    DeviceKind.FEED_TANK: ("square", 2.6),
    DeviceKind.FLYWHEEL: ("star", 3.6),
}


def protection_records(design: Design, crs: QgsCoordinateReferenceSystem) -> Records:
    rows = []
    for name, device in named_devices(design):
        leg = design.alignment.legs[device.leg]
        values = name, device.kind.value, device.leg + 1, leg.chainage[device.sample], device.cost
        rows.append((leg.points[device.sample], (*values, *sizes_of(device))))
    return Records(tr("Surge protection"), "point", crs, _FIELDS, rows)


def style_protection(layer: QgsVectorLayer) -> None:
    present = distinct_values(layer, "kind")
    rules = [
        (device_label(kind), f"\"kind\" = '{kind.value}'", marker(*mark, _COLOUR))
        for kind, mark in _MARKS.items()
        if kind.value in present or not present
    ]
    layer.setRenderer(rule_renderer(rules))
    label_with(layer, '"name"', "3")
