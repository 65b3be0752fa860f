"""The units that people write in headers and cells, and their sizes."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

from qgis.PyQt.QtCore import QLocale

_SIGNS = str.maketrans(
    {
        "%": " pct ",
        "٪": " pct ",
        "°": " deg ",
        '"': " in ",
        "″": " in ",
        "”": " in ",
        "′": " ft ",
        "'": " ft ",
    }
    | {"ي": "ی", "ك": "ک", "¢": " ct ", "ø": " dia ", "⌀": " dia ", "φ": " dia "}
)
_JOINERS = {"per", "pro", "par", "por", "of", "بر", "در", "هر"}
_MONEY = "¤"
_MONEY_WORDS = "us dollar dollars euro euros rs rupees rial rials toman tomans ریال تومان دلار یورو"
_MULTIPLES = {"1000": 1e3, "x1000": 1e3, "103": 1e3, "thousand": 1e3, "هزار": 1e3}
_MULTIPLES |= {"106": 1e6, "million": 1e6, "میلیون": 1e6}


def words(text: str) -> list[str]:
    """Lower-case words with no accents, punctuation or 'per'. Signs that are units become words."""
    plain = unicodedata.normalize("NFKD", text.casefold().replace("''", '"').translate(_SIGNS))
    kinds = ((letter, unicodedata.category(letter)) for letter in plain)
    kept = (f" {_MONEY} " if kind == "Sc" else "" if kind == "Mn" else letter for letter, kind in kinds)
    found = re.findall(rf"[^\W_]+|{_MONEY}", "".join(kept))
    digits = ("".join(str(unicodedata.decimal(letter, letter)) for letter in word) for word in found)
    return [word for word in digits if word not in _JOINERS]


@lru_cache(maxsize=4096)
def squashed(text: str) -> str:
    """`m³/day`, `M3 per day` and `m3_day` are all `m3day`."""
    return "".join(words(text))


@dataclass(frozen=True, eq=False)
class Dimension:
    """The size of each unit, by its squashed spelling. A price may also name its currency."""

    sizes: Mapping[str, float]
    is_price: bool = False

    def size(self, spelling: str) -> float | None:
        spelling = self._without_currency(spelling)
        for lead, multiple in (("", 1.0), ("in", 1.0), ("به", 1.0), *_MULTIPLES.items()):
            if spelling.startswith(lead) and (size := self.sizes.get(spelling[len(lead) :])):
                return size / multiple if self.is_price else size * multiple
        return None

    def is_unstated(self, spelling: str) -> bool:
        return not self._without_currency(spelling)

    def _without_currency(self, spelling: str) -> str:
        return _currency().sub("", spelling) if self.is_price and spelling not in self.sizes else spelling


@cache
def _currency() -> re.Pattern[str]:
    anything = QLocale.Language.AnyLanguage, QLocale.Script.AnyScript, QLocale.Country.AnyCountry
    form = QLocale.CurrencySymbolFormat.CurrencyIsoCode
    codes = {locale.currencySymbol(form).lower() for locale in QLocale.matchingLocales(*anything)} - {""}
    names = "|".join(sorted({_MONEY, *codes, *_MONEY_WORDS.split()}, key=len, reverse=True))
    return re.compile(f"^(?:{names})+|(?:{names})+$")


def _sizes(units: Mapping[str, float]) -> dict[str, float]:
    return {squashed(spelling): size for spellings, size in units.items() for spelling in spellings.split()}


def _over(above: Mapping[str, float], below: Mapping[str, float]) -> dict[str, float]:
    return {
        first + joiner + second: size / divisor
        for first, size in above.items()
        for second, divisor in below.items()
        for joiner in ("", "p")
    }


_FOOT, _GALLON, _DAY, _BAR = 0.3048, 0.003785411784, 86_400, 1e5 / 9806.65
_LENGTHS = _sizes(
    {
        "m metre metres meter meters متر": 1,
        "mm millimetre millimetres millimeter millimeters میلیمتر": 1e-3,
        "cm centimetre centimetres centimeter centimeters سانتیمتر": 1e-2,
        "dm decimetre decimetres decimeter decimeters": 0.1,
        "km kilometre kilometres kilometer kilometers کیلومتر": 1e3,
        "μm um micron microns": 1e-6,
        "in inch inches zoll اینچ": _FOOT / 12,
        "ft foot feet lf internationalfoot فوت": _FOOT,
        "usft ftus footus ussurveyfoot ussurveyfeet": 1200 / 3937,
        "mft millifeet": _FOOT / 1000,
        "yd yard yards": 3 * _FOOT,
        "mi mile miles": 5280 * _FOOT,
    }
)
_DATUMS = ("asl", "amsl", "msl", "aod", "bgl", "abovesealevel")
_TIMES = _sizes(
    {
        "s sec secs second seconds ثانیه": 1,
        "min mins minute minutes دقیقه": 60,
        "h hr hrs hour hours ساعت": 3600,
        "d day days j jour tag dia روز شبانهروز": _DAY,
        "month mo ماه": 365 * _DAY / 12,
        "a y yr year annum سال": 365 * _DAY,
    }
)
_VOLUMES = _sizes(
    {
        "m3 sm3 cum cbm kl cubicmetre cubicmetres cubicmeter cubicmeters مترمکعب": 1,
        "l lt lit litre litres liter liters لیتر": 1e-3,
        "ml megalitre megalitres": 1e3,
        "mm3 msm3 mcm mmcm mscm mmscm hm3": 1e6,
        "bcm": 1e9,
        "gal usgal gallon gallons گالن": _GALLON,
        "impgal ukgal": 0.00454609,
        "ft3 cf scf cuft": _FOOT**3,
        "mmcf mmscf": 1e6 * _FOOT**3,
        "bcf": 1e9 * _FOOT**3,
    }
)
_ENERGIES = _sizes({"kwh کیلوواتساعت": 1, "mwh مگاواتساعت": 1e3, "wh": 1e-3})

LENGTH = Dimension(_LENGTHS | {unit + datum: _LENGTHS[unit] for unit in ("m", "ft") for datum in _DATUMS})
BORE = Dimension(_LENGTHS | _sizes({"dn dnmm": 1e-3, "nps": _FOOT / 12}))
DURATION = Dimension(_TIMES)
FLOW = Dimension(
    _over(_VOLUMES, _TIMES)
    | _sizes({"cms cumec cumecs": 1, "cmh": 1 / 3600, "cmd scmd": 1 / _DAY, "lpm": 1e-3 / 60})
    | _sizes({"gpm usgpm": _GALLON / 60, "gph": _GALLON / 3600, "gpd": _GALLON / _DAY})
    | _sizes({"mgd": 1e6 * _GALLON / _DAY, "igpm": 0.00454609 / 60, "imgd": 4546.09 / _DAY})
)
FLOW_A_HEAD = Dimension(
    dict(FLOW.sizes)
    | _over(_over(_VOLUMES, _sizes({"c cap capita h head person نفر": 1})), _sizes({"d day روز": _DAY}))
    | _sizes({"lpcd": 1e-3 / _DAY, "gpcd": _GALLON / _DAY})
    | _sizes({"l": 1e-3 / _DAY})
)
PRESSURE = Dimension(
    _sizes(
        {
            "m metre metres meter meters mh2o mwc mca mws mwater mhead متر متراب": 1,
            "ft feet fth2o": _FOOT,
            "bar barg bars pn بار": _BAR,
            "kpa": _BAR / 100,
            "mpa": _BAR * 10,
            "psi psig": _BAR * 0.06894757,
            "atm اتمسفر": _BAR * 1.01325,
            "kgcm2 kgfcm2": 10,
        }
    )
)
SPEED = Dimension(_over(_LENGTHS, _TIMES) | _sizes({"fps": _FOOT}))
POWER = Dimension(_sizes({"kw کیلووات": 1, "w": 1e-3, "mw": 1e3, "hp bhp اسببخار": 0.7457}))
ROTATION = Dimension(_sizes({"rpm rmin revmin 1min min1 دوردقیقه": 1}))
SHARE = Dimension(_sizes({"pct percent درصد": 1}))
HAZEN_WILLIAMS = Dimension(_sizes({"c hw chw hwc hazenwilliams hazenwilliamsc": 1}))
PRICE_OF_LENGTH = Dimension({unit: 1 / size for unit, size in _LENGTHS.items()}, is_price=True)
PRICE_OF_VOLUME = Dimension({unit: 1 / size for unit, size in _VOLUMES.items()}, is_price=True)
PRICE_OF_ENERGY = Dimension(
    _over(_sizes({"c ct cent cents p": 0.01}), _ENERGIES) | _over({"": 1}, _ENERGIES) | {"pkwh": 0.01},
    is_price=True,
)
MONEY = Dimension({}, is_price=True)

_ALL = (LENGTH, BORE, DURATION, FLOW, FLOW_A_HEAD, PRESSURE, SPEED, POWER, ROTATION, SHARE, HAZEN_WILLIAMS)
_PRICES = (PRICE_OF_LENGTH, PRICE_OF_VOLUME, PRICE_OF_ENERGY)


def is_unit(text: str) -> bool:
    """Whether `text` is a unit of anything."""
    return any(dimension.size(squashed(text)) for dimension in (*_ALL, *_PRICES))
