"""Making a run's record: its inputs before it starts, and its outputs when it has ended."""

from __future__ import annotations

import os
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from ...engine.errors import InputError
from ...engine.progress import Progress
from ...processing_algorithms.framework.destinations import unwritable
from ...processing_algorithms.framework.values import plain_value
from ..desktop.running import Run
from ..editor.draft import Draft, usable_layer
from ..editor.table_files import write_rows
from .belongings import tables_in, written_for
from .parameters import project_context
from .record import KeptRun, usual_name
from .snapshot import keep_file, keep_layer, kept_points


def named_inputs(draft: Draft) -> list[str]:
    """Every text of the study that may be a layer's id or a file's path."""
    values = [value for name, value in draft.settings.items() if name != "FOLDER"]
    listed = [each for value in values for each in (value if isinstance(value, list) else [value])]
    return list(
        dict.fromkeys(each for each in (*listed, *(row.layer for row in draft.rows)) if isinstance(each, str))
    )


def keep_inputs(draft: Draft, folder: Path, outputs: dict[str, Any], progress: Progress) -> KeptRun:
    """`folder` is new. Whatever else than `outputs` arrives in it from now on is not the run's."""
    context, settings, parts = project_context(), {}, {}
    for name, value in draft.settings.items():
        settings[name] = plain_value(value, context)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):  # such as the selected features only
            source = QgsProcessingUtils.variantToSource(value, context)
            if source is not None:
                part = source.materialize(QgsFeatureRequest())
                part.setName(source.sourceName())
                settings[name], parts[part.id()] = part.id(), part
    study = replace(draft, settings=settings)
    run = KeptRun(folder, usual_name(folder), study.content(), project=QgsProject.instance().baseName())
    try:
        for key in named_inputs(study):
            layer, stem = parts[key] if key in parts else usable_layer(key), f"input_{len(run.inputs) + 1}"
            if layer is not None:
                is_points = key == settings.get("TERMINALS")
                run.inputs[key] = keep_layer(layer, folder, stem, is_points, progress)
                if is_points:
                    run.points = kept_points(layer, settings)
            elif os.path.isfile(key):
                run.inputs[key] = keep_file(Path(key), folder, stem)
        paths = (Path(plain_value(value, context) or "") for value in outputs.values())
        run.files = sorted(
            {*os.listdir(folder), *written_for(each for each in paths if each.parent == folder)}
        )
    except OSError as error:
        raise InputError(unwritable(folder, error)) from error
    return run


def keep_outputs(kept: KeptRun, run: Run) -> None:
    """Its table of criteria is pointed at the copies, so that it outlasts changes to the layers."""
    project = QgsProject.instance()
    if run.layers:
        project.layerTreeRoot().findLayer(run.layers[0].id()).parent().setName(kept.name)
    for name, source in run.results.items():
        if isinstance(source, str) and os.path.isfile(file := source.partition("|")[0]):
            is_inside = Path(file).parent == kept.folder
            kept.outputs[name] = Path(file).name + source[len(file) :] if is_inside else source
    copies = {key: each.copy for key, each in kept.inputs.items() if each.copy}
    rows = [replace(row, layer=copies.get(row.layer, row.layer)) for row in kept.draft().rows]
    kept.files = [name for name in kept.files if (kept.folder / name).is_file()]
    kept.tables = sorted({table for tables in tables_in(kept).values() for table in tables} - {"?"})
    kept.finished = time.time()
    kept.save()
    if rows:
        write_rows(kept.folder / "criteria.csv", rows, project)
