import pytest
from hypothesis import given
from hypothesis import strategies as st

from qanat.engine.errors import InputError
from qanat.engine.hydraulics.headloss import HeadLossLaw
from qanat.engine.progress import Progress
from qanat.layers.gas.input import SOURCE_COLUMNS
from qanat.layers.hydraulics.catalogue import CATALOGUE_COLUMNS, read_catalogue
from qanat.layers.pumping.input import CURVE_COLUMNS, TARIFF_COLUMNS, read_tariff
from qanat.layers.tables import read_table
from qanat.layers.tables.vocabulary import DEMAND, DIAMETER, MAX_PRESSURE, ROUGHNESS
from qanat.layers.wells.input import WELL_COLUMNS

# Litres a second in each unit, from NIST Special Publication 811.
FLOWS = {
    "m³/day": 1 / 86.4,
    "m3/h": 1 / 3.6,
    "gpm": 0.0630902,
    "L/min": 1 / 60,
    "MGD": 43.81264,
    "cfs": 28.31685,
}


@pytest.fixture(scope="module")
def read(qgis, tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "table.csv"

    def read(text, columns):
        path.write_text(text, encoding="utf-8")
        progress = Progress()
        return read_table(path, progress, columns), progress.warnings

    return read


@given(
    unit=st.sampled_from(sorted(FLOWS)),
    value=st.integers(1, 999),
    layout=st.sampled_from(
        ["name,Demand ({unit})\nA,{value}", "name,demand\n,{unit}\nA,{value}", "name,flow\nA,{value} {unit}"]
    ),
)
def test_a_unit_is_converted_wherever_it_stands(read, unit, value, layout):
    table, warnings = read(layout.format(unit=unit, value=value), ["name", DEMAND])
    assert [row.number("demand_ls") for row in table.rows] == pytest.approx([value * FLOWS[unit]], rel=1e-6)
    assert not warnings


@pytest.mark.parametrize(
    ("columns", "header", "cell", "key", "value"),
    [
        ([DIAMETER], "diameter", "DN 200", "diameter_mm", 200),
        ([DIAMETER], "Diameter (in)", "12", "diameter_mm", 304.8),
        ([DIAMETER], "قطر (میلیمتر)", "۲۵۰", "diameter_mm", 250),
        ([MAX_PRESSURE], "Max pressure (psi)", "100", "max_pressure_m", 70.307),
        (CATALOGUE_COLUMNS, "class", "PN16", "max_pressure_m", 163.155),
        ([ROUGHNESS], "Roughness (C)", "130", "roughness", 130),
        (CURVE_COLUMNS, "RPM", "2600", "speed_rpm", 2600),
        (SOURCE_COLUMNS, "Capacity (MMSCMD)", "10", "capacity_mcmd", 10),
        (WELL_COLUMNS, "depth", "260", "depth_m", 260),
        (WELL_COLUMNS, "Depth (ft)", "1000", "depth_m", 304.8),
    ],
)
def test_usual_names_and_units(read, columns, header, cell, key, value):
    table, _ = read(f"name,{header}\nA,{cell}\n", columns)
    assert table.rows[0].number(key) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize("header", ["flow", "demand (buckets)", "demnd_ls"])
def test_a_column_that_looks_meant_for_us_is_named_and_not_guessed(read, header):
    table, warnings = read(f"name,{header}\nA,5\n", ["name", DEMAND])
    assert not table.has("demand_ls")
    assert header in warnings[0]


@pytest.mark.parametrize(("header", "cell"), [("wall_mm", "18.2"), ("SDR", "11")])
def test_a_suppliers_outer_diameter_loses_its_wall(read, header, cell):
    table, _ = read(f"OD (mm),{header},Price,C\n200,{cell},50,150\n", CATALOGUE_COLUMNS)
    (pipe,) = read_catalogue(table, HeadLossLaw.HAZEN_WILLIAMS, Progress())
    assert pipe.diameter == pytest.approx(0.1636, abs=1e-4)


def test_a_tariff_of_ranges_starts_each_price_at_its_first_time(read):
    prices = read_tariff(read("time,price\n07:00-19:00,0.12\n19:00-07:00,0.05\n", TARIFF_COLUMNS)[0])
    assert prices[[419, 420, 1139, 1140]].tolist() == [0.05, 0.12, 0.12, 0.05]
    with pytest.raises(InputError, match="does not end where the next begins"):
        read_tariff(read("time,price\n07:00-12:00,0.12\n19:00-07:00,0.05\n", TARIFF_COLUMNS)[0])


def test_a_last_row_of_totals_is_no_item(read):
    table, warnings = read("name,demand_ls\nA,5\nB,7\nTotal,12\n", ["name", DEMAND])
    assert [row.text("name") for row in table.rows] == ["A", "B"] and "row 4" in warnings[0]
    assert len(read("name,demand_ls\nA,5\nB,7\nTotal,3\n", ["name", DEMAND])[0].rows) == 3
