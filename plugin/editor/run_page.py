"""The limits and prices, and the run itself."""

from __future__ import annotations

import shutil
from contextlib import suppress
from copy import deepcopy
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QColor, QTextCharFormat
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPlainTextEdit, QVBoxLayout

from ...engine.errors import InputError, present
from ...engine.hydraulics.prices import item_key
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.scratch import scratch_folder
from ...processing_algorithms.framework.loading import run_files
from ..desktop.dialogs import open_dialog, take_over
from ..desktop.install_offer import InstallOffer
from ..desktop.running import Run
from ..desktop.widgets import ALERT, Note, button, directed, progress_bar, row
from ..runs.banner import open_file
from ..runs.belongings import remove_files
from ..runs.keeping import keep_inputs, keep_outputs
from ..runs.parameters import chosen_outputs, chosen_study, planner, study_inputs, usual_outputs
from ..runs.record import KeptRun, folder_of
from .draft import Draft, usable_layer
from .page import Page
from .places import new_folder, next_folder, results_folder
from .prices_page import PricesWindow
from .settings_form import SettingsForm

_ON_OTHER_PAGES = (
    *("FOLDER", "DEM", "CELL_SIZE", "DEM_IN_FEET", "KEEP_DEM_BORDER"),
    *("TERMINALS", "NAME_FIELD", "ORDER_FIELD", "DEMAND_FIELD", "DEMAND_PER_HEAD"),
)
_WARNING = "#b36b00"


