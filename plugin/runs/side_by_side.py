"""One run's figures, or two runs side by side, as rich text."""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import escape

from ...engine.errors import InputError
from ...engine.messages import is_right_to_left, tr
from ...reports.markup import amount, number
from .changes import NONE, changes, score_alike
from .outcome import APART, Outcome, figure_titles
from .record import KeptRun

COLOURS = "#d55e00", "#0060b0"  # of the run that is compared with, and of the chosen one
_DASHES = "╍╍", "━━"
_PERSIAN = re.compile("[\u0600-\u06ff]")
_COSTS = "lifecycle_cost", "capital_cost"


def comparison(runs: Sequence[KeptRun], outcomes: Sequence[Outcome]) -> str:
    """Of two, the second is the chosen one, and its figures are measured against the first's."""
    if len(runs) == 1:
        return _table(_figures(outcomes))
    heads = [
        f'<b style="color:{colour}">{dash} {escape(run.name)}</b>'
        for run, colour, dash in zip(runs, COLOURS, _DASHES)
    ]
    try:
        changed = [_row(*map(escape, each)) for each in changes(*runs)] or [_wide(tr("Nothing."))]
        is_one_scale = score_alike(*runs)
    except InputError as error:
        changed, is_one_scale = [_wide(str(error))], False
    if not all(run.study for run in runs):
        changed.append(_wide(tr("A run of 0.1.0 kept only its criteria and weights, so more may differ.")))
    if bool(runs[0].study) != bool(runs[1].study):
        changed.append(_wide(tr("It was also designed and priced by the rules of 0.1.0.")))
    apart = [one.length_apart(other) for one, other in (outcomes, outcomes[::-1])]
    title = tr("More than {distance:.0f} m apart (km)", distance=APART)
    return _table(
        [
            _row("", *heads),
            _wide(tr("What changed"), "b"),
            *changed,
            _wide(tr("Figures"), "b"),
            *_figures(outcomes, is_one_scale),
            _row(title, *(NONE if each is None else number(each, 2) for each in apart)),
        ]
    )


def in_order(text: str) -> str:
    """In Persian, Qt would put a figure's unit before it."""
    return (
        f"\u200e{text}" if is_right_to_left() and text[:1].isdigit() and not _PERSIAN.search(text) else text
    )


def _figures(outcomes: Sequence[Outcome], is_one_scale: bool = True) -> list[str]:
    rows = []
    for name, (title, decimals) in figure_titles().items():
        values = [each.figures.get(name) for each in outcomes]
        cells = [
            NONE
            if value is None
            else f"{amount(value)} {escape(outcome.currency)}".strip()
            if name in _COSTS
            else number(value, decimals)
            for value, outcome in zip(values, outcomes)
        ]
        first, last = values[0], values[-1]
        is_alike = name not in _COSTS or outcomes[0].currency == outcomes[-1].currency
        is_unlike_land = name == "land_cost" and not is_one_scale
        is_amount = not is_unlike_land and name not in ("crest_m", "diameter_mm", "stations", "tanks")
        if first and last is not None and is_alike and is_amount and abs(last / first - 1) >= 0.0005:
            cells[-1] += f"<br><small>\u200e{last / first - 1:+,.1%}</small>"
        if any(value is not None for value in values):
            rows.append(_row(title, *cells))
            if is_unlike_land:
                rows.append(
                    _wide(tr("Land costs compare only under the same criteria and weights."), "small")
                )
    return rows


def _row(label: str, *cells: str) -> str:
    parts = [
        f'<td width="42%">{label}</td>',
        *(f'<td align="center">{in_order(cell)}</td>' for cell in cells),
    ]
    if is_right_to_left():  # Qt does not mirror a table.
        parts = [*parts[:0:-1], f'<td width="42%" dir="rtl">{label}</td>']
    return f"<tr>{''.join(parts)}</tr>"


def _wide(text: str, tag: str = "span") -> str:
    shade = ' style="background-color:rgba(128,128,128,0.2)"' if tag == "b" else ""
    direction = ' dir="rtl"' if is_right_to_left() else ""
    return f'<tr><td colspan="3"{shade}{direction}><{tag}>{escape(text)}</{tag}></td></tr>'


def _table(rows: Sequence[str]) -> str:
    return f'<table width="100%" cellspacing="0" cellpadding="2">{"".join(rows)}</table>'
