"""Pressures in the units that EPANET 2.3 allows, rewritten in those that EPANET 2.2 takes.

2.2 has psi with US flows, and metres of water or kPa with metric ones. In 2.3 any unit goes with any flow,
metres and feet are of the liquid itself, and emitters are always for psi or metres.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from ..messages import tr
from ..progress import Progress
from .versions import has_marks_of_2_3

if TYPE_CHECKING:
    from .document import Document

_US_FLOWS = (b"CFS", b"GPM", b"MGD", b"IMGD", b"AFD")
_PSI = 0.4333  # a foot of water, as EPANET has it
_PER_FOOT = {b"PSI": _PSI, b"KPA": 6.895 * _PSI, b"BAR": 0.068948 * _PSI, b"METERS": 0.3048, b"FEET": 1.0}
_OF_THE_LIQUID = (b"METERS", b"FEET")
_PRESSURE_VALVES = (b"PRV", b"PSV", b"PBV")


def is_misread_by_2_2(document: Document) -> bool:
    """Whether the file is 2.3's, and its pressures or emitters would mean something else in 2.2."""
    options, native, _, unit = _units(document)
    if not _is_of_2_3(document, unit):
        return False
    has_emitters = any(document.rows("EMIT"))
    if (unit, native) == (b"KPA", b"METERS"):
        return has_emitters
    return unit != native or (native == b"METERS" and _option(options, b"SPEC", 1.0) != 1)


def with_native_pressures(document: Document, progress: Progress) -> Document:
    """The document with the heads that it has in the version that it was written for."""
    options, native, stated, unit = _units(document)
    if not _is_of_2_3(document, unit):
        if unit != native and (unit, native) != (b"KPA", b"METERS"):
            progress.warn(
                tr(
                    "{name} has PRESSURE {unit}, which EPANET 2.2 reads as {native} with its flow units, and "
                    "so does Qanat. If it was made for EPANET 2.3, save it from there.",
                    name=document.name,
                    unit=unit.decode(),
                    native=native.decode(),
                )
            )
        return document
    gravity, exponent = _option(options, b"SPEC", 1.0), _option(options, b"EMIT", 0.5)
    factor = _PER_FOOT[native] / _PER_FOOT[unit] * (gravity if unit in _OF_THE_LIQUID else 1)
    scales = dict.fromkeys(_pressures(document), factor)
    if native == b"METERS":
        scales.update({(number, 1): gravity**-exponent for number, _ in document.rows("EMIT")})
    words_of = dict(document.rows(""))
    changes: dict[int, dict[int, bytes]] = {number: {1: native} for number in stated if unit != native}
    for (number, position), scale in scales.items():
        with suppress(ValueError, IndexError):  # OPEN, or a fault for EPANET to report
            if scale != 1:
                changes.setdefault(number, {})[position] = b"%.10g" % (
                    float(words_of[number][position]) * scale
                )
    return document.with_lines({number: document.reworded(number, new) for number, new in changes.items()})


def _units(document: Document) -> tuple[dict[int, list[bytes]], bytes, dict[int, bytes], bytes]:
    """The options by line, the flow unit's own pressure unit, those stated by line, and the one that
    holds.
    """
    options = {number: [word.upper() for word in words] for number, words in document.rows("OPTI")}
    flows = next((words[-1] for words in reversed(options.values()) if words[0].startswith(b"UNIT")), b"GPM")
    native = b"PSI" if flows in _US_FLOWS else b"METERS"
    stated = {
        number: unit
        for number, words in options.items()
        for unit in _PER_FOOT
        if words[0].startswith(b"PRES") and words[-1].startswith(unit[:5])
    }
    return options, native, stated, [native, *stated.values()][-1]


def _is_of_2_3(document: Document, unit: bytes) -> bool:
    return unit in (b"BAR", b"FEET") or has_marks_of_2_3(document)


def _option(options: dict[int, list[bytes]], name: bytes, value: float) -> float:
    for words in options.values():
        with suppress(ValueError):
            value = float(words[-1]) if words[0].startswith(name) and float(words[-1]) > 0 else value
    return value


def _pressures(document: Document) -> Iterator[tuple[int, int]]:
    """The line and the word of everything that may be a pressure."""
    rows = [row for row in document.rows("VALV") if b"".join(row[1][4:5]).upper() in _PRESSURE_VALVES]
    valves, junctions = {words[0] for _, words in rows}, {words[0] for _, words in document.rows("JUNC")}
    yield from ((number, 5) for number, _ in rows)
    yield from ((number, 1) for number, words in document.rows("STAT") if words[0] in valves)
    for number, words in document.rows("OPTI"):
        if words[0].upper().startswith((b"MINI", b"REQ")):
            yield number, 2
    for number, words in document.rows("CONT"):
        if len(words) > 2 and words[1] in valves:
            yield number, 2
        if len(words) > 7 and words[3].upper() == b"IF" and words[5] in junctions:
            yield number, 7
    for number, words in document.rows("RULE"):
        attribute = words[3].upper() if len(words) > 5 else b""
        if attribute == b"PRESSURE" or (attribute == b"SETTING" and words[2] in valves):
            yield number, 5
