import math
from itertools import groupby

import pytest

from qanat.engine.errors import InputError
from qanat.engine.hydraulics.catalogue import Material, PipeType
from qanat.engine.hydraulics.headloss import HeadLossLaw
from qanat.engine.progress import Progress
from qanat.layers.hydraulics.catalogue import (
    BUILT_IN_CATALOGUE,
    CATALOGUE_COLUMNS,
    read_catalogue,
    usual_catalogue,
)
from qanat.layers.hydraulics.pipe_walls import material_of
from qanat.layers.tables import read_table

HAZEN, DARCY = HeadLossLaw.HAZEN_WILLIAMS, HeadLossLaw.DARCY_WEISBACH
HEADER = "diameter_mm,cost_per_m,roughness,max_pressure_m,name\n"


@pytest.fixture
def read(tmp_path):
    def read(text, law=HAZEN, progress=None):
        path, progress = tmp_path / "pipes.csv", progress or Progress()
        path.write_text(text)
        return read_catalogue(read_table(path, progress, CATALOGUE_COLUMNS), law, progress)

    return read


def test_rows_become_pipes_in_metres_with_distinct_names(read):
    assert read(HEADER + "200,90,130,160,DI\n300,150,120,,\n200,90,130,160,DI\n400,200,130,250,DI\n") == (
        PipeType("DI", 0.2, 90, 130, 160),
        PipeType("300 mm", 0.3, 150, 120, math.inf),
        PipeType("DI (2)", 0.4, 200, 130, 250),
    )


def test_each_law_takes_its_own_roughness(read):
    both = "diameter_mm,cost_per_m,roughness,roughness_mm\n200,90,130,0.1\n"
    assert [read(both, law)[0].roughness for law in (HAZEN, DARCY)] == [130, 0.1]
    assert read(HEADER + "200,90,0.05\n", DARCY)[0].roughness == 0.05


@pytest.mark.parametrize(
    ("row", "law", "message"),
    [
        ("", HAZEN, "lists no pipes"),
        ("0.3,90,130", HAZEN, "row 2.*metres or inches"),
        ("-300,90,130", HAZEN, "row 2.*diameter of -300"),
        ("300,-90,130", HAZEN, "row 2.*negative"),
        ("300,,130", HAZEN, "row 2, column 'cost_per_m'"),
        ("300,90,0.1", HAZEN, "row 2.*Choose Darcy-Weisbach"),
        ("300,90,1300", HAZEN, "row 2.*C of 1300"),
        ("300,90,130", DARCY, "row 2.*looks like a Hazen-Williams C"),
        ("300,90,0", DARCY, "row 2.*not above 0"),
        ("300,90,130,0", HAZEN, "row 2.*'max_pressure_m' is 0"),
    ],
)
def test_an_impossible_pipe_is_refused(read, row, law, message):
    with pytest.raises(InputError, match=message):
        read(HEADER + row, law)


def test_ratings_that_look_like_bar_get_a_warning(read):
    progress = Progress()
    read(HEADER + "300,90,130,16\n300,110,130,25\n", progress=progress)
    assert "in bar" in progress.warnings[0]


@pytest.mark.parametrize("law", [HAZEN, DARCY])
def test_the_built_in_catalogue_is_called_illustrative_and_dearer_with_size(law):
    said = []
    pipes = read_catalogue(None, law, Progress(on_info=said.append))
    assert "illustrative" in said[0]
    for _, sizes in groupby(sorted(pipes, key=lambda p: (p.rating, p.diameter)), key=lambda p: p.rating):
        prices = [pipe.price for pipe in sizes]
        assert len(prices) > 10
        assert prices == sorted(set(prices))


def test_material_wall_and_surge_are_read_in_their_own_units(read):
    pe, iron = read(
        "OD (mm),SDR,bore (mm),Price,C,PN,PMA,Material,Wave speed (ft/s)\n"
        "110,11,,20,145,16,20,HDPE,1000\n222,,204,110,130,40,,Ductile Iron (cement lined),\n"
    )
    assert (pe.material, iron.material) == (Material.PE, Material.DUCTILE_IRON)
    assert (pe.diameter, pe.wall, pe.outer_diameter) == pytest.approx((0.09, 0.01, 0.11))
    assert (pe.surge_rating, pe.wave_speed) == pytest.approx((203.94, 304.8), abs=0.01)
    assert (iron.wall, iron.surge_rating, iron.wave_speed) == (0.009, None, None)


@pytest.mark.parametrize(
    ("text", "material"),
    [
        ("uPVC", Material.PVC),
        ("PE 100-RC", Material.PE),
        ("پلی‌اتیلن", Material.PE),
        ("PE-coated steel", Material.STEEL),
        ("Asbestos cement", Material.FIBRE_CEMENT),
        ("pipe", None),
        *((each.value, each) for each in Material),
    ],
)
def test_materials_are_known_by_their_trade_names(text, material):
    assert material_of(text) is material


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("material", "bamboo"),
        ("material,material", "PE,PVC"),
        ("surge_pressure_m", "ask"),
        ("surge_pressure_m", "20"),
        ("wave_speed_ms", "-1"),
        ("sdr", "thick"),
        ("outer_mm", "150"),
    ],
)
def test_a_fault_in_a_further_column_is_only_a_warning(read, header, cells):
    progress = Progress()
    text = f"inner_mm,cost_per_m,roughness,max_pressure_m,name,{header}\n200,90,130,160,A,{cells}\n"
    assert read(text, progress=progress) == (PipeType("A", 0.2, 90, 130, 160),)
    assert len(progress.warnings) == 1


@pytest.mark.parametrize("name", ["ductile-iron", "steel", "pe100", "pvc"])
@pytest.mark.parametrize("law", [HAZEN, DARCY])
def test_each_material_has_walls_that_hold_its_ratings(read, name, law):
    progress = Progress()
    pipes = read(BUILT_IN_CATALOGUE.with_stem(name).read_text(), law, progress)
    design_stress = {"ductile-iron": 140e6, "steel": 137.5e6, "pe100": 8e6, "pvc": 12.5e6}[name]
    assert not progress.warnings
    for pipe in pipes:
        assert 9806.65 * pipe.rating * (pipe.outside - pipe.wall) / (2 * pipe.wall) < 1.03 * design_stress
        assert pipe.material and pipe.diameter <= pipe.outside - 2 * pipe.wall + 1e-9


def test_the_usual_pipes_of_full_detail_cover_the_simple_ones_at_like_prices():
    usual = {pipe.name: pipe for pipe in usual_catalogue(HAZEN, Progress())}
    assert min(pipe.outside for pipe in usual.values()) == 0.02
    for simple in read_catalogue(None, HAZEN, Progress()):
        iron = usual[f"DI {simple.name}"]
        assert iron.rating >= simple.rating
        assert iron.price == pytest.approx(simple.price, rel=0.06)
