"""What a file's controls and rules do to its links."""

from __future__ import annotations

import ctypes

from .document import Document
from .model import Model
from .project import Time
from .versions import is_disabled

_TIMER, _TIME_OF_DAY = 2, 3
_DAY = 86_400


def switched_links(document: Document) -> set[bytes]:
    """The ids of the links that a control or a rule acts on, unless it is disabled."""
    links = {words[1] for _, words in document.rows("CONT") if len(words) > 1 and not is_disabled(words)}
    return links | ruled_links(document)


def ruled_links(document: Document) -> set[bytes]:
    links, of_rule, is_action = set[bytes](), set[bytes](), False
    for _, words in document.rows("RULE"):
        first = words[0].upper()
        is_action = first in (b"THEN", b"ELSE") or (is_action and first == b"AND")
        if first == b"RULE":
            links, of_rule = links | of_rule, set()
        elif is_disabled(words):
            of_rule.clear()
        elif is_action and len(words) > 2:
            of_rule.add(words[2])
    return links | of_rule


def controlled_at(model: Model, seconds: int) -> Document:
    """The file with each timed control that has acted by `seconds` moved to the start, and
    the others gone.
    """
    document, changes, acted = model.document, {}, []
    rows = list(document.rows("CONT"))
    if not (seconds and rows):
        return document
    kind, time = ctypes.c_int(), ctypes.c_double()
    unused = [ctypes.byref(each()) for each in (ctypes.c_int, ctypes.c_double, ctypes.c_int)]
    with model.open() as project:
        clock = project.time(Time.START_CLOCK) + seconds
        for position, (number, words) in enumerate(rows, 1):
            project.call("EN_getcontrol", position, ctypes.byref(kind), *unused, ctypes.byref(time))
            if kind.value in (_TIMER, _TIME_OF_DAY) and not is_disabled(words):
                changes[number] = b""
                ago = seconds - time.value if kind.value == _TIMER else (clock - time.value) % _DAY
                if 0 <= ago <= seconds:
                    acted.append((-ago, number, b"LINK %s %s AT TIME 0\n" % (words[1], words[2])))
    # Of two controls on one link, EPANET obeys the later line.
    if changes:
        changes[min(changes)] = b"".join(line for _, _, line in sorted(acted))
    return document.with_lines(changes)
