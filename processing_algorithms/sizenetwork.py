"""Size the pipes of a looped network."""

from __future__ import annotations

import math
from dataclasses import replace

from ..engine.epanet.model import Model
from ..engine.epanet.simulation import simulate
from ..engine.hydraulics.headloss import HeadLossLaw
from ..engine.messages import tr
from ..engine.pareto import check_number
from ..engine.progress import Progress
from ..engine.sizing.brief import Brief, Objective, WholeRun
from ..engine.sizing.drawn_rules import with_drawn_rules
from ..engine.sizing.limit_margins import cautions, fire_cautions
from ..engine.sizing.stored import stored_network
from ..engine.sizing.study import Method, size_network
from ..layers.charts.stored_front import with_designs
from ..layers.epanet.output import link_records, network_node_records
from ..layers.hydraulics.catalogue import CATALOGUE_COLUMNS
from ..layers.hydraulics.node_style import style_nodes
from ..layers.hydraulics.pipe_style import style_pipes
from ..layers.sizing import input as tables
from ..layers.sizing.groups import GROUP, GROUP_COLUMNS, read_catalogues, read_pipe_groups
from ..layers.sizing.hydrants import fire_flows, hydrant_records, style_hydrants
from ..layers.sizing.output import design_columns, design_records, network_chart
from ..layers.tables import column_keys
from ..reports.sizing.report import sizing_report
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.basis import warn_of_fraction
from .steps.design import define_design_number
from .steps.fires import define_fires, read_fires
from .steps.network import define_drawn_network, define_network, placed_drawing, read_any_network


