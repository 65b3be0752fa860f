"""Surge in the layers, the report and the handover, against closed forms and each other."""

import html

import numpy as np
import pytest
from osgeo import ogr

from qanat.layers.qgis_compat import attribute_value

LAYERS = "PARETO", "NODES", "FITTINGS", "PROFILE", "PROTECTION", "QUANTITIES"
ENVELOPES = "surge_max_m", "surge_min_m", "bare_max_m", "bare_min_m"
PIPES = "diameter_mm,cost_per_m,roughness,max_pressure_m,wave_speed_ms\n300,200,130,250,1000\n"


@pytest.fixture
def design(files, run_algorithm):
    """100 L/s along 5.7 km of even slope."""

    def run(rise=90, pipes=PIPES, **more):
        outputs = {name: files.folder / f"{name}.gpkg" for name in LAYERS}
        done = run_algorithm(
            "designmain",
            ROUTES=files.vector("route.geojson", "LineString", [([(150, 150), (5850, 150)], {})]),
            DEM=files.raster("dem.tif", np.tile(np.linspace(200, 200 + rise, 60), (4, 1))),
            TERMINALS=files.terminals((150, 150), (5850, 150), demands=[0, 100]),
            CATALOGUE=files.text("c.csv", pipes),
            **outputs,
            **more,
        )
        return done, {name: values(files, path) for name, path in outputs.items()}

    return run


def values(files, path):
    return [
        {name: attribute_value(row[name]) for name in row if name != "points"} for row in files.rows(path)
    ]


def sheet(path, name):
    source = ogr.Open(str(path))
    return [list(row.items().values()) for row in source.GetLayerByName(name)]


def test_a_rising_main_shows_the_same_protection_everywhere(design, files):
    report, book, dxf = (files.folder / name for name in ("r.html", "w.xlsx", "d.dxf"))
    _, main = design(REPORT=report, WORKBOOK=book, DXF=dxf)
    devices, text = main["PROTECTION"], html.unescape(report.read_text())
    cost = sum(row["cost"] for row in devices)
    assert cost > 0
    assert cost == pytest.approx(sum(r["amount"] for r in main["QUANTITIES"] if r["item"] == "protection"))
    (best,) = (row for row in main["PARETO"] if row["recommended"])
    assert (best["protection"], best["protection_cost"]) == ("simulated", pytest.approx(cost))
    for row in devices:
        assert (row["air_m3"] is not None) == (row["kind"] == "air vessel")
        assert (row["inertia_kgm2"] is not None) == (row["kind"] == "flywheel")
        assert f">{row['name']}<" in text
    for row in main["PROFILE"]:
        assert row["invert_m"] + 0.3 - 3.02 <= row["surge_min_m"] <= row["head_m"] + 0.01
        assert row["head_m"] - 0.01 <= row["surge_max_m"] <= row["surge_limit_m"] + 0.02
    assert min(row["bare_min_m"] - row["invert_m"] for row in main["PROFILE"]) < -9
    assert f"Protection from surge costs {cost:,.0f}" in text
    assert "What a specialist must still confirm" in text
    assert "screen" not in text[text.index("</style>") :].replace("media screen", "")

    assert [row[0] for row in sheet(book, "Surge protection")][-len(devices) :] == [
        r["name"] for r in devices
    ]
    times = {row["name"]: row["closing_s"] for row in main["NODES"] + main["FITTINGS"] if row["closing_s"]}
    assert set(times) == {"T1", *(row["name"] for row in main["FITTINGS"] if row["kind"] == "line valve")}
    assert times == {row[0]: row[-1] for row in sheet(book, "Closing times")}
    assert sheet(book, "Profile")[-1][-4:] == pytest.approx([main["PROFILE"][-1][name] for name in ENVELOPES])
    drawing = ogr.Open(str(dxf))
    layers = {each["Layer"] for each in drawing.GetLayer(0)}
    assert {f"PROFILE_{name[:-2].upper()}" for name in ENVELOPES} <= layers
    assert {f"SURGE_{row['kind'].upper().replace(' ', '_')}" for row in devices} <= layers


def test_closing_a_gravity_main_at_once_adds_joukowskys_head(design):
    _, main = design(rise=-90)
    end, wave = main["PROFILE"][-1], 1000 * 0.1 / (np.pi * 0.15**2) / 9.81
    friction = main["PROFILE"][0]["head_m"] - end["head_m"]
    assert 0.99 * wave < end["bare_max_m"] - end["head_m"] < 1.15 * (wave + friction)
    assert end["surge_max_m"] < end["bare_max_m"]
    assert main["PROTECTION"] == []


def test_the_simple_model_only_screens(design, files):
    _, main = design(DETAIL=1, REPORT=files.folder / "r.html")
    assert main["PROTECTION"] == []
    assert {row[name] for row in main["PROFILE"] for name in ENVELOPES} == {None}
    assert (
        {row["closing_s"] for row in main["NODES"]} == {row["protection"] for row in main["PARETO"]} == {None}
    )
    assert "Surge screen" in (files.folder / "r.html").read_text()


def test_an_estimated_design_is_reported_at_the_cost_of_its_bill(design, files, run_algorithm):
    pipes = PIPES + "400,600,130,250,1000\n500,900,130,250,1000\n"
    charted = next(row for row in design(pipes=pipes)[1]["PARETO"] if row["protection"] == "estimated")
    done, main = design(pipes=pipes, DESIGN=charted["design"], REPORT=files.folder / "r.html")
    billed = sum(row["amount"] for row in main["QUANTITIES"])
    assert charted in main["PARETO"]
    told = f"the capital cost is {billed:,.0f} instead of {charted['capital_cost']:,.0f}"
    assert any(told in line for line in done.log)
    best = next(row["lifecycle_cost"] for row in main["PARETO"] if row["recommended"])
    text = (files.folder / "r.html").read_text()
    assert told in text
    assert f"({done['LIFECYCLE_COST'] / best - 1:.1%}) more than the recommended" in text

    layer, report = files.folder / "again.gpkg", files.folder / "again.html"
    again = run_algorithm(
        "exportdesign", PARETO=done["PARETO"], DESIGN=charted["design"], PROTECTION=layer, REPORT=report
    )
    assert values(files, layer) == main["PROTECTION"]
    assert any(told in line for line in again.log)
    assert "Closing times" in report.read_text()
