"""The parts of a report. Each takes plain text, which it escapes, or `Html` that another part made."""

from __future__ import annotations

import html
import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

NOTHING = "–"


class Html(str):
    """Markup that is safe as it stands. Any string operation on it gives plain text again."""


@dataclass(frozen=True)
class Column:
    heading: str
    unit: str = ""
    is_text: bool = False


def escaped(text: str) -> Html:
    return text if isinstance(text, Html) else Html(html.escape(text))


def joined(parts: Iterable[str]) -> Html:
    return Html("".join(escaped(part) for part in parts))


def element(tag: str, *content: str, **attributes: str) -> Html:
    """`class_` stands for the attribute `class`."""
    pairs = "".join(
        f' {name.rstrip("_")}="{html.escape(value)}"' for name, value in attributes.items() if value
    )
    return Html(f"<{tag}{pairs}>{joined(content)}</{tag}>")


def number(value: float, decimals: int = 0) -> str:
    """With thousands marked, and never a negative zero."""
    return f"{round(value, decimals) + 0.0:,.{decimals}f}" if math.isfinite(value) else NOTHING


def amount(value: float) -> str:
    """A large number to the precision that an estimate deserves."""
    if abs(value) >= 1e9:
        return f"{number(value / 1e6)} M"
    return f"{number(value / 1e6, 2)} M" if abs(value) >= 1e6 else number(value)


def paragraph(*sentences: str) -> Html:
    return element("p", " ".join(filter(None, sentences)))


def note(text: str) -> Html:
    return element("p", text, class_="note")


def subheading(text: str) -> Html:
    return element("h3", text)


def bullets(items: Iterable[str]) -> Html:
    return element("ul", *(element("li", item) for item in items))


def callout(title: str, items: Iterable[str], *, good: bool = False) -> Html:
    """A box that cannot be overlooked."""
    return element("aside", element("strong", title), bullets(items), class_="good" if good else "warning")


def key_figures(figures: Iterable[tuple[str, str]]) -> Html:
    """Tiles, from pairs of label and value."""
    tiles = (
        element("div", element("dt", label), element("dd", element("bdi", value))) for label, value in figures
    )
    return element("dl", *tiles, class_="key-figures")


def swatch(colour: str, label: str) -> Html:
    return element(
        "span", element("span", class_="swatch", style=f"background:{colour}"), label, class_="keyed"
    )


def table(columns: Sequence[Column], rows: Iterable[Sequence[str]], marked: Collection[int] = ()) -> Html:
    """The rows with the indices in `marked` stand out."""

    def line(tag: str, cells: Iterable[str], kind: str = "") -> Html:
        made = (
            element(tag, cell, class_="" if column.is_text else "number")
            for column, cell in zip(columns, cells)
        )
        return joined([element("tr", *made, class_=kind), "\n"])

    head = line("th", (joined([c.heading, element("small", c.unit) if c.unit else ""]) for c in columns))
    body = (line("td", row, "marked" if index in marked else "") for index, row in enumerate(rows))
    return element("div", element("table", element("thead", head), element("tbody", *body)), class_="scrolls")


def facts(pairs: Iterable[tuple[str, str]]) -> Html:
    """Labelled values, in two columns where there is room."""
    rows = (
        element("div", element("dt", label), element("dd", element("bdi", value))) for label, value in pairs
    )
    return element("dl", *rows, class_="facts")
