"""A design written into the user's own EPANET file."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..epanet.document import Document
from ..hydraulics.catalogue import PipeType
from .pipe_roles import PipeRoles

_DIAMETER, _ROUGHNESS, _MINOR_LOSS, _STATUS = range(4, 8)


def sized_document(roles: PipeRoles, pipes: Sequence[PipeType | None]) -> Document:
    """Only diameters, roughness, and the lines and status of duplicates differ from the user's file."""
    model, changes = roles.model, {}
    document, links = model.document, {name: link for link, name in enumerate(model.link_ids)}
    for number, words in document.rows("PIPE"):
        link, edits = links[words[0]], {}
        if (pipe := pipes[link]) is not None:
            for position, value, given, unit in (
                (_DIAMETER, pipe.diameter, model.diameters[link], model.units.diameter),
                (_ROUGHNESS, pipe.roughness, model.roughness[link], model.roughness_unit),
            ):
                if not math.isclose(value, given, rel_tol=1e-9):
                    edits[position] = b"%.12g" % (value / unit)
        status = b"Closed" if pipe is None else b"Open"
        stated = len(words) - 1 if len(words) > _MINOR_LOSS and words[-1].isalpha() else None
        if roles.optional[link] and status.upper() != (words[stated].upper() if stated else b"OPEN"):
            edits[stated or _STATUS] = status
            if len(words) <= _MINOR_LOSS:
                edits[_MINOR_LOSS] = b"0"
        changes[number] = document.reworded(number, edits)
    for number, words in document.rows("STAT"):
        if words[0] in links and roles.optional[links[words[0]]]:
            changes[number] = document.reworded(number, {1: b"Open" if pipes[links[words[0]]] else b"Closed"})
    for number, words in document.rows("PIPE", "VERT"):
        if words[0] in roles.added and pipes[links[words[0]]] is None:
            changes[number] = b""
    return document.with_lines(changes)
