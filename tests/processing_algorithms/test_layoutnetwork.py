import numpy as np
import pytest
from qgis.core import QgsProcessingException


def square(east, south, side):
    return [[(east + a * side, south + b * side) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]]


@pytest.fixture
def town(files):
    """A motorway straight to two houses, and a lane round to them."""
    streets = [
        ([(100, 500), (900, 500)], {"highway": "motorway"}),
        ([(100, 500), (100, 300), (900, 300), (900, 700)], {"highway": "residential"}),
    ]
    houses = [
        (square(910, 395, 10), {"people": 4, "billed_m3d": 86.4, "floors": 1}),
        (square(910, 590, 20), {"people": 12, "billed_m3d": 172.8, "floors": 4}),
    ]
    return {
        "DEM": files.raster("dem.tif", np.full((10, 12), 100.0)),
        "STREETS": files.vector("streets.geojson", "LineString", streets),
        "SOURCES": files.vector("tank.geojson", "Point", [((100, 500), {"name": "Tank", "head_m": 145})]),
        "CONSUMERS": files.vector("houses.geojson", "Polygon", houses),
        "SIZE": False,
        **{name: files.folder / f"{name}.gpkg" for name in ("PIPES", "NODES", "CONNECTIONS")},
    }


def column(files, path, field):
    return [row[field] for row in files.rows(path)]


@pytest.mark.parametrize(("prices", "length"), [("", 1300), ("Motorway:0", 1000), ("*:5", 1300)])
def test_no_pipe_follows_a_motorway_unless_it_is_priced(files, run_algorithm, town, prices, length):
    run_algorithm("layoutnetwork", **town, STREET_PRICES=prices, LOOPS=0)
    assert sum(column(files, town["PIPES"], "length_m")) == pytest.approx(length, abs=0.1)


@pytest.mark.parametrize(
    ("settings", "litres"),
    [
        ({"DEMAND_PER_HEAD": 216}, [0.01, 0.03]),
        ({"TOTAL_DEMAND": 8}, [2, 6]),
        ({"DEMAND_FIELD": "billed_m3d"}, [1, 2]),
        ({"DEMAND_FIELD": "floors", "TOTAL_DEMAND": 5}, [1, 4]),
        ({"DEMAND_FIELD": "floors", "DEMAND_PER_HEAD": 864}, [0.01, 0.04]),
    ],
)
def test_demand_comes_from_a_field(files, run_algorithm, town, settings, litres):
    run_algorithm("layoutnetwork", **town, **settings)
    assert column(files, town["CONNECTIONS"], "demand_ls") == pytest.approx(litres)


@pytest.mark.parametrize(("by", "litres"), [(0, [5, 5]), (1, [2, 8])])
def test_a_total_is_shared_by_count_or_area(files, run_algorithm, town, by, litres):
    town["CONSUMERS"] = files.vector(
        "bare.geojson", "Polygon", [(square(910, 395, 10), {}), (square(910, 590, 20), {})]
    )
    run_algorithm("layoutnetwork", **town, TOTAL_DEMAND=10, DEMAND_BY=by)
    assert column(files, town["CONNECTIONS"], "demand_ls") == pytest.approx(litres)


@pytest.mark.parametrize("cell", [100, 500])
@pytest.mark.parametrize("has_houses", [False, True])
def test_a_rasters_people_are_all_served(files, run_algorithm, town, cell, has_houses):
    people = np.zeros((1000 // cell, 1500 // cell))
    people[450 // cell, 950 // cell] = 864
    houses = files.vector("bare.geojson", "Point", [((920, 420), {}), ((920, 480), {})])
    town["CONSUMERS"] = houses if has_houses else None
    run_algorithm(
        "layoutnetwork", **town, POPULATION=files.raster("people.tif", people, cell), DEMAND_PER_HEAD=100
    )
    assert sum(column(files, town["CONNECTIONS"], "demand_ls")) == pytest.approx(1)


def test_a_large_parcel_joins_by_its_edge(files, run_algorithm, town):
    town["CONSUMERS"] = files.vector("farm.geojson", "Polygon", [(square(300, 310, 400), {"demand_ls": 1})])
    run_algorithm("layoutnetwork", **town)
    assert column(files, town["CONNECTIONS"], "length_m") == pytest.approx([10])


def test_a_mains_nearest_delivery_point_feeds_the_town(files, run_algorithm, town):
    fields = {"head_m": 115.0, "pressure_m": 15.0, "pump_head_m": 0.0}
    nodes = [
        ((900, 450), "Crest", "junction"),
        ((900, 700), "Near", "terminal"),
        ((100, 500), "Far", "terminal"),
    ]
    rows = [(at, {"name": name, "kind": kind, **fields}) for at, name, kind in nodes]
    town["SOURCES"] = files.vector("main.geojson", "Point", rows)
    done = run_algorithm("layoutnetwork", **town, LOOPS=0)
    assert sum(column(files, town["PIPES"], "length_m")) == pytest.approx(300)
    assert any("only 15 m at 'Near'" in warning for warning in done.warnings)


def test_an_existing_pipe_is_kept(files, run_algorithm, town):
    old = [([(100, 500), (900, 500)], {"diameter_mm": 123, "roughness": 100})]
    run_algorithm("layoutnetwork", **town, EXISTING=files.vector("old.geojson", "LineString", old), LOOPS=0)
    pipes = files.rows(town["PIPES"])
    assert sum(row["length_m"] for row in pipes if row["diameter_mm"] == 123) == pytest.approx(800)
    assert sum(row["length_m"] for row in pipes) == pytest.approx(1000)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"CONSUMERS": None}, "CONSUMERS or POPULATION"),
        ({"STREET_PRICES": "residential:dear"}, "'residential:dear' is not a class with a price"),
        ({"STREET_PRICES": "*:forbidden"}, "No street may have a pipe"),
        ({"SOURCE_NAMES": "Well"}, "Choose among 'Tank'"),
        ({"DEMAND_FIELD": "rooms"}, "no column 'rooms'"),
        ({"TOTAL_DEMAND": 0}, "demand is 0"),
        ({"MAX_CONNECTION": 2}, "raise MAX_CONNECTION"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(run_algorithm, town, change, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run_algorithm("layoutnetwork", **{**town, **change})
    assert not town["PIPES"].exists()
