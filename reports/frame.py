"""The page that every report shares: one file, which loads nothing and runs nothing."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..engine.messages import is_right_to_left, tr
from .markup import Html, callout, element, joined

_STYLE = Path(__file__).with_name("report.css")
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


@dataclass(frozen=True)
class Section:
    """One that `is_folded` shows only its title until it is opened. `style` holds classes of report.css."""

    title: str
    parts: Sequence[Html]
    is_folded: bool = False
    style: str = ""


def page(
    title: str,
    subtitle: str,
    sections: Iterable[Section | None],
    warnings: Sequence[str] = (),
    language: str | None = None,
    warn_after: int = 1,
) -> str:
    """The whole document. Sections that are None are left out, and warnings follow `warn_after` sections."""
    language = language or tr("en")
    direction = "rtl" if is_right_to_left(language) else "ltr"
    numbered = list(enumerate(filter(None, sections), start=1))
    links = (element("a", section.title, href=f"#section-{index}") for index, section in numbered)
    blocks = [_block(index, section) for index, section in numbered]
    if warnings:
        blocks.insert(warn_after, callout(tr("Warnings from this run"), warnings))
    head = element(
        "head",
        Html('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
        Html(f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'),
        element("title", title),
        element("style", Html(_STYLE.read_text(encoding="utf-8"))),
    )
    body = element(
        "body",
        element("header", element("h1", title), element("p", subtitle), element("nav", *links)),
        element("main", *(joined([block, "\n"]) for block in blocks)),
        element("footer", tr("Made with Qanat for QGIS.")),
    )
    return f"<!DOCTYPE html>\n{element('html', head, body, lang=language, dir=direction)}\n"


def _block(index: int, section: Section) -> Html:
    heading = element("h2", f"{index}. {section.title}")
    content = [heading, *section.parts]
    if section.is_folded:
        content = [element("details", element("summary", heading), *section.parts)]
    return element("section", *content, id=f"section-{index}", class_=section.style)
