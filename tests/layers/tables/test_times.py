import pytest

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.layers.tables import Table
from qanat.layers.tables.times import TIME_COLUMNS, read_times


def times(columns, *rows):
    table = Table("log", columns.split(), [(number, row.split("|")) for number, row in enumerate(rows, 2)])
    return read_times(table.expect(TIME_COLUMNS, Progress())).tolist()


@pytest.mark.parametrize(
    ("columns", "first", "second"),
    [
        ("time", "23:30", "0:30"),
        ("Time", "11:30 PM", "12:30:00 a.m."),
        ("timestamp", "2024-02-29T23:30:00Z", "2024-03-01T01:30:00+01:00"),
        ("time", "2024/12/31 23:30:00", "2025/01/01 00:30:00"),
        ("time", "01.02.2024 23:30", "02.02.2024 00:30"),
        ("time", "2/1/24 11:30 pm", "2/2/24 12:30 am"),
        ("time", "Sat, 31 Aug 2024 23:30", "September 1, 2024 00:30"),
        ("date time", "۱۴۰۳/۱۲/۳۰|۲۳:۳۰", "۱۴۰۴/۰۱/۰۱|۰۰:۳۰"),
        ("time", "1403/06/31 23:30", "2024-09-22 00:30"),
        ("time", "45000.97916667", "45001.02083333"),
        ("hour", "23.5", "24.5"),
        ("time", "23:30-00:30", "00:30-07:00"),
        ("timestamp", "202403112330", "202403120030"),
        ("timestamp", "20240311T233000", "20240312T003000"),
        ("time", "2330", "0030"),
        ("date hour minute", "2024-03-11|23|30", "2024-03-12|00|30"),
        ("year month day hour minute", "2024|02|29|23|30", "2024|03|01|00|30"),
        ("date time am/pm", "2024-03-11|11:30|PM", "2024-03-12|12:30|AM"),
        ("date time", "24-03-10|23:30", "24-03-11|00:30"),
    ],
)
def test_spellings_of_half_past_eleven_and_an_hour_later(qgis, columns, first, second):
    assert times(columns, first, second) == pytest.approx([1410, 1470])


@pytest.mark.parametrize("text", ["25:00", "noon", "2024-02-30 10:00", "10:61"])
def test_what_is_no_time_is_named_by_its_row(qgis, text):
    with pytest.raises(InputError, match=r"row 3.*not a time"):
        times("time", "2024-01-01 10:00", text)


def test_a_total_under_clock_times_is_the_row_named(qgis):
    with pytest.raises(InputError, match=r"row 3: 'total'"):
        times("time", "10:00", "Total")
