"""What a file's rules have done to its links by some hour, with the tanks at their initial levels."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .controls import ruled_links
from .document import Document
from .model import LINK_KINDS, PLACEHOLDER, PUMP, TANK, Model
from .project import LinkValue, NodeValue, Option, Project, Time

_VAST = 1e6  # the diameter of a tank whose level stays
_STAND_IN = 0.3  # m, for a pipe that has no size yet
_CLOSED, _OPEN = 2, 3  # as LinkValue.STATE has them
_EXTRA_TRIALS = 10


def ruled_at(model: Model, seconds: int, document: Document) -> Document:
    """`document`, which is the model's own or `controlled_at` that time, starting as the rules leave it."""
    if not (seconds and (links := ruled_links(model.document))):
        return document
    last = max(number for number, _ in document.rows("RULE"))
    changes = {last: document.lines[last].rstrip() + b"\n[STATUS]\n" + _statuses(model, seconds)}
    # What timed controls did to these links is in their status already, unless a rule has undone it.
    for number, words in document.rows("CONT"):
        if words[1] in links and words[3].upper() == b"AT":
            changes[number] = b""
    return document.with_lines(changes)


def hydraulic_rules(model: Model) -> list[str]:
    """The names of the rules that ask for more than the time, tanks' levels, statuses and settings."""
    tanks = {name for name, kind in zip(model.node_ids, model.node_kinds) if kind == TANK}
    found, name, is_premise = [], b"", False
    for _, words in model.document.rows("RULE"):
        first = words[0].upper()
        name = words[-1] if first == b"RULE" else name
        is_premise = first == b"IF" or (is_premise and first in (b"AND", b"OR"))
        if is_premise and len(words) > 3:
            asked = words[2 if words[1].upper() == b"SYSTEM" else 3].upper()
            is_level = words[2] in tanks and asked in (b"LEVEL", b"HEAD", b"GRADE", b"PRESSURE")
            if not (is_level or asked in (b"TIME", b"CLOCKTIME", b"STATUS", b"SETTING")):
                found.append(model.document.shown(name))
    return list(dict.fromkeys(found))


@lru_cache(maxsize=16)
def _statuses(model: Model, seconds: int) -> bytes:
    """Rows of [STATUS], from EPANET's own run."""
    ruled = ruled_links(model.document)
    links = [link for link, name in enumerate(model.link_ids) if name in ruled]
    is_blank = model.is_pipe & (model.diameters < PLACEHOLDER)
    joined = set(map(frozenset, model.ends[~is_blank].tolist()))
    with model.open() as project:
        for tank in np.flatnonzero(model.node_kinds == TANK):
            project.put("EN_setnodevalue", tank + 1, NodeValue.TANK_DIAMETER, value=_VAST)
        for link in np.flatnonzero(is_blank):
            if frozenset(model.ends[link].tolist()) not in joined:
                width = _STAND_IN / model.units.diameter
                project.put("EN_setlinkvalue", link + 1, LinkValue.DIAMETER, value=width)
        project.put("EN_setoption", Option.UNBALANCED, value=_EXTRA_TRIALS)
        project.set_time(Time.DURATION, seconds + project.time(Time.HYDRAULIC_STEP))
        for clock in project.periods([]):
            if clock > seconds:
                break
            rows = [b"%s %s\n" % (model.link_ids[link], _status(project, model, link)) for link in links]
    return b"".join(rows)


def _status(project: Project, model: Model, link: int) -> bytes:
    """What the link is told to be, whether or not the heads let it."""
    kind = model.link_kinds[link]
    state, setting = (
        project.number("EN_getlinkvalue", link + 1, each) for each in (LinkValue.STATE, LinkValue.SETTING)
    )
    if kind == PUMP:
        return b"%.12g" % setting if setting > 0 and state != _CLOSED else b"Closed"
    if kind > PUMP and LINK_KINDS[kind] != "GPV" and (setting > 0 or state not in (_CLOSED, _OPEN)):
        return b"%.12g" % max(setting, 0)
    return b"Closed" if state == _CLOSED else b"Open"
