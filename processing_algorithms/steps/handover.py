"""The sheets, the CAD drawing and the workbook of a main."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ...engine.hydraulics.basis import DesignBasis
from ...engine.hydraulics.design import Design
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.analysis.crossings import Crossing
from ...layers.hydraulics.handover.dxf import dxf_of
from ...layers.hydraulics.handover.main_lines import Handover, surge_traces
from ...layers.hydraulics.handover.sheets import draw_sheets, leave_in_project, print_sheets
from ...layers.hydraulics.handover.workbook import workbook_of
from ...layers.rasters.projections import crs_name
from ...reports.hydraulics.long_profile import runs
from ..framework import Form, Outputs
from ..framework.main_thread import in_main_thread

HANDOVER_OUTPUTS = ("SHEETS", "DXF", "WORKBOOK")


def define_handover_outputs(form: Form) -> None:
    form.file_output(
        "SHEETS",
        tr("Plan-and-profile sheets"),
        tr("PDF files (*.pdf)"),
        help=tr("On A3. Their layout is also left in the project, to be edited."),
        by_default=False,
    )
    form.file_output("DXF", tr("CAD drawing"), tr("DXF files (*.dxf)"), by_default=False)
    form.file_output("WORKBOOK", tr("Schedules and bill"), tr("Excel workbooks (*.xlsx)"), by_default=False)


def write_handover(
    outputs: Outputs,
    design: Design,
    number: int,
    basis: DesignBasis,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
    crossings: Sequence[Crossing] = (),
) -> None:
    handover = Handover(design, number, basis, runs(design.alignment), crossings, surge_traces(design))
    if outputs.wanted("WORKBOOK"):
        outputs.text("WORKBOOK", workbook_of(handover, crs_name(crs), progress.part(0, 0.1)))
    if outputs.wanted("DXF"):
        outputs.text("DXF", dxf_of(handover, outputs.scratch_folder(), progress.part(0.1, 0.25)))
    if outputs.wanted("SHEETS"):
        _write_sheets(outputs, handover, crs, progress.part(0.25, 1))


def _write_sheets(
    outputs: Outputs, handover: Handover, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> None:
    pdf = outputs.scratch_folder() / "sheets.pdf"
    drawn = draw_sheets(handover, crs, pdf.with_suffix(".gpkg"), progress.part(0, 0.2))
    in_main_thread(lambda: print_sheets(drawn, pdf, progress.part(0.2, 1)), progress.is_cancelled)
    outputs.text("SHEETS", pdf.read_bytes())

    def leave(project: QgsProject) -> None:
        progress.info(
            tr("The sheets are also the project's layout '{name}'.", name=leave_in_project(drawn, project))
        )

    outputs.add_to_project(leave)
