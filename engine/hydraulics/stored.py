"""All the designs of a main, in a form that can be kept as JSON and built again one by one."""

from __future__ import annotations

import math
from dataclasses import asdict, astuple, dataclass, field, replace
from typing import Any

import numpy as np

from ..progress import Progress
from ..routing.charges import Charge
from ..surge.records import Device, DeviceKind
from .basis import DesignBasis, Detail
from .catalogue import Material, PipeType
from .design import SAME_PLACE, Design
from .headloss import HeadLossLaw
from .prices import Rate, with_usual
from .profile import Alignment, ExistingPipe, LegProfile
from .study import MainStudy
from .trench.formation import Cut


@dataclass(frozen=True, eq=False)
class StoredMain:
    """A design is its route and its `changes`, which are the places where the pipe changes or works stand.

    A change is a site's index, the catalogue row from there on, the kind of works, and for some kinds the
    head that they ask. `sites` holds the chainage of each route's sites, and `cuts` its cuts. `devices` is
    the protection of those designs that were simulated, by their number.
    """

    alignments: dict[int, Alignment]
    basis: DesignBasis
    sites: dict[int, list[float]]
    designs: list[tuple[int, list[list[float]]]]
    cuts: dict[int, tuple[Cut, ...]] = field(default_factory=dict)
    devices: dict[int, tuple[Device, ...]] = field(default_factory=dict)

    def design(self, number: int, progress: Progress | None = None) -> Design:
        from .optimiser.candidate import finished_design
        from .optimiser.plan_kernel import Plan
        from .optimiser.segments import cut

        route, changes = self.designs[number - 1]
        segments = cut(self.alignments[route], self.basis, self.cuts.get(route, ()))
        if np.abs(segments.sites.starts - self.sites[route]).max() > SAME_PLACE:
            raise ValueError("the sites differ from those of the stored design")
        firsts, rows, kinds, asked = np.array([[*change, 0.0][:4] for change in changes]).T
        count, at = len(segments.leg), firsts.astype(np.int64)
        plan = Plan(
            np.repeat(rows.astype(np.int64), np.diff(at, append=count)),
            np.zeros(count, np.int8),
            np.zeros(count),
        )
        plan.works[at], plan.asks[at] = kinds, asked
        return finished_design(segments, plan, self.devices.get(number), progress or Progress())

    def as_json(self) -> dict[str, Any]:
        return {
            "basis": {
                **asdict(self.basis),
                "law": self.basis.law.value,
                "detail": self.basis.detail.value,
                "max_gradient": _finite(self.basis.max_gradient),
                "catalogue": [pipe_json(pipe) for pipe in self.basis.catalogue],
            },
            "routes": [
                {
                    "route": route,
                    "land_cost": alignment.land_cost if alignment.land_cost > 0 else 0.0,
                    "sites": self.sites[route],
                    "cuts": self.cuts.get(route, ()),
                    "legs": [_leg_json(leg) for leg in alignment.legs],
                }
                for route, alignment in self.alignments.items()
            ],
            "designs": self.designs,
            "devices": [
                (number, [{**asdict(each), "kind": each.kind.value} for each in own])
                for number, own in self.devices.items()
            ],
        }

    @classmethod
    def from_json(cls, content: dict[str, Any]) -> StoredMain:
        basis, routes = dict(content["basis"]), content["routes"]
        basis["prices"] = tuple(Rate(**row) for row in basis.get("prices", ()))
        basis.update(law=HeadLossLaw(basis["law"]), catalogue=tuple(map(pipe_from_json, basis["catalogue"])))
        basis.update(
            detail=Detail(basis.get("detail", Detail.SIMPLE.value)),
            max_gradient=basis.get("max_gradient") or math.inf,
        )
        return cls(
            {
                each["route"]: Alignment(each["route"], tuple(map(_leg, each["legs"])), each["land_cost"])
                for each in routes
            },
            DesignBasis(**basis),
            {each["route"]: each["sites"] for each in routes},
            [(route, changes) for route, changes in content["designs"]],
            {each["route"]: tuple(Cut(*row) for row in each.get("cuts", ())) for each in routes},
            {
                number: tuple(Device(**{**each, "kind": DeviceKind(each["kind"])}) for each in own)
                for number, own in content.get("devices", ())
            },
        )


def stored_main(study: MainStudy, progress: Progress) -> StoredMain:
    from .optimiser.labels_kernel import BOOSTING, REDUCING

    alignments, sites, cuts, designs = {}, {}, {}, []
    for option, candidate in zip(study.options, study.candidates):
        progress.check()
        if option.route not in sites:
            sites[option.route], cuts[option.route] = (
                candidate.segments.sites.starts.tolist(),
                candidate.segments.cuts,
            )
            alignments[option.route] = candidate.segments.alignment
        plan = candidate.plan()
        firsts = np.flatnonzero((plan.works > 0) | (np.diff(plan.pipes, prepend=-1) != 0))
        changes = np.column_stack([firsts, plan.pipes[firsts], plan.works[firsts]]).tolist()
        for change in changes:
            change += [float(plan.asks[change[0]])] if change[2] in (REDUCING, BOOSTING) else []
        designs.append((option.route, changes))
    basis = (
        replace(study.basis, prices=with_usual(study.basis.prices)) if study.basis.is_full else study.basis
    )
    devices = {
        number: each.devices
        for number, each in enumerate(study.candidates, start=1)
        if each.devices is not None and each.figures.stations and basis.is_full
    }
    return StoredMain(alignments, basis, sites, designs, cuts, devices)


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def pipe_json(pipe: PipeType) -> dict[str, Any]:
    known = {name: value for name, value in asdict(pipe).items() if value is not None and value != math.inf}
    return {
        **known,
        "rating": _finite(pipe.rating),
        **({"material": pipe.material.value} if pipe.material else {}),
    }


def pipe_from_json(content: dict[str, Any]) -> PipeType:
    rating = math.inf if content["rating"] is None else content["rating"]
    material = Material(content["material"]) if "material" in content else None
    return PipeType(**{**content, "rating": rating, "material": material})


def _leg_json(leg: LegProfile) -> dict[str, Any]:
    plain = ("start", "end", "points", "chainage", "ground", "demand", "further_sites")
    return {
        **{name: np.asarray(getattr(leg, name)).tolist() for name in plain},
        "charges": [astuple(charge) for charge in leg.charges],
        "existing": [(each.first, each.last, pipe_json(each.pipe)) for each in leg.existing],
        "site_prices": None
        if leg.site_prices is None
        else [_finite(each) for each in leg.site_prices.tolist()],
    }


def _leg(content: dict[str, Any]) -> LegProfile:
    points, chainage, ground = (
        np.array(content[name], dtype=float) for name in ("points", "chainage", "ground")
    )
    prices = content.get("site_prices")
    return LegProfile(
        content["start"],
        content["end"],
        points,
        chainage,
        ground,
        content["demand"],
        tuple(Charge(*row) for row in content.get("charges", ())),
        tuple(
            ExistingPipe(first, last, pipe_from_json(pipe))
            for first, last, pipe in content.get("existing", ())
        ),
        None if prices is None else np.array([math.inf if each is None else each for each in prices]),
        tuple(content.get("further_sites", ())),
    )
