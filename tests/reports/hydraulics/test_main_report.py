import numpy as np
import pytest

from qanat.engine.epanet.check import check_network
from qanat.engine.epanet.network import design_network
from qanat.engine.grid import Grid
from qanat.engine.hydraulics.basis import DesignBasis
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.hydraulics.profile import Alignment, LegProfile
from qanat.engine.hydraulics.study import design_main
from qanat.engine.progress import Progress
from qanat.engine.terminals import Terminal
from qanat.reports.hydraulics import Land, MainResults, main_report
from qanat.reports.hydraulics.long_profile import runs

TERMINALS = [Terminal("S", 0, 0), Terminal("T", 1000, 0, 0.01)]


def leg(start, end, length, ground=(100, 50, 0)):
    points = np.array([(0, 0), (500, length / 4), (1000, 0)], float)
    return LegProfile(start, end, points, np.linspace(0, length, 3), np.array(ground, float), 0.01)


def report(land=None, warnings=()):
    basis = DesignBasis((PipeType("DN200", 0.2, 100, 130),), max_pump_head=0)
    alignments = [
        Alignment(1, (leg("S", "T", 1500),), land_cost=800),
        Alignment(2, (leg("S", "T", 1200),), land_cost=1000),
        Alignment(3, (leg("S", "T", 1100, (100, 300, 0)),), land_cost=900),
    ]
    study = design_main(alignments, basis, progress=Progress())
    check = check_network(design_network(study.design(study.recommended.number)), basis, Progress())
    results = MainResults(study, check, TERMINALS, land=land, catalogue_name="ours.csv")
    return main_report(results, warnings, Progress())


def test_the_recommendation_gives_the_margin_over_other_routes():
    text = report(warnings=["Mind the gap"])
    assert "on route 2 is recommended" in text
    assert "It needs no pumping" in text
    assert "The next best route is route 1. Its best design costs 30,000 (25.0%) more" in text
    assert "Route 1 has the least land cost, 20.0% below that of route 2" in text
    assert "Routes with no feasible design" in text
    assert "Mind the gap" in text
    assert "illustrative" not in text
    assert "Criteria and weights" not in text


@pytest.mark.parametrize(("ratio", "verdict"), [(0.04, "0.040, within"), (0.23, "0.230, above")])
def test_weights_come_with_a_verdict_on_their_consistency(ratio, verdict):
    costs = np.array([[1, np.nan], [3, np.inf]])
    text = report(Land(costs, Grid(0, 500, 500, 2, 2), {"slope": 0.25, "roads": 0.75}, ratio))
    assert verdict in text
    assert text.index("<td>roads</td>") < text.index("<td>slope</td>")


def test_the_first_profile_follows_the_longest_path():
    legs = [("S", "A", 5), ("A", "B", 9), ("A", "C", 4), ("C", "D", 7), ("S", "E", 15), ("B", "F", 1)]
    assert runs(Alignment(1, tuple(leg(*each) for each in legs))) == [[0, 2, 3], [1, 5], [4]]
