"""Writes docs/reference.md from the algorithms themselves: `scripts/python scripts/reference.py`."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import qanat
from qanat.engine.hydraulics.prices import items

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference.md"
_Flag = QgsProcessingParameterDefinition.Flag
_KINDS = {
    "vector": "table",
    "source": "layer",
    "multilayer": "layers",
    "enum": "choice",
    "string": "text",
    "sink": "layer",
    "rasterDestination": "raster",
    "fileDestination": "file",
    "folderDestination": "folder",
}


def reference(provider: Any) -> str:
    algorithms = sorted(provider.algorithms(), key=lambda algorithm: algorithm.name())
    lines = [
        "# Reference",
        "",
        "Generated from the algorithms by `scripts/reference.py`. Run one as `qanat:ID`. A name in italics "
        "is",
        "among the advanced parameters of its dialog. Every output is optional.",
        "",
        " · ".join(f"[{algorithm.name()}](#{algorithm.name()})" for algorithm in algorithms),
    ]
    for algorithm in algorithms:
        lines += ["", f"## {algorithm.name()}", "", f"**{algorithm.displayName()}.**"]
        lines.append(algorithm.shortHelpString().replace("\n", "\n\n").replace("*", r"\*"))
        inputs = [_input(each) for each in algorithm.parameterDefinitions() if not each.isDestination()]
        if inputs:
            lines += ["", "| Input | Kind | Default | Meaning |", "|---|---|---|---|", *inputs]
        lines += ["", "| Output | Kind | Meaning |", "|---|---|---|"]
        for output in algorithm.outputDefinitions():
            parameter = algorithm.parameterDefinition(output.name())
            kind = "number" if parameter is None else _KINDS[parameter.type()]
            lines.append(f"| `{output.name()}` | {kind} | {output.description()} |")
    lines += ["", "## Items of PRICES", "", "| Item | Default | Meaning |", "|---|---|---|"]
    for name, item in items().items():
        by_size = item.usual if isinstance(item.usual, dict) else {}
        usual = (
            "; ".join(f"{rate:,.6g} at {size} mm" for size, rate in by_size.items()) or f"{item.usual:,.6g}"
        )
        lines.append(f"| `{name}` | {usual} | {item.meaning} |")
    return "\n".join([*lines, ""])


def _input(parameter: Any) -> str:
    name, default, meaning = (
        f"`{parameter.name()}`",
        parameter.defaultValue(),
        [parameter.description() + "."],
    )
    if parameter.type() == "enum":
        meaning.append(
            "; ".join(f"{index}: {option}" for index, option in enumerate(parameter.options())) + "."
        )
    if isinstance(default, bool):
        shown = str(default).lower()
    elif isinstance(default, (int, float)):
        shown = f"{default:.12g}"
    else:
        shown = (
            f"`{default}`" if default else "" if parameter.flags() & _Flag.FlagOptional else "**required**"
        )
    cells = (
        f"*{name}*" if parameter.flags() & _Flag.FlagAdvanced else name,
        _KINDS.get(parameter.type(), parameter.type()),
        shown,
        " ".join([*meaning, parameter.help()]).strip(),
    )
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    os.environ["QANAT_LANGUAGE"] = "en"
    application = QgsApplication([], False)
    application.initQgis()
    plugin = qanat.classFactory(None)
    plugin.initProcessing()
    PAGE.write_text(reference(plugin.provider), encoding="utf-8")
    plugin.unload()
