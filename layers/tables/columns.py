"""Finding a column under the spellings that people and file formats give it."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

_SHAPEFILE_WIDTH = 10


def find_column(names: Iterable[str], wanted: str) -> str | None:
    """The one of `names` that means `wanted`: in any case or punctuation, or as a shapefile cuts it."""
    names = list(names)
    found = matching_columns(names, wanted)
    return names[found[0]] if found else None


def matching_columns(names: Sequence[str], wanted: str) -> list[int]:
    """The positions of the names that match `wanted` most closely."""
    if not wanted:
        return []
    # The strict spellings go first: cut short, `roughness_mm` differs from `roughness` only by punctuation.
    for spelling in (str, str.casefold, _letters):
        target = spelling(wanted)
        found = [index for index, name in enumerate(names) if target and spelling(name) == target]
        if found:
            return found
    cut = _letters(wanted[:_SHAPEFILE_WIDTH])
    return [i for i, name in enumerate(names) if len(name) == _SHAPEFILE_WIDTH and _letters(name) == cut]


@lru_cache(4096)
def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))
