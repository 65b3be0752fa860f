"""Schedule a variable-speed pump."""

from __future__ import annotations

import math

import numpy as np

from ..engine.errors import InputError
from ..engine.messages import tr
from ..engine.progress import Progress
from ..engine.pumping.controller import controller_json
from ..engine.pumping.logged import logged_use
from ..engine.pumping.mixed_station import with_pumps
from ..engine.pumping.pump import CurvePoints, fit_pump
from ..engine.pumping.scenario_grid import scenario_grid
from ..engine.pumping.station import PumpSet, Station, start_gap
from ..engine.pumping.study import Method, schedule_pump
from ..engine.pumping.system_curve import system_curve
from ..engine.pumping.training import train_controller
from ..engine.pumping.variation import DISTRIBUTIONS, fits_of, ratios_of, varied
from ..layers.epanet.input import read_network
from ..layers.pumping.input import (
    CURVE_COLUMNS,
    INFLOW_COLUMNS,
    LOG_COLUMNS,
    PUMP_COLUMNS,
    PUMP_NAME,
    TARIFF_COLUMNS,
    read_curve,
    read_inflow,
    read_power,
    read_prices,
    read_pumps,
)
from ..layers.pumping.output import grid_records, schedule_records
from ..reports.pumping import PumpResults, pumping_report
from .framework import Form, Inputs, Outputs, QanatAlgorithm

_DRIVE_PRICE = 150  # a kW, illustrative


