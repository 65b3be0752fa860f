"""Dates and clocks as loggers and spreadsheets write them."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Sequence

import numpy as np

DAY = 1440  # minutes

_MONTH = (
    r"(?:jan|f[eé][bv]|m[aä]r|mrz|a[pbv]r|ma[yig]|ju[nli]|aug|ago|ao[uû]|se[pt]|o[ckut]t|nov|d[eéi][cz]|ene)"
)
_NAMED = rf"{_MONTH}[^\W\d]*\.?"
_DATE = re.compile(
    r"(?:\d{4}([-/.])\d\d?\1\d\d?"
    r"|\d\d?([-/.])\d\d?\2(?:\d{4}|\d\d)"
    rf"|\d\d?[-/. ]+{_NAMED}(?:[-/ ]+\d{{2,4}})?"
    rf"|{_NAMED}[-/ ]+\d\d?(?:,? \d{{4}})?)"
    r"(?:[ T]\d\d?:\d\d.*)?",
    re.IGNORECASE,
)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = re.compile(
    r"(?<![\d:])(\d\d?)(?:[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m))"
    r"(?: ?([ap])\.?m\.?)? ?(z|utc|gmt|[-+]\d\d(?::?\d\d)?)?$"
)
_COMPACT = re.compile(
    r"(?P<date>\d{8}|\d{6}(?!\d)|\d+[-/.]\w+[-/.]\d+(?=[ t_]))[ t_-]?(?P<clock>(?:\d\d){1,3})z?"
)


def is_date(text: str) -> bool:
    """Whether `text` is what a spreadsheet makes of a fraction such as 1/3."""
    return bool(_DATE.fullmatch(text))


def plain_time(text: str) -> str:
    """In lower case, with ASCII digits."""
    digits = text if text.isascii() else "".join(str(unicodedata.decimal(each, each)) for each in text)
    return " ".join(digits.lower().replace("ق.ظ", "am").replace("ب.ظ", "pm").split())


def clock_of(text: str) -> tuple[str, float, int] | None:
    """What stands before the clock, and the minutes of the clock and of its zone. None if it is no time."""
    match = _CLOCK.search(text)
    if match is None:
        return (text, 0.0, 0) if re.search(r"\d", text) else None
    hour, minute, second = (float((part or "0").replace(",", ".")) for part in match.group(1, 2, 3))
    minutes = 60 * (hour % 12 + 12 * (match[4] == "p") if match[4] else hour) + minute + second / 60
    if minutes > DAY or max(minute, second) >= 60:
        return None
    zone = re.sub(r"[a-z:]", "", match[5] or "") or "+00"
    offset = int(zone[0] + "1") * (60 * int(zone[1:3]) + int(zone[3:] or 0))
    return text[: match.start()].strip(" ,t_"), minutes, offset


def expanded_stamps(texts: Sequence[str]) -> list[str]:
    """Stamps such as 202403110015 with their separators, if all are real times and so no Unix seconds."""
    for century in ("", "20"):
        stamps = []
        for text in texts:
            match = _COMPACT.fullmatch(century + text + ("00" if re.fullmatch(r"\d{8}", text) else ""))
            if match is None:
                break
            clock = ":".join(re.findall("..", match["clock"].ljust(4, "0")))
            date = re.sub(r"^(\d\d(?:\d\d)?)(\d\d)(\d\d)$", r"\1-\2-\3", match["date"])
            stamps.append((date, clock))
        else:
            # A few Unix seconds of this decade can pass for stamps of 2015 to 2020.
            is_doubtful = century and len(texts) < 8 and texts[0] < "21"
            dates, clocks = zip(*stamps)
            if day_numbers(dates).all() and all(map(clock_of, clocks)) and not is_doubtful:
                return [" ".join(stamp) for stamp in stamps]
    return list(texts)


def day_numbers(dates: Sequence[str], header: str = "") -> np.ndarray:
    """Each date's day in the Gregorian calendar, or 0 where it is none.

    The order of day, month and year is the one that `header` spells out. Else it is the one that spans the
    shortest time, since a logger's days follow one another.
    """
    stated = re.search(r"(dd|mm|y+)\W(dd|mm)\W(dd|y+)", header.lower())
    orders = ["".join(part[0] for part in stated.groups())] if stated else ["dmy", "mdy", "ymd"]
    distinct, owners = np.unique(dates, return_inverse=True)
    tried = [
        (order, century) for century in (2000, 1400) for order in orders if century == 2000 or order == "ymd"
    ]
    readings = [np.array([_day(date, *way) for date in distinct]) for way in tried]

    def doubt(index: int) -> tuple[int, float]:
        # A Persian month may be a day shorter than the Gregorian one, which is no reason to prefer it.
        return int((readings[index] == 0).sum()), np.ptp(readings[index]) * (
            1 if tried[index][1] == 2000 else 2
        )

    return readings[min(range(len(tried)), key=doubt)][owners]


def _day(date: str, order: str, century: int) -> int:
    """Years from 1300 to 1499 are Persian."""
    if re.fullmatch(r"\d{5}", date):
        return datetime.date(1899, 12, 30).toordinal() + int(date)  # a spreadsheet's serial day
    numbers = re.findall(r"\d+", re.sub(r"^(\d\d(?:\d\d)?)(\d\d)(\d\d)$", r"\1-\2-\3", date))
    named = [_MONTHS.index(word[:3]) + 1 for word in re.findall("[a-z]{3,}", date) if word[:3] in _MONTHS]
    if len(numbers) + len(named) != 3 or len(named) > 1:
        return 0
    order = "ymd" if len(numbers[0]) == 4 else order
    parts = dict(zip(order.replace("m", "") if named else order, map(int, numbers)))
    year, month, day = parts["y"] + century * (parts["y"] < 100), parts.get("m") or sum(named), parts["d"]
    if 1300 <= year < 1500:
        leaps = (8 * year + 21) // 33
        is_real = 1 <= month <= 12 and 1 <= day <= 30 + (month <= 6)
        return (226_894 + 365 * (year - 1) + leaps + 30 * (month - 1) + min(month - 1, 6) + day) * is_real
    try:
        return datetime.date(year, month, day).toordinal() * (1900 <= year < 2200)
    except (ValueError, OverflowError):
        return 0
