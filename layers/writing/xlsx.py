"""A workbook with formulas, widths and number formats. GDAL's driver would write a formula as text."""

from __future__ import annotations

import io
import math
import re
import zipfile
from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_FORMATS = ("General", "#,##0", "#,##0.0", "#,##0.00", "#,##0.000")
_FIRST_OWN_FORMAT = 164
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Formula(NamedTuple):
    """`value` is what a reader that does not calculate shows."""

    text: str
    value: float | None


class Worksheet(NamedTuple):
    """A column is its title and its decimals, or None for no set format. There are at most 26."""

    name: str
    columns: Sequence[tuple[str, int | None]]
    rows: Sequence[Sequence[Any]]
    has_total: bool = False


def xlsx_of(sheets: Sequence[Worksheet]) -> bytes:
    """None, NaN and infinity are empty cells, and text is never a formula."""
    files = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheets) + 1)]
    kinds = [*((file, "worksheet") for file in files), ("styles.xml", "styles")]
    overrides = "".join(
        f'<Override PartName="/xl/{file}" ContentType="{_TYPE}.{kind}+xml"/>'
        for file, kind in (("workbook.xml", "sheet.main"), *kinds)
    )
    names = (re.sub(r"[\\/*?:\[\]]", " ", sheet.name)[:31] for sheet in sheets)
    tabs = "".join(
        f'<sheet name="{escape(name)}" sheetId="{n}" r:id="r{n}"/>' for n, name in enumerate(names, 1)
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
        "_rels/.rels": _relationships([("xl/workbook.xml", "officeDocument")]),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><sheets>{tabs}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _relationships(kinds),
        "xl/styles.xml": _styles(),
        **{f"xl/{file}": _worksheet(sheet) for file, sheet in zip(files, sheets)},
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as package:
        for name, text in parts.items():
            package.writestr(name, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + text)
    return content.getvalue()


def _relationships(targets: Sequence[tuple[str, str]]) -> str:
    links = "".join(
        f'<Relationship Id="r{number}" Type="{_RELATIONS}/{kind}" Target="{file}"/>'
        for number, (file, kind) in enumerate(targets, start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def _styles() -> str:
    """Each format plain, and then each in bold."""
    ids = [0, *range(_FIRST_OWN_FORMAT, _FIRST_OWN_FORMAT + len(_FORMATS) - 1)]
    formats = "".join(
        f'<numFmt numFmtId="{id}" formatCode="{code}"/>' for id, code in zip(ids, _FORMATS) if id
    )
    fonts = "".join(f'<font>{bold}<sz val="11"/><name val="Calibri"/></font>' for bold in ("", "<b/>"))
    fills = "".join(f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125"))
    cells = "".join(
        f'<xf numFmtId="{id}" fontId="{font}" xfId="0" applyNumberFormat="1" applyFont="1"/>'
        for font in (0, 1)
        for id in ids
    )
    return (
        f"<styleSheet {_MAIN}><numFmts>{formats}</numFmts><fonts>{fonts}</fonts><fills>{fills}</fills>"
        f"<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>{cells}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _worksheet(sheet: Worksheet) -> str:
    rows = [[title for title, _ in sheet.columns], *sheet.rows]
    styles = [0 if decimals is None else decimals + 1 for _, decimals in sheet.columns]
    widths = "".join(
        f'<col min="{n}" max="{n}" width="{min(max(map(_width, column)) + 3, 60)}" customWidth="1"/>'
        for n, column in enumerate(zip(*rows), start=1)
    )
    body = []
    for number, row in enumerate(rows, start=1):
        bold = len(_FORMATS) * (number == 1 or (sheet.has_total and number == len(rows)))
        cells = (_cell(f"{chr(65 + at)}{number}", styles[at] + bold, value) for at, value in enumerate(row))
        body.append(f'<row r="{number}">{"".join(cells)}</row>')
    return (
        f'<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{widths}</cols><sheetData>{''.join(body)}</sheetData></worksheet>"
    )


def _width(value: Any) -> int:
    value = value.value if isinstance(value, Formula) else value
    return len(value if isinstance(value, str) else f"{value or 0:,.2f}")


def _cell(place: str, style: int, value: Any) -> str:
    start = f'<c r="{place}" s="{style}"'
    if isinstance(value, Formula):
        if value.value is None:
            return f'{start} t="str"><f>{escape(value.text)}</f><v></v></c>'
        return f"{start}><f>{escape(value.text)}</f><v>{value.value:.15g}</v></c>"
    if isinstance(value, str):
        return f'{start} t="inlineStr"><is><t>{escape(_NOT_XML.sub("", value))}</t></is></c>'
    return f"{start}/>" if value is None or not math.isfinite(value) else f"{start}><v>{value:.15g}</v></c>"
