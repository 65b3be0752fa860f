"""The flows, heads and costs of a well field.

A well is described by its drawdown and by the water that stands in it at rest. Dupuit's flow, the neighbours'
drawdown and the depth then follow without iteration. Arrays are by well, after any leading axes.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..hydraulics.headloss import HAZEN_WILLIAMS_EXPONENT, friction_slope
from .collector import Tree
from .field import Terms, Well

RISER_SHORT = 15.0  # m by which the riser ends above the bottom
ITEMS = ("pumps", "pump upkeep", "energy", "drilling", "casing", "opening", "pipes", "pipe upkeep")


@dataclass(frozen=True, eq=False)
class State:
    """`lowered` is what the neighbours draw a well down by, and `drawdowns` its own. `choices` are by pipe.

    `heads` are in the collector at each well, and `costs` has a last axis of `ITEMS`.
    """

    is_on: np.ndarray
    choices: np.ndarray
    drawdowns: np.ndarray
    columns: np.ndarray
    lowered: np.ndarray
    depths: np.ndarray
    flows: np.ndarray
    safe_flows: np.ndarray
    pipe_flows: np.ndarray
    losses: np.ndarray
    heads: np.ndarray
    pump_heads: np.ndarray
    well_costs: np.ndarray
    costs: np.ndarray

    @property
    def total(self) -> np.ndarray:
        return self.costs.sum(axis=-1)


class Field:
    def __init__(self, wells: Sequence[Well], tree: Tree, terms: Terms) -> None:
        def each(name: str) -> np.ndarray:
            return np.array([getattr(well, name) for well in wells], dtype=float)

        self.wells, self.tree, self.terms = wells, tree, terms
        self.elevation, self.depth, self.static, self.radius = map(
            each, ("elevation", "depth", "static_level", "radius")
        )
        self.conductivity, self.max_flow, self.opening = map(
            each, ("conductivity", "max_flow", "opening_cost")
        )
        self.deepest = np.where(each("may_deepen") > 0, np.maximum(each("bedrock"), self.depth), self.depth)
        self.reach = 3000 * np.sqrt(self.conductivity)  # the radius of influence for a metre of drawdown
        # Under this, Dupuit's flow would rise as the drawdown falls.
        self.least_drawdown = np.e * self.radius / self.reach
        self.riser = friction_slope(1.0, each("riser_diameter"), each("riser_roughness"))
        gaps = (
            np.hypot(*(each(axis)[:, None] - each(axis) for axis in "xy"))
            if terms.interference
            else np.zeros((0, 0))
        )
        self._logs = np.log(
            np.where(
                np.isnan(gaps) | np.eye(len(gaps), dtype=bool),
                np.inf,
                np.maximum(gaps, self.radius[: len(gaps)]),
            )
        )

    def flow(self, drawdown: np.ndarray, column: np.ndarray) -> np.ndarray:
        """Dupuit's flow (m³/s)."""
        return (
            np.pi
            * self.conductivity
            * drawdown
            * (2 * column - drawdown)
            / np.log(self.reach * drawdown / self.radius)
        )

    def column(self, drawdown: np.ndarray, flow: np.ndarray) -> np.ndarray:
        """The standing water (m) with which Dupuit gives this flow."""
        return (
            flow * np.log(self.reach * drawdown / self.radius) / (np.pi * self.conductivity) + drawdown**2
        ) / (2 * drawdown)

    def safe_yield(self, wetted_screen: np.ndarray) -> np.ndarray:
        """Largest flow (m³/s) that draws no sand through `wetted_screen` metres (Sichardt)."""
        return 2 * np.pi * self.radius * wetted_screen * np.sqrt(self.conductivity) / 15

    def drawdown(self, flow: np.ndarray, column: np.ndarray) -> np.ndarray:
        """The least drawdown that gives `flow`; the whole column if none does."""
        low, high = self.least_drawdown + 0 * column, np.maximum(column, self.least_drawdown)
        for _ in range(50):
            middle = (low + high) / 2
            is_short = self.flow(middle, column) < flow
            low, high = np.where(is_short, middle, low), np.where(is_short, high, middle)
        return high

    def lowering(self, drawdowns: np.ndarray, columns: np.ndarray, flows: np.ndarray) -> np.ndarray:
        """The sum of the other wells' cones of depression at each well."""
        if not self.terms.interference:
            return np.zeros_like(flows)
        return self.cones(drawdowns, columns, flows).sum(axis=-1)

    def cones(self, drawdowns: np.ndarray, columns: np.ndarray, flows: np.ndarray) -> np.ndarray:
        """How far (m) each well is drawn down by each other, which is the last axis."""
        within = np.maximum(np.log(self.reach * drawdowns)[..., None, :] - self._logs, 0)
        squares = (columns**2)[..., None, :] - within * (flows / (np.pi * self.conductivity))[..., None, :]
        return columns[..., None, :] - np.sqrt(np.maximum(squares, 0))

    def pump_head(
        self, level: np.ndarray, depth: np.ndarray, flow: np.ndarray, head: np.ndarray
    ) -> np.ndarray:
        """From `level` metres down, up the riser, and into a collector at `head`, or at least
        to the ground.
        """
        riser = self.riser * np.maximum(depth - RISER_SHORT, level) * np.abs(flow) ** HAZEN_WILLIAMS_EXPONENT
        return np.maximum(level + riser + np.maximum(head - self.elevation, 0), 0)

    def well_costs(self, depth: np.ndarray, flow: np.ndarray, pump_head: np.ndarray) -> np.ndarray:
        """The first six `ITEMS` of a running well, along a new last axis."""
        terms, deeper = self.terms, np.maximum(depth, self.depth)
        energy, bands = (
            terms.energy_worth * flow * pump_head,
            zip(terms.drilling, [*(top for top, _ in terms.drilling[1:]), np.inf]),
        )
        drilling = sum(
            price * (np.clip(deeper, top, end) - np.clip(self.depth, top, end)) for (top, price), end in bands
        )
        pumps = np.maximum(np.polyval(terms.pump_price, flow * pump_head), 0)
        items = (
            pumps,
            terms.pump_upkeep * energy,
            energy,
            drilling,
            terms.casing_price * (deeper - self.depth),
            self.opening,
        )
        return np.stack(np.broadcast_arrays(*items), axis=-1)

    def state(
        self, is_on: np.ndarray, choices: np.ndarray, drawdowns: np.ndarray, columns: np.ndarray
    ) -> State:
        tree, terms, pipes = self.tree, self.terms, np.arange(len(choices))
        flows = self.flow(drawdowns, columns) * is_on
        lowered = self.lowering(drawdowns, columns, flows)
        depths, pipe_flows = (
            np.where(is_on, self.static + lowered + columns, self.depth),
            flows @ tree.carries,
        )
        losses = tree.resistances[pipes, choices] * np.abs(pipe_flows) ** HAZEN_WILLIAMS_EXPONENT
        heads = terms.reservoir_level + terms.delivery_head + losses @ tree.carries.T
        pump_heads = self.pump_head(self.static + lowered + drawdowns, depths, flows, heads) * is_on
        of_wells = self.well_costs(depths, flows, pump_heads) * is_on[:, None]
        of_pipes = tree.prices[pipes, choices].sum() * np.array([1, terms.pipe_upkeep * terms.annuity])
        costs = np.concatenate(
            [of_wells.sum(axis=-2), np.broadcast_to(of_pipes, (*flows.shape[:-1], 2))], axis=-1
        )
        safe = self.safe_yield(columns - drawdowns)
        return State(
            is_on,
            choices,
            drawdowns,
            columns,
            lowered,
            depths,
            flows,
            safe,
            pipe_flows,
            losses,
            heads,
            pump_heads,
            of_wells.sum(axis=-1),
            costs,
        )

    def state_of(self, depths: np.ndarray, flows: np.ndarray, choices: np.ndarray) -> State:
        """For given depths (m) and flows (m³/s). A well that cannot give its flow gives the most it can."""
        lowered = np.zeros(len(depths))
        for _ in range(200):
            columns = np.maximum(depths - self.static - lowered, 2 * self.least_drawdown)
            state = self.state(flows > 0, choices, self.drawdown(flows, columns), columns)
            if np.abs(state.lowered - lowered).max() < 1e-9:
                break
            lowered = (lowered + state.lowered) / 2
        return state

    def slack(self, state: State) -> np.ndarray:
        """What each running well has to spare, in metres: deepening, above bedrock, of screen, and of its own
        limit.
        """
        per_metre = self.safe_yield(np.ones(1))
        spare = (
            state.depths - self.depth,
            self.deepest - state.depths,
            (state.safe_flows - state.flows) / per_metre,
        )
        return np.stack([*spare, np.minimum(self.max_flow - state.flows, 1) / per_metre], axis=-2)[
            ..., state.is_on
        ]
