"""The tutorial's project, opened in a QGIS that has started anew."""

import qgis.utils
from driving import FOLDER, canvas, drive, iface, settle, shoot, until, window
from exploring import check_maps, open_documents, pipe_cost, pipes_of


def restart():
    desktop = qgis.utils.plugins["qanat"].desktop
    assert iface.addProject(str(FOLDER / "study.qgz"))
    until(lambda: desktop.dock is not None and desktop.dock.front is not None)
    dock = desktop.dock
    number = dock.number.value()
    assert abs(pipe_cost(number) - dock.front.figures(number)["pipe_cost"]) < 0.01
    settle(1)  # The canvas is drawn again a while after the dock has narrowed it.
    shoot(window, "8-restarted")
    assert canvas.extent().contains(pipes_of(number).extent())
    assert pipes_of(number) in canvas.layers() and canvas.width() > window.width() / 2
    open_documents(dock, number)
    check_maps(dock, "8-map")


drive(restart)
