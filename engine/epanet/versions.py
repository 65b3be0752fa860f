"""What a file uses of EPANET 2.3."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .document import Document


def has_marks_of_2_3(document: Document) -> bool:
    """It writes both of these into every file, and 2.2 refuses them."""
    return any(words[0].upper() == b"BACKFLOW" for _, words in document.rows("OPTI")) or any(
        line.lstrip().upper().startswith(b"[LEAK") for line in document.lines
    )


def has_leakage(document: Document) -> bool:
    return any(word.strip(b"0.") for _, words in document.rows("LEAK") for word in words[1:])


def is_disabled(words: list[bytes]) -> bool:
    """Whether a row of [CONTROLS] or [RULES] turns its control or rule off."""
    return words[-1].upper() == b"DISABLED" and words[0].upper() != b"RULE"


def features_beyond_2_2(document: Document) -> list[str]:
    """Those that no rewording lets 2.2 run, as the file spells them."""
    options = [[word.upper() for word in words] for _, words in document.rows("OPTI")]
    one_way = any(words[0] == b"BACKFLOW" and words[-1] == b"NO" for words in options)
    used = {
        "[LEAKAGE]": has_leakage(document),
        "PCV": any(b"".join(words[4:5]).upper() == b"PCV" for _, words in document.rows("VALV")),
        "UNITS CMS": any(words[0].startswith(b"UNIT") and words[-1] == b"CMS" for words in options),
        "BACKFLOW ALLOWED NO": one_way and any(document.rows("EMIT")),
        "DISABLED": any(is_disabled(words) for _, words in document.rows("RULE")),
    }
    return [feature for feature, is_used in used.items() if is_used]


def disabled_controls(document: Document) -> list[int]:
    """Their line numbers."""
    return [number for number, words in document.rows("CONT") if is_disabled(words)]
