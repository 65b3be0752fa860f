"""Any design of a Pareto front, without running its study again."""

from __future__ import annotations

from ..engine.hydraulics.stored import StoredMain
from ..engine.messages import tr
from ..engine.progress import Progress
from ..layers.charts.design_layers import design_layers
from ..layers.charts.stored_front import read_front
from ..layers.rasters.projections import crs_name
from ..reports.hydraulics.stored_report import stored_report
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.design import define_main_outputs, tell_of_estimate, write_main
from .steps.handover import HANDOVER_OUTPUTS


class ExportDesign(QanatAlgorithm):
    ID = "exportdesign"
    GROUP = "design"
    READS_COLUMNS = False

    def title(self) -> str:
        return tr("Export a design")

    def help(self) -> str:
        return tr(
            "Writes one design of a Pareto front as layers and an EPANET file, without running the study "
            "again. The front may be that of a main or of a network; only a main has fittings, a bill of "
            "quantities, drawings, a workbook and a report."
        )

    def example(self) -> str:
        return tr("Choose the layer 'Pareto front', and enter 12 to get the pipes of design 12.")

    def define(self, form: Form) -> None:
        form.table("PARETO", tr("Pareto front"), help=tr("As Qanat wrote it: its style holds the designs."))
        form.integer(
            "DESIGN",
            tr("Design to write"),
            minimum=1,
            help=tr("If empty, the recommended one."),
            optional=True,
        )
        define_main_outputs(form)
        form.html_output("REPORT", tr("Report"), by_default=False)
        form.number_output("CAPITAL_COST", tr("Cost of the written design"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        layer = inputs.styled_layer("PARETO")
        front = read_front(layer)
        number = int(inputs.optional_number("DESIGN") or front.recommended)
        outputs.value("CAPITAL_COST", front.figures(number)["capital_cost"])
        if isinstance(front.designs, StoredMain):
            stored = front.designs
            design = stored.design(number, progress.part(0, 0.2))
            if design.is_full:
                outputs.value("CAPITAL_COST", design.figures.capital_cost)
                tell_of_estimate(design, front.figures(number)["capital_cost"], progress)
            check = write_main(outputs, design, number, stored.basis, front.crs, progress)
            if outputs.wanted("REPORT"):
                names = layer.name(), crs_name(front.crs)
                report = stored_report(
                    stored, check, number, front.recommended, *names, progress.part(0.3, 1)
                )
                outputs.text("REPORT", report)
            return
        if outputs.wanted("FITTINGS") or outputs.wanted("QUANTITIES"):
            progress.info(tr("FITTINGS and QUANTITIES are not written, since only a main has them."))
        if unwritten := [name for name in (*HANDOVER_OUTPUTS, "REPORT") if outputs.wanted(name)]:
            progress.info(tr("Not written, since only a main has them: {names}.", names=", ".join(unwritten)))
        layers = design_layers(front, number, progress)
        outputs.vector("PIPES", layers.pipes)
        outputs.vector("NODES", layers.nodes)
        outputs.text("INP", layers.inp)
