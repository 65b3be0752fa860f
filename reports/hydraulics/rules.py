"""Every rule that shaped the routes: the criteria, the barriers and the limits of the search."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...engine.hydraulics.prices import CROSSING_FACTOR, GROUND_FACTOR, item_key
from ...engine.messages import tr
from ...engine.routing.options import Layout, RouteOptions
from ...engine.weighting.criteria import Criterion, Rule
from ..frame import Section
from ..markup import NOTHING, Column, Html, element, facts, note, number, paragraph, subheading, table
from .results import Land, MainResults

UNITS = {Rule.DISTANCE: "m", Rule.SLOPE: "°", Rule.ELEVATION: "m", Rule.RUGGEDNESS: "m"}
_CONSISTENT = 0.1  # Saaty's limit


def rules_section(results: MainResults) -> Section | None:
    land = results.land
    if land is None:
        return None
    parts = []
    if any(land.weights.values()):
        meaning = tr("The land cost of a metre is the weighted sum of these criteria's scores.")
        parts.append(paragraph(meaning, _origin(land.consistency_ratio)))
    if land.criteria:
        reading = tr(
            "Scores and prices are linear between the values of a measure, and * is any other class. A "
            "price is for a metre of pipe, or for one crossing. On a followed line, its score and price "
            "stand in for those of the ground, and its buffer is the offset from the line."
        )
        parts += [_criteria(land), note(reading), paragraph(_barriers(land))]
    parts += [subheading(tr("Limits of the search")), facts(_limits(results, land))]
    return Section(tr("Rules that shaped the route"), parts)


def _origin(ratio: float | None) -> str:
    if ratio is None:
        return tr("The weights are those of the criteria table, scaled to sum to 100%.")
    if ratio <= _CONSISTENT:
        return tr(
            "The weights come from pairwise comparisons (AHP). Their consistency ratio is {ratio:.3f}, "
            "within the usual limit of {limit:g}.",
            ratio=ratio,
            limit=_CONSISTENT,
        )
    return tr(
        "The weights come from pairwise comparisons (AHP). Their consistency ratio is {ratio:.3f}, "
        "above the usual limit of {limit:g}: the judgements conflict and should be reviewed.",
        ratio=ratio,
        limit=_CONSISTENT,
    )


def _criteria(land: Land) -> Html:
    columns = [
        *(Column(title, is_text=True) for title in (tr("Criterion"), tr("Rule"), tr("Scores"), tr("Prices"))),
        *(Column(tr("Weight"), "%"), Column(tr("Buffer"), "m"), Column(tr("Least angle"), "°")),
    ]
    rows = [
        (
            each.name,
            _rule(each),
            NOTHING if each.is_only_priced or each.rule is Rule.BARRIER else _pairs(each),
            NOTHING
            if each.priced is None
            else _pairs(replace(each.priced, outside=each.priced.outside or None)),
            number(100 * land.weights.get(each.name, 0), 1) if each.is_weighted else NOTHING,
            f"{each.buffer:g}" if each.buffer else NOTHING,
            f"{each.min_angle:g}" if each.min_angle else NOTHING,
        )
        for each in sorted(land.criteria, key=lambda each: -land.weights.get(each.name, 0))
    ]
    return table(columns, rows)


def _rule(criterion: Criterion) -> str:
    name = {
        Rule.DISTANCE: tr("distance"),
        Rule.CLASSES: tr("classes"),
        Rule.VALUE: tr("value"),
        Rule.SLOPE: tr("slope"),
        Rule.ELEVATION: tr("elevation"),
        Rule.RUGGEDNESS: tr("ruggedness"),
        Rule.BARRIER: tr("barrier"),
        Rule.CROSSING: tr("crossing"),
        Rule.FOLLOW: tr("follow"),
    }[criterion.rule]
    detail = UNITS.get(criterion.rule) or criterion.field
    return f"{name} ({detail})" if detail else name


def _pairs(criterion: Criterion) -> str:
    scale = criterion.scores
    pairs = [] if scale is None else list(zip(scale.keys, scale.scores))
    if criterion.outside is not None:
        pairs.append((tr("outside"), criterion.outside))
    texts = [f"{key if isinstance(key, str) else format(key, '.10g')}: {value:,.10g}" for key, value in pairs]
    return element("bdi", "; ".join([tr("the layer's values"), *texts] if scale is None else texts))


def _barriers(land: Land) -> str:
    names = [
        tr("{name} (and {buffer:g} m around)", name=each.name, buffer=each.buffer)
        if each.buffer
        else each.name
        for each in land.criteria
        if each.rule is Rule.BARRIER
    ]
    if not names:
        return tr("No criterion is a barrier.")
    return tr("No traced route may enter these barriers: {names}.", names=", ".join(names))


def _limits(results: MainResults, land: Land) -> Iterator[tuple[str, str]]:
    basis = results.study.basis
    if basis.land_price:
        yield tr("Price of land, a metre of score 1"), f"{basis.land_price:,.10g}"
    else:
        yield tr("Land weight"), f"{100 * basis.land_weight:g}%"
    yield tr("Cell size"), f"{land.grid.cell_size:.4g} m"
    if (terrain := land.terrain) is not None:
        for label, limit in (
            (tr("Steepest slope along the pipe (degrees)"), terrain.max_slope),
            (tr("Steepest side slope (degrees)"), terrain.max_side_slope),
        ):
            yield label, f"{limit:g}" if limit < 90 else tr("no limit")
        yield tr("Cost of slope along the pipe"), f"{terrain.slope_cost:g}"
        yield tr("Cost of side slope"), f"{terrain.side_slope_cost:g}"
    if land.options is not None:
        yield from _search(land.options)
    factors = {GROUND_FACTOR, CROSSING_FACTOR, *(item_key(each.name) for each in land.criteria)}
    for rate in basis.prices:
        if item_key(rate.item) in factors:
            size = f", {rate.diameter * 1000:g} mm" if rate.diameter else ""
            yield tr("Prices multiplied: {item}", item=rate.item + size), f"× {rate.rate:g}"


def _search(options: RouteOptions) -> Iterator[tuple[str, str]]:
    yield tr("Layout"), tr("tree") if options.layout is Layout.TREE else tr("chain")
    yield tr("Number of routes"), str(options.count)
    yield tr("Neighbours of a cell"), str(options.neighbours)
    yield (
        tr("An alternative costs at most this much more than the best route (%)"),
        f"{100 * options.max_excess:g}",
    )
    yield tr("Two routes share at most this much of their length (%)"), f"{100 * options.max_shared:g}"
    yield tr("Offer a route whose crest is lower, or valley shallower, by (m)"), f"{options.level_step:g}"
    if options.separation is not None:
        yield tr("Routes nearer than this share their length (m)"), f"{options.separation:g}"
    if options.snap_distance is not None:
        yield tr("Move a terminal off forbidden ground by up to (m)"), f"{options.snap_distance:g}"
    if options.smoothing is None:
        yield tr("Smooth into straight runs and bends"), tr("no")
    else:
        yield tr("Smoothing adds at most this much cost (%)"), f"{100 * options.smoothing.tolerance:g}"
        yield tr("Largest bend (degrees)"), f"{options.smoothing.max_bend:g}"
        yield tr("Least straight length (m)"), f"{options.smoothing.min_straight:g}"
