"""What differs between the inputs of two runs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from qgis.core import QgsDistanceArea, QgsPointXY

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ..editor.draft import Draft, DraftRow
from ..editor.pairs import pairs_text
from ..editor.prices_page import rates_in_force
from .parameters import planner
from .record import KeptRun
from .snapshot import KeptPoint

NONE = "–"
_MOVED = 0.5  # m


class Change(NamedTuple):
    what: str
    first: str
    second: str


class _Value(NamedTuple):
    """Values are the same if their keys are, unless their files have other dates."""

    text: str
    key: Any = None
    stamp: int = 0


def changes(first: KeptRun, second: KeptRun) -> list[Change]:
    """Only the criteria and weights, if either is a run of 0.1.0."""
    runs, drafts = (first, second), (first.draft(), second.draft())
    is_whole = bool(first.study and second.study)
    found = list(_points(first.points, second.points)) if first.points and second.points else []
    if is_whole:
        settings = [_settings(run) for run in runs]
        if found:  # The layer has changed too, which is no news.
            for each in settings:
                del each[planner().parameterDefinition("TERMINALS").description()]
        found += _differences(*settings)
    found += _criteria(runs, drafts, is_whole)
    found += _differences(*map(_weights, drafts))
    if is_whole:
        found += _differences(*map(_rates, drafts))
    return found


def score_alike(first: KeptRun, second: KeptRun) -> bool:
    """Whether their land costs are on one scale."""
    drafts = [replace(each, rows=each.weighted) for each in (first.draft(), second.draft())]
    criteria = _criteria((first, second), (drafts[0], drafts[1]), bool(first.study and second.study))
    return not (list(criteria) or list(_differences(*map(_weights, drafts))))


def setting_text(name: str, value: Any) -> str:
    parameter = planner().parameterDefinition(name)
    if value is None or value == "":
        return NONE
    if parameter.type() == "enum":
        return parameter.options()[int(value)]
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    return f"{value:,.10g}" if isinstance(value, (int, float)) else str(value)


def _differences(first: dict[str, _Value], second: dict[str, _Value]) -> Iterator[Change]:
    for what in {**first, **second}:
        a, b = (each.get(what, _Value(NONE)) for each in (first, second))
        if a != b if a.key is None or b.key is None else a.key != b.key:
            yield Change(what, a.text, tr("Edited") if a.text == b.text else b.text)
        elif a.stamp != b.stamp:
            yield Change(what, a.text, tr("Perhaps edited"))


def _input(run: KeptRun, key: str) -> _Value:
    if (kept := run.inputs.get(key)) is None:
        return _Value(key or NONE)
    text = kept.name if kept.features is None else f"{kept.name} [{kept.features:,}]"
    return _Value(text, kept.digest, kept.stamp)


def _settings(run: KeptRun) -> dict[str, _Value]:
    found = {}
    for parameter in planner().parameterDefinitions():
        value = run.study["settings"].get(parameter.name())
        if isinstance(value, list):
            texts, keys, stamps = zip(*[_input(run, str(each)) for each in value] or [_Value(NONE)])
            found[parameter.description()] = _Value(listed(texts), keys if all(keys) else None, sum(stamps))
        elif value in run.inputs:
            found[parameter.description()] = _input(run, value)
        elif not parameter.isDestination():
            value = parameter.defaultValue() if value is None else value
            found[parameter.description()] = _Value(setting_text(parameter.name(), value))
    return found


def _points(first: list[KeptPoint], second: list[KeptPoint]) -> Iterator[Change]:
    ruler = QgsDistanceArea()
    ruler.setEllipsoid("WGS84")
    if first[0].name != second[0].name:
        yield Change(tr("Source"), first[0].name, second[0].name)
    before, after = ({each.name: each for each in points} for points in (first, second))
    for name in {**before, **after}:
        a, b = before.get(name), after.get(name)
        demands = [NONE if each is None else f"{each.demand:,.6g} L/s" for each in (a, b)]
        if demands[0] != demands[1]:
            yield Change(name, *demands)
        if a is not None and b is not None:
            gap = ruler.measureLine(*(QgsPointXY(each.longitude, each.latitude) for each in (a, b)))
            if gap > _MOVED:
                yield Change(name, "", tr("Moved {distance:,.0f} m", distance=max(gap, 1)))
    orders = [[name for name in own if name in other] for own, other in ((before, after), (after, before))]
    if orders[0] != orders[1]:
        yield Change(tr("Order"), *map(listed, orders))


def _criteria(runs: tuple[KeptRun, KeptRun], drafts: tuple[Draft, Draft], is_whole: bool) -> Iterator[Change]:
    first, second = ({row.name: row for row in draft.rows} for draft in drafts)
    has_layers = is_whole or not (runs[0].study or runs[1].study)
    for name in {**first, **second}:
        if name in first and name in second:
            rows = first[name], second[name]
            yield from _differences(*(_row(row, run, has_layers) for row, run in zip(rows, runs)))
        else:
            yield Change(name, *(tr("Used") if name in each else NONE for each in (first, second)))


def _row(row: DraftRow, run: KeptRun, has_layers: bool) -> dict[str, _Value]:
    parts = {
        tr("Layer"): _input(run, row.layer if has_layers else ""),
        tr("Rule"): _Value(row.rule.value),
        tr("Field"): _Value(row.attribute or NONE),
        tr("Scores"): _Value(pairs_text(row.scores) or NONE),
        tr("Prices"): _Value(pairs_text(row.prices) or NONE),
        tr("Buffer (m)"): _Value(f"{row.buffer:g}"),
        tr("Least angle"): _Value(f"{row.min_angle:g}°"),
    }
    return {f"{row.name}: {part}": value for part, value in parts.items()}


def _weights(draft: Draft) -> dict[str, _Value]:
    with suppress(InputError):
        return {f"{name}: {tr('Weight')}": _Value(f"{share:.1%}") for name, share in draft.weights().items()}
    return {}


def _rates(draft: Draft) -> dict[str, _Value]:
    lines = rates_in_force(draft.rates)
    return {f"{item} {size} mm" if size else item: _Value(rate) for item, size, rate in lines}
