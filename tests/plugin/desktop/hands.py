"""The mouse on the canvas and in tables, and the keyboard."""

from driving import LEFT, PLAIN, canvas
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

KEYS = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}


def pixel(x, y):
    return canvas.getCoordinateTransform().transform(QgsPointXY(x, y)).toQPointF().toPoint()


def click_map(x, y, button=LEFT):
    QTest.mouseClick(canvas.viewport(), button, PLAIN, pixel(x, y))


def drag_on_map(start, end):
    QTest.mousePress(canvas.viewport(), LEFT, PLAIN, pixel(*start))
    for place in ((pixel(*start) + pixel(*end)) / 2, pixel(*end)):
        move = QMouseEvent(QEvent.Type.MouseMove, QPointF(place), Qt.MouseButton.NoButton, LEFT, PLAIN)
        QApplication.sendEvent(canvas.viewport(), move)
    QTest.mouseRelease(canvas.viewport(), LEFT, PLAIN, pixel(*end))


def click_cell(table, row, column):
    """On its tick box, if it has one."""
    table.scrollToItem(table.item(row, column))
    box = table.visualItemRect(table.item(row, column))
    x = box.right() - 9 if table.isRightToLeft() else box.left() + 9
    QTest.mouseClick(table.viewport(), LEFT, PLAIN, QPoint(x, box.center().y()))


def type_in(table, keys):
    for key in keys:
        cell = next((each for each in table.findChildren(QLineEdit) if each.isVisible()), table)
        QTest.keyClick(cell, KEYS.get(key, key))
        QApplication.processEvents()
