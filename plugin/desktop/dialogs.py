"""Processing's own dialogs, opened without blocking the window."""

from __future__ import annotations

import html
from typing import Any, Callable

from qgis.core import QgsProcessingAlgorithm, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDialogButtonBox, QWidget

from ...engine.messages import tr
from ...processing_algorithms.framework.algorithm import dialog_makers
from ..runs.filling import study_values, thin_pickers
from ..runs.parameters import project_context
from .widgets import button

# They must close before their algorithms are unloaded.
_open: list[QWidget] = []


def open_dialog(algorithm: str, parameters: dict[str, Any] | None = None) -> QWidget:
    import processing

    dialog = processing.createAlgorithmDialog(f"qanat:{algorithm}", parameters or {})
    dialog.show()
    return dialog


def filled_dialog(algorithm: QgsProcessingAlgorithm) -> QWidget:
    """Processing asks for it wherever a dialog opens: from the menu, the toolbox or the history."""
    import processing

    project = QgsProject.instance()
    values = study_values(algorithm, project)
    dialog_makers.remove(filled_dialog)  # Or Processing would ask for it again.
    try:
        dialog = processing.createAlgorithmDialog(algorithm, values)
    finally:
        dialog_makers.append(filled_dialog)
    thin_pickers(dialog, project, values)
    _open[:] = [*(each for each in _open if not sip.isdeleted(each)), dialog]
    return dialog


def take_over(dialog: Any, start: Callable[[dict[str, Any]], None]) -> None:
    """Its Run hands the parameters to `start` and closes it."""

    def hand_over() -> None:
        try:
            parameters = dialog.createProcessingParameters()
        except Exception:  # Processing's own, for a value that it refuses
            dialog.runAlgorithm()  # This marks the value, and stops.
            return
        if parameters:
            is_valid, fault = dialog.algorithm().checkParameterValues(parameters, project_context())
            if is_valid:
                dialog.close()
                start(parameters)
            else:
                dialog.messageBar().pushWarning("", html.escape(fault))

    run = button(tr("Run"), hand_over)
    dialog.buttonBox().addButton(run, QDialogButtonBox.ButtonRole.ActionRole)
    for own in (dialog.runButton(), dialog.changeParametersButton()):
        own.hide()
    run.setDefault(True)


def close_dialogs() -> None:
    while _open:
        if not sip.isdeleted(dialog := _open.pop()):
            dialog.close()
