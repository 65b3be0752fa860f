"""Gas networks: the national case, small cases against enumeration, the gaps, and growth in size."""

from __future__ import annotations

import csv
import sys
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from gas_cases import enumerated, plane_case, priced_case, small_case, with_second_source
from measuring import Scorecard, fastest, results_in, run_algorithm

from qanat.engine.gas.case import Case, Prices
from qanat.engine.gas.study import design_gas
from qanat.engine.progress import Progress

EXAMPLE = Path(__file__).resolve().parents[1] / "resources" / "examples" / "iran-gas"


def national(card: Scorecard) -> None:
    costs = []
    for catalogue in ("catalogue-56.csv", "catalogue.csv"):
        with tempfile.TemporaryDirectory() as folder:
            seconds, _ = run_algorithm(
                "designgas",
                Path(folder),
                NODES=EXAMPLE / "nodes.geojson",
                CATALOGUE=EXAMPLE / catalogue,
                PIPES="pipes.csv",
            )
            pipes = list(
                csv.DictReader(Path(folder, "pipes.csv").read_text(encoding="utf-8-sig").splitlines())
            )
            results = results_in(Path(folder))
        costs.append(cost := results["BUILD_COST"])
        pressures = [float(pipe[end]) for pipe in pipes for end in ("inlet_bar", "outlet_bar")]
        length = sum(float(pipe["length_km"]) for pipe in pipes)
        card.note(
            f"{catalogue}: {cost:,.0f} for {length:,.0f} km, bound {results['LOWER_BOUND']:,.0f}, "
            f"{seconds:.0f} s"
        )
        card.require(
            "pressures lie between 75 and 90 bar", min(pressures) > 74.999 and max(pressures) < 90.001
        )
        card.at_most("cost above the bound (%)", 100 * (cost / results["LOWER_BOUND"] - 1), 10)
    card.at_most("build cost with 56 in", costs[0], 92_000)
    card.at_most("with three sizes, as a share of that", costs[1] / costs[0], 0.9)


def small(card: Scorecard) -> None:
    for periods in (2, 3):
        excesses, gaps = [], []
        for seed in range(10):
            case = small_case(seed, periods)
            study = design_gas(case, seconds=10, progress=Progress())
            excesses.append(100 * (study.design.build_cost / enumerated(case, 6 if periods == 2 else 2) - 1))
            gaps.append(100 * study.gap)
        card.note(
            f"{periods} periods: cost over the enumerated optimum {np.round(excesses, 3).tolist()} %; gaps "
            f"up to {max(gaps):.1f}%"
        )
        card.at_most(f"{periods} periods: the worst of ten cases (%)", max(excesses), 1e-6)
        card.at_most(f"{periods} periods: the widest gap (%)", max(gaps), 10)


def prices(card: Scorecard) -> None:
    for periods in (1, 3):
        studies = [design_gas(priced_case(seed, periods), seconds=10) for seed in range(5)]
        card.note(f"two prices, {periods} periods: gaps {[round(100 * each.gap, 1) for each in studies]} %")
        card.at_most("the widest gap (%)", 100 * max(each.gap for each in studies), 10)


def large(card: Scorecard) -> None:
    case = scattered_case(32)
    farthest = max((each for each in case.corridors if each.start == 0), key=lambda each: each.length).end
    growing = replace(
        case,
        demands=case.demands * np.array([[0.5], [0.75], [1]]),
        period_days=1825,
        prices=Prices(discount_rate=0.06),
    )
    for name, each in (("three periods", growing), ("two prices", with_second_source(case, farthest, 0.8))):
        card.at_most(f"32 nodes, {name}: the gap (%)", 100 * design_gas(each, seconds=60).gap, 10)


def scattered_case(count: int) -> Case:
    random = np.random.default_rng(count)
    demands = random.lognormal(0, 1, count) * (np.arange(count) > 0)
    return plane_case(random.uniform(0, 1300, (count, 2)), 226 * demands / demands.sum())


def growth(card: Scorecard) -> None:
    for count in (32, 100, 300):
        case = scattered_case(count)
        for limit in (5, 60):
            seconds, study = fastest(partial(design_gas, case, seconds=limit, progress=Progress()), 1)
            card.note(
                f"{count} nodes, limit {limit} s: {study.design.build_cost:,.0f} in {seconds:.0f} s, gap "
                f"{study.gap:.1%}"
            )
        card.require(f"{count} nodes: the exact equations confirm it", study.misfit < 0.01)


if __name__ == "__main__":
    card = Scorecard("Designing gas networks")
    design_gas(small_case(0, 2), seconds=1, progress=Progress())
    for part in (national, small, prices, large, growth):
        if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            part(card)
    card.finish()
