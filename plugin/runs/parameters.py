"""Between a study and the parameters of `planpipeline`."""

from __future__ import annotations

import os
from copy import deepcopy
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingContext, QgsProject

from ...engine.errors import InputError
from ...engine.progress import Progress
from ...processing_algorithms.framework.values import plain_value
from ..desktop.running import loaded
from ..editor.draft import Draft
from ..editor.layer_names import layer_id
from ..editor.table_files import (
    read_comparisons,
    read_rates,
    read_rows,
    write_comparisons,
    write_rates,
    write_rows,
)
from .record import RESULTS

_FILES = {
    "COST": "cost.tif",
    "INP": "main.inp",
    "REPORT": "report.html",
    "SHEETS": "sheets.pdf",
    "DXF": "main.dxf",
    "WORKBOOK": "schedules.xlsx",
}
_ON_REQUEST = "SHEETS", "DXF", "WORKBOOK"
_COMPARED = "PARETO", "PIPES", "ROUTES"


def planner() -> QgsProcessingAlgorithm:
    return QgsApplication.processingRegistry().algorithmById("qanat:planpipeline")


def project_context() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def study_inputs(draft: Draft, folder: Path) -> dict[str, Any]:
    """Its tables are written into `folder`."""
    tables = {}
    if draft.rows:
        write_rows(folder / "criteria.csv", draft.rows, QgsProject.instance())
        tables["CRITERIA"] = str(folder / "criteria.csv")
    if draft.is_judged and draft.in_force():
        write_comparisons(folder / "comparisons.csv", draft.in_force())
        tables["COMPARISONS"] = str(folder / "comparisons.csv")
    if draft.rates:
        write_rates(folder / "prices.csv", draft.rates)
        tables["PRICES"] = str(folder / "prices.csv")
    return {**tables, **{name: value for name, value in draft.settings.items() if _is_input(name)}}


def usual_outputs(folder: Path) -> dict[str, Any]:
    names = [each.name() for each in planner().destinationParameterDefinitions()]
    return {name: _in_folder(name, folder) for name in names if name not in _ON_REQUEST}


def chosen_outputs(given: dict[str, Any], shown: Path, folder: Path) -> dict[str, Any]:
    """What a dialog left temporary, or in the folder that it had `shown`, goes into the run's `folder`."""
    outputs = {name: _in_folder(name, folder) for name in _COMPARED}
    for name in (each.name() for each in planner().destinationParameterDefinitions()):
        text = plain_value(given.get(name), project_context())
        if text is None:
            continue
        if text == "TEMPORARY_OUTPUT" or text.startswith("memory:"):
            outputs[name] = _in_folder(name, folder)
        elif Path(text).parent == shown:
            outputs[name] = _in_folder(name, folder, Path(text).name)
        else:
            outputs[name] = given[name]
    return outputs


def chosen_study(draft: Draft, offered: dict[str, Any], given: dict[str, Any], progress: Progress) -> Draft:
    """`draft` with what was changed in a dialog, which was filled with `offered` and now holds `given`."""
    study, context, project = deepcopy(draft), project_context(), QgsProject.instance()
    for name in filter(_is_input, given):
        value = plain_value(given[name], context)
        if name in ("CRITERIA", "COMPARISONS", "PRICES"):
            if not (value and name in offered and Path(value) == Path(offered[name])):
                _take_table(study, name, value, progress)
        elif value is None or value == planner().parameterDefinition(name).defaultValue():
            study.settings.pop(name, None)
        elif name in ("DEM", "TERMINALS") and isinstance(given[name], str) and not project.mapLayer(value):
            study.settings[name] = layer_id(value, None, project)
        else:
            study.settings[name] = given[name]
    return study


def _take_table(study: Draft, name: str, value: str | None, progress: Progress) -> None:
    """A table that the editor can open becomes part of the study, and any other stays a setting."""
    study.settings.pop(name, None)
    path = Path(value) if value and os.path.isfile(value) else None
    try:
        if name == "CRITERIA":
            study.rows = read_rows(path, QgsProject.instance(), progress) if path else []
        elif name == "PRICES":
            study.rates = read_rates(path, progress) if path else []
        else:
            study.judgements, study.is_judged = read_comparisons(path, progress) if path else [], bool(path)
    except InputError:
        path = None
    if value and path is None:
        study.settings[name] = value


def _is_input(name: str) -> bool:
    parameter = planner().parameterDefinition(name)
    return parameter is not None and not parameter.isDestination()


def _in_folder(name: str, folder: Path, file: str = "") -> Any:
    path = folder / (file or _FILES.get(name, RESULTS))
    return str(path) if planner().parameterDefinition(name).type() == "fileDestination" else loaded(path)
