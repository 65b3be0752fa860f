"""One design of a stored front, as the layers that its run would have written."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...engine.epanet.drawing import drawing_of
from ...engine.epanet.network import Network, design_network
from ...engine.epanet.simulation import simulate
from ...engine.hydraulics.stored import StoredMain
from ...engine.pareto import check_number
from ...engine.progress import Progress
from ..epanet.output import link_records, network_node_records
from ..hydraulics.node_style import style_nodes
from ..hydraulics.output import node_records, pipe_records
from ..hydraulics.pipe_style import style_pipes
from ..sizing.output import design_columns
from ..vectors.records import Records
from .stored_front import StoredFront


@dataclass(frozen=True)
class DesignLayers:
    """A main has its `network`, and a looped network its `inp` file."""

    pipes: Records
    nodes: Records
    network: Network | None = None
    inp: bytes = b""


def design_layers(front: StoredFront, number: int, progress: Progress) -> DesignLayers:
    check_number(number, front.count)
    designs, crs, network, inp = front.designs, front.crs, None, b""
    if isinstance(designs, StoredMain):
        network = design_network(designs.design(number))
        pipes, nodes = pipe_records(network, designs.basis.wave_speed, crs), node_records(network, crs)
    else:
        sized = designs.sized(number)
        drawing, (state, _) = drawing_of(sized, progress.quiet()), simulate(sized, progress)
        pipes = link_records(sized, drawing, state, crs, design_columns(designs, number, sized))
        nodes, inp = network_node_records(sized, drawing, state, crs, {}), sized.document.content
    return DesignLayers(replace(pipes, style=style_pipes), replace(nodes, style=style_nodes), network, inp)
