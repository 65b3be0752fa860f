"""All the designs of a network, in a form that can be kept as JSON and built again one by one."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ..epanet.document import Document
from ..epanet.model import Model, read_model
from ..hydraulics.catalogue import PipeType
from ..hydraulics.stored import pipe_from_json, pipe_json
from .brief import FixedPipe
from .export import sized_document
from .pipe_roles import PipeRoles
from .study import NetworkStudy
from .tables import COST

_BYTES = "latin-1"  # which takes every byte to a character and back


@dataclass(frozen=True, eq=False)
class StoredNetwork:
    """A row of `designs` gives each link's index among its `choices`, and among their `costs`."""

    roles: PipeRoles
    choices: list[list[PipeType | None]]
    costs: list[list[float]]
    designs: np.ndarray

    def pipes(self, number: int) -> list[PipeType | None]:
        return [choices[option] for choices, option in zip(self.choices, self.designs[number - 1])]

    def sized(self, number: int) -> Model:
        return read_model(sized_document(self.roles, self.pipes(number)))

    def as_json(self) -> dict[str, Any]:
        """Neighbours on a front differ little, so a design lists only its changes from the one before."""
        document = self.roles.model.document
        kinds = list(dict.fromkeys(pipe for choices in self.choices for pipe in choices))
        index = {pipe: position for position, pipe in enumerate(kinds)}
        changed = np.diff(self.designs, axis=0, prepend=-1) != 0
        return {
            "file": {
                "name": document.name,
                "encoding": document.encoding,
                "lines": [line.decode(_BYTES) for line in document.lines],
            },
            "fixed": [[link, asdict(rule)] for link, rule in self.roles.fixed.items()],
            "optional": self.roles.optional.tolist(),
            "added": sorted(name.decode(_BYTES) for name in self.roles.added),
            "pipes": [pipe and pipe_json(pipe) for pipe in kinds],
            "choices": [[index[pipe] for pipe in choices] for choices in self.choices],
            "costs": self.costs,
            "designs": [
                [np.flatnonzero(links).tolist(), design[links].tolist()]
                for design, links in zip(self.designs, changed)
            ],
        }

    @classmethod
    def from_json(cls, content: dict[str, Any]) -> StoredNetwork:
        file = content["file"]
        lines = tuple(line.encode(_BYTES) for line in file["lines"])
        roles = PipeRoles(
            read_model(Document(file["name"], lines, file["encoding"])),
            {link: FixedPipe(**rule) for link, rule in content["fixed"]},
            np.array(content["optional"], dtype=bool),
            frozenset(name.encode(_BYTES) for name in content["added"]),
        )
        kinds = [pipe and pipe_from_json(pipe) for pipe in content["pipes"]]
        designs = np.zeros((len(content["designs"]), len(roles.optional)), np.int16)
        for row, (links, options) in enumerate(content["designs"]):
            designs[row] = designs[row - 1]
            designs[row, links] = options
        choices = [[kinds[position] for position in own] for own in content["choices"]]
        return cls(roles, choices, content["costs"], designs)


def stored_network(study: NetworkStudy) -> StoredNetwork:
    problem = study.problem
    costs = [
        problem.tables.options[link, : len(own), COST].tolist() for link, own in enumerate(problem.choices)
    ]
    return StoredNetwork(problem.roles, problem.choices, costs, study.designs)
