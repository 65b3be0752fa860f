"""Lines, symbols, text and pictures as SVG. Lengths are in points, and y runs down the page."""

from __future__ import annotations

import base64
import html
import math
import struct
import unicodedata
import zlib
from dataclasses import dataclass

import numpy as np

from ..figures import INK, TEXT_SIZE

DASHED, DOTTED, DASH_DOT = (3.7, 1.6), (1.0, 1.65), (6.4, 1.6, 1.0, 1.6)  # in widths of the line
_STEPS = 20  # to a point: paths are in whole numbers, which are quick to write
_FAR = 1e6
_CROSS = (
    (-1, -2),
    (0, -1),
    (1, -2),
    (2, -1),
    (1, 0),
    (2, 1),
    (1, 2),
    (0, 1),
    (-1, 2),
    (-2, 1),
    (-1, 0),
    (-2, -1),
)
_OUTLINES = {
    "square": np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2,
    "diamond": np.array([(0, -1), (1, 0), (0, 1), (-1, 0)]) / math.sqrt(2),
    "up": np.array([(0, -1), (1, 1), (-1, 1)]) / 2,
    "down": np.array([(0, 1), (1, -1), (-1, -1)]) / 2,
    "right": np.array([(1, 0), (-1, 1), (-1, -1)]) / 2,
    "cross": np.array(_CROSS) / 4,
    "star": np.array([(math.sin(k * math.pi / 5), -math.cos(k * math.pi / 5)) for k in range(10)])
    * np.tile([[0.5], [0.191]], (5, 1)),
}
# In ems of DejaVu Sans, the widest of the fonts that are asked for.
_WIDTHS = {
    **dict.fromkeys(" .,:;'|Iijl", 0.3),
    **dict.fromkeys("()-frt", 0.39),
    **dict.fromkeys("MWmw%…", 0.95),
}


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float
    dashes: tuple[float, ...] = ()
    opacity: float = 1.0


@dataclass(frozen=True)
class Marker:
    """`shape` is circle, square, diamond, up, down, right, cross or star. Its edge is in ink."""

    shape: str
    size: float
    fill: str
    edge: float = 0.0


def line(x: np.ndarray, y: np.ndarray, pen: Pen) -> str:
    """It breaks where a value is not finite."""
    width = pen.width * _STEPS
    dashes = " ".join(f"{each * width:.3g}" for each in pen.dashes) or "none"
    look = f'fill="none" stroke="{pen.colour}" stroke-width="{width:.4g}" stroke-dasharray="{dashes}"'
    return _path(x, y, f'{look} stroke-opacity="{pen.opacity:.3g}"')


def area(x: np.ndarray, y: np.ndarray, colour: str, opacity: float = 1.0) -> str:
    known = np.isfinite(x + y)
    return _path(x[known], y[known], f'fill="{colour}" fill-opacity="{opacity:.3g}"')


def _path(x: np.ndarray, y: np.ndarray, look: str) -> str:
    points, pieces = np.column_stack([x, y]), []
    known = np.isfinite(points).all(axis=1)
    for first, end in np.flatnonzero(np.diff(known, prepend=False, append=False)).reshape(-1, 2):
        whole = np.rint(np.clip(points[first:end], -_FAR, _FAR) * _STEPS).astype(np.int64)
        moves = np.diff(whole, axis=0, prepend=[[0, 0]])
        pieces.append("M0 0m" + " ".join(map(str, moves.ravel().tolist())))
    return f'<path transform="scale({1 / _STEPS})" {look} d="{"".join(pieces)}"/>'


def box(left: float, top: float, width: float, height: float, look: str) -> str:
    return f'<rect x="{left:.2f}" y="{top:.2f}" width="{width:.2f}" height="{height:.2f}" {look}/>'


def symbols(x: np.ndarray, y: np.ndarray, marker: Marker) -> str:
    look = f'fill="{marker.fill}" stroke="{INK}" stroke-width="{marker.edge:g}"'
    places = [place for place in zip(x.tolist(), y.tolist()) if math.isfinite(sum(place))]
    if marker.shape == "circle":
        shapes = (f'<circle cx="{a:.2f}" cy="{b:.2f}" r="{marker.size / 2:g}"/>' for a, b in places)
    else:
        moves = np.diff(marker.size * _OUTLINES[marker.shape], axis=0, prepend=[[0, 0]])
        outline = " ".join(f"{each:.2f}" for each in moves.ravel())
        shapes = (f'<path d="M{a:.2f} {b:.2f}m{outline}z"/>' for a, b in places)
    return f"<g {look}>{''.join(shapes)}</g>"


def text(
    words: str,
    x: float,
    y: float,
    anchor: str = "middle",
    colour: str = INK,
    size: float = TEXT_SIZE,
    *,
    bold: bool = False,
    upwards: bool = False,
) -> str:
    """`y` is the middle of its capitals. It stays text, so the browser shapes Persian and Arabic."""
    place = f"translate({x:.2f} {y:.2f})" + " rotate(-90)" * upwards
    look = f'text-anchor="{anchor}" fill="{colour}" font-size="{size:g}"' + ' font-weight="bold"' * bold
    return f'<text transform="{place}" y="{0.36 * size:.2f}" {look}>{html.escape(words, False)}</text>'


def text_width(words: str, size: float = TEXT_SIZE, bold: bool = False) -> float:
    """An estimate, since the reader's browser chooses the font."""
    ems = (_WIDTHS.get(c) or (1.0 if unicodedata.east_asian_width(c) == "W" else 0.63) for c in words)
    return sum(ems) * size * (1.13 if bold else 1)


def picture(colours: np.ndarray, left: float, top: float, width: float, height: float) -> str:
    """`colours` are rows of pixels, each three bytes."""
    rows, columns, _ = colours.shape
    # PNG's filter 2 gives each row as its difference from the one above.
    lines = np.full((rows, 1 + 3 * columns), 2, np.uint8)
    lines[:, 1:] = colours.reshape(rows, -1)
    lines[1:, 1:] -= colours.reshape(rows, -1)[:-1]
    packer = zlib.compressobj(strategy=zlib.Z_RLE)
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", columns, rows, 8, 2, 0, 0, 0),
        b"IDAT" + packer.compress(lines.tobytes()) + packer.flush(),
        b"IEND",
    )
    body = b"".join(
        struct.pack(">I", len(each) - 4) + each + struct.pack(">I", zlib.crc32(each)) for each in chunks
    )
    data = base64.b64encode(b"\x89PNG\r\n\x1a\n" + body).decode()
    return (
        f'<image x="{left:.2f}" y="{top:.2f}" width="{width:.2f}" height="{height:.2f}" '
        f'preserveAspectRatio="none" xlink:href="data:image/png;base64,{data}"/>'
    )


def document(width: float, height: float, content: str) -> bytes:
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'width="{width:g}pt" height="{height:g}pt" viewBox="0 0 {width:g} {height:g}" '
        'font-family="DejaVu Sans, Verdana, Arial, sans-serif" stroke-linejoin="round">'
        f"""{box(0, 0, width, height, 'fill="white"')}{content}</svg>"""
    ).encode()
