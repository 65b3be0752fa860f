"""The works that may stand at a site, as steps of the label-setting search.

Each turns a label downstream of the site into what it asks of the main upstream.
"""

from __future__ import annotations

import numpy as np

from ...compiled import inlined, kernel
from .labels_kernel import (
    BOOSTING,
    CEILING,
    CHOICE,
    COST,
    FREE,
    GROUND,
    HEAD,
    LEVEL,
    LIFT_PRICE,
    MAX_LIFT,
    MIN_LIFT,
    OPEN,
    PARENT,
    RAISED,
    RATIO,
    REDUCING,
    SHUTOFF,
    SITE_PRICE,
    SLOPE,
    STATION_PRICE,
    TANK_PRICE,
    TOLERANCE,
    TOP,
    TOWER,
    TOWER_PRICE,
    VALVE_LOSS,
    VALVE_PRICE,
    VALVE_RATIO,
    WIDTH,
    copy_row,
    put,
    works_price,
)

SETTINGS = (0.0, 10.0, 20.0, 35.0, 50.0, 70.0, 95.0, 125.0)  # m over the open level, for a reducing valve
SUCTIONS = (0.2, 0.4, 0.55, 0.7, 0.8, 0.9)  # of the way from the open level to the most that could arrive
LEAST_SUCTION = 5.0  # m over the open level; with less, a booster keeps nothing worth keeping
_TOWER_CELLS, _BOOSTER_BANDS = 8, 4


@kernel
def with_works(
    labels: np.ndarray, segment: np.ndarray, at_source: bool, is_thinned: bool
) -> tuple[np.ndarray, np.ndarray]:
    """The labels upstream of a site, and the kind of works that each of the first of them has there.

    Open works ask only for their own level, so only the cheapest of them matters, and it replaces every
    dearer label that needs as much. At the source it replaces them all.
    """
    best, cheapest = -1, np.inf
    for row in range(len(labels)):
        cost = labels[row, COST] + works_price(segment, labels[row, HEAD], labels[row, SHUTOFF])
        if cost < cheapest:
            best, cheapest = row, cost
    has_others = not at_source and segment[VALVE_PRICE] + segment[SITE_PRICE] < np.inf
    cells = len(labels) if not is_thinned else max(_TOWER_CELLS, _BOOSTER_BANDS)
    room = 1 + has_others * (len(SETTINGS) + (1 + len(SUCTIONS)) * cells)
    found, kinds, count = np.empty((len(labels) + room, WIDTH)), np.empty(room, np.int8), 0
    if best >= 0:
        _put(found, 0, labels[best], segment[LEVEL], np.inf, cheapest, segment[LIFT_PRICE])
        kinds[0], count = OPEN, 1
    if has_others:
        for kind in (RAISED, REDUCING, BOOSTING):
            offers = found[count:room]
            offers[:, COST] = cheapest
            if kind == RAISED:
                offered = _offer_towers(labels, segment, is_thinned, offers)
            elif kind == REDUCING:
                offered = _offer_valves(labels, segment, offers)
            else:
                offered = _offer_boosters(labels, segment, is_thinned, offers)
            for row in range(offered):
                if offers[row, COST] < cheapest:
                    copy_row(offers, row, found, count)
                    kinds[count], count = kind, count + 1
    built = count
    for row in range(0 if at_source else len(labels)):
        if labels[row, COST] < cheapest or labels[row, HEAD] < segment[LEVEL] - 10 * TOLERANCE:
            copy_row(labels, row, found, count)
            count += 1
    return found[:count], kinds[:built]


@inlined
def _put(
    found: np.ndarray, row: int, label: np.ndarray, head: float, shutoff: float, cost: float, slope: float
) -> None:
    put(found, row, head, shutoff, cost, slope, label[PARENT], label[CHOICE])


@kernel
def _offer_towers(labels: np.ndarray, segment: np.ndarray, is_thinned: bool, offers: np.ndarray) -> int:
    """A tank at just the head that a label needs, if water gets that high without more pumping."""
    most = min(segment[TOWER], segment[FREE] - segment[LEVEL])
    for row in range(len(labels)):
        head = labels[row, HEAD]
        height = head - segment[LEVEL]
        if TOLERANCE < height <= most and head <= labels[row, SHUTOFF] + TOLERANCE:
            cell = min(int(_TOWER_CELLS * height / most), _TOWER_CELLS - 1) if is_thinned else row
            cost = labels[row, COST] + segment[TANK_PRICE] + segment[TOWER_PRICE] * height
            if cost < offers[cell, COST]:
                _put(offers, cell, labels[row], head, np.inf, cost, labels[row, SLOPE])
    return _TOWER_CELLS if is_thinned else len(labels)


@kernel
def _offer_valves(labels: np.ndarray, segment: np.ndarray, offers: np.ndarray) -> int:
    """A reducing valve holds its setting at rest too. Too large a fall across it would cavitate."""
    for index, height in enumerate(SETTINGS):
        setting = segment[LEVEL] + height
        bearable = segment[GROUND] + segment[VALVE_RATIO] * (setting - segment[GROUND])
        if setting + VALVE_LOSS > min(segment[FREE], bearable):
            continue
        for row in range(len(labels)):
            cost = labels[row, COST] + segment[VALVE_PRICE]
            if (
                cost < offers[index, COST]
                and labels[row, HEAD] <= setting + TOLERANCE <= labels[row, SHUTOFF]
            ):
                _put(offers, index, labels[row], setting + VALVE_LOSS, bearable, cost, labels[row, SLOPE])
    return len(SETTINGS)


@kernel
def _offer_boosters(labels: np.ndarray, segment: np.ndarray, is_thinned: bool, offers: np.ndarray) -> int:
    """A booster adds its shut-off head to that upstream, which leaves less of the rating for that."""
    spare, cells = (
        min(segment[FREE], segment[TOP]) - segment[LEVEL],
        _BOOSTER_BANDS if is_thinned else len(labels),
    )
    fixed, enough = segment[STATION_PRICE] + segment[SITE_PRICE], min(segment[FREE], segment[CEILING])
    for index, share in enumerate(SUCTIONS):
        suction = segment[LEVEL] + share * spare
        for row in range(len(labels) if share * spare >= LEAST_SUCTION else 0):
            lift = labels[row, HEAD] - suction
            if lift <= TOLERANCE or lift > segment[MAX_LIFT] + TOLERANCE:
                continue
            lift = max(lift, segment[MIN_LIFT])
            bearable = labels[row, SHUTOFF] - segment[RATIO] * lift
            if bearable >= suction:
                band = int(min((bearable - suction) / (enough - suction), 1.0) * (_BOOSTER_BANDS - 1))
                cell = index * cells + (band if is_thinned else row)
                cost = labels[row, COST] + fixed + segment[LIFT_PRICE] * lift
                if cost < offers[cell, COST]:
                    _put(offers, cell, labels[row], suction, bearable, cost, segment[LIFT_PRICE])
    return len(SUCTIONS) * cells