class SchedulePump(QanatAlgorithm):
    ID = "schedulepump"
    GROUP = "operation"

    def title(self) -> str:
        return tr("Schedule a pump")

    def help(self) -> str:
        return tr(
            "Finds the speed for every minute that empties a wet well with the least energy, or with a "
            "tariff at the least cost, and compares it with a fixed-speed pump on level switches.\n"
            "The system's head is the static head, less the level, plus K times the square of the flow in "
            "m³/s. For example, a main that loses 25 m at 224 L/s has K = 498.\n"
            "It also learns a controller, which needs only the level, the inflow and the time, and tests it "
            "on other days."
        )

    def example(self) -> str:
        return tr(
            "A static head of 20 m, a pump curve and a day of logged inflow (L/s) give the speed for every "
            "minute, and the kWh saved."
        )

    def define(self, form: Form) -> None:
        form.table("CURVE", tr("Pump curve"), help=tr("Columns flow_ls, head_m, and power_kw or efficiency."))
        form.table(
            "INFLOW",
            tr("Inflow"),
            help=tr(
                "Columns time, flow_ls and, if logged, power_kw. Each reading is the mean until the next."
            ),
        )
        _define_station(form)
        form.number("ENERGY_PRICE", tr("Energy price (a kWh)"), 0.12, 0)
        form.table(
            "TARIFF",
            tr("Or: a tariff by time of day, or spot prices by date"),
            help=tr("Columns time and price. Each holds until the next, and may be negative."),
            optional=True,
        )
        form.number(
            "DRIVE_PRICE",
            tr("Price of the drives"),
            minimum=0,
            help=tr("If empty, an illustrative 150 a kW."),
            optional=True,
        )
        form.number(
            "FIXED_RPM",
            tr("Speed without a drive (rpm)"),
            minimum=1,
            help=tr("If empty, that of the curve."),
            advanced=True,
            optional=True,
        )
        form.choice("METHOD", tr("Method"), [tr("Exact (dynamic programming)"), tr("Grey wolf optimiser")])
        form.number(
            "START_LEVEL",
            tr("Level at the start (m)"),
            help=tr("If empty, half way."),
            advanced=True,
            optional=True,
        )
        form.number(
            "LEVEL_STEP",
            tr("Level step (m)"),
            minimum=1e-4,
            help=tr("If empty, one that suits the pump and well."),
            advanced=True,
            optional=True,
        )
        options = [
            tr("The best fit"),
            tr("Normal"),
            tr("Lognormal"),
            tr("Logistic"),
            tr("None: every minute as its reading"),
        ]
        form.choice("DISTRIBUTION", tr("Variation within a reading"), options, advanced=True)
        form.table("SAMPLE", tr("Inflow by the minute, to fit that to"), advanced=True, optional=True)
        form.boolean(
            "STORM_ROOM",
            tr("The controller keeps room for a sudden storm"),
            False,
            help=tr("For a jump to the pumps' capacity within a minute. In a small well it costs energy."),
            advanced=True,
            optional=True,
        )
        form.integer("WINDOW", tr("Grey wolf: window (min)"), 60, 1, 1440, advanced=True)
        form.integer("POPULATION", tr("Grey wolf: wolves"), 30, 3, advanced=True)
        form.integer("GENERATIONS", tr("Grey wolf: iterations"), 100, 1, advanced=True)
        form.integer("SEED", tr("Random seed"), 0, 0, advanced=True)
        form.vector_output("SCHEDULE", tr("Schedule"), "table")
        form.vector_output("GRID", tr("Scenario grid"), "table")
        form.file_output("CONTROLLER", tr("Controller"), tr("JSON files (*.json)"))
        form.html_output("REPORT", tr("Report"))
        form.number_output("ENERGY_KWH", tr("Energy of the schedule (kWh)"))
        form.number_output("FIXED_SPEED_KWH", tr("Energy at fixed speed (kWh)"))
        form.number_output("ENERGY_COST", tr("Cost of the schedule"))
        form.number_output("FIXED_SPEED_COST", tr("Cost at fixed speed"))
        form.number_output("OVERFLOW_M3", tr("Overflow (m³)"))
        form.number_output(
            "SAVING_KWH", tr("Energy saved against the logged power, or else fixed speed (kWh)")
        )
        form.number_output("SAVING_COST", tr("Money saved against the logged power, or else fixed speed"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        station, curves = _read_station(inputs, progress)
        seed = inputs.integer("SEED")
        log = inputs.required_table("INFLOW", LOG_COLUMNS)
        record, powers = read_inflow(log, progress), read_power(log, progress)
        sample, tariff = inputs.table("SAMPLE", INFLOW_COLUMNS), inputs.table("TARIFF", TARIFF_COLUMNS)
        fits = (
            fits_of(ratios_of(record if sample is None else read_inflow(sample, progress)))
            if record.step >= 2
            else []
        )
        named = (None, *DISTRIBUTIONS, "")[inputs.choice("DISTRIBUTION")]
        fit = next((each for each in fits if named in (None, each.name)), None)
        prices = inputs.number("ENERGY_PRICE") if tariff is None else read_prices(tariff, record)
        method, speed = Method(inputs.choice("METHOD")), inputs.optional_number("FIXED_RPM")
        study = schedule_pump(
            station,
            varied(record, fit, np.random.default_rng(seed)),
            prices,
            clock=record.clock,
            date=record.date,
            start_level=inputs.optional_number("START_LEVEL"),
            fixed_rpm=speed,
            method=method,
            level_step=inputs.optional_number("LEVEL_STEP"),
            window=inputs.integer("WINDOW"),
            wolves=inputs.integer("POPULATION"),
            iterations=inputs.integer("GENERATIONS"),
            seed=seed,
            progress=progress.part(0.05, 0.5),
        )
        schedule, fixed, duty, step = study.schedule, study.fixed, study.schedule.duty, study.level_step
        for name, value in zip(
            ("ENERGY_KWH", "FIXED_SPEED_KWH", "ENERGY_COST", "FIXED_SPEED_COST", "OVERFLOW_M3"),
            (schedule.energy, fixed.energy, schedule.cost, fixed.cost, schedule.overflow),
        ):
            outputs.value(name, value)
        logged = None if powers is None else logged_use(station, powers, fixed, progress)
        outputs.value("SAVING_KWH", (logged or fixed).energy - schedule.energy)
        outputs.value("SAVING_COST", (logged or fixed).cost - schedule.cost)
        grid, training = [], None
        if outputs.wanted("GRID") or outputs.wanted("REPORT"):
            grid = scenario_grid(station, duty, study.start_level, step, speed, progress.part(0.5, 0.7))
            outputs.vector("GRID", grid_records(grid))
        if outputs.wanted("CONTROLLER") or outputs.wanted("REPORT"):
            room = inputs.boolean("STORM_ROOM")
            training = train_controller(station, record, duty, fit, step, seed, progress.part(0.7, 0.9), room)
            if training is None:
                progress.warn(
                    tr("No controller was made: that needs a whole day of inflow in which the pumps run.")
                )
            else:
                outputs.text("CONTROLLER", controller_json(training.controller))
                if training.closed.overflow > training.optimal.overflow + 0.01 or training.low_minutes:
                    progress.warn(
                        tr(
                            "On the test days the controller left the well's levels where the optimum did "
                            "not. Keep the level switches if you use it."
                        )
                    )
        if outputs.wanted("SCHEDULE"):
            outputs.vector("SCHEDULE", schedule_records(station, schedule, logged))
        if outputs.wanted("REPORT"):
            price = inputs.optional_number("DRIVE_PRICE")
            rating = sum(
                each.count * float(each.pump.power_at(each.pump.last_flow, each.pump.rated_speed))
                for each in station.sets
                if each.has_drive
            )
            price = _DRIVE_PRICE * rating if price is None else price
            lead = [each.pump for each in station.sets].index(station.pump)
            results = PumpResults(
                station,
                curves[lead],
                schedule,
                fixed,
                step if method is Method.EXACT else None,
                fits,
                fit,
                grid,
                training,
                price,
                not inputs.given("DRIVE_PRICE"),
                logged,
                curves,
            )
            outputs.text("REPORT", pumping_report(results, progress.warnings))


def _define_station(form: Form) -> None:
    either = tr("Required, unless MAIN is given.")
    form.number("STATIC_HEAD", tr("Static head, from the well's floor (m)"), help=either, optional=True)
    form.number(
        "LOSS_COEFFICIENT",
        tr("Loss coefficient K (m for each (m³/s)²)"),
        minimum=0,
        help=either,
        optional=True,
    )
    form.file("MAIN", tr("Or: a main that Qanat designed"), tr("EPANET files (*.inp *.INP)"), optional=True)
    form.text(
        "MAIN_STATION",
        tr("Its station, such as PS2"),
        help=tr("If empty, the first."),
        advanced=True,
        optional=True,
    )
    form.number("AREA", tr("Area of the well (m²)"), 12, 0.01)
    form.number("MIN_LEVEL", tr("Bottom level (m)"), 1, 0)
    form.number("MAX_LEVEL", tr("Top level (m)"), 9, 0)
    form.number("MIN_SPEED", tr("Least speed (rpm)"), 1500, 1)
    form.number("MAX_SPEED", tr("Greatest speed (rpm)"), 3000, 1)
    form.number(
        "CURVE_SPEED", tr("Speed of the curve (rpm)"), 3000, 1, help=tr("For rows with no speed_rpm.")
    )
    form.integer("PUMPS", tr("Identical pumps in parallel"), 1, 1, 8)
    form.table(
        "PUMP_TABLE",
        tr("Or: pumps of several sizes"),
        help=tr("Columns pump, count and drive (yes or no). The curve's column pump says whose each row is."),
        optional=True,
    )
    form.integer(
        "MAX_STARTS",
        tr("Most starts an hour"),
        minimum=1,
        maximum=60,
        help=tr("Of the station. If empty, no limit."),
        optional=True,
    )
    form.number("MIN_VELOCITY", tr("Least velocity in the main (m/s)"), 0, 0, advanced=True)
    form.number("MAIN_DIAMETER", tr("Diameter of the main (mm)"), minimum=10, advanced=True, optional=True)
    form.number("DRIVE_EFFICIENCY", tr("Efficiency of a drive (0 to 1)"), 1, 0.5, 1, advanced=True)
    form.number("SLOW_LOSS", tr("Efficiency lost at half speed (%)"), 0, 0, 50, advanced=True)


def _read_station(inputs: Inputs, progress: Progress) -> tuple[Station, list[CurvePoints]]:
    speed, slow_loss = inputs.number("CURVE_SPEED"), inputs.number("SLOW_LOSS") / 100
    if (table := inputs.table("PUMP_TABLE", PUMP_COLUMNS)) is None:
        points = read_curve(inputs.required_table("CURVE", CURVE_COLUMNS), speed)
        pumps = [(PumpSet(fit_pump(points, slow_loss, progress), inputs.integer("PUMPS")), points)]
    else:
        curves = inputs.required_table("CURVE", (*CURVE_COLUMNS, PUMP_NAME))
        pumps = read_pumps(table, curves, speed, slow_loss, progress)
    head, loss, diameter = map(inputs.optional_number, ("STATIC_HEAD", "LOSS_COEFFICIENT", "MAIN_DIAMETER"))
    if (path := inputs.file("MAIN")) is not None:
        curve = system_curve(read_network(path, progress), inputs.text("MAIN_STATION"), progress.quiet())
        head = curve.lift + inputs.number("MIN_LEVEL") if head is None else head
        loss, diameter = curve.loss if loss is None else loss, diameter or 1000 * curve.diameter
        progress.info(
            tr("The static head is {head:.2f} m, and the loss coefficient {loss:.6g}.", head=head, loss=loss)
        )
    if head is None or loss is None:
        raise InputError(tr("Give STATIC_HEAD and LOSS_COEFFICIENT, or a main in MAIN."))
    if inputs.number("MIN_VELOCITY") and diameter is None:
        raise InputError(tr("MIN_VELOCITY needs MAIN_DIAMETER. Give it, or a main in MAIN."))
    station = Station(
        pumps[0][0].pump,
        head,
        loss,
        area=inputs.number("AREA"),
        min_level=inputs.number("MIN_LEVEL"),
        max_level=inputs.number("MAX_LEVEL"),
        min_speed=inputs.number("MIN_SPEED"),
        max_speed=inputs.number("MAX_SPEED"),
        min_flow=inputs.number("MIN_VELOCITY") * math.pi / 4 * ((diameter or 0) / 1000) ** 2,
        start_gap=start_gap(inputs.optional_number("MAX_STARTS")),
        drive_efficiency=inputs.number("DRIVE_EFFICIENCY"),
    )
    station = with_pumps(station, [each for each, _ in pumps])
    if not 0.8 <= station.max_speed / station.pump.rated_speed <= 1.05:
        progress.warn(
            tr(
                "The curve is taken to be at {speed:g} rpm, far from MAX_SPEED. If it is not, set "
                "CURVE_SPEED.",
                speed=station.pump.rated_speed,
            )
        )
    station.check()
    return station, [points for _, points in pumps]