class RunPage(Page):
    """`started` gives every run, and `finished` one that has succeeded."""

    started = pyqtSignal(object)
    finished = pyqtSignal(object)

    def __init__(self, offer: InstallOffer) -> None:
        super().__init__()
        self._offer = offer
        self.run: Run | None = None
        self.forms = (
            SettingsForm(
                "LAYOUT", "COUNT", "LAND_WEIGHT", "CATALOGUE", "CURRENCY", "MIN_PRESSURE", "MAX_VELOCITY"
            ),
            SettingsForm("PEAK_FACTOR", "PUMP_HOURS", "ENERGY_PRICE", "LAND_PRICE", "DISCOUNT_RATE", "YEARS"),
        )
        self.folder, self.bar, self.log = QgsFileWidget(), progress_bar(), QPlainTextEdit()
        self.start = button(tr("Run"), self._start, "mActionStart")
        self.cancel = button(tr("Cancel"), lambda: present(self.run).cancel())
        self.report = button(tr("Open the report"), self.open_report)
        self.more = button(tr("All options…"), self._open_dialog)
        self.others, self.reset = Note(), button(tr("Reset them"), self._reset_others)
        self.prices = PricesWindow(self)
        self.prices.page.changed.connect(self.changed)
        self.prices.page.changed.connect(self._count_prices)
        self.edit_prices = button("", lambda: self.prices.edit(self.draft))
        self.forms[1].form.addRow(tr("Other prices and rules of thumb"), self.edit_prices)
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setToolTip(tr("Each run gets a new folder in this one."))
        self.folder.fileChanged.connect(lambda path: self._set("FOLDER", path))
        self.log.setReadOnly(True)
        columns, layout = QHBoxLayout(), QVBoxLayout(self)
        columns.setSpacing(24)
        for form in self.forms:
            form.edited.connect(self._set)
            columns.addWidget(form, 1)
        layout.addLayout(columns)
        others = row(self.others, self.reset)
        others.setStretch(0, 1)
        layout.addLayout(others)
        layout.addLayout(row(QLabel(tr("Folder for results")), self.folder, self.more))
        layout.addLayout(row(self.start, self.bar, self.cancel, self.report))
        layout.addWidget(self.log, 1)
        self._enable()

    def refresh(self) -> None:
        for form in self.forms:
            form.fill(self.draft.settings)
        self.folder.blockSignals(True)
        self.folder.setFilePath(str(results_folder(self.draft.settings.get("FOLDER"))))
        self.folder.blockSignals(False)
        self._count_prices()
        labels = [planner().parameterDefinition(name).description() for name in self._others()]
        self.others.say(tr("Also set, as All options… shows: {names}.", names=listed(labels)))
        for part in (self.others, self.reset):
            part.setVisible(bool(labels))
        self._enable()

    def _count_prices(self) -> None:
        count = len({item_key(item) for item, _, _ in self.draft.rates})
        text = tr("Yours: {count}…", count=count) if count else tr("Illustrative…")
        self.edit_prices.setText(directed(text))

    def forget(self) -> None:
        """Clear what is left of another project's run."""
        self.prices.close()
        if self.run is None or not self.run.is_running:
            self.run = None
            self.log.clear()
            self.bar.reset()
            self._enable()

    def _set(self, name: str, value: Any) -> None:
        self.draft.settings[name] = value
        self.changed.emit()

    def _check(self) -> None:
        draft = self.draft
        if any(usable_layer(draft.settings.get(name)) is None for name in ("DEM", "TERMINALS")):
            raise InputError(tr("Choose a DEM, and the source and delivery points, on the first page."))
        if not draft.rows:
            raise InputError(tr("Add at least one criterion, on the second page."))
        if lost := [each.name for each in draft.rows if each.lacks_layer]:
            raise InputError(tr("Choose a layer for {names}, or remove them.", names=listed(lost)))
        draft.weights()

    def _others(self) -> list[str]:
        """The settings that a restored run has brought, and that no page shows."""
        shown = {*_ON_OTHER_PAGES, *(name for form in self.forms for name in form.fields)}
        return [
            name for name in self.draft.settings if name not in shown and planner().parameterDefinition(name)
        ]

    def _reset_others(self) -> None:
        for name in self._others():
            del self.draft.settings[name]
        self.refresh()
        self.changed.emit()

    def _start(self) -> None:
        with self.telling() as progress:
            self._check()
            self._launch(self.draft, usual_outputs, progress)

    def _launch(self, draft: Draft, outputs: Callable[[Path], dict[str, Any]], progress: Progress) -> None:
        if self._offer.offer_if_needed():
            raise InputError(tr("Some packages are missing. Press Install, above the map."))
        if self.run is not None and self.run.is_running:
            raise InputError(tr("A run is under way. Wait for it, or cancel it."))
        folder = new_folder(results_folder(draft.settings.get("FOLDER")), "run")
        try:
            written = outputs(folder)
            parameters = {**study_inputs(draft, folder), **written}
            kept = keep_inputs(draft, folder, written, progress)
        except InputError:
            shutil.rmtree(folder, ignore_errors=True)
            raise
        run = self.run = Run("planpipeline", parameters)
        run.progressed.connect(self.bar.setValue)
        run.feedback.told.connect(lambda text, is_warning: self._log(text, _WARNING if is_warning else ""))
        self.started.emit(run)
        run.ended.connect(lambda: self._end(run, kept))
        self.log.clear()
        self._log(tr("Planning. The first run also compiles the searches, which takes a minute or two."))
        dem, points = (usable_layer(kept.study["settings"].get(name)) for name in ("DEM", "TERMINALS"))
        if dem is not None and points is not None:
            text = tr(
                "The DEM is '{dem}', and the points are '{points}'.", dem=dem.name(), points=points.name()
            )
            self._log(text)
        self.bar.setValue(0)
        run.start()
        self._enable()

    def _end(self, run: Run, kept: KeptRun) -> None:
        self._enable()
        self.bar.setValue(0 if run.error else 100)
        if run.error:
            self._log(run.error, ALERT)
            with suppress(OSError):
                remove_files(kept)
        else:
            self._log(tr("The results are in {folder}.", folder=kept.folder))
            with self.telling():
                keep_outputs(kept, run)
            self.finished.emit(run)

    def _enable(self) -> None:
        is_running = self.run is not None and self.run.is_running
        self.start.setEnabled(not is_running)
        self.cancel.setEnabled(is_running)
        self.report.setEnabled(self._report() is not None)

    def _log(self, text: str, colour: str = "") -> None:
        style = QTextCharFormat()
        if colour:
            style.setForeground(QColor(colour))
        self.log.setCurrentCharFormat(style)
        self.log.appendPlainText(text)

    def open_report(self) -> None:
        if (report := self._report()) is not None:
            open_file(report)

    def _report(self) -> Path | None:
        """That of the topmost kept run that is switched on, or else of the topmost."""
        project = QgsProject.instance()
        groups = [group for group in project.layerTreeRoot().findGroups(True) if folder_of(group)]
        groups.sort(key=lambda group: not group.isVisible())
        return run_files(groups[0], project).get("REPORT") if groups else None

    def _open_dialog(self) -> None:
        with self.telling():
            self._check()
            draft = deepcopy(self.draft)
            shown = next_folder(results_folder(draft.settings.get("FOLDER")), "run")
            inputs = study_inputs(draft, scratch_folder(QgsProcessingUtils.tempFolder()))
            offered = {name: value for name, value in inputs.items() if value not in (None, "")}

            def start(given: dict[str, Any]) -> None:
                with self.telling() as progress:
                    study = chosen_study(draft, offered, given, progress)
                    self._launch(study, partial(chosen_outputs, given, shown), progress)

            take_over(open_dialog("planpipeline", {**offered, **usual_outputs(shown)}), start)
