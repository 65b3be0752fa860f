"""Messages name a parameter as a script does. In the window they give its label instead."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition

from ...engine.messages import tr

# Quoted names are the user's own, and so are words within a path.
_NAME = re.compile(
    r"(?<!\w)'[^']*'(?!\w)|«[^»]*»|(?<![\w/\\.:-])(?P<name>[A-Z][A-Z_]{2,})(?:=(?P<choice>\d+))?(?![\w/\\]|[.-]\w)"
)
_WORDS = ("DEM", "CRS", "DXF", "INP")


def with_labels(algorithm: QgsProcessingAlgorithm, message: str) -> str:
    parameters = {each.name(): each for each in algorithm.parameterDefinitions()}
    for name, parameter in parameters.items():
        message = message.replace(f"{parameter.description()} ({name})", parameter.description())

    def label(match: re.Match[str]) -> str:
        if match["name"] not in parameters or match["name"] in _WORDS:
            return match[0]
        return _label(parameters[match["name"]], match["choice"])

    return _NAME.sub(label, message)


def _label(parameter: Any, choice: str | None) -> str:
    text = f"“{parameter.description()}”"
    if parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced:
        text = tr("the advanced option {label}", label=text)
    if choice is None:
        return text
    options = dict(enumerate(parameter.options())) if parameter.type() == "enum" else {}
    return f"{text} = {options.get(int(choice), choice).partition(':')[0]}"
