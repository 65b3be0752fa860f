from types import SimpleNamespace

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
from qanat.engine.routing.analysis.comparison import Comparison, Split
from qanat.engine.routing.analysis.crossings import Crossing, Passage
from qanat.engine.routing.options import RouteOptions, Smoothing
from qanat.engine.routing.route import RouteKind
from qanat.engine.routing.surface import TerrainRules
from qanat.engine.terminals import Terminal
from qanat.engine.weighting.criteria import Criterion, Rule
from qanat.engine.weighting.scoring import Breakpoints, Classes
from qanat.reports.hydraulics import Land, MainResults, main_report
from qanat.reports.hydraulics.long_profile import runs

TERMINALS = [Terminal("S", 0, 0), Terminal("T", 1000, 0, 0.01)]


def classes(**scores):
    return Classes(tuple(scores), tuple(scores.values()), (None,) * len(scores))


CRITERIA = [
    Criterion("slope", Rule.SLOPE, Breakpoints((0, 25), (1, 9))),
    Criterion(
        "cover",
        Rule.CLASSES,
        classes(forest=8, field=2),
        outside=3,
        field="kind",
        priced=Criterion("cover", Rule.CLASSES, classes(forest=45)),
    ),
    Criterion("roads", Rule.FOLLOW, classes(track=1)),
    Criterion("reserve", Rule.BARRIER, buffer=100),
    Criterion("rivers", Rule.CROSSING, classes(river=400), min_angle=45),
]


def land_of(ratio=None):
    costs, weights = np.array([[1, np.nan], [3, np.inf]]), {"slope": 0.25, "cover": 0.75}
    limits = RouteOptions(smoothing=Smoothing(max_bend=30)), TerrainRules(max_slope=20)
    return Land(costs, Grid(0, 500, 500, 2, 2), weights, ratio, CRITERIA, *limits)


def leg(start, end, length, ground=(100, 50, 0)):
    points = np.array([(0, 0), (500, length / 4), (1000, 0)], float)
    return LegProfile(start, end, points, np.linspace(0, length, 3), np.array(ground, float), 0.01)


def report(land=None, warnings=(), comparison=None, number=None, **changes):
    basis = DesignBasis((PipeType("DN200", 0.2, 100, 130),), max_pump_head=0, **changes)
    alignments = [
        Alignment(1, (leg("S", "T", 1500),), land_cost=800),
        Alignment(2, (leg("S", "T", 1200),), land_cost=1000),
        Alignment(3, (leg("S", "T", 1100, (100, 300, 0)),), land_cost=900),
    ]
    study = design_main(alignments, basis, progress=Progress())
    check = check_network(design_network(study.design(number or study.recommended.number)), basis, Progress())
    results = MainResults(
        study, check, TERMINALS, land=land, catalogue_name="ours.csv", comparison=comparison, number=number
    )
    return main_report(results, warnings, Progress())


def test_the_recommendation_gives_the_margin_over_other_routes():
    text = report(warnings=["Mind the gap"], land_weight=0)
    assert "on route 2 is recommended" in text
    assert "It needs no pumping" in text
    assert "The next cheapest route is route 1. Its best design costs 30,000 (25.0%) more" in text
    assert "on route 1) it saves 30,000 (20.0%) over its life, for 25.0% more land cost" in text
    assert "from 0% to 50%. This run used 0%" in text
    assert "Routes with no feasible design" in text
    assert "Mind the gap" in text
    assert "illustrative" not in text
    assert "Rules that shaped" not in text


@pytest.mark.parametrize(("ratio", "verdict"), [(0.04, "0.040, within"), (0.23, "0.230, above")])
def test_weights_come_with_a_verdict_on_their_consistency(ratio, verdict):
    text = report(land_of(ratio))
    assert verdict in text
    assert text.index("<td>cover</td>") < text.index("<td>slope</td>")


def test_the_first_page_says_what_is_gained_and_given_up(read_page):
    splits = {
        1: Split({"cover": 800}, {"cover": {"forest": 100, "field": 200}}, 1200, 300),
        2: Split({"cover": 1000}, {"cover": {"forest": 900, "field": 0}}, 300, 900),
    }
    routes = [
        SimpleNamespace(number=n, kind=RouteKind.REFINED, breach="", land_cost=splits[n].costs["cover"])
        for n in splits
    ]
    river = Crossing(1, Passage(1, np.zeros(2), 10, 80, ()), "rivers", "river", "", 400)
    text = report(land_of(), comparison=Comparison(routes, splits, [river, river]), land_weight=0.8)
    first = read_page(text).sections["Recommendation"].text
    assert "on route 1 is recommended" in first and "It has the least life-cycle cost" not in first
    assert "on route 2) it costs 30,000 (25.0%) more over its life, for 20.0% less land cost" in first
    assert "Gains: forest (cover) 0.1 km against 0.9 km; across country 0.3 km against 0.9 km." in first
    assert "Gives up: river (rivers) crossed 2× against 0×." in first
    assert "1.2 km run along roads and 0.3 km across country" in first
    assert "from 50% to 100%. This run used 80%" in first
    assert "The cheapest route is route 2. Its best design costs 30,000 (20.0%) less" in text


def test_a_chosen_design_may_cost_less_than_the_recommended_one():
    assert "costs 30,000 (20.0%) less than the recommended design 1" in report(number=2, land_weight=0.8)


def test_every_rule_is_stated_and_the_rest_is_folded(read_page):
    sections = read_page(report(land_of())).sections
    unfolded = [title for title, section in sections.items() if "</details>" not in section.markup]
    assert unfolded == [
        "Recommendation",
        "Map",
        "Alternatives",
        "Long profile",
        "Rules that shaped the route",
    ]
    rules = sections["Rules that shaped the route"]
    assert rules.rows[0] == [
        "cover",
        "classes (kind)",
        "forest: 8; field: 2; outside: 3",
        "forest: 45",
        "75.0",
        "–",
        "–",
    ]
    assert ["rivers", "crossing", "river: 400", "–", "–", "–", "45"] in rules.rows
    assert "barriers: reserve (and 100 m around)" in rules.text
    assert rules.facts["Steepest slope along the pipe (degrees)"] == "20"
    assert rules.facts["Largest bend (degrees)"] == "30"


def test_many_warnings_follow_the_decision():
    text = report(warnings=[f"Doubt {index}" for index in range(9)])
    assert text.index("all 9 follow") < text.index("4. Long profile") < text.index("Doubt 0")


def test_the_first_profile_follows_the_longest_path():
    legs = [("S", "A", 5), ("A", "B", 9), ("A", "C", 4), ("C", "D", 7), ("S", "E", 15), ("B", "F", 1)]
    assert runs(Alignment(1, tuple(leg(*each) for each in legs))) == [[0, 2, 3], [1, 5], [4]]
