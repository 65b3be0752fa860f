"""The criteria table's rows, checked, each with its layer."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsRasterLayer, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.weighting.ahp_judgements import name_key
from ...engine.weighting.criteria import Criterion, Rule
from ...engine.weighting.scoring import ANY_OTHER, Classes
from ..tables import Quantity, Row, Table, find_column, parse_number
from ..tables.units import LENGTH, SHARE
from ..vectors.features import field_index
from .layer_lookup import LayerLookup, band_number
from .score_pairs import with_scores_and_prices

CRITERION_NAME = Quantity("name", "criterion, criteria, نام, معیار")
GROUP = Quantity("group", "گروه")
RULE = Quantity("rule", "قاعده")
WEIGHT = Quantity("weight", "weights, وزن", SHARE)
CRITERIA_COLUMNS = (
    CRITERION_NAME,
    GROUP,
    Quantity("layer", "file, path, لایه"),
    RULE,
    Quantity("field", "attribute, band, فیلد"),
    Quantity("scores", "score, امتیاز, امتیازها"),
    Quantity("buffer_m", "buffer, حریم, بافر", LENGTH, "m"),
    WEIGHT,
    Quantity("prices", "price, قیمت, قیمتها"),
    Quantity("min_angle", "least angle, minimum angle, min angle deg, حداقل زاویه"),
)


@dataclass(frozen=True)
class LayerCriterion:
    """A criterion and the layer that it reads. No layer means the study's DEM."""

    criterion: Criterion
    layer: QgsMapLayer | None


def read_criteria(
    table: Table, layers: Sequence[QgsMapLayer], context: QgsProcessingContext, progress: Progress
) -> list[LayerCriterion]:
    """Every row, in order. `layers` are those that `#1`, `#2` and so on stand for."""
    table.require("name", "rule")
    if not table.rows:
        raise InputError(tr("{table} has no criteria. Add a row for each.", table=table.name))
    lookup = LayerLookup(table.folder, layers, context, progress)
    found: dict[str, LayerCriterion] = {}
    for row in table.rows:
        progress.check()
        criterion = with_scores_and_prices(
            bare_criterion(row, progress), row.text("scores"), row.value("prices"), table, progress
        )
        if name_key(criterion.name) in found:
            raise criterion.error(tr("an earlier row has the same name. Give each criterion its own."))
        try:
            layer = lookup.find(row.text("layer")) if row.text("layer") else None
            for each in filter(None, (criterion, criterion.priced)):
                _check_layer(each, layer)
        except InputError as error:
            raise criterion.error(str(error)) from error
        if criterion.field and not (criterion.rule.reads_values or isinstance(layer, QgsRasterLayer)):
            progress.warn(criterion.about(tr("its rule reads no field, so 'field' is ignored.")))
            criterion = replace(criterion, field="")
        found[name_key(criterion.name)] = LayerCriterion(criterion, layer)
    return list(found.values())


def require_dem(criteria: Sequence[LayerCriterion], has_dem: bool) -> None:
    for entry in criteria:
        if entry.layer is None and not has_dem:
            raise entry.criterion.error(tr("it names no layer, and there is no DEM. Give one or the other."))


def bare_criterion(row: Row, progress: Progress) -> Criterion:
    """A row without its scores and its layer."""
    if not row.text("name"):
        raise InputError(tr("{where} has no name. Give the criterion one.", where=row.where))
    rules = [rule.value for rule in Rule]
    rule = find_column(rules, row.text("rule"))
    if rule is None:
        raise InputError(
            tr(
                "{where}: '{rule}' is not a rule. Use one of {rules}.",
                where=row.where,
                rule=row.text("rule"),
                rules=listed(rules),
            )
        )
    criterion = Criterion(
        row.text("name"),
        Rule(rule),
        group=row.text("group"),
        field=row.text("field"),
        buffer=row.optional_number("buffer_m") or 0.0,
        weight=row.optional_number("weight", fractions=True),
        where=row.where,
        min_angle=_min_angle(row),
    )
    if criterion.min_angle and criterion.rule is not Rule.CROSSING:
        raise criterion.error(tr("'min_angle' is for the rule 'crossing'. Add such a row for this layer."))
    if not 0 <= criterion.min_angle <= 90:
        raise criterion.error(
            tr("'min_angle' is {value:g}. Enter 0 to 90 degrees.", value=criterion.min_angle)
        )
    for column, value in (("buffer_m", criterion.buffer), ("weight", criterion.weight or 0)):
        if value < 0:
            raise criterion.error(tr("'{column}' is {value:g}. Enter 0 or more.", column=column, value=value))
    if criterion.weight and not criterion.is_weighted:
        progress.warn(
            criterion.about(
                tr("barriers, crossings and followed lines count in full, so 'weight' is ignored.")
            )
        )
    return criterion


def _min_angle(row: Row) -> float:
    text = row.value("min_angle")
    with suppress(ValueError):
        return parse_number(text.rstrip("°º"))
    return row.optional_number("min_angle") or 0.0


def _check_layer(criterion: Criterion, layer: QgsMapLayer | None) -> None:
    rule = criterion.rule
    if layer is None and rule in (Rule.DISTANCE, Rule.BARRIER, Rule.CROSSING, Rule.FOLLOW):
        raise InputError(tr("The rule '{rule}' needs a layer. Name one in 'layer'.", rule=rule.value))
    if (rule is Rule.FOLLOW or criterion.min_angle) and not isinstance(layer, QgsVectorLayer):
        raise InputError(tr("'follow' and 'min_angle' need the lines themselves. Name a vector layer."))
    if layer is None or isinstance(layer, QgsRasterLayer):
        if layer is not None:
            band_number(layer, criterion.field)
        if criterion.buffer and rule not in (Rule.DISTANCE, Rule.BARRIER):
            raise InputError(
                tr("On a raster, only 'distance' and 'barrier' take a buffer. Clear 'buffer_m'.")
            )
    elif rule.reads_heights:
        raise InputError(
            tr(
                "The rule '{rule}' needs a raster of heights, and '{name}' is a vector layer. "
                "Clear 'layer' to use the DEM.",
                rule=rule.value,
                name=layer.name(),
            )
        )
    elif rule.reads_values and criterion.field:
        field_index(layer, criterion.field)
    elif (
        rule.reads_values
        and not criterion.is_only_priced
        and not (isinstance(criterion.scores, Classes) and criterion.scores.keys == (ANY_OTHER,))
    ):
        raise InputError(
            tr(
                "Its scores depend on an attribute of '{name}'. Enter one of {fields} in 'field'.",
                name=layer.name(),
                fields=listed(layer.fields().names(), 30),
            )
        )
