"""The tutorial's last steps: choosing a design, its documents, and its printed map."""

from pathlib import Path

from driving import (
    FOLDER,
    LEFT,
    PLAIN,
    canvas,
    choose,
    click,
    hover,
    iface,
    project,
    saving_as,
    settle,
    shoot,
    until,
    window,
)
from matplotlib.image import imread
from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsPrintLayout,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QPoint, QPointF, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from qanat.engine.messages import tr


class Viewer(QObject):
    """Takes the place of the programs that would open files."""

    def __init__(self):
        super().__init__()
        self.files = []

    @pyqtSlot(QUrl)
    def show(self, url):
        self.files.append(Path(url.toLocalFile()))


def layer_in(group, name):
    nodes = project.layerTreeRoot().findGroup(group).findLayers()
    return next(node.layer() for node in nodes if node.name() == name)


def pipes_of(number):
    return layer_in(tr("Design {number}", number=number), tr("Pipes"))


def cost_of(layer):
    return sum(each["cost"] for each in layer.getFeatures())


def pipe_cost(number):
    return cost_of(pipes_of(number))


def on_canvas(point):
    return canvas.getCoordinateTransform().transform(point).toQPointF().toPoint()


def look_at_the_recommended(dock, front):
    pipes = pipes_of(dock.number.value())
    assert front not in canvas.layers() and canvas.extent().contains(pipes.extent())
    assert window.size().width() == 1366 and window.size().height() == 768
    assert canvas.width() > window.width() / 2 and canvas.height() > 0.7 * window.height()
    assert pipes.extent().width() > 0.7 * canvas.extent().width()
    shoot(window, "5-explorer")
    dock.panes.lists.setCurrentWidget(dock.figures)
    dock.panes.plots.setCurrentWidget(dock.profile)
    settle()
    hover(dock.profile, QPoint(dock.profile.width() // 2, 80))
    place = dock.cursor_mark.marker.center()
    assert dock.cursor_mark.marker.isVisible()
    assert min(each.geometry().closestSegmentWithContext(place)[0] for each in pipes.getFeatures()) < 1
    shoot(window, "5-profile")
    dock.panes.lists.setCurrentWidget(dock.shortlist)
    dock.panes.plots.setCurrentWidget(dock.plot)


def go_through_the_list(dock, designs):
    for route in {each["route"] for each in designs.values()}:
        own = [each for each in designs.values() if each["route"] == route]
        assert min(own, key=lambda each: each["lifecycle_cost"])["design"] in dock.shortlist.rows
    number, row = list(dock.shortlist.rows.items())[1]
    QTest.mouseClick(dock.shortlist.viewport(), LEFT, PLAIN, dock.shortlist.visualItemRect(row).center())
    assert dock.number.value() == number and abs(pipe_cost(number) - designs[number]["pipe_cost"]) < 0.01
    length = sum(each["length_m"] for each in pipes_of(number).getFeatures())
    assert abs(float(row.text(3).strip("\u200e")) - length / 1000) < 0.06


def zoom_the_chart(dock, number, other):
    place, gap = dock.plot.place_of(number), dock.plot.place_of(other) - dock.plot.place_of(number)
    still = Qt.MouseButton.NoButton, PLAIN, Qt.ScrollPhase.NoScrollPhase, False
    QApplication.sendEvent(dock.plot, QWheelEvent(place, QPointF(), QPoint(), QPoint(0, 480), *still))
    assert abs(dock.plot.place_of(number).y() - place.y()) < 1
    assert (
        dock.plot.place_of(other) - dock.plot.place_of(number)
    ).manhattanLength() > 3 * gap.manhattanLength()
    shoot(dock, "5-zoomed")
    QTest.mouseDClick(dock.plot, LEFT, PLAIN, QPoint(2, 2))
    assert dock.plot.zoom == 1


def open_documents(dock, number):
    viewer, menu = Viewer(), dock.open.menu()
    QDesktopServices.setUrlHandler("file", viewer, "show")
    for count, title in enumerate((tr("Report of the run"), *2 * [tr("Report on this design")]), start=1):
        menu.aboutToShow.emit()
        next(each for each in menu.actions() if each.text().strip("\u202b\u202c") == title).trigger()
        until(lambda count=count: len(viewer.files) == count)
    QDesktopServices.unsetUrlHandler("file")
    of_run, own, again = viewer.files
    assert of_run == FOLDER / "results" / "run-1" / "report.html" and own == again
    assert own.parent.parent == of_run.parent and own.parent.name.startswith(f"design-{number}-")
    assert [each.name for each in own.parent.iterdir()] == ["report.html"]


def explore(dock):
    front = layer_in(tr("Run {number}", number=1), tr("Pareto front"))
    designs = {each["design"]: each for each in front.getFeatures()}
    recommended = dock.number.value()
    assert designs[recommended]["recommended"]
    look_at_the_recommended(dock, front)
    go_through_the_list(dock, designs)
    choose(dock.views, tr("Life-cycle cost against land cost"))
    QTest.mouseClick(dock.plot, LEFT, PLAIN, dock.plot.place_of(recommended).toPoint())
    assert dock.number.value() == recommended
    shoot(dock, "5-land")
    choose(dock.views, tr("Pipe cost against head loss"))

    designs = {number: each for number, each in designs.items() if not each.geometry().isEmpty()}
    cheapest = min(designs, key=lambda number: designs[number]["pipe_cost"])
    zoom_the_chart(dock, recommended, cheapest)
    QTest.mouseClick(dock.plot, LEFT, PLAIN, dock.plot.place_of(cheapest).toPoint())
    assert dock.number.value() == cheapest
    assert abs(pipe_cost(cheapest) - designs[cheapest]["pipe_cost"]) < 0.01

    dock.pick.click()
    settle()
    dearest, extent = max(designs, key=lambda number: designs[number]["pipe_cost"]), canvas.extent()
    QTest.mouseClick(canvas.viewport(), LEFT, PLAIN, on_canvas(designs[dearest].geometry().asPoint()))
    number = dock.number.value()
    assert designs[number]["pipe_cost"] > 0.95 * designs[dearest]["pipe_cost"] and canvas.extent() == extent
    assert abs(pipe_cost(number) - designs[number]["pipe_cost"]) < 0.01
    dock.pick.click()

    open_documents(dock, number)
    settle()
    drawn = canvas.layers()
    saving_as(FOLDER / "chosen.gpkg")
    click(dock.export)
    name = tr("Export of design {number} ({file})", number=number, file="chosen.gpkg")
    until(lambda: project.layerTreeRoot().findGroup(name) is not None)
    settle()
    assert canvas.layers() == drawn
    assert (
        abs(cost_of(QgsVectorLayer(f"{FOLDER / 'chosen.gpkg'}|layername=pipes")) - pipe_cost(number)) < 0.01
    )
    iface.messageBar().clearWidgets()
    return number, pipe_cost(number)


def picture_of(layout):
    return QgsLayoutExporter(layout).renderPageToImage(0, dpi=90)


def print_map(dock, shot):
    click(dock.make_map)
    (designer,) = iface.openLayoutDesigners()
    layout = project.layoutManager().layoutByName(tr("Map of design {number}", number=dock.number.value()))
    designer.close()
    settle()
    assert any(
        tr("Key figures") in item.text() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)
    )
    assert abs(cost_of(layout.itemById("map").layers()[1]) - pipe_cost(dock.number.value())) < 0.01
    picture_of(layout).save(str(FOLDER / f"{shot}.png"))


def make_maps(dock, shot):
    """Of the recommended design: Qanat's map, and one that the analyst locks on the explorer's layers."""
    number, recommended = dock.number.value(), dock.front.recommended
    dock.choose(recommended)
    print_map(dock, shot)
    mine = QgsPrintLayout(project)
    mine.setName("mine")
    view, keys = QgsLayoutItemMap(mine), QgsLayoutItemLegend(mine)
    for item, name in ((view, "map"), (keys, "legend")):
        item.setId(name)
        mine.addLayoutItem(item)
    view.setLayers([pipes_of(recommended)])
    view.setKeepLayerSet(True)
    keys.setAutoUpdateModel(False)
    project.layoutManager().addLayout(mine)
    dock.choose(number)


def check_maps(dock, shot):
    number, layouts = dock.front.recommended, project.layoutManager()
    picture = picture_of(layouts.layoutByName(tr("Map of design {number}", number=number)))
    picture.save(str(FOLDER / f"{shot}-again.png"))
    before, after = (imread(FOLDER / f"{name}.png") for name in (shot, f"{shot}-again"))
    assert abs(after - before).max() < 0.15  # A few pixels of an edge may be shaded differently.
    mine = layouts.layoutByName("mine")
    (locked,) = mine.itemById("map").layers()
    assert abs(cost_of(locked) - dock.front.figures(number)["pipe_cost"]) < 0.01
    assert locked not in canvas.layers()
    listed = mine.itemById("legend").model().rootGroup().findLayer(locked.id())
    assert listed.layer() is locked and listed.parent().name() == tr("Design {number}", number=number)
    dock.choose(number)
    assert pipes_of(number) is locked
    # QGIS would warn of any other temporary layer whenever the project closes.
    for layer in project.mapLayers().values():
        is_lasting = FOLDER in Path(layer.source()).parents
        assert is_lasting or not layer.isTemporary(), layer.source()
