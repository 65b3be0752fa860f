"""The code page of text that is not in Unicode, from how likely each page makes its letters.

A file often has only a name or two outside ASCII, which is too little for detectors that are made for prose.
"""

from __future__ import annotations

import locale
import math
import re
import unicodedata
from dataclasses import dataclass

from ...engine.messages import listed, tr
from ...engine.progress import Progress

_FOREIGN_WORD = re.compile(rb"[A-Za-z]*(?:[\x80-\xff][@-~]*)+")
_MOST_WORDS = 500
_SIGNS = "°²³µ€£–—’“”«»،؛؟\xa0\u200c（），、。"
_RARE, _STRAY, _MISPLACED = math.log(1 / 250), math.log(1 / 20_000), math.log(1 / 100)
_AT_HOME = 2.0  # added for the computer's own page


@dataclass(frozen=True)
class _Page:
    """`common` is the usual letters of a page of single bytes, or the codes of those of a page of pairs."""

    name: str
    codec: str
    script: str
    common: str | tuple[range, ...]
    prior: float

    def likelihood(self, word: bytes) -> float:
        """Its logarithm."""
        text = word.decode(self.codec, errors="replace")
        total = sum(self._letter(letter) for letter in text if not letter.isascii())
        for first, second in zip(text, text[1:]):
            if first.isalpha() and second.isalpha() and not (first + second).isascii():
                # Accents stand among plain letters, other scripts apart from them, and capitals first.
                is_mixed = first.isascii() or second.isascii()
                total += _MISPLACED * (is_mixed != (self.script == "LATIN")) * (1 if is_mixed else 0.5)
                total += _MISPLACED * (first.islower() and second.isupper())
        # What a page of pairs takes into its letters, the others have to explain as ASCII.
        return total + math.log(1 / 12) * sum(map(str.isascii, text))

    def _letter(self, letter: str) -> float:
        if letter in _SIGNS:
            return _RARE / 2 * len(letter.encode(self.codec))
        if not letter.isalpha() or not re.match(self.script, unicodedata.name(letter, "")):
            return _STRAY * (1 if isinstance(self.common, str) else 1.5)
        if isinstance(self.common, str):
            return -math.log(len(self.common)) if letter.lower() in self.common else _RARE
        code = int.from_bytes(letter.encode(self.codec), "big")
        least_trail = 0x40 if self.codec in ("cp950", "cp932") else 0xA1
        usual = [codes for codes in self.common if code in codes and code % 256 >= least_trail]
        return -math.log(len(usual[0]) * (255 - least_trail) / 256) if usual else 1.3 * _STRAY


_PAGES = (
    _Page("Windows-1252", "cp1252", "LATIN", "éèàçüöäßñóíáãôêúøåæõâ", 0),
    _Page("Windows-1256", "cp1256", "ARABIC", "ايردنهومتبسلشكکزفگعخقجحآچپ", 0),
    _Page("Windows-1251", "cp1251", "CYRILLIC", "оеаинтсрвлкмдпуяыьгзбчйх", -0.5),
    _Page("Windows-1250", "cp1250", "LATIN", "áéíóýčřšžěłąęśżńőüö", -1.5),
    _Page("Windows-1254", "cp1254", "LATIN", "ıüşçğöİ", -2),
    _Page("Windows-1253", "cp1253", "GREEK", "αοειτνσρκπμλυηάίόέήςω", -3),
    _Page("Windows-1255", "cp1255", "HEBREW", "יוהלארמתבשנעםקדחפ", -3),
    _Page("GBK", "gbk", "CJK", (range(0xB0A1, 0xD7FA),), 0),
    _Page("Big5", "cp950", "CJK", (range(0xA440, 0xC67F),), -1.5),
    _Page("Shift JIS", "cp932", "CJK|HIRA|KATAKANA", (range(0x829F, 0x8397), range(0x889F, 0x9873)), -1),
    _Page("Windows-949", "cp949", "HANGUL", (range(0xB0A1, 0xC8FF),), -2),
)


def is_utf_8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def guessed_code_page(data: bytes, name: str, progress: Progress) -> str:
    """Python's name for the likeliest page, with a warning that shows what it makes of the text."""
    foreign = list(dict.fromkeys(_FOREIGN_WORD.findall(data[:20_000_000])))[:_MOST_WORDS]
    home = locale.getpreferredencoding(False).lower().replace("cp936", "gbk")
    page = max(
        _PAGES,
        key=lambda page: page.prior + _AT_HOME * (page.codec == home) + sum(map(page.likelihood, foreign)),
    )
    progress.warn(
        tr(
            "{table} is not in Unicode and was read as {page}, which gives {sample}. "
            "If that is wrong, save it as UTF-8.",
            table=name,
            page=page.name,
            sample=listed(word.decode(page.codec, errors="replace") for word in foreign[:3]) or "' '",
        )
    )
    return page.codec
