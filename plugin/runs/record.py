"""A run's folder, and what its `run.json` says of it."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from copy import deepcopy
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerTreeGroup, QgsProject

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...processing_algorithms.framework.destinations import same_file, unwritable
from ...processing_algorithms.framework.loading import OUTPUT_PROPERTY, RUN_PROPERTY
from ...processing_algorithms.framework.protection import file_and_table
from ..editor.draft import Draft, draft_of
from ..editor.places import number_of
from ..editor.table_files import read_comparisons, read_rows
from .snapshot import KeptInput, KeptPoint

RECORD, RESULTS = "run.json", "results.gpkg"
_VERSION = 1
# What a run of 0.1.0 wrote. It left no record.
_FIRST_LAYERS = "ROUTES", "PARETO", "ENERGY_FRONT", "PIPES", "NODES", "FITTINGS", "QUANTITIES", "CROSSINGS"
_FIRST_FILES = {"COST": "cost.tif", "INP": "main.inp", "REPORT": "report.html"}
_FIRST_OTHERS = RESULTS, "cost.qml", "criteria.csv", "comparisons.csv"
_FIRST_TABLES = *map(str.lower, _FIRST_LAYERS), "pareto_axes", "energy_front_axes"


@dataclass
class KeptRun:
    """`study` is the content of its draft, and empty for a run of 0.1.0. `inputs` go by the id or the path
    that the study gives. `outputs` are sources, from the folder, and `files` are all that it wrote there.
    `tables` are those that it wrote in them, and `project` is the name of the project that it was made in.
    """

    folder: Path
    name: str
    study: dict[str, Any] = field(default_factory=dict)
    inputs: dict[str, KeptInput] = field(default_factory=dict)
    points: list[KeptPoint] = field(default_factory=list)
    outputs: dict[str, str] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    tables: list[str] = field(default_factory=list)
    project: str = ""
    finished: float = 0.0

    def source(self, output: str) -> str:
        """Empty, if the run has no such output or its file is gone."""
        file, bar, table = self.outputs.get(output, "").partition("|")
        return f"{self.folder / file}{bar}{table}" if os.path.isfile(self.folder / file) else ""

    def draft(self) -> Draft:
        """That of a run of 0.1.0 has no settings, and its rows name their layers as its table does."""
        if self.study:
            return draft_of(deepcopy(self.study), QgsProject.instance())
        pairs = self.folder / "comparisons.csv"
        judgements = read_comparisons(pairs, Progress()) if pairs.is_file() else []
        return Draft(read_rows(self.folder / "criteria.csv", None, Progress()), judgements, bool(judgements))

    def save(self) -> None:
        content = {name: value for name, value in asdict(self).items() if name != "folder"}
        path, partial = self.folder / RECORD, self.folder / f".{RECORD}.partial"
        try:
            partial.write_text(json.dumps({"version": _VERSION, **content}, indent=1), encoding="utf-8")
            os.replace(partial, path)
        except OSError as error:
            with suppress(OSError):
                partial.unlink()
            raise InputError(unwritable(path, error)) from error


def usual_name(folder: Path) -> str:
    number = number_of(folder, "run")
    return tr("Run {number}", number=number) if number else folder.name


def read_run(folder: Path) -> KeptRun | None:
    """None for a folder that holds no finished run, or one whose record this Qanat cannot read."""
    try:
        if not (folder / RECORD).exists():
            return _first_run(folder)
        content = json.loads((folder / RECORD).read_text(encoding="utf-8"))
        if content.pop("version") > _VERSION:
            return None
        content["inputs"] = {key: KeptInput(**each) for key, each in content["inputs"].items()}
        content["points"] = [KeptPoint(*each) for each in content["points"]]
        return KeptRun(folder, **content)
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return None


def _first_run(folder: Path) -> KeptRun | None:
    if not number_of(folder, "run") or not all(
        (folder / each).is_file() for each in (RESULTS, "criteria.csv")
    ):
        return None
    return KeptRun(
        folder,
        usual_name(folder),
        outputs={**{name: f"{RESULTS}|layername={name.lower()}" for name in _FIRST_LAYERS}, **_FIRST_FILES},
        files=[*_FIRST_FILES.values(), *_FIRST_OTHERS],
        tables=list(_FIRST_TABLES),
        finished=(folder / RESULTS).stat().st_mtime,
    )


def folder_of(group: QgsLayerTreeGroup) -> Path | None:
    """That of the kept run whose results are in this group."""
    nodes = group.findLayers() if group.customProperty(RUN_PROPERTY) else []
    layers = [node.layer() for node in nodes if node.customProperty(OUTPUT_PROPERTY)]
    files = (Path(file_and_table(layer)[0]) for layer in layers if layer is not None)
    return next((file.parent for file in files if file.name == RESULTS), None)


def group_of(run: KeptRun, project: QgsProject) -> QgsLayerTreeGroup | None:
    groups = project.layerTreeRoot().findGroups(True)
    return next((group for group in groups if same_file(folder_of(group), run.folder)), None)


def kept_runs(project: QgsProject, home: Path | None) -> list[KeptRun]:
    """Those that the project has loaded and those in the folder `home`, the latest first."""
    folders = [each for each in map(folder_of, project.layerTreeRoot().findGroups(True)) if each]
    with suppress(OSError):
        folders += [] if home is None else home.iterdir()
    distinct = {os.path.normcase(os.path.realpath(each)): each for each in folders}
    runs = [run for run in map(read_run, distinct.values()) if run is not None]
    # The date of a run of 0.1.0 is only that of its file, which copying changes.
    return sorted(
        runs, key=lambda run: (run.finished if run.study else 0, number_of(run.folder, "run")), reverse=True
    )
