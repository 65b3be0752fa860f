"""Apply a stored controller to readings."""

from __future__ import annotations

from ..engine.messages import tr
from ..engine.progress import Progress
from ..engine.pumping.controller import read_controller
from ..layers.pumping.input import READING_COLUMNS
from ..layers.pumping.output import setting_records
from .framework import Form, Inputs, Outputs, QanatAlgorithm


class PredictPumpSpeed(QanatAlgorithm):
    ID = "predictpumpspeed"
    GROUP = "operation"

    def title(self) -> str:
        return tr("Predict pump speed")

    def help(self) -> str:
        return tr(
            "Gives the number of pumps and the speed for the minute after each reading, by a controller from "
            "Schedule a pump.\n"
            "Readings are taken in order of time, so that a limit on starts is kept. A speed of 0 means off."
        )

    def example(self) -> str:
        return tr(
            "The controller that Schedule a pump wrote, and a table of inflow (L/s) and level (m), give a "
            "speed (rpm) for each row."
        )

    def define(self, form: Form) -> None:
        form.file("CONTROLLER", tr("Controller"), tr("JSON files (*.json)"))
        form.table("READINGS", tr("Readings"), help=tr("Columns time, level_m and inflow_ls."))
        form.vector_output("OUTPUT", tr("Pump settings"), "table")

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        path = inputs.required_file("CONTROLLER")
        controller = read_controller(path.read_bytes(), path.name)
        outputs.vector(
            "OUTPUT",
            setting_records(controller, inputs.required_table("READINGS", READING_COLUMNS), progress),
        )
