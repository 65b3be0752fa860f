import pytest
from qgis.core import QgsProcessingException

from qanat.layers.charts.stored_front import read_front
from qanat.plugin.explorer.figures import figure_titles
from qanat.plugin.explorer.shortlist import shortlist

STREET = """[JUNCTIONS]
A 10 2
B 10 2
[RESERVOIRS]
R 50
[PIPES]
1 R A 800 100 120
2 A B 400 100 120
[COORDINATES]
R 100 500
A 900 500
B 900 900
[OPTIONS]
Units LPS
"""
PUMPED = """[JUNCTIONS]
S 0 0
[RESERVOIRS]
W 0
[PIPES]
3 S A 900 100 120
[PUMPS]
P W S HEAD c
[CURVES]
c 9 60
"""
CATALOGUE = "diameter_mm,cost_per_m,roughness\n100,20,120\n150,35,120\n200,55,120\n"
GROUPED = """diameter_mm,cost_per_m,roughness,group
100,20,120,
150,35,120,
100,70,120,Main road
150,90,120,main road
"""
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def size(files, run_algorithm):
    def run(network=STREET, catalogue=CATALOGUE, **options):
        tables = {key: files.text(f"{key}.csv", text) for key, text in options.items() if "\n" in str(text)}
        return run_algorithm(
            "sizenetwork",
            NETWORK=files.text("n.inp", network),
            CATALOGUE=files.text("c.csv", catalogue),
            **{"EVALUATIONS": 400, "DESIGN": 1, **options, **tables},
        )

    return run


def test_a_pipe_has_the_prices_of_its_group(size):
    assert (
        size(catalogue=GROUPED, PIPE_GROUPS="pipe,group\n1,MAIN ROAD\n2,\n")["LEAST_COST"]
        == 800 * 70 + 400 * 20
    )


def test_a_duplicate_has_the_prices_of_its_street(size):
    done = size(catalogue=GROUPED, PIPE_GROUPS="pipe,group\n1,main road\n", DUPLICATE=True, MIN_PRESSURE=38)
    assert done["LEAST_COST"] == 800 * 70


def test_without_groups_a_catalogue_that_has_them_gives_its_lowest_prices(size):
    assert size(catalogue=GROUPED)["LEAST_COST"] == 1200 * 20


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"PIPE_GROUPS": "pipe,group\n1,lane\n"}, "no column 'group'"),
        ({"catalogue": GROUPED, "PIPE_GROUPS": "pipe,group\n1,lane\n"}, "no rows of the groups 'lane'"),
        ({"catalogue": GROUPED, "PIPE_GROUPS": "pipe,group\n7,main road\n"}, "'7', which the network"),
        (
            {"catalogue": GROUPED.replace(",\n", ",lane\n"), "PIPE_GROUPS": "pipe,group\n1,lane\n"},
            "'2' are in no group",
        ),
        ({"HYDRANTS": "node\nZ\n"}, "'Z' are not junctions"),
        ({"HYDRANTS": "node,fire_flow_ls\nA,-3\n"}, "row 2: 'fire_flow_ls' is -3"),
        ({"HYDRANTS": "node,fire_flow_ls\n,3\n"}, "row 2 has no 'node'"),
        ({"HYDRANTS": "name,x,y\nH,90000,500\n"}, "far from every pipe"),
    ],
)
def test_bad_groups_and_hydrants_are_named(size, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        size(**options)


def test_a_table_of_hydrants_gives_the_flows_of_hazen_and_williams(size, files):
    done = size(HYDRANTS="node,fire flow (m3/h)\nA,108\nB,\n", FIRE_FLOW=5, HYDRANT_FLOWS=TEMPORARY)
    first, second = files.rows(done.layer("HYDRANT_FLOWS"))
    assert done["LEAST_COST"] == 800 * 35 + 400 * 20
    assert (first["fire_flow_ls"], second["fire_flow_ls"]) == (30, 5)
    spur = 10.667 * 400 * (0.002 / 120) ** 1.852 / 0.1**4.871
    most = 120_000 * ((40 - 14 - spur) * 0.15**4.871 / 10.667 / 800) ** (1 / 1.852) - 4
    assert (first["available_ls"], first["limited_by"]) == (pytest.approx(most - 0.05, abs=0.07), "B")


def test_points_draw_at_the_nearer_end_of_the_nearest_pipe(size, files):
    points = [
        ((130, 505), {"name": "by the source", "demand_ls": 1}),
        ((890, 860), {"name": "school", "demand_ls": 1}),
    ]
    report = files.folder / "r.html"
    places = zip("RAB", files.on_map([(100, 500), (900, 500), (900, 900)]))
    network = STREET + "[COORDINATES]\n" + "".join(f"{name} {x} {y}\n" for name, (x, y) in places)
    done = size(
        network, HYDRANTS=files.vector("h.geojson", "Point", points), HYDRANT_FLOWS=TEMPORARY, REPORT=report
    )
    rows = [
        (row["name"], row["node"], row["fire_flow_ls"]) for row in files.rows(done.layer("HYDRANT_FLOWS"))
    ]
    assert rows == [("by the source", "A", 16), ("school", "B", 16)]
    assert (
        "are over 100 m from the junction" in report.read_text() and "Residual pressure" in report.read_text()
    )


def test_energy_is_charted_and_explored_only_where_it_is_priced(size, files):
    done = size(STREET + PUMPED, PARETO=TEMPORARY, YEARS=10, DISCOUNT_RATE=0, ENERGY_PRICE=0.5)
    front, row = read_front(done.layer("PARETO")), files.rows(done.layer("PARETO"))[0]
    assert row["energy_cost"] == pytest.approx(5 * row["energy_kwh_yr"]) and row["energy_cost"] > 0
    assert done["LIFECYCLE_COST"] == pytest.approx(done["CAPITAL_COST"] + row["energy_cost"])
    assert (
        front.x.field == "lifecycle_cost" and "energy_cost" in figure_titles(front) and 1 in shortlist(front)
    )
    done = size(STREET + PUMPED, PARETO=TEMPORARY, ENERGY_PRICE=0)
    front = read_front(done.layer("PARETO"))
    assert front.x.field == "capital_cost" and "lifecycle_cost" not in figure_titles(front)
    assert done["LIFECYCLE_COST"] == done["LEAST_COST"] == 2100 * 20
