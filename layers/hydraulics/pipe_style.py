"""Pipes by their diameter."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsVectorLayer

from ...engine.messages import tr
from ..vectors.symbols import cased_line, distinct_values, line, ramp, rule_renderer

_NARROW_TO_WIDE = ("#41b6e6", "#1565c0", "#0b1f5c")
_MOST_CLASSES = 10
_DIAMETER = 'round("diameter_mm", 1)'


def style_pipes(layer: QgsVectorLayer) -> None:
    """Wider and darker with `diameter_mm`: a class for each size, or for a run of sizes if they are many."""
    diameters = distinct_values(layer, "diameter_mm")
    sizes = sorted({np.floor(10 * diameter + 0.5) / 10 for diameter in diameters})
    classes = np.array_split(sizes, min(len(sizes), _MOST_CLASSES)) if sizes else []
    # A main lies among its routes, and must be bolder than any. A network's many small pipes must not merge.
    thinnest = 1.1 if layer.fields().lookupField("route") >= 0 else 0.5 if len(classes) > 4 else 0.9
    widths = np.linspace(thinnest, max(2.0, 2 * thinnest), len(classes)) if len(classes) > 1 else [1.4]
    rules = []
    for members, colour, width in zip(classes, ramp(_NARROW_TO_WIDE, len(classes)), widths):
        low, high = members[0], members[-1]
        label = tr("{size} mm", size=f"{low:g}" if low == high else f"{low:g}–{high:g}")
        condition = f"{_DIAMETER} >= {low:.1f} AND {_DIAMETER} <= {high:.1f}"
        rules.append((label, condition, cased_line(colour, width)))
    if len(layer.uniqueValues(layer.fields().lookupField("diameter_mm"))) > len(diameters) or not rules:
        rules.append((tr("Pump, or no diameter"), "ELSE", line("#555555", 0.5, "dash")))
    if "existing" in distinct_values(layer, "status"):
        dashes = line("#ee7733", 0.5, "dash")
        dashes.symbolLayer(0).setRenderingPass(2)
        rules.append((tr("Existing pipe"), "\"status\" = 'existing'", dashes))
    layer.setRenderer(rule_renderer(rules))
