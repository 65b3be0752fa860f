"""Place water-quality sensors in a network."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsApplication

from ..engine.errors import InputError
from ..engine.messages import tr
from ..engine.progress import Progress
from ..engine.sensors.exposure import exposure_of
from ..engine.sensors.objectives import USUAL
from ..engine.sensors.study import Request, place_sensors
from ..engine.sensors.threat import Threat
from ..layers.sensors.output import exposure_records, layout_records, sensor_records
from ..layers.sensors.style import style_impacts, style_sensors
from ..layers.tables.keys import keyed_rows
from ..layers.tables.vocabulary import NODE
from ..reports.sensors.report import sensors_report
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.network import define_network, placed_drawing, read_network_file

_USUAL = Request()


class PlaceSensors(QanatAlgorithm):
    ID = "placesensors"
    GROUP = "operation"

    def title(self) -> str:
        return tr("Place sensors")

    def help(self) -> str:
        return tr(
            "Lets a contaminant enter at each junction, and at several at once, and finds the layouts of "
            "sensors that detect it with the least harm, for every number of sensors up to the one that you "
            "give.\n"
            "Objectives are the mean and the worst number of junctions reached (AN, MN) and volume consumed "
            "(AV, MV), the time to detection (AT), the share detected (DS), the CVaR of volume (CV), the "
            "share of base demand reached (AD, MD), the people exposed (AP, MP), and a weighted sum (FO), "
            "which picks the layout that is mapped.\n"
            "Each result says whether it is proven best, and lists its ties. Scenarios are kept on disk, so "
            "a second run with another budget simulates nothing."
        )

    def example(self) -> str:
        return tr(
            "With 4 sensors and 2 entries, LAYOUTS lists the best 1, 2, 3 and 4 sites against contamination "
            "at one junction and at two."
        )

    def define(self, form: Form) -> None:
        define_network(form)
        form.integer(
            "MAX_SENSORS",
            tr("Most new sensors"),
            4,
            0,
            1000,
            help=tr("0 scores the installed sensors alone."),
        )
        form.integer("MAX_ENTRIES", tr("Most entries at once"), 2, 1, 10)
        form.number("DURATION", tr("Time watched after the start (h)"), 24, 0.01)
        form.number("STEP", tr("Time step (min)"), 5, 0.1)
        form.number("CONCENTRATION", tr("Concentration at the entry (mg/L)"), 50, 0)
        form.number("THRESHOLD", tr("Threshold of detection and harm (mg/L)"), 0.3, 0)
        form.number(
            "INJECTION",
            tr("Length of the injection (h)"),
            minimum=0.01,
            help=tr("If empty, it goes on throughout."),
            optional=True,
        )
        form.text("START_TIMES", tr("Start times (h)"), "0", help=tr("Split by ';'."))
        form.number("DELAY", tr("Response delay (min)"), 0, 0)
        for name, label in (
            ("ENTRY_NODES", tr("Entry nodes, if not every junction")),
            ("CANDIDATES", tr("Candidate sites, if not every junction")),
            ("INSTALLED", tr("Sensors already installed")),
        ):
            form.table(
                name,
                label,
                help=tr("A table or layer with the ids in a column 'node' or 'name'."),
                optional=True,
            )
        form.text(
            "OBJECTIVES",
            tr("Objectives"),
            ";".join(USUAL),
            help=tr("Without FO, the first picks the mapped layout."),
            advanced=True,
        )
        form.text("FO_WEIGHTS", tr("Weights in FO of MN; MV; AN; AV"), "2;4;1;3", advanced=True)
        form.text("ENTRY_WEIGHTS", tr("Weights in FO of one entry; two; ..."), "2;1", advanced=True)
        form.choice(
            "FO_VOLUME", tr("Volume in FO"), [tr("Water consumed"), tr("Base demand reached")], advanced=True
        )
        form.number("CVAR_SHARE", tr("CVaR is the mean of the worst (%)"), 5, 0.01, 100, advanced=True)
        form.integer(
            "MAX_SCENARIOS",
            tr("Most scenarios for each number of entries"),
            _USUAL.max_scenarios,
            1,
            advanced=True,
        )
        form.integer("MAX_TIES", tr("Most tied layouts listed"), _USUAL.max_ties, 1, 1_000_000, advanced=True)
        form.number(
            "TIME_LIMIT",
            tr("Time for integer programs (s)"),
            _USUAL.seconds,
            0,
            help=tr("It also scales the work of the other searches. It does not limit the simulation."),
            advanced=True,
        )
        form.integer("SEED", tr("Random seed"), 0, 0, advanced=True)
        form.text(
            "STORE",
            tr("Folder that keeps the scenarios"),
            help=tr("If empty, the cache of the QGIS profile."),
            advanced=True,
            optional=True,
        )
        form.text(
            "SCHEDULER",
            tr("Address of a Dask scheduler"),
            help=tr("If empty, this computer does the work."),
            advanced=True,
            optional=True,
        )
        form.number(
            "MASS_RATE",
            tr("Mass added at the entry (mg/min)"),
            minimum=0,
            help=tr("If given, it takes the place of the concentration at the entry."),
            advanced=True,
            optional=True,
        )
        form.number(
            "DECAY",
            tr("First-order decay (1/day)"),
            0,
            0,
            help=tr("In pipes and tanks. The file's own reactions are not used."),
            advanced=True,
            optional=True,
        )
        form.number(
            "PER_CAPITA",
            tr("Use per person (L/day)"),
            _USUAL.per_capita,
            1,
            help=tr("A junction's mean demand over this is the people that it serves."),
            advanced=True,
            optional=True,
        )
        form.vector_output("LAYOUTS", tr("Layouts"), "table")
        form.vector_output("SENSORS", tr("Sensors"), "point")
        form.vector_output("IMPACTS", tr("Impact before detection"), "point")
        form.html_output("REPORT", tr("Report"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        model, crs = read_network_file(inputs, progress)
        drawing, crs = placed_drawing(model, crs, progress)
        store = Path(inputs.text("STORE") or Path(QgsApplication.qgisSettingsDirPath(), "cache", "qanat"))
        study = place_sensors(
            model,
            _threat(inputs),
            _request(inputs),
            store=store,
            scheduler=inputs.text("SCHEDULER"),
            progress=progress.part(0, 0.9),
        )
        exposure = exposure_of(study, study.chosen, progress.part(0.9, 0.97))
        outputs.vector("LAYOUTS", layout_records(study))
        outputs.vector("SENSORS", sensor_records(study, exposure, drawing, crs), style_sensors)
        outputs.vector("IMPACTS", exposure_records(study, exposure, drawing, crs), style_impacts)
        if outputs.wanted("REPORT"):
            outputs.text("REPORT", sensors_report(study, exposure, drawing, progress.warnings))


def _threat(inputs: Inputs) -> Threat:
    injection, mass_rate = inputs.optional_number("INJECTION"), inputs.optional_number("MASS_RATE")
    return Threat(
        round(3600 * inputs.number("DURATION")),
        round(60 * inputs.number("STEP")),
        inputs.number("CONCENTRATION"),
        inputs.number("THRESHOLD"),
        None if injection is None else round(3600 * injection),
        tuple(sorted({round(3600 * hour) for hour in inputs.numbers("START_TIMES", least=0)})),
        round(60 * inputs.number("DELAY")),
        None if mass_rate is None else mass_rate / 60_000,
        (inputs.optional_number("DECAY") or 0) / 86_400,
    )


def _request(inputs: Inputs) -> Request:
    def nodes(name: str) -> list[str] | None:
        table = inputs.table(name, (NODE, "name"))
        return None if table is None else [node for node, _ in keyed_rows(table, "node")]

    weights, entry_weights = inputs.numbers("FO_WEIGHTS", least=0), inputs.numbers("ENTRY_WEIGHTS", least=0)
    if len(weights) != 4 or not any(weights) or not any(entry_weights):
        raise InputError(
            tr("FO_WEIGHTS needs four numbers, such as 2;4;1;3. Neither they nor ENTRY_WEIGHTS can all be 0.")
        )
    names = ("MN", "MD", "AN", "AD") if inputs.choice("FO_VOLUME") else ("MN", "MV", "AN", "AV")
    return Request(
        *(
            inputs.integer("MAX_SENSORS"),
            inputs.integer("MAX_ENTRIES"),
            nodes("ENTRY_NODES"),
            nodes("CANDIDATES"),
        ),
        installed=nodes("INSTALLED") or (),
        objectives=re.findall(r"[^;,\s]+", inputs.text("OBJECTIVES").upper()),
        weights=dict(zip(names, weights)),
        entry_weights=entry_weights,
        tail=inputs.number("CVAR_SHARE") / 100,
        max_scenarios=inputs.integer("MAX_SCENARIOS"),
        max_ties=inputs.integer("MAX_TIES"),
        seconds=inputs.number("TIME_LIMIT"),
        seed=inputs.integer("SEED"),
        per_capita=inputs.optional_number("PER_CAPITA") or _USUAL.per_capita,
    )
