"""An EPANET file as layers."""

from __future__ import annotations

from ..engine.epanet.simulation import simulate
from ..engine.messages import tr
from ..engine.progress import Progress
from ..layers.epanet.output import extreme_columns, link_records, network_node_records
from ..layers.hydraulics.node_style import style_nodes
from ..layers.hydraulics.pipe_style import style_pipes
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.network import define_network, placed_drawing, read_network_file


class ImportNetwork(QanatAlgorithm):
    ID = "importnetwork"
    GROUP = "design"
    READS_COLUMNS = False

    def title(self) -> str:
        return tr("Import an EPANET network")

    def help(self) -> str:
        return tr(
            "Runs an EPANET file, and writes its links and nodes as styled layers, in metres and litres a "
            "second whatever the file's units.\n"
            "Pressures and flows are those of the first time step, or of the hour that you choose. If the "
            "file has a duration, further fields hold the least and the greatest over the whole run."
        )

    def example(self) -> str:
        return tr(
            "town.inp with the CRS EPSG:32640 and the hour 18 maps the pressures (m) and flows (L/s) 18 "
            "hours into the run."
        )

    def define(self, form: Form) -> None:
        define_network(form)
        form.number("HOUR", tr("Hour of the run to show"), 0, 0)
        form.boolean("EXTREMES", tr("Run to the end, for the least and greatest values"), True)
        form.vector_output("PIPES", tr("Pipes"), "line")
        form.vector_output("NODES", tr("Nodes"), "point")

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        model, crs = read_network_file(inputs, progress)
        drawing, crs = placed_drawing(model, crs, progress)
        state, extremes = simulate(
            model, progress.part(0.05, 0.9), 3600 * inputs.number("HOUR"), inputs.boolean("EXTREMES")
        )
        of_links, of_nodes = extreme_columns(extremes, state)
        outputs.vector("PIPES", link_records(model, drawing, state, crs, of_links), style_pipes)
        outputs.vector("NODES", network_node_records(model, drawing, state, crs, of_nodes), style_nodes)
