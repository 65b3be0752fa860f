"""The legs of an alignment, with what is worked out once for each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from .. import economics
from ..basis import DesignBasis
from ..profile import Alignment, LegProfile
from ..trench.fitting_places import Ends, Place, ends_of, places_of
from ..trench.formation import Cut, Formation, cut_through, formation_of
from .leg_tables import LegTables, leg_tables, regraded, remembered


class Legs:
    """The formation and tables of each leg of an alignment, with any cuts.

    Where a search may choose among lines, `others` holds the further ones of each leg. They follow their leg
    in `profiles`, and `stands_for` gives the index of that leg in the alignment.
    """

    def __init__(
        self, alignment: Alignment, basis: DesignBasis, others: Sequence[Sequence[LegProfile]] = ()
    ) -> None:
        self.profiles, self.basis = alignment.legs, basis
        self.flows = economics.design_flows(alignment, basis)
        self.model = _token(replace(basis, head_step=1.0))
        self.ends = [Ends(False, None)] * len(self.profiles)
        if basis.is_full:
            self.ends = ends_of(self.profiles, [self.formation(at) for at in range(len(self.flows))], basis)
        lines = [(leg, *more) for leg, more in zip(alignment.legs, others or [()] * len(alignment.legs))]
        self.stands_for = np.repeat(np.arange(len(lines)), [len(each) for each in lines])
        self.profiles = tuple(line for each in lines for line in each)
        self.flows, self.ends = self.flows[self.stands_for], [self.ends[at] for at in self.stands_for]
        self.is_twice = any(leg.existing for leg in self.profiles)

    def key(self, index: int) -> tuple[object, ...]:
        """All that the tables of a leg depend on, beside its profile."""
        return self.model, float(self.flows[index]), self.ends[index], self.is_twice

    def formation(self, index: int, cuts: Sequence[Cut] = ()) -> Formation:
        leg, basis, flow = self.profiles[index], self.basis, self.flows[index]
        if not basis.is_full:
            return Formation(np.asarray(leg.ground, dtype=float), np.empty(0, np.int64))
        plain = remembered(
            leg, (self.model, flow), lambda: formation_of(leg, economics.nominal_diameter(flow), basis)
        )
        return cut_through(leg, plain, [cut for cut in cuts if cut.leg == index], basis)

    def places(self, index: int, cuts: Sequence[Cut] = ()) -> list[Place]:
        if not self.basis.is_full:
            return []
        return places_of(self.profiles[index], self.formation(index, cuts), self.ends[index], self.basis)

    def tables(self, index: int, cuts: Sequence[Cut] = ()) -> LegTables:
        leg, own = self.profiles[index], [cut for cut in cuts if cut.leg == index]

        def made() -> LegTables:
            grade, places = self.formation(index, own).grade, self.places(index, own)
            return leg_tables(leg, float(self.flows[index]), grade, places, self.basis, self.is_twice)

        return remembered(leg, (self.key(index), *(cut[1:] for cut in own)), made)

    def cut_tables(self, cut: Cut, own: slice) -> LegTables:
        """Of some of the segments of a leg, with one cut."""
        grade, places = self.formation(cut.leg, [cut]).grade, self.places(cut.leg, [cut])
        return regraded(self.profiles[cut.leg], self.tables(cut.leg), own, grade, places, self.basis)


@lru_cache(maxsize=8)
def _token(basis: DesignBasis) -> object:
    """Stands for a basis in keys, since its catalogue is slow to hash."""
    return object()
