"""What a run came to: the line and the figures of the design that it wrote."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
)

from ...engine.messages import tr
from .record import KeptRun

APART = 100.0  # m, from which two lines count as taking different ways


@dataclass
class Outcome:
    figures: dict[str, float] = field(default_factory=dict)
    line: QgsGeometry = field(default_factory=QgsGeometry)
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    currency: str = ""

    def length_apart(self, other: Outcome) -> float | None:
        """How much of the line (km) lies farther than APART from the other's."""
        if self.line.isEmpty() or other.line.isEmpty():
            return None
        theirs = QgsGeometry(other.line)
        theirs.transform(QgsCoordinateTransform(other.crs, self.crs, QgsProject.instance()))
        return self.line.difference(theirs.buffer(APART, 8)).length() / 1000


def figure_titles() -> dict[str, tuple[str, int]]:
    """With the decimals."""
    return {
        "lifecycle_cost": (tr("Life-cycle cost"), 0),
        "capital_cost": (tr("Capital cost"), 0),
        "energy_kwh_yr": (tr("Energy (kWh a year)"), 0),
        "length_km": (tr("Length (km)"), 2),
        "land_cost": (tr("Land cost"), 0),
        "crest_m": (tr("Crest (m)"), 0),
        "diameter_mm": (tr("Largest pipe (mm)"), 0),
        "stations": (tr("Pump stations"), 0),
        "tanks": (tr("Break-pressure tanks"), 0),
    }


def read_outcome(run: KeptRun) -> Outcome:
    """What cannot be read is left out."""
    settings = run.study.get("settings", {})
    number = settings.get("DESIGN")
    designs = _rows(_layer(run, "PARETO"))
    design = next((row for row in designs if (row["design"] == number if number else row["recommended"])), {})
    legs = [row for row in _rows(_layer(run, "ROUTES")) if row.get("route") == design.get("route")]
    pipes = _layer(run, "PIPES")
    found = {name: design.get(name) for name in figure_titles()}
    for name, total, rows in (
        ("crest_m", max, legs),
        ("land_cost", sum, legs),
        ("diameter_mm", max, _rows(pipes)),
    ):
        values = [row[name] for row in rows if isinstance(row.get(name), (int, float))]
        found[name] = total(values) if values else None
    lengths = [row["length_m"] for row in legs if isinstance(row.get("length_m"), float)]
    found["length_km"] = sum(lengths) / 1000 if lengths else None
    figures = {name: value for name, value in found.items() if isinstance(value, (int, float))}
    line = QgsGeometry.unaryUnion([each.geometry() for each in pipes.getFeatures()]).mergeLines()
    return Outcome(figures, line, pipes.crs(), settings.get("CURRENCY") or "")


def _layer(run: KeptRun, output: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(run.source(output), output, "ogr", options)


def _rows(layer: QgsVectorLayer) -> list[dict[str, Any]]:
    names = layer.fields().names()
    return [dict(zip(names, each.attributes())) for each in layer.getFeatures()]
