"""The live route's figures in words, to the precision that they deserve."""

from __future__ import annotations

from ...engine.messages import tr
from ...engine.routing.options import Layout
from .question import Answer

_SAME = 0.02  # of the cost; a rough design cannot tell less


def figures_text(answer: Answer, currency: str) -> str:
    route = answer.route
    lines = [
        tr("Length {length:,.1f} km, crest {crest:,.0f} m", length=route.length / 1000, crest=route.crest)
    ]
    if answer.design is not None:
        figures = answer.design.figures
        build, life = (
            f"{_rough(cost)} {currency}".strip() for cost in (figures.capital_cost, figures.lifecycle_cost)
        )
        lines.append(tr("About {build} to build, {life} over its life", build=build, life=life))
    return "\n".join(lines)


def saving_text(own: Answer, other: Answer) -> str:
    """What the other layout would save, in life-cycle cost."""
    name = tr("A tree") if other.layout is Layout.TREE else tr("A chain")
    length = other.route.length / 1000
    if own.design is None or other.design is None:
        return tr("{layout} would be {length:,.1f} km long.", layout=name, length=length)
    cost = own.design.figures.lifecycle_cost
    saved = cost - other.design.figures.lifecycle_cost
    if abs(saved) <= _SAME * cost:
        return tr("{layout} of {length:,.1f} km would cost about the same.", layout=name, length=length)
    figures = {"layout": name, "length": length, "amount": _rough(abs(saved), 2), "share": abs(saved) / cost}
    if saved > 0:
        return tr("{layout} of {length:,.1f} km would save {amount} ({share:.0%}).", **figures)
    return tr("{layout} of {length:,.1f} km would cost {amount} ({share:.0%}) more.", **figures)


def _rough(cost: float, digits: int = 3) -> str:
    cost = float(f"{cost:.{digits}g}")
    return f"\u200e{cost / 1e6:,.12g}\u00a0M" if cost >= 1e6 else f"{cost:,.0f}"
