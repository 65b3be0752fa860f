"""Starting points for a criterion: its rule, its scores from the layer's values, and the template."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.ahp_judgements import name_key
from ...engine.weighting.criteria import Rule
from ...engine.weighting.scoring import ANY_OTHER, CHEAPEST, DEAREST, GAP_SCORE
from ...layers.qgis_compat import attribute_value, geometry_kind
from ...layers.rasters.overview import sampled_values
from ...layers.vectors.features import field_index
from ...layers.weighting.layer_lookup import band_number
from .draft import UNCHOSEN, DraftRow
from .table_files import read_rows

_TEMPLATE = Path(__file__).parents[2] / "resources" / "sample_area" / "criteria.csv"
_MOST_CLASSES = 200
_BORDERS = (0, -9999)  # of a DEM that does not declare its NoData
_USUAL_CLASS = {Rule.CROSSING: "500", Rule.FOLLOW: "1"}
_USUAL = {
    Rule.DISTANCE: [("0", "1"), ("2000", "9")],
    Rule.SLOPE: [("0", "1"), ("8", "4"), ("25", "9")],
    Rule.RUGGEDNESS: [("2", "1"), ("40", "9")],
    Rule.BARRIER: [],
}


def usual_rule(layer: QgsMapLayer) -> Rule:
    if isinstance(layer, QgsRasterLayer):
        return Rule.VALUE
    return Rule.CLASSES if geometry_kind(layer.wkbType()) == "polygon" else Rule.DISTANCE


def suggested_scores(row: DraftRow, layer: QgsMapLayer | None) -> list[list[str]]:
    """A class that the row already scores keeps its score. `layer` is the row's, or else the DEM."""
    if row.rule in _USUAL:
        return [list(pair) for pair in _USUAL[row.rule]]
    values = _values(layer, row.attribute)
    if row.rule in (Rule.VALUE, Rule.ELEVATION):
        numbers = [value for value in values if isinstance(value, (int, float)) and math.isfinite(value)]
        if row.rule is Rule.ELEVATION:
            numbers = [value for value in numbers if value not in _BORDERS]
        ends = (
            {_key(round(max(numbers), 2)): DEAREST, _key(round(min(numbers), 2)): CHEAPEST} if numbers else {}
        )
        return [[key, f"{score:g}"] for key, score in reversed(ends.items())]
    if len(values) > _MOST_CLASSES:
        raise InputError(
            tr(
                "It has {count:,} different values. Choose another field, or the rule Value.",
                count=len(values),
            )
        )
    texts = [_key(value) for value in values]
    keys = list(
        {name_key(text): text for text in texts if text and not set(text) & set(";:؛；：\n")}.values()
    )
    known = {name_key(key): score for key, score in row.scores}
    if len(keys) < len(set(map(name_key, texts))) or not keys or ANY_OTHER in known:
        keys.append(ANY_OTHER)
    usual = known.get(ANY_OTHER, _USUAL_CLASS.get(row.rule, f"{GAP_SCORE:g}"))
    scores = [[key, known.get(name_key(key), usual)] for key in keys]
    if row.rule is Rule.CLASSES and isinstance(layer, QgsVectorLayer):
        scores.append(["outside", known.get("outside", f"{CHEAPEST:g}")])
    return scores


def suggested_pairs(row: DraftRow, layer: QgsMapLayer | None) -> tuple[list[list[str]], list[list[str]]]:
    """The scores and the prices. A row that has only prices gains no scores, which would need a weight."""
    scores = suggested_scores(row, layer)
    if row.rule.is_weighted and not row.is_weighted:
        if row.rule is not Rule.CLASSES:
            return [], row.prices
        known = {name_key(key): price for key, price in row.prices}
        others = [key for key, _ in scores if name_key(key) not in known]
        usual = known.get(ANY_OTHER, "0")
        return [], [*row.prices, *([key, "0" if key == "outside" else usual] for key in others)]
    return scores, row.prices


def template_names() -> dict[str, str]:
    """The template's criteria and groups in the user's language."""
    return {
        "city": tr("city"),
        "village": tr("village"),
        "land use": tr("land use"),
        "road": tr("road"),
        "power line": tr("power line"),
        "elevation": tr("elevation"),
        "slope": tr("slope"),
        "mountain or plain": tr("mountain or plain"),
        "geology": tr("geology"),
        "river": tr("river"),
        "fault": tr("fault"),
        "protected areas": tr("protected areas"),
        "road crossings": tr("road crossings"),
        "river crossings": tr("river crossings"),
        "along roads": tr("along roads"),
        "settlement": tr("settlement"),
        "access": tr("access"),
        "ground": tr("ground"),
        "hazard": tr("hazard"),
    }


def template_rows(project: QgsProject) -> list[DraftRow]:
    """The eleven published criteria with their weights, a barrier and two crossings, on
    layers of like names. The sample's prices are left out, as they are in no real currency.
    """
    names = template_names()
    layers = {name_key(layer.name()): layer for layer in project.mapLayers().values() if layer.isSpatial()}
    rows = [row for row in read_rows(_TEMPLATE, None, Progress()) if row.rule is not Rule.FOLLOW]
    for row in rows:
        spellings = (row.layer.rpartition("=")[2], row.name, names[row.name])
        layer = next((layers[key] for key in map(name_key, spellings) if key in layers), None)
        row.name, row.group, row.prices = names[row.name], names.get(row.group, ""), []
        if row.layer:
            row.layer = UNCHOSEN if layer is None else layer.id()
    return rows


def _values(layer: QgsMapLayer | None, attribute: str) -> list[object]:
    if isinstance(layer, QgsRasterLayer):
        return np.unique(sampled_values(layer, band_number(layer, attribute))).tolist()
    if layer is None or not attribute:
        return []
    values = [attribute_value(value) for value in layer.uniqueValues(field_index(layer, attribute))]
    return sorted(
        values, key=lambda value: (0, value) if isinstance(value, (int, float)) else (1, str(value))
    )


def _key(value: object) -> str:
    return f"{value:.12g}" if isinstance(value, float) else "" if value is None else str(value).strip()
