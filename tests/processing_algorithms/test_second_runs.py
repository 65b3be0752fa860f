import numpy as np

CRITERIA = """name,layer,rule,scores,weight,prices,min_angle
height,,elevation,100:1;130:9,{weight},100:0;130:{price},
near,road.geojson,distance,0:1;900:9,1,,
across,road.geojson,crossing,*:200,,*:{price},60
along,road.geojson,follow,*:2,,*:{price},
"""


def test_a_second_run_redoes_what_changed_and_equals_a_fresh_one(files, run_algorithm, monkeypatch):
    monkeypatch.setenv("QANAT_REUSE_FOLDER", str(files.folder / "store"))
    dem = files.raster("dem.tif", 130 - np.indices((20, 30)).sum(axis=0) / 2)
    files.vector("road.geojson", "LineString", [([(0, 900), (3000, 1100)], {})])

    def run(price=5, demand=10, east=2650, weight=1):
        done = run_algorithm(
            "planpipeline",
            CRITERIA=files.text("criteria.csv", CRITERIA.format(price=price, weight=weight)),
            DEM=dem,
            TERMINALS=files.terminals((250, 450), (east, 1650), demands=[0, demand]),
            COUNT=4,
            MAX_EXCESS=0,
            DETAIL=1,
            ROUTES="memory:",
        )
        routes = [{**row, "points": row["points"].tolist()} for row in files.rows(done.layer("ROUTES"))]
        reused = [line.partition(": the ")[2] for line in done.log if line.startswith("Reused")]
        return reused, (done["LIFECYCLE_COST"], routes, done.warnings)

    scores, surface, routes = "scores of 4 of the 4 criteria.", "cost surface.", "first routes."
    prices = "prices of 2 of the 2 priced criteria."
    assert run()[0] == []
    reused, repriced = run(price=40, demand=25)
    assert reused == [scores, surface, routes]
    assert any("routes asked for" in warning for warning in repriced[2])
    assert run(east=2450)[0] == [scores, surface, prices]
    assert run(weight=3)[0] == [scores, prices]
    monkeypatch.setenv("QANAT_REUSE", "0")
    assert run(price=40, demand=25) == ([], repriced)
