"""The limits and prices, and the run itself."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QColor, QDesktopServices, QTextCharFormat
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPlainTextEdit, QVBoxLayout

from ...engine.errors import InputError, present
from ...engine.hydraulics.prices import item_key
from ...engine.messages import listed, tr
from ...engine.scratch import scratch_folder
from ..desktop.dialogs import open_dialog
from ..desktop.install_offer import InstallOffer
from ..desktop.running import Run, loaded
from ..desktop.widgets import ALERT, button, directed, progress_bar, row
from .draft import usable_layer
from .page import Page
from .places import new_folder, results_folder
from .prices_page import PricesWindow
from .settings_form import SettingsForm
from .table_files import write_comparisons, write_rates, write_rows

_LAYERS = (
    "ROUTES",
    "PARETO",
    "ENERGY_FRONT",
    "LAND_FRONT",
    "PIPES",
    "NODES",
    "FITTINGS",
    "PROTECTION",
    "PROFILE",
    "QUANTITIES",
    "CROSSINGS",
)
_WARNING = "#b36b00"


class RunPage(Page):
    """`finished` gives a run that has succeeded."""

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

    def _inputs(self, folder: Path) -> dict[str, Any]:
        """The tables go into `folder`, where they also record what was run."""
        parameters = {name: value for name, value in self.draft.settings.items() if name != "FOLDER"}
        write_rows(folder / "criteria.csv", self.draft.rows, QgsProject.instance())
        parameters["CRITERIA"] = str(folder / "criteria.csv")
        if self.draft.is_judged and self.draft.in_force():
            write_comparisons(folder / "comparisons.csv", self.draft.in_force())
            parameters["COMPARISONS"] = str(folder / "comparisons.csv")
        if self.draft.rates:
            write_rates(folder / "prices.csv", self.draft.rates)
            parameters["PRICES"] = str(folder / "prices.csv")
        return parameters

    def _start(self) -> None:
        with self.telling():
            if self._offer.offer_if_needed():
                raise InputError(tr("Some packages are missing. Press Install, above the map."))
            self._check()
            folder = new_folder(results_folder(self.draft.settings.get("FOLDER")), "run")
            outputs = {
                **dict.fromkeys(_LAYERS, loaded(folder / "results.gpkg")),
                "COST": loaded(folder / "cost.tif"),
                "INP": str(folder / "main.inp"),
                "REPORT": str(folder / "report.html"),
            }
            run = self.run = Run("planpipeline", {**self._inputs(folder), **outputs})
            run.feedback.progressChanged.connect(lambda done: self.bar.setValue(int(done)))
            run.feedback.told.connect(
                lambda text, is_warning: self._log(text, _WARNING if is_warning else "")
            )
            run.ended.connect(lambda: self._end(run, folder))
            self.log.clear()
            self._log(tr("Planning. The first run also compiles the searches, which takes a minute or two."))
            dem, points = (
                present(usable_layer(self.draft.settings[name])).name() for name in ("DEM", "TERMINALS")
            )
            self._log(tr("The DEM is '{dem}', and the points are '{points}'.", dem=dem, points=points))
            self.bar.setValue(0)
            run.start()
            self._enable()

    def _end(self, run: Run, folder: Path) -> None:
        self._enable()
        self.bar.setValue(0 if run.error else 100)
        if run.error:
            self._log(run.error, ALERT)
            if all(file.suffix == ".csv" for file in folder.iterdir()):
                shutil.rmtree(folder, ignore_errors=True)
        else:
            group = QgsProject.instance().layerTreeRoot().findLayer(run.layers[0].id()).parent()
            group.setName(tr("Run {number}", number=folder.name.rpartition("-")[2]))
            self._log(tr("The results are in {folder}.", folder=folder))
            self.finished.emit(run)

    def _enable(self) -> None:
        is_running = self.run is not None and self.run.is_running
        self.start.setEnabled(not is_running)
        self.cancel.setEnabled(is_running)
        self.report.setEnabled(self.run is not None and "REPORT" in self.run.results)

    def _log(self, text: str, colour: str = "") -> None:
        style = QTextCharFormat()
        if colour:
            style.setForeground(QColor(colour))
        self.log.setCurrentCharFormat(style)
        self.log.appendPlainText(text)

    def open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(present(self.run).results["REPORT"]))

    def _open_dialog(self) -> None:
        with self.telling():
            self._check()
            folder = scratch_folder(QgsProcessingUtils.tempFolder())
            given = {name: value for name, value in self._inputs(folder).items() if value not in (None, "")}
            open_dialog("planpipeline", given)
