"""The text of a file whose encoding nobody stated."""

from __future__ import annotations

import codecs

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.code_pages import guessed_code_page

# UTF-32's little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def decode(data: bytes, name: str, progress: Progress) -> str:
    """Unicode by its mark or its shape; otherwise the likeliest Windows code page, with a warning."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and data.count(0) > len(data) / 10:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        text = "\0" if encoding or 0 in data else _decode_legacy(data, name, progress)
    if "\0" in text:
        raise InputError(tr("{table} is damaged or is not text. Save it again as CSV in UTF-8.", table=name))
    return text.rstrip("\x1a")


def _decode_legacy(data: bytes, name: str, progress: Progress) -> str:
    mended = data.decode("utf-8", errors="replace")
    strays = mended.count("\ufffd")
    # Other encodings seldom form UTF-8's sequences by chance, and never most of the time.
    if sum(not letter.isascii() for letter in mended) >= 4 * strays:
        progress.warn(
            tr(
                "{table}, line {line}: a character is not UTF-8 and was read as \ufffd. Type it again.",
                table=name,
                line=mended.count("\n", 0, mended.index("\ufffd")) + 1,
            )
        )
        return mended
    return data.decode(guessed_code_page(data, name, progress), errors="replace")
