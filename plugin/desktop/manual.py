"""The manual, read from the plugin's own folder."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextBlock, QTextCharFormat, QTextCursor, QTextFormat
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser, QVBoxLayout, QWidget

from ...engine.messages import tr
from .widgets import icon

ROOT = Path(__file__).resolve().parents[2]
_PICTURE_WIDTH = 720
_ENTRY = re.compile(r"\[([^]]+)]\((docs/[\w-]+\.md)\)")


def contents() -> dict[Path, str]:
    """Each page's title, in the order of the README's table."""
    table = (ROOT / "README.md").read_text(encoding="utf-8").partition("## Manual")[2]
    return {ROOT / path: title for title, path in _ENTRY.findall(table)}


def anchor_of(heading: str) -> str:
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _set_as_code(block: QTextBlock) -> None:
    cursor, style = QTextCursor(block), QTextCharFormat()
    style.setFontFamilies(["Consolas", "Menlo", "DejaVu Sans Mono", "monospace"])
    style.setFontPointSize(9)
    cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(style)


class _Page(QTextBrowser):
    """Qt reads Markdown, but neither fits its pictures to the page nor links to its headings."""

    def __init__(self) -> None:
        super().__init__()
        self.path = ROOT
        self.setOpenLinks(False)
        self.document().setDocumentMargin(16)

    def open(self, path: Path, anchor: str = "") -> None:
        self.path = path
        self.setMarkdown(path.read_text(encoding="utf-8"))
        for block in self._blocks():
            style = block.blockFormat()
            if style.headingLevel():
                style.setTopMargin(18)
                style.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(style)
            elif style.hasProperty(QTextFormat.Property.BlockCodeFence):
                _set_as_code(block)
        for block in self._blocks():
            if block.blockFormat().headingLevel() and anchor_of(block.text()) == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(int(top))

    def loadResource(self, kind: int, name: QUrl) -> Any:
        picture = QImage(str(self.path.parent / name.path()))
        if picture.width() > _PICTURE_WIDTH:
            return picture.scaledToWidth(_PICTURE_WIDTH, Qt.TransformationMode.SmoothTransformation)
        return picture

    def _blocks(self) -> Iterator[QTextBlock]:
        document = self.document()
        return (document.findBlockByNumber(number) for number in range(document.blockCount()))


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("qanatManual")
        self.setWindowTitle(tr("Qanat's manual"))
        self.setWindowIcon(icon("qanat"))
        self.resize(1020, 660)
        self._titles = contents()
        self.search, self.pages, self.page = QgsFilterLineEdit(), QListWidget(), _Page()
        self.search.setPlaceholderText(tr("Search"))
        self.pages.addItems(self._titles.values())
        side, layout = QVBoxLayout(), QHBoxLayout(self)
        for widget in (self.search, self.pages):
            widget.setFixedWidth(200)
            side.addWidget(widget)
        layout.addLayout(side)
        layout.addWidget(self.page, 1)
        self.search.textChanged.connect(self._filter)
        self.pages.currentRowChanged.connect(self._turn)
        self.page.anchorClicked.connect(self.follow)
        self.pages.setCurrentRow(list(self._titles).index(ROOT / "docs" / "tutorial.md"))

    def follow(self, link: QUrl) -> None:
        path = (self.page.path.parent / link.path()).resolve() if link.path() else self.page.path
        if not link.isRelative():
            QDesktopServices.openUrl(link)
        elif path in self._titles:
            self.pages.setCurrentRow(list(self._titles).index(path))
            self.page.open(path, link.fragment())
        else:
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

    def _turn(self, index: int) -> None:
        if index >= 0:
            self.page.open(list(self._titles)[index])
            self.page.find(self.search.text())

    def _filter(self, words: str) -> None:
        for index, path in enumerate(self._titles):
            self.pages.item(index).setHidden(
                words.casefold() not in path.read_text(encoding="utf-8").casefold()
            )
        self.page.moveCursor(QTextCursor.MoveOperation.Start)
        self.page.find(words)