class SizeNetwork(QanatAlgorithm):
    ID = "sizenetwork"
    GROUP = "design"

    def title(self) -> str:
        return tr("Size a network")

    def help(self) -> str:
        return tr(
            "Chooses a catalogue size for each pipe of a looped network, and finds the front of cost against "
            "resilience or head loss. EPANET confirms every design on it.\n"
            "The network is an EPANET file, or layers of pipes and nodes. Existing pipes can be kept, with "
            "or without an optional duplicate beside them, and further loadings such as a fire can be "
            "added. Each hydrant can be held to its fire flow in turn. Where there are pumps, the cost "
            "includes their energy.\n"
            "Design 1 is the cheapest. The knee of the front is recommended, and any design can be written "
            "by its number."
        )

    def example(self) -> str:
        return tr(
            "town.inp, a catalogue with rows such as '200, 95, 130' (mm, price a metre, C) and a least "
            "pressure of 30 m."
        )

    def define(self, form: Form) -> None:
        define_network(form, optional=True)
        form.table(
            "CATALOGUE",
            tr("Pipe catalogue"),
            help=tr("Columns diameter_mm (internal), cost_per_m and roughness."),
        )
        form.number("MIN_PRESSURE", tr("Least pressure (m)"), 20, 0)
        form.number("MAX_PRESSURE", tr("Greatest pressure (m)"), minimum=0, optional=True)
        form.number(
            "MAX_VELOCITY",
            tr("Greatest velocity (m/s)"),
            minimum=0,
            help=tr("If empty or 0, there is no limit."),
            optional=True,
        )
        form.boolean("DEMAND_NODES_ONLY", tr("Hold pressure limits only at junctions with a demand"))
        for name, label, columns in (
            ("NODE_LIMITS", tr("Pressure limits by node"), tables.LIMIT_COLUMNS),
            ("FIXED_PIPES", tr("Pipes that are not sized"), tables.FIXED_COLUMNS),
            ("LOADINGS", tr("Further loadings"), tables.LOADING_COLUMNS),
        ):
            form.table(
                name,
                label,
                help=tr(
                    "Columns {columns}. Only the first is required.", columns=", ".join(column_keys(columns))
                ),
                optional=True,
            )
        form.table(
            "PIPE_GROUPS",
            tr("Price groups of pipes"),
            help=tr("Columns pipe and group. A pipe is bought from the catalogue's rows of the same group."),
            optional=True,
        )
        form.boolean("DUPLICATE", tr("Keep all existing pipes, and allow a duplicate beside each"))
        form.choice(
            "WHOLE_RUN",
            tr("Hold the limits through the file's duration"),
            [tr("If the network has tanks"), tr("Always"), tr("Never")],
            help=tr("Tanks must then also end the run as full as they began."),
        )
        form.choice("OBJECTIVE", tr("Trade cost against"), [objective.label for objective in Objective])
        define_fires(form)
        _define_energy(form)
        define_design_number(form)
        define_drawn_network(form)
        methods = [
            tr("Annealing and breeding"),
            tr("Particle swarm (MOPSO)"),
            tr("Genetic algorithm (NSGA-II)"),
        ]
        form.choice("METHOD", tr("Search"), methods, advanced=True)
        form.integer(
            "EVALUATIONS",
            tr("Designs to evaluate"),
            minimum=10,
            help=tr("If empty, 1,000,000, or 50,000 where each takes a whole run."),
            optional=True,
            advanced=True,
        )
        form.number(
            "TIME_LIMIT", tr("Time limit of the search (s)"), 600, 0, help=tr("0 is no limit."), advanced=True
        )
        form.integer("SEED", tr("Random seed"), 0, 0, advanced=True)
        form.vector_output("PARETO", tr("Pareto front"), "point")
        form.vector_output("DESIGNS", tr("Diameters of all designs"), "table")
        form.vector_output("PIPES", tr("Pipes"), "line")
        form.vector_output("NODES", tr("Nodes"), "point")
        form.vector_output("HYDRANT_FLOWS", tr("Flows at the hydrants"), "point")
        form.file_output("INP", tr("EPANET file"), tr("EPANET files (*.inp)"))
        form.html_output("REPORT", tr("Report"))
        form.number_output("LEAST_COST", tr("Cost of the cheapest design"))
        form.number_output("LOWER_BOUND", tr("Proven lower bound on that cost, in a tree"))
        form.number_output("CAPITAL_COST", tr("Cost of the written design"))
        form.number_output("LIFECYCLE_COST", tr("Life-cycle cost of the written design"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        model, crs, ids = read_any_network(inputs, progress.part(0, 0.02))
        drawing, crs = placed_drawing(model, crs, progress)
        brief = _brief(inputs, model, progress).renamed(ids.nodes, ids.pipes)
        brief = with_drawn_rules(brief, model, ids)
        hydrants = read_fires(inputs, model, drawing, crs, ids.nodes, progress)
        study = size_network(
            model,
            replace(brief, hydrants=fire_flows(hydrants)),
            method=Method(inputs.choice("METHOD")),
            evaluations=int(inputs.optional_number("EVALUATIONS") or 0),
            seconds=inputs.number("TIME_LIMIT") or math.inf,
            seed=inputs.integer("SEED"),
            progress=progress.part(0.02, 0.9),
        )
        number = int(inputs.optional_number("DESIGN") or study.recommended)
        check_number(number, len(study.costs))
        flows = study.hydrant_flows(number, progress.part(0.9, 0.95))
        for caution in (*cautions(study.problem, study.design(number), progress), *fire_cautions(flows)):
            progress.warn(caution)
        designs = stored_network(study)
        sized = designs.sized(number)
        (drawing, _), (state, _) = (
            placed_drawing(sized, crs, progress.quiet()),
            simulate(sized, progress.part(0.95, 0.96)),
        )
        progress.info(
            tr(
                "EPANET confirms {count:,} designs. Design {design} is written.",
                count=len(study.costs),
                design=number,
            )
        )
        outputs.value("LEAST_COST", study.costs[0])
        if study.bound is not None:
            outputs.value("LOWER_BOUND", study.bound if study.gap else study.costs[0])
        outputs.value("CAPITAL_COST", study.costs[number - 1])
        outputs.value("LIFECYCLE_COST", study.lifecycle_costs[number - 1])
        outputs.text("INP", sized.document.content)
        outputs.vector(
            "PIPES",
            link_records(sized, drawing, state, crs, design_columns(designs, number, sized)),
            style_pipes,
        )
        outputs.vector("NODES", network_node_records(sized, drawing, state, crs, {}), style_nodes)
        if hydrants:
            outputs.vector(
                "HYDRANT_FLOWS", hydrant_records(hydrants, flows, sized, drawing, crs), style_hydrants
            )
        chart = network_chart(study, drawing.bounds, crs)
        if outputs.wanted("PARETO"):
            outputs.vector("PARETO", with_designs(chart, designs), axes=chart.axes)
        if outputs.wanted("DESIGNS"):
            outputs.vector("DESIGNS", design_records(study))
        if outputs.wanted("REPORT"):
            outputs.text(
                "REPORT",
                sizing_report(
                    study, number, sized, drawing, state, inputs.integer("SEED"), progress.warnings, flows
                ),
            )


def _define_energy(form: Form) -> None:
    form.number(
        "ENERGY_PRICE",
        tr("Energy price (a kWh)"),
        Brief.energy_price,
        0,
        help=tr("In the currency of the catalogue. 0 leaves the pumps' energy out of the cost."),
        optional=True,
    )
    rate = 100 * Brief.discount_rate
    form.number("DISCOUNT_RATE", tr("Discount rate (% a year)"), rate, 0, 100, advanced=True, optional=True)
    form.integer("YEARS", tr("Years of operation"), Brief.years, 1, 200, advanced=True, optional=True)


def _brief(inputs: Inputs, model: Model, progress: Progress) -> Brief:
    law = HeadLossLaw.DARCY_WEISBACH if model.law == "D-W" else HeadLossLaw.HAZEN_WILLIAMS
    warn_of_fraction(inputs, "DISCOUNT_RATE", 0.3, progress)
    groups = read_pipe_groups(inputs.table("PIPE_GROUPS", GROUP_COLUMNS))
    table = inputs.required_table("CATALOGUE", (*CATALOGUE_COLUMNS, GROUP) if groups else CATALOGUE_COLUMNS)
    catalogue, by_group = read_catalogues(table, law, bool(groups), progress)
    return Brief(
        catalogue,
        Objective(inputs.choice("OBJECTIVE")),
        inputs.number("MIN_PRESSURE"),
        inputs.optional_number("MAX_PRESSURE") or math.inf,
        inputs.optional_number("MAX_VELOCITY") or math.inf,
        inputs.boolean("DEMAND_NODES_ONLY"),
        tables.read_node_limits(inputs.table("NODE_LIMITS", tables.LIMIT_COLUMNS)),
        tables.read_fixed_pipes(inputs.table("FIXED_PIPES", tables.FIXED_COLUMNS)),
        inputs.boolean("DUPLICATE"),
        tables.read_loadings(inputs.table("LOADINGS", tables.LOADING_COLUMNS)),
        WholeRun(inputs.choice("WHOLE_RUN")),
        groups,
        by_group,
        energy_price=inputs.number("ENERGY_PRICE"),
        discount_rate=inputs.number("DISCOUNT_RATE") / 100,
        years=inputs.integer("YEARS"),
        fire_pressure=inputs.number("FIRE_PRESSURE"),
        fire_loading=inputs.text("FIRE_LOADING").strip(),
    )
