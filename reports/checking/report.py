"""Versions, paths and known cases, as a page to attach to the report of a bug."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...engine.checking.parts import Outcome
from ...engine.messages import tr
from ..frame import Section, page
from ..markup import NOTHING, Column, Html, callout, element, number, subheading, table


class Package(NamedTuple):
    """`fault` is the traceback of one that does not load."""

    name: str
    version: str
    place: str
    fault: str


def verdict(outcome: Outcome) -> str:
    return tr("passed") if outcome.has_passed else tr("failed") if outcome.fault else tr("wrong answer")


def without_home(text: str, home: str) -> str:
    """Windows ignores case, Qt turns its slashes, and a traceback may double them."""
    folders = re.split(r"[\\/]+", home.rstrip("\\/"))
    if len(folders) < 2:
        return text
    pattern = r"[\\/]+".join(map(re.escape, folders))
    return re.sub(rf"(?<![\w.-]){pattern}(?![\w-])", "~", text, flags=re.IGNORECASE)


def installation_report(
    facts: Sequence[tuple[str, str]], packages: Sequence[Package], outcomes: Sequence[Outcome], home: str
) -> str:
    def shown(text: str) -> Html:
        return element("bdi", without_home(text, home) or NOTHING)

    def columns(*headings: str) -> list[Column]:
        return [Column(heading, is_text=True) for heading in headings]

    faults = {each.name: each.fault for each in packages if each.fault}
    faults |= {f"{each.part}: {each.case}": each.fault for each in outcomes if each.fault}
    wrong = [f"{each.part}: {each.case}" for each in outcomes if not each.has_passed and not each.fault]
    summary = (
        callout(tr("These do not work"), [*faults, *wrong])
        if faults or wrong
        else callout(tr("Every package loads, and every case gives its known answer."), [], good=True)
    )
    cases = table(
        [*columns(tr("Part"), tr("Known case"), tr("Result")), Column(tr("Found")), Column(tr("Expected"))],
        (
            [each.part, each.case, verdict(each)]
            + ([number(value, 2) for value in each.answer[:2]] if each.answer else [NOTHING] * 2)
            for each in outcomes
        ),
        [index for index, each in enumerate(outcomes) if not each.has_passed],
    )
    loaded = table(
        columns(tr("Package"), tr("Version"), tr("Loads from")),
        ([each.name, shown(each.version), shown(each.place)] for each in packages),
        [index for index, each in enumerate(packages) if each.fault],
    )
    system = table(columns(tr("Item"), tr("Value")), ([name, shown(value)] for name, value in facts))
    tracebacks = [
        piece
        for name, fault in faults.items()
        for piece in (
            subheading(name),
            element("pre", without_home(fault, home), dir="ltr", style="white-space:pre-wrap"),
        )
    ]
    sections = [
        Section(tr("Known cases"), [summary, cases]),
        Section(tr("Versions and paths"), [system, loaded]),
        Section(tr("Tracebacks"), tracebacks) if tracebacks else None,
    ]
    return page(tr("Check of the installation"), tr("Attach this file when you report a bug."), sections)
