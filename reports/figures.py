"""Matplotlib figures inside a report, without pyplot and its global state."""

from __future__ import annotations

import base64
import html
import io
import math
import threading
import warnings
from typing import TYPE_CHECKING, Any

from ..engine.messages import tr
from ..engine.requirements import require
from .markup import Html, element

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

INK, SOFT, LINE, ACCENT = "#1d2733", "#5b6875", "#d9dfe5", "#0b4f79"
TEXT_SIZE = 8.5
_LOGARITHMIC_SPAN = 8
WIDTH = 10.0  # inches

# Text stays text, so that the browser shapes Persian and Arabic names, which matplotlib cannot.
_SVG_SETTINGS = {"svg.fonttype": "none", "svg.hashsalt": "qanat", "svg.image_inline": True}
_SAVING = threading.Lock()


def new_figure(height: float) -> Figure:
    """A figure as wide as the page, and `height` inches high."""
    return require("matplotlib.figure").Figure(figsize=(WIDTH, height), constrained_layout=True)


def style_chart(axes: Axes, x_label: str, y_label: str) -> None:
    axes.set_xlabel(x_label, color=SOFT, fontsize=TEXT_SIZE)
    axes.set_ylabel(y_label, color=SOFT, fontsize=TEXT_SIZE)
    axes.tick_params(colors=SOFT, labelsize=TEXT_SIZE, length=2)
    axes.grid(color=LINE, linewidth=0.5)
    axes.set_axisbelow(True)
    for side, spine in axes.spines.items():
        spine.set(visible=side in ("left", "bottom"), color=SOFT, linewidth=0.6)


def legend_below(axes: Axes, columns: int, handles: list[Any] | None = None) -> None:
    """One entry for each label, in a row of its own at the foot of the axes' figure."""
    found = handles or axes.get_legend_handles_labels()[0]
    entries = {handle.get_label(): handle for handle in found}
    figure = axes.figure
    rows = -(-len(entries) // columns)
    foot = (0.1 + 0.2 * rows) / figure.get_figheight()
    figure.legend(
        entries.values(), entries.keys(), loc="lower center", ncol=columns, frameon=False, fontsize=TEXT_SIZE
    )
    if hasattr(figure, "get_layout_engine"):
        figure.get_layout_engine().set(rect=(0, foot, 1, 1 - foot))
    else:
        figure.supxlabel("\n" * rows, fontsize=TEXT_SIZE)  # before matplotlib 3.6


def shortened(text: str, most: int = 28) -> str:
    """A name from users' data as a short label."""
    shown = "".join(c if c.isprintable() or c == "\u200c" else " " for c in text)
    return shown if len(shown) <= most else shown[: most - 1] + "…"


def literal(text: str, most: int = 28) -> str:
    """A short label that matplotlib does not take for a formula."""
    return shortened(text, most).replace("$", r"\$")


def embedded(figure: Figure, caption: str) -> Html:
    svg = io.BytesIO()
    with _SAVING, require("matplotlib").rc_context(_SVG_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        figure.savefig(svg, format="svg", dpi=110, metadata={"Date": None, "Creator": None})
    return svg_figure(svg.getvalue(), caption)


def svg_figure(svg: bytes, caption: str) -> Html:
    data = base64.b64encode(svg).decode()
    image = Html(f'<img alt="{html.escape(caption)}" src="data:image/svg+xml;base64,{data}">')
    return element("figure", image, element("figcaption", caption))


def spread_axis(axes: Axes, side: str, values: list[float], linear_below: float = 0.0) -> None:
    """A logarithmic axis, where the far designs would crowd the good ones into a corner."""
    least, most = max(min(values), linear_below), max(values)
    if not 0 < least < most / _LOGARITHMIC_SPAN:
        return
    set_scale, axis = (axes.set_xscale, axes.xaxis) if side == "x" else (axes.set_yscale, axes.yaxis)
    if linear_below:
        set_scale("symlog", linthresh=linear_below, linscale=0.3)
    else:
        set_scale("log")
    decades = range(math.floor(math.log10(least)), math.ceil(math.log10(most)) + 1)
    axis.set_ticks(
        [tick for decade in decades for step in (1, 2, 5) if (tick := step * 10.0**decade) >= least]
    )
    axis.set_ticks([], minor=True)
    axis.set_label_text(tr("{title}, log scale", title=axis.get_label_text()))
    axes.set(**{f"{side}lim": (-2 if min(values) < linear_below else 0.85 * min(values), 1.15 * most)})
    axis.set_major_formatter("{x:,.10g}")
