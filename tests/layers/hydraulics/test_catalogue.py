import math
from itertools import groupby

import pytest

from qanat.engine.errors import InputError
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.hydraulics.headloss import HeadLossLaw
from qanat.engine.progress import Progress
from qanat.layers.hydraulics.catalogue import CATALOGUE_COLUMNS, read_catalogue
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
