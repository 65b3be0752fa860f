"""A town's streets from a line layer, with their prices by class."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping

from qgis.core import QgsFeatureSource

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.routing.lines import plan_length
from ...engine.streets.ways import Way
from ...engine.weighting.scoring import ANY_OTHER
from ..qgis_compat import geometry_kind
from ..rasters import MapGrid
from ..routing.route_lines import drawn_features, placed_parts
from ..tables import Row, feature_table, find_column, parse_number
from ..weighting.score_pairs import split_pairs

_CLASS_FIELDS = ("highway", "fclass", "class", "road_class", "type", "kind")
_OVERPASS_FIELDS = ("bridge", "tunnel")
_OVERPASS_TAG = re.compile(r'"(bridge|tunnel)"=>"(?!no"|building_passage")')
_ON_THE_GROUND = {"", "0", "no", "n", "f", "false", "building_passage", "خیر"}
_FORBIDDEN = {"forbidden", "barrier", "no", "x", "inf", "ممنوع"}
# What OpenStreetMap's classes add, as a share of the price of a usual pipe. Illustrative.
_USUAL_SHARES = {
    **dict.fromkeys(("motorway", "motorway_link", "raceway", "proposed", "ferry"), math.inf),
    **dict.fromkeys(("trunk", "trunk_link", "steps"), 1.0),
    **dict.fromkeys(("primary", "primary_link"), 0.3),
    **dict.fromkeys(("secondary", "secondary_link"), 0.15),
}


def street_prices(text: str) -> dict[str, float]:
    """What each class, in lower case, adds to a metre of pipe. Infinity forbids it."""
    prices = {}
    for key, price in split_pairs(text):
        try:
            value = math.inf if price.casefold() in _FORBIDDEN else parse_number(price)
        except ValueError:
            value = -1.0
        if not key or not value >= 0 or re.search(r":\s*\S+[,\s]", key):
            raise InputError(
                tr(
                    "STREET_PRICES: '{pair}' is not a class with a price of 0 or more. Write as in "
                    "'primary:40; motorway:forbidden'.",
                    pair=f"{key}:{price}" if key else price,
                )
            )
        prices[key.casefold()] = value
    return prices


def read_streets(
    source: QgsFeatureSource,
    area: MapGrid,
    class_field: str,
    prices: Mapping[str, float],
    pipe_price: float,
    progress: Progress,
) -> list[Way]:
    """A class that `prices` leaves out has its usual surcharge, which is a share of `pipe_price`."""
    features = drawn_features(source, progress)
    table = feature_table(source, features)
    if geometry_kind(features[0].geometry().wkbType()) != "line":
        raise InputError(tr("'{name}' has no lines. Give the streets' centre lines.", name=table.name))
    if class_field:
        table.require(class_field)
    column = class_field or next(filter(None, (find_column(table.columns, f) for f in _CLASS_FIELDS)), "")
    kinds = [row.text(column) if column else "" for row in table.rows]
    if unknown := sorted(set(prices) - {ANY_OTHER, *map(str.casefold, kinds)}):
        progress.warn(
            tr(
                "STREET_PRICES names classes that no street has: {names}. Check them, and CLASS_FIELD.",
                names=listed(unknown),
            )
        )
    surcharges = {kind: _surcharge(kind.casefold(), prices, pipe_price) for kind in set(kinds)}
    if barred := Counter(kind for kind in kinds if math.isinf(surcharges[kind])):
        progress.info(tr("No pipe is laid along these streets: {names}.", names=listed(sorted(barred))))
    is_told = any(map(table.has, (*_OVERPASS_FIELDS, "other_tags")))
    return [
        Way(part[:, :2], kind, surcharges[kind], _is_overpass(row) if is_told else None)
        for row, kind, parts in zip(table.rows, kinds, placed_parts(source, features, area, progress))
        for part in parts
        if plan_length(part[:, :2]) > 0
    ]


def _surcharge(kind: str, prices: Mapping[str, float], pipe_price: float) -> float:
    usual = _USUAL_SHARES.get(kind, 0.0) * pipe_price
    return prices.get(kind, usual if math.isinf(usual) else prices.get(ANY_OTHER, usual))


def _is_overpass(row: Row) -> bool:
    marked = any(row.value(field).casefold() not in _ON_THE_GROUND for field in _OVERPASS_FIELDS)
    return marked or bool(_OVERPASS_TAG.search(row.text("other_tags")))
