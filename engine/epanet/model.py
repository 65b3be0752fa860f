"""A user's network as arrays in SI units, as EPANET reads it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..hydraulics.headloss import FOOT
from ..messages import listed, tr
from ..progress import Progress
from .document import Document, read_document
from .project import EpanetError, LinkValue, NodeValue, Option, Project

JUNCTION, RESERVOIR, TANK = range(3)
CHECK_VALVE, PIPE, PUMP = range(3)
NODE_KINDS = ("junction", "reservoir", "tank")
LINK_KINDS = ("check valve", "pipe", "pump", "PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV")
LAWS = ("H-W", "D-W", "C-M")
PLACEHOLDER = 0.001  # m; a narrower pipe only stands for one that is yet to be sized

_GALLON, _DAY = 0.003785411784, 86_400
# In m³/s, and how many of each EPANET takes to be a cubic foot a second.
_FLOW_UNITS = (
    *((FOOT**3, 1), (_GALLON / 60, 448.831), (1e6 * _GALLON / _DAY, 0.64632), (4546.09 / _DAY, 0.5382)),
    *((43_560 * FOOT**3 / _DAY, 1.9837), (1e-3, 28.317), (1e-3 / 60, 1699.0), (1e3 / _DAY, 2.4466)),
    *((1 / 3600, 101.94), (1 / _DAY, 2446.6), (1.0, 0.028317)),
)
_US_UNITS = 5


@dataclass(frozen=True)
class Units:
    """The file's units in SI. EPANET's rounded constants make its flows `bias` times as much."""

    flow: float
    length: float
    diameter: float
    bias: float


@dataclass(frozen=True, eq=False)
class Model:
    """Nodes and links in EPANET's order, which is that of `node_names` and `link_names`.

    `elevations`, `lengths` and `diameters` are in metres. `roughness` is C, mm or n, by the `law`.
    """

    document: Document
    units: Units
    law: str
    node_ids: list[bytes]
    node_kinds: np.ndarray
    elevations: np.ndarray
    link_ids: list[bytes]
    link_kinds: np.ndarray
    ends: np.ndarray
    lengths: np.ndarray
    diameters: np.ndarray
    roughness: np.ndarray
    minor_losses: np.ndarray
    is_open: np.ndarray

    @property
    def node_names(self) -> list[str]:
        return [self.document.shown(raw) for raw in self.node_ids]

    @property
    def link_names(self) -> list[str]:
        return [self.document.shown(raw) for raw in self.link_ids]

    @property
    def is_pipe(self) -> np.ndarray:
        return self.link_kinds <= PIPE

    @property
    def is_junction(self) -> np.ndarray:
        return self.node_kinds == JUNCTION

    @property
    def roughness_unit(self) -> float:
        """Darcy-Weisbach roughness is in thousandths of the unit of length."""
        return self.units.length if self.law == "D-W" else 1.0

    def open(self) -> Project:
        return open_project(self.document)


def open_project(document: Document) -> Project:
    try:
        project = Project(document.content, document.reported, document.toolkit())
    except EpanetError as error:
        raise EpanetError(f"{document.name}: {error}") from error
    project.call("EN_setstatusreport", 0)
    return project


def read_model(document: Document) -> Model:
    """The network in SI units, whatever the file's own.

    Args:
        document: from `read_document`.
    """

    with open_project(document) as project:
        code = project.integer("EN_getflowunits")
        flow, per_cubic_foot = _FLOW_UNITS[code]
        length, diameter = (FOOT, 0.0254) if code < _US_UNITS else (1.0, 0.001)
        law = LAWS[int(project.number("EN_getoption", Option.HEADLOSS_LAW))]
        nodes, links = (
            [name.encode(errors="surrogateescape") for name in ids]
            for ids in (project.node_ids(), project.link_ids())
        )
        model = Model(
            document,
            Units(flow, length, diameter, FOOT**3 / per_cubic_foot / flow),
            law,
            nodes,
            np.array([project.integer("EN_getnodetype", index + 1) for index in range(len(nodes))]),
            project.node_values(NodeValue.ELEVATION) * length,
            links,
            np.array(
                [project.integer("EN_getlinktype", index + 1) for index in range(len(links))], dtype=int
            ),
            project.link_nodes(),
            project.link_values(LinkValue.LENGTH) * length,
            project.link_values(LinkValue.DIAMETER) * diameter,
            project.link_values(LinkValue.ROUGHNESS) * (length if law == "D-W" else 1),
            project.link_values(LinkValue.MINOR_LOSS),
            project.link_values(LinkValue.INITIAL_STATUS) > 0,
        )
        if project.required_pressure() is None:
            _refuse_islands(model, project.node_values(NodeValue.EMITTER) > 0)
    return model


def read_inp(path: str | Path, legacy_encoding: str = "cp1252", progress: Progress | None = None) -> Model:
    """The network of an EPANET input file, in SI units.

    Args:
        path: of the file.
        legacy_encoding: its code page, if it is neither UTF-8 nor UTF-16.
        progress: gets the warnings.
    """
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from error
    return read_model(read_document(content, Path(path).name, progress, legacy_encoding))


def _refuse_islands(model: Model, has_emitter: np.ndarray) -> None:
    """EPANET would only say that it cannot solve the equations."""
    from scipy.sparse import coo_matrix, csgraph

    links = coo_matrix((np.ones(len(model.ends)), tuple(model.ends.T)), shape=(len(model.node_ids),) * 2)
    _, parts = csgraph.connected_components(links, directed=False)
    if (cut_off := ~np.isin(parts, parts[~model.is_junction | has_emitter])).any():
        raise EpanetError(
            tr(
                "{name}: no pipe joins {nodes} to a reservoir or tank. Connect these nodes, or remove them.",
                name=model.document.name,
                nodes=listed(np.array(model.node_names)[cut_off]),
            )
        )


def positions(names: Iterable[str], known: Sequence[str], what: str) -> list[int]:
    """Where each name is among the network's. `what` is the message for strays, with `{names}`."""
    index, names = {name: position for position, name in enumerate(known)}, list(names)
    if unknown := [name for name in names if name not in index]:
        raise InputError(what.replace("{names}", listed(unknown)))
    return [index[name] for name in names]
