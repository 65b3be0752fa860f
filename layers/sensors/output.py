"""Layouts of sensors, and what they leave undetected, as layers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.epanet.drawing import Drawing
from ...engine.messages import tr
from ...engine.sensors.exposure import Exposure
from ...engine.sensors.objectives import shown
from ...engine.sensors.study import SensorStudy
from ..vectors.records import Records, column_records

_FIELDS = {
    "sensors": int,
    "entries": int,
    "objective": str,
    "value": float,
    "nodes": str,
    "method": str,
    "gap_pct": float,
    "all_ties": bool,
}


def layout_records(study: SensorStudy) -> Records:
    names = np.array(study.model.node_names, dtype=object)[study.sites]
    rows = [
        (
            None,
            (
                size,
                entries,
                objective,
                shown(objective, each.value),
                ";".join(names[layout]),
                each.method.value,
                100 * each.gap,
                each.has_all_ties,
            ),
        )
        for (objective, entries, size), each in sorted(
            study.placements.items(), key=lambda item: item[0][:0:-1]
        )
        for layout in each.layouts
    ]
    return Records(tr("Layouts"), "none", None, _FIELDS, rows)


def sensor_records(
    study: SensorStudy, exposure: Exposure, drawing: Drawing, crs: QgsCoordinateReferenceSystem | None
) -> Records:
    columns = {
        "name": (str, [study.model.node_names[node] for node in exposure.sensors]),
        "status": (str, ["installed" if node in study.installed else "new" for node in exposure.sensors]),
        "first_pct": (float, exposure.firsts),
    }
    return column_records(tr("Sensors"), "point", crs, drawing.points[exposure.sensors], columns)


def exposure_records(
    study: SensorStudy, exposure: Exposure, drawing: Drawing, crs: QgsCoordinateReferenceSystem | None
) -> Records:
    columns = {
        "name": (str, study.model.node_names),
        "junctions": (float, exposure.junctions),
        "volume_m3": (float, exposure.volumes),
        "time_min": (float, exposure.minutes),
        "missed_pct": (float, exposure.missed),
        "people": (float, exposure.people),
    }
    return column_records(
        tr("Impact before detection"), "point", crs, drawing.points[study.model.is_junction], columns
    )
