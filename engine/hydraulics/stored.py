"""All the designs of a main, in a form that can be kept as JSON and built again one by one."""

from __future__ import annotations

import math
from dataclasses import asdict, astuple, dataclass
from typing import Any

import numpy as np

from ..progress import Progress
from ..routing.charges import Charge
from .basis import DesignBasis
from .catalogue import PipeType
from .design import SAME_PLACE, Design
from .headloss import HeadLossLaw
from .prices import Rate
from .profile import Alignment, LegProfile
from .study import MainStudy


@dataclass(frozen=True, eq=False)
class StoredMain:
    """A design is its route and its `changes`, which are the places where the pipe changes or works stand.

    A change is a site's index, the catalogue row from there on, and 1 if the water is at an open level.
    `sites` holds the chainage of each route's sites.
    """

    alignments: dict[int, Alignment]
    basis: DesignBasis
    sites: dict[int, list[float]]
    designs: list[tuple[int, list[list[int]]]]

    def design(self, number: int) -> Design:
        from .optimiser.plan import Plan, design_of
        from .optimiser.segments import cut

        route, changes = self.designs[number - 1]
        segments = cut(self.alignments[route], self.basis)
        if np.abs(segments.starts - self.sites[route]).max() > SAME_PLACE:
            raise ValueError("the sites differ from those of the stored design")
        firsts, rows, is_open = np.array(changes, dtype=np.int64).T
        works = np.zeros(len(segments.starts), bool)
        works[firsts] = is_open
        return design_of(segments, Plan(np.repeat(rows, np.diff(firsts, append=len(works))), works))

    def as_json(self) -> dict[str, Any]:
        return {
            "basis": {
                **asdict(self.basis),
                "law": self.basis.law.value,
                "catalogue": [pipe_json(pipe) for pipe in self.basis.catalogue],
            },
            "routes": [
                {
                    "route": route,
                    "land_cost": alignment.land_cost if alignment.land_cost > 0 else 0.0,
                    "sites": self.sites[route],
                    "legs": [_leg_json(leg) for leg in alignment.legs],
                }
                for route, alignment in self.alignments.items()
            ],
            "designs": self.designs,
        }

    @classmethod
    def from_json(cls, content: dict[str, Any]) -> StoredMain:
        basis, routes = dict(content["basis"]), content["routes"]
        basis["prices"] = tuple(Rate(**row) for row in basis.get("prices", ()))
        basis.update(law=HeadLossLaw(basis["law"]), catalogue=tuple(map(pipe_from_json, basis["catalogue"])))
        return cls(
            {
                each["route"]: Alignment(each["route"], tuple(map(_leg, each["legs"])), each["land_cost"])
                for each in routes
            },
            DesignBasis(**basis),
            {each["route"]: each["sites"] for each in routes},
            [(route, changes) for route, changes in content["designs"]],
        )


def stored_main(study: MainStudy, progress: Progress) -> StoredMain:
    sites, designs = {}, []
    for option, candidate in zip(study.options, study.candidates):
        progress.check()
        if option.route not in sites:
            sites[option.route] = candidate.segments.starts.tolist()
        plan = candidate.plan()
        firsts = np.flatnonzero(plan.works | (np.diff(plan.pipes, prepend=-1) != 0))
        designs.append(
            (option.route, np.column_stack([firsts, plan.pipes[firsts], plan.works[firsts]]).tolist())
        )
    alignments = {each.route: each for each in study.alignments if each.route in sites}
    return StoredMain(alignments, study.basis, sites, designs)


def pipe_json(pipe: PipeType) -> dict[str, Any]:
    return {**asdict(pipe), "rating": pipe.rating if math.isfinite(pipe.rating) else None}


def pipe_from_json(content: dict[str, Any]) -> PipeType:
    return PipeType(**{**content, "rating": math.inf if content["rating"] is None else content["rating"]})


def _leg_json(leg: LegProfile) -> dict[str, Any]:
    plain = {name: np.asarray(value).tolist() for name, value in vars(leg).items() if name != "charges"}
    return {**plain, "charges": [astuple(charge) for charge in leg.charges]}


def _leg(content: dict[str, Any]) -> LegProfile:
    arrays = {name: np.array(content[name], dtype=float) for name in ("points", "chainage", "ground")}
    charges = tuple(Charge(*row) for row in content.get("charges", ()))
    return LegProfile(content["start"], content["end"], demand=content["demand"], charges=charges, **arrays)
