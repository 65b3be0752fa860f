"""A slider for each criterion's share of the weight."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QScrollArea, QSlider, QVBoxLayout, QWidget

from ...engine.errors import InputError
from ...engine.messages import tr
from ..desktop.widgets import Note
from ..editor.page import Page

_MOST = 95  # %; at 100 the others would lose their proportions


class WeightSliders(Page):
    def __init__(self) -> None:
        super().__init__()
        self.sliders: dict[str, QSlider] = {}
        self._shares: dict[str, QLabel] = {}
        self._note, self._scroll = Note(), QScrollArea()
        self._scroll.setWidgetResizable(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.addWidget(self._scroll, 1)
        layout.addWidget(self._note)

    def refresh(self) -> None:
        try:
            weights = self.draft.weights()
        except InputError:  # The live route tells of it.
            weights = {}
        if list(weights) != list(self.sliders):
            self._lay_out(list(weights))
        for name, slider in self.sliders.items():
            slider.blockSignals(True)
            slider.setValue(round(100 * weights[name]))
            slider.blockSignals(False)
            self._shares[name].setText(f"{weights[name]:.0%}")
        self._note.say(tr("Moving one changes the study to typed weights. Its judgements are kept."))
        self._note.setVisible(self.draft.is_judged)

    def _lay_out(self, names: list[str]) -> None:
        self.sliders, self._shares, content = {}, {}, QWidget()
        grid = QGridLayout(content)
        grid.setVerticalSpacing(3)
        for at, name in enumerate(names):
            slider = self.sliders[name] = QSlider(Qt.Orientation.Horizontal)
            slider.setRange(0, _MOST)
            slider.setEnabled(len(names) > 1)
            slider.valueChanged.connect(partial(self._move, name))
            share = self._shares[name] = QLabel()
            share.setMinimumWidth(share.fontMetrics().horizontalAdvance("100%"))
            for column, part in enumerate((Note(name), slider, share)):
                grid.addWidget(part, at, column)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(len(names), 1)
        self._scroll.setWidget(content)

    def _move(self, name: str, percent: int) -> None:
        self.draft.set_share(name, percent / 100)
        self.refresh()
        self.changed.emit()
