"""Two runs of one study, and the explorer between them."""

from driving import FOLDER, choose, click, menu, project, saving_as, shoot, until, window


def run_twice(desktop):
    page, root = desktop.editor.run_page, project.layerTreeRoot()
    for _ in range(2):
        menu("editor")
        desktop.editor.tabs.setCurrentIndex(3)
        click(page.start)
        until(page.start.isEnabled, 400)
        assert not page.run.error, page.run.error
    dock, groups = desktop.dock, [root.findGroup(name) for name in ("Run 1", "Run 2")]
    assert [group.isVisible() for group in groups] == [False, True]
    shoot(window, "small-screen")
    choose(dock.fronts, "Run 1")
    assert [group.isVisible() for group in groups] == [True, False]
    saving_as(FOLDER / "results" / "run-1" / "results.gpkg", overwriting=True)
    click(dock.export)
    assert "own results" in dock.note.text()
    for _ in range(2):
        run = dock.export_to(FOLDER / "chosen.gpkg")
        until(lambda run=run: not run.is_running)
    assert sum(group.name().startswith("Export") for group in root.findGroups()) == 1

    dock.choose(2)
    dock.close()
    dock.toggleViewAction().trigger()
    until(lambda: dock.front is not None)
    assert (dock.fronts.currentText(), dock.number.value()) == ("Run 1", 2)
    root.removeChildNode(groups[0])
    until(lambda: dock.fronts.currentText() == "Run 2" and dock.front is not None)
