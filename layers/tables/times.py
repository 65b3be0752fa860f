"""The times of a table's rows, from all the columns that hold a part of them."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence

import numpy as np

from ...engine.errors import InputError
from ...engine.messages import tr
from .dates import DAY, clock_of, day_numbers, expanded_stamps, plain_time
from .quantities import Quantity
from .table import Row, Table
from .units import DURATION, words

TIME_COLUMNS = (
    Quantity(
        "time",
        "datetime, timestamp, clock, time of day, start time, start, from, time range, period, hours, "
        "time s, time min, time h, time hr, time hours, time utc, datetime utc, timestamp utc, local time, "
        "elapsed, elapsed time, زمان, تاریخ و زمان, تاریخ و ساعت, از, از ساعت, بازه",
    ),
    Quantity("date", "تاریخ, datum, fecha"),
    Quantity("year", "yyyy, yr, سال"),
    Quantity("month", "mon, ماه"),
    Quantity("day", "dd, day of year, doy, روز"),
    Quantity("hour", "hh, hr, ساعت"),
    Quantity("minute", "min, mins, minutes, دقیقه"),
    Quantity("second", "sec, ss, seconds, ثانیه"),
    Quantity("am/pm", "meridiem"),
)
PERIOD_END = Quantity("end", "end time, to, until, تا, تا ساعت")

_NUMBER = re.compile(r"\d*[.,]?\d+")
_CLOCK = r"\d\d?(?:[:.h]?\d\d){0,2}(?: ?[ap]\.?m\.?)?"
_RANGE = re.compile(rf"(?P<start>(?:.*[ t])?{_CLOCK}) ?(?:[-–—~]|to|تا) ?(?P<end>{_CLOCK})")
_LEAST_SERIAL, _LEAST_UNIX, _LEAST_UNIX_MS = 20_000, 1e8, 1e11
_SERIAL_EPOCH, _UNIX_EPOCH, _LEAST_ORDINAL, _MOST_ORDINAL = (
    693_594,
    719_163,
    700_000,
    800_000,
)  # Gregorian days


def read_times(table: Table) -> np.ndarray:
    """Each row's time, in minutes from the midnight before the first. A clock alone runs on past midnight.

    A range such as 07:00-19:00 gives its start.
    """
    return dated_times(table)[0]


def dated_times(table: Table) -> tuple[np.ndarray, datetime.date | None]:
    """Each row's time as `read_times` gives it, and the first date, if the table states one with its year."""
    parts = {each.key: texts for each in TIME_COLUMNS if any(texts := _texts(table, each.key))}
    if not table.rows:
        raise InputError(tr("{table} has no rows. Add its readings.", table=table.name))
    main = next((key for key in ("time", "hour", "minute", "second", "date") if key in parts), None)
    if main is None:
        table.require("time")
        raise _unreadable(table.rows[0], "")
    texts = expanded_stamps(_without_ends(parts.pop(main))[0])
    has_dates = "date" in parts or "month" in parts
    if main in ("minute", "second"):
        parts[main], texts = texts, ["0:00"] * len(texts)
    if all(map(_NUMBER.fullmatch, texts)):
        stamps, clocks = [""] * len(texts), _counted(table, main, texts, parts)
    else:
        stamps, clocks = _clocks(table.rows, texts, parts.get("am/pm"))
    # A column of minutes beside a clock that has its own only counts the rows.
    if main != "time" or all(map(_NUMBER.fullmatch, texts)) or not (clocks % 60).any():
        clocks = clocks + _smaller_parts(table, main, parts)
    if any(stamps) or has_dates:
        dates = stamps if any(stamps) else _dates(parts)
        header = table.header(main if any(stamps) else "date")
        times = DAY * _days(table.rows, dates, texts, header).astype(np.int64) + clocks
    elif (days := _day_counts(table, parts)) is not None and clocks.max() <= DAY:
        times = DAY * days.astype(np.int64) + clocks
    else:
        times = _past_midnight(clocks) if main != "hour" or len(set(clocks)) < len(clocks) else clocks
    first = int(times.min() // DAY)
    is_dated = _LEAST_ORDINAL < first < _MOST_ORDINAL and ("month" not in parts or "year" in parts)
    return times - first * DAY, datetime.date.fromordinal(first) if is_dated else None


def period_ends(table: Table) -> np.ndarray | None:
    """The minute of the day at which each row's period ends, if the table says."""
    main = "time" if table.has("time") else "hour"
    ends = _texts(table, "end") if table.has("end") else _without_ends(_texts(table, main))[1]
    if not any(ends):
        return None
    ends = [end + ":00" if end.isdecimal() and len(end) < 3 else end for end in ends]
    ends = [re.sub(r"^(\d\d?)\.?(\d\d)$", r"\1:\2", end) for end in ends]
    return _clocks(table.rows, ends, None)[1] % DAY


def _texts(table: Table, key: str) -> list[str]:
    return [plain_time(row.text(key)) for row in table.rows]


def _without_ends(texts: Sequence[str]) -> tuple[list[str], list[str]]:
    """The starts and ends of ranges. After a date, `-05:00` is a zone unless the next row starts then."""
    ranges = [match for match in map(_RANGE.fullmatch, texts) if match]
    starts, ends = [match["start"] for match in ranges], [match["end"] for match in ranges]
    is_dated = any(len(re.findall(r"\d+", start)) > 3 for start in starts)
    follow = len(set(ends)) > 2 or (len(ends) > 1 and starts[1].endswith(ends[0]))
    is_zoned = not follow and (is_dated or (len(ends) > 1 and len(set(ends)) == 1))
    return (list(texts), []) if len(ranges) < len(texts) or is_zoned else (starts, ends)


def _clocks(
    rows: Sequence[Row], texts: Sequence[str], halves: Sequence[str] | None
) -> tuple[list[str], np.ndarray]:
    """What stands before each clock, and its minutes in the zone of the first."""
    found = []
    for row, text, half in zip(rows, texts, halves or [""] * len(rows)):
        if (clock := clock_of(f"{text} {half}".strip())) is None:
            raise _unreadable(row, text)
        found.append(clock)
    stamps, minutes, zones = zip(*found)
    return list(stamps), np.array(minutes) - zones + zones[0]


def _counted(table: Table, key: str, texts: Sequence[str], parts: dict[str, list[str]]) -> np.ndarray:
    """The minutes that plain numbers stand for."""
    unit = words(table.header(key))[-1]
    if all(re.fullmatch(r"\d{1,6}|\d\d?[.,][0-5]\d", text) for text in texts) and (
        key == "hour" or DURATION.size(unit) is None
    ):
        clocks = _bare_clocks(texts, is_hours=key == "hour")
        if clocks is not None:
            return _clocks(table.rows, clocks, parts.get("am/pm"))[1]
    is_range = texts[0] != plain_time(table.rows[0].text(key))
    numbers = np.array([float(text) if is_range else row.number(key) for row, text in zip(table.rows, texts)])
    if "am/pm" in parts:
        return 60 * (numbers % 12 + [12 * half.startswith("p") for half in parts["am/pm"]])
    if size := 3600 if key == "hour" else DURATION.size(unit):
        return numbers * size / 60
    if numbers.min() > _LEAST_UNIX:
        return numbers / (60_000 if numbers.min() > _LEAST_UNIX_MS else 60) + DAY * _UNIX_EPOCH
    if numbers.min() > _LEAST_SERIAL or numbers.max() < 1:  # a spreadsheet's days
        return (numbers * DAY * 60).round() / 60 + DAY * _SERIAL_EPOCH * (numbers.min() > 1)
    if numbers.max() <= 24:
        return numbers * 60
    raise InputError(
        tr("{table}: the times are plain numbers. Name their column 'hour' or 'minute'.", table=table.name)
    )


def _bare_clocks(texts: Sequence[str], is_hours: bool) -> list[str] | None:
    """`0015`, `715` or `07.15` as clocks, unless they make better sense as numbers."""
    is_padded = any(re.match(r"0\d[\d.,]", text) for text in texts)
    if all(map(str.isdecimal, texts)):
        width = 4 if max(map(len, texts)) <= 4 else 6
        clocks = [":".join(re.findall("..", text.zfill(width))) for text in texts]
        is_meant = is_padded or (width == 4 and max(map(int, texts)) >= (1000 if is_hours else 100))
    elif not any(map(str.isdecimal, texts)):
        clocks = [re.sub("[.,]", ":", text) for text in texts]
        steps = np.diff([float(text.replace(",", ".")) for text in texts]).round(6)
        clock_steps = np.diff([60 * int(clock[:-3]) + int(clock[-2:]) for clock in clocks])
        kinds = len(set(clock_steps)) - len(set(steps))
        is_meant = kinds < 0 or (kinds == 0 and is_padded)
    else:
        return None
    return clocks if is_meant and all(map(clock_of, clocks)) else None


def _smaller_parts(table: Table, main: str, parts: dict[str, list[str]]) -> np.ndarray:
    minutes = np.zeros(len(table.rows))
    for key, size in (("minute", 1), ("second", 1 / 60)):
        if key in parts:
            values = np.array([row.number(key) for row in table.rows])
            minutes += size * values * (main in (key, "hour") or values.max() < 60)
    return minutes


def _dates(parts: dict[str, list[str]]) -> list[str]:
    if "date" in parts:
        return [(clock_of(date) or [date])[0] for date in expanded_stamps(parts["date"])]
    count = len(parts["month"])
    is_leap = ("2", "29") in zip((month.lstrip("0") for month in parts["month"]), parts.get("day", ()))
    years = parts.get("year", ["2024" if is_leap else "2023"] * count)
    years = [year and ("20" + year)[-4:] for year in years]
    return [
        "-".join(filter(None, date)) for date in zip(years, parts["month"], parts.get("day", ["1"] * count))
    ]


def _days(rows: Sequence[Row], dates: Sequence[str], texts: Sequence[str], header: str) -> np.ndarray:
    """A row with no date is on the day of the row above, as under a merged cell."""
    filled = list(dates)
    for index in range(1, len(filled)):
        filled[index] = filled[index] or filled[index - 1]
    days = day_numbers(filled, header)
    if not days.all():
        index = int(np.argmin(days > 0))
        date, text = filled[index], texts[index]
        raise _unreadable(rows[index], text if date in text else f"{date} {text}")
    return days


def _day_counts(table: Table, parts: dict[str, list[str]]) -> np.ndarray | None:
    """From a column `day` with no month: dates, or numbers that may start again at 1."""
    days = parts.get("day", [""])
    if not all(map(str.isdecimal, days)):
        is_dated = len(re.findall(r"\d+", days[0])) > 1
        return _days(table.rows, days, days, table.header("day")) if is_dated else None
    numbers = np.array(list(map(int, days)))
    steps = np.diff(numbers, prepend=numbers[0])
    return np.cumsum(np.where(steps < -26, numbers, steps))


def _past_midnight(clocks: np.ndarray) -> np.ndarray:
    if clocks.max() > DAY:
        return clocks
    return clocks + DAY * np.cumsum(np.diff(clocks, prepend=clocks[0]) < -DAY / 2 + 1)


def _unreadable(row: Row, text: str) -> InputError:
    return InputError(
        tr(
            "{where}: '{text}' is not a time. Write it as 14:30 or 2024-03-21 14:30.",
            where=row.where,
            text=text,
        )
    )
