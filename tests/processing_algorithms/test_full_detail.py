import numpy as np
import pytest

HEADER = "name,layer,rule,scores,weight\n"


@pytest.fixture
def wall(files):
    """A narrow ridge, 150 m high, between a source and a lower town. It ends 2.5 km from the straight
    line.
    """
    ground = np.tile(np.linspace(200, 150, 80), (70, 1))
    ground[10:, 39:41] += 150
    files.raster("score.tif", np.ones(ground.shape))
    return {
        "CRITERIA": files.text("c.csv", HEADER + "land,score.tif,value,1:1;9:9,1\n"),
        "DEM": files.raster("dem.tif", ground),
        "TERMINALS": files.terminals((550, 3550), (7450, 3550)),
        "SOURCE_PRESSURE": 15,
        "COUNT": 2,
        "LAND_WEIGHT": 0,
        "QUANTITIES": "TEMPORARY_OUTPUT",
        "PIPES": "TEMPORARY_OUTPUT",
    }


@pytest.mark.parametrize(("price", "is_bored"), [(300, True), (50_000, False)])
def test_a_ridge_is_tunnelled_where_that_beats_going_round(files, run_algorithm, wall, price, is_bored):
    done = run_algorithm("planpipeline", **wall, PRICES=files.text("p.csv", f"item,rate\ntunnel,{price}\n"))
    bill = files.rows(done.layer("QUANTITIES"))
    tunnel = sum(row["quantity"] for row in bill if row["item"] == "tunnel")
    length = sum(row["length_m"] for row in files.rows(done.layer("PIPES")))
    assert not [row for row in bill if row["item"] == "station"]
    assert (200 < tunnel < 400 and length < 7100) if is_bored else (not tunnel and length > 8500), (
        tunnel,
        length,
    )


def test_a_last_waypoint_gets_no_empty_pipe(files, run_algorithm, wall):
    wall["TERMINALS"] = files.terminals((550, 3550), (2550, 3550), (7450, 3550), demands=[0, 20, 0])
    done = run_algorithm("planpipeline", **wall)
    assert sum(row["length_m"] for row in files.rows(done.layer("PIPES"))) < 2100
    assert any("No pipe is laid to" in warning for warning in done.warnings)
