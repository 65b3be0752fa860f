"""Where a study's files are."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QStandardPaths

from ...engine.errors import InputError
from ...processing_algorithms.framework.destinations import unwritable


def results_folder(chosen: str | None) -> Path:
    """The chosen one, or else `qanat` beside the project or among the user's documents."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(QgsProject.instance().homePath() or documents or Path.home()) / (chosen or "qanat")


def number_of(folder: Path, stem: str) -> int:
    """0, unless the folder's name is the stem and a number."""
    match = re.fullmatch(rf"{stem}-([0-9]+)", folder.name)
    return int(match[1]) if match else 0


def next_folder(home: Path, stem: str) -> Path:
    """It takes no number that a deleted one has left free among the others."""
    return home / f"{stem}-{max((number_of(each, stem) for each in home.glob(f'{stem}-*')), default=0) + 1}"


def new_folder(home: Path, stem: str) -> Path:
    folder = next_folder(home, stem)
    try:
        folder.mkdir(parents=True)
    except OSError as error:
        raise InputError(unwritable(folder, error)) from error
    return folder


def moved_with(project: QgsProject, path: str) -> str:
    """Where a path that no longer exists is now, if it has moved with the project."""
    parts = Path(path.replace("\\", "/")).parts
    if Path(path).exists() or not project.homePath():
        return path
    moved = (Path(project.homePath(), *parts[first:]) for first in range(1, len(parts)))
    return next((str(each) for each in moved if each.exists()), path)
