"""The sample study and the example models, put where the user can try them."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsApplication, QgsProject

from ...engine.messages import tr
from ...engine.progress import Progress
from ..editor.draft import Draft
from ..editor.suggestions import template_names
from ..editor.table_files import read_rows
from ..project.project_file import add_group

MODELS = Path(__file__).parents[2] / "resources" / "models"


def add_sample_study(project: QgsProject) -> Draft:
    """Add the synthetic area's layers to an empty project, and return the study that uses them."""
    # These need packages that the menu must do without.
    from ..sample_area import SampleArea, write_sample_area
    from ..sample_area.base_map import (
        base_map,
        elevation_entry,
        hillshade_entry,
        terminals_entry,
        town_entries,
    )

    folder = Path(QgsApplication.qgisSettingsDirPath(), "qanat", "sample")
    area = SampleArea.in_folder(folder)
    if not all(path.exists() for path in vars(area).values()):
        write_sample_area(folder)
    terminals, elevation = terminals_entry(area, visible=True), elevation_entry(area)
    terminals.layer.setLabelsEnabled(False)  # The results label the same places.
    project.setTitle(tr("Sample area (synthetic)"))
    project.setCrs(elevation.layer.crs())
    entries = [terminals, *town_entries(area), *base_map(area)]
    add_group(project, tr("Sample area (synthetic)"), entries).setExpanded(False)
    add_group(project, tr("Ground"), [hillshade_entry(area), elevation]).setExpanded(False)
    settings = {"DEM": elevation.layer.id(), "TERMINALS": terminals.layer.id()}
    rows, names = read_rows(area.criteria, project, Progress()), template_names()
    for row in rows:
        row.name, row.group = names.get(row.name, row.name), names.get(row.group, row.group)
    return Draft(rows, settings=settings)


def add_models() -> list[str]:
    """Copy the models into the profile, leave those that are there as they are, and return the new files."""
    folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
    folder.mkdir(parents=True, exist_ok=True)
    new = [model for model in sorted(MODELS.glob("*.model3")) if not (folder / model.name).exists()]
    for model in new:
        shutil.copyfile(model, folder / model.name)
    if (provider := QgsApplication.processingRegistry().providerById("model")) is not None:
        provider.refreshAlgorithms()
    return [model.name for model in new]
