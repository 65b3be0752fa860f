"""Which pipes are sized, which stay, and which are optional duplicates."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..epanet.controls import switched_links
from ..epanet.document import Document
from ..epanet.model import PIPE, PLACEHOLDER, Model, positions, read_model
from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from .brief import Brief, FixedPipe

_ID_BYTES = 31


@dataclass(frozen=True, eq=False)
class PipeRoles:
    """`model` has a pipe for each duplicate; those that the user's file lacks are `added`, by id.

    `fixed` is by link. The pipes that are not in it are sized, and the `optional` ones may be left out.
    """

    model: Model
    fixed: dict[int, FixedPipe]
    optional: np.ndarray
    added: frozenset[bytes]

    def role(self, link: int, is_built: bool) -> str:
        """The values are stored in layers."""
        if self.optional[link]:
            return "duplicate" if is_built else "not built"
        if link in self.fixed:
            return "existing" if self.fixed[link].existing else "fixed"
        return "sized" if self.model.is_pipe[link] else "existing"


def assign_roles(model: Model, brief: Brief, progress: Progress) -> PipeRoles:
    pipes, names = np.flatnonzero(model.is_pipe), model.link_names
    stray = tr("The fixed pipes {names} are not pipes of the network. Check their ids.")
    listed_pipes = positions(brief.fixed_pipes, [names[link] for link in pipes], stray)
    fixed = {int(pipes[at]): rule for at, rule in zip(listed_pipes, brief.fixed_pipes.values())}
    optional, doubled = _drawn_duplicates(model, fixed)
    if optional:
        progress.info(
            tr(
                "Pipes under 1 mm wide beside a real one are taken as optional duplicates: {names}.",
                names=listed(names[link] for link in optional),
            )
        )
    for link in doubled:
        fixed[link] = FixedPipe(fixed.get(link, FixedPipe()).diameter)
    controlled = switched_links(model.document)
    for link in pipes.tolist():
        is_idle = not model.is_open[link] and model.link_ids[link] not in controlled
        if link not in optional and (
            is_idle or (brief.duplicate_all and model.diameters[link] >= PLACEHOLDER)
        ):
            fixed.setdefault(link, FixedPipe(may_duplicate=not is_idle))
    if unsized := [
        names[link]
        for link, rule in fixed.items()
        if model.is_open[link] and (rule.diameter or model.diameters[link]) < PLACEHOLDER
    ]:
        raise InputError(
            tr(
                "The fixed pipes {names} have no real diameter. Give them a 'diameter_mm'.",
                names=listed(unsized),
            )
        )
    wanted = [link for link, rule in fixed.items() if rule.may_duplicate]
    # An open pipe beside one that a valve or a control shuts would defeat it.
    if single := [
        link for link in wanted if model.link_kinds[link] != PIPE or model.link_ids[link] in controlled
    ]:
        progress.warn(
            tr(
                "These pipes have a check valve or a control, and get no duplicate: {names}.",
                names=listed(names[link] for link in single),
            )
        )
    document, added = _with_duplicates(model, [link for link in wanted if link not in single])
    grown = read_model(document) if added else model
    moved = {name: link for link, name in enumerate(grown.link_ids)}
    is_optional = np.zeros(len(moved), bool)
    is_optional[[moved[name] for name in [*added, *(model.link_ids[link] for link in optional)]]] = True
    return PipeRoles(
        grown,
        {moved[model.link_ids[link]]: rule for link, rule in fixed.items()},
        is_optional,
        frozenset(added),
    )


def _drawn_duplicates(model: Model, fixed: dict[int, FixedPipe]) -> tuple[list[int], list[int]]:
    """Placeholders that join the same nodes as a real pipe, and those real pipes."""
    between = defaultdict(list)
    for link in np.flatnonzero(model.link_kinds == PIPE).tolist():
        between[frozenset(model.ends[link].tolist())].append(link)
    optional, doubled = [], []
    for links in between.values():
        real = [link for link in links if model.diameters[link] >= PLACEHOLDER]
        blank = [link for link in links if link not in real and link not in fixed]
        if real and blank:
            optional += blank
            doubled += real
    return optional, doubled


def _with_duplicates(model: Model, links: Sequence[int]) -> tuple[Document, list[bytes]]:
    """Each duplicate follows its pipe in the file, and takes its line on the map."""
    document, taken, twins = model.document, set(model.link_ids), {}
    for link in links:
        stem = model.link_ids[link].replace(b" ", b"_")
        stem, count = stem if len(stem) < _ID_BYTES - 8 else b"%d" % link, 2
        while (name := b"%s_%d" % (stem, count)) in taken:
            count += 1
        taken.add(name)
        twins[model.link_ids[link]] = name
    changes = {}
    for number, words in document.rows("PIPE", "VERT"):
        if words[0] in twins:
            line = document.lines[number]
            changes[number] = (
                line
                + (b"" if line.endswith(b"\n") else b"\n")
                + document.reworded(number, {0: twins[words[0]]})
            )
    return document.with_lines(changes), list(twins.values())
