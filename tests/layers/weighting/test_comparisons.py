import pytest

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.weighting.ahp import weigh
from qanat.layers.tables import read_table
from qanat.layers.weighting.comparisons import COMPARISON_COLUMNS, read_judgements


@pytest.fixture
def weights(tmp_path):
    def weights(text, progress=None):
        path, progress = tmp_path / "pairs.csv", progress or Progress()
        path.write_text(text, encoding="utf-8")
        return weigh(read_judgements(read_table(path, progress, COMPARISON_COLUMNS), progress)).weights

    return weights


SIX_TO_TWO_TO_ONE = {
    "rows": "a,b,value\nx,y,3\nx,z,6\ny,z,2\n",
    "reversed rows": "a,b,value\ny,x,1/3\nz,x,0.17\nz,y,0.5\n",
    "a gap": "a,b,value\nx,y,3\nx,z,\ny,z,2\n",
    "matrix": ",x,y,z\nx,1,3,6\ny,1/3,1,2\nz,1/6,1/2,1\n",
    "rounded matrix": "criterion;X;Y;Z\nx;1;3;6\ny;0,33;1;2\nz;0,167;0,5;1\n",
    "title": "Weights of May\n\n,x,y,z\nx,1,3,6\ny,1/3,1,2\nz,1/6,1/2,1\n",
    "rows in another order": ",x,y,z\nz,1/6,1/2,1\nx,1,3,6\ny,1/3,1,2\n",
    "names last": "z,y,x,\n6,3,1,x\n2,1,1/3,y\n1,1/2,1/6,z\n",
    "numbered rows and remarks": "no,,x,y,z,Remarks\n1,x,1,3,6,agreed\n2,y,1/3,1,2,\n3,z,1/6,1/2,1,\n",
    "upper triangle": ",x,y,z\nx,1,3,6\ny,,1,2\nz,,,1\n",
    "lower triangle": ",x,y,z\nx,1\ny,1/3,1\nz,1/6,1/2,1\n",
    "bare triangle": ",y,z\nx,3,6\ny,,2\n",
    "experts in rows": "a,b,value,expert\nx,y,9,Ann\nx,y,1,Bo\ny,z,2,Bo\n",
    "stacked experts": "expert,name,x,y,z\nAnn,x,1,9,9\n,y,,1,1\n,z,,,1\nBo,x,1,1,4\n,y,,1,4\n,z,,,1\n",
}


@pytest.mark.parametrize("form", SIX_TO_TWO_TO_ONE)
def test_every_form_gives_the_same_weights(weights, form):
    assert weights(SIX_TO_TWO_TO_ONE[form]) == pytest.approx({"x": 6 / 9, "y": 2 / 9, "z": 1 / 9})


def test_criteria_may_be_called_a_and_b(weights):
    assert weights(",A,B\nA,1,3\nB,1/3,1\n") == pytest.approx({"A": 0.75, "B": 0.25})


@pytest.mark.parametrize(
    "date", ["3-Jan", "Jan-03", "01. Mrz", "2024-01-03", "1/3/2024", "03.01.24", "2024-01-03 00:00", "45294"]
)
@pytest.mark.parametrize("form", ["a,b,value\nx,z,2\nx,y,{}\n", ",x,y\nx,1,3\ny,{},1\n"])
def test_a_judgement_that_became_a_date_is_named_as_such(weights, form, date):
    with pytest.raises(InputError, match=r"pairs\.csv, row 3.* a date.*=1/3"):
        weights(form.format(date))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b,value\n", "no judgements"),
        ("a,b,value\nx,y,0\n", "row 2.*above 0"),
        ("a,b,value\nx,y,-3\n", "row 2.*1/3 for less"),
        ("a,b,value\nx,,3\n", "row 2.*name is missing"),
        ("first,second,ratio\nx,y,3\n", "needs the columns 'a', 'b' and 'value'"),
        (",x,y\nx,1,3\ny,3,1\n", r"row 3.*both 3 \(pairs.csv, row 2\) and 1/3"),
        (",x,y\nx,2,3\ny,1/3,1\n", "row 2.*against itself"),
        (",x,y\nx,1,3\ny,1/3,1\nMean,0.67,2\n", "differ in 'Mean'"),
        (",x,slope\nx,1,3\nslop,1/3,1\n", "differ in 'slop', 'slope'"),
    ],
)
def test_a_wrong_table_names_its_fault(weights, text, message):
    with pytest.raises(InputError, match=message):
        weights(text)


def test_a_value_off_the_scale_is_used_with_a_warning(weights):
    progress = Progress()
    assert weights("a,b,value\nx,y,19\n", progress)["x"] == pytest.approx(0.95)
    assert "outside the scale" in progress.warnings[0]


def test_names_that_differ_only_in_punctuation_get_a_warning(weights):
    progress = Progress()
    weights("a,b,value\nslope.,road,3\nslope,road,2\n", progress)
    assert "'slope.' and 'slope' count as two" in progress.warnings[0]
