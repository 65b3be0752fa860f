from pathlib import Path

import pytest
from qgis.core import QgsProject

from qanat.engine.hydraulics.prices import CROSSING_FACTOR, GROUND_FACTOR, rate_of, usual_rates
from qanat.engine.progress import Progress
from qanat.engine.weighting.criteria import Rule
from qanat.layers.hydraulics.prices import PRICE_COLUMNS, read_prices
from qanat.layers.tables import read_table
from qanat.plugin.editor.criterion_form import CriterionForm
from qanat.plugin.editor.draft import Draft, DraftRow, stored_draft
from qanat.plugin.editor.prices_page import PricesPage
from qanat.plugin.editor.table_files import read_rows, write_rows

PRICED = """name,layer,rule,field,scores,prices,min_angle,buffer_m,weight,note
roads,roads.gpkg,follow,kind,main:3; *:1,main:70; track:8; *:40,,4,,verge
slope,,slope,,0:3; 25:9,0:0; 10:5; 25:40,,,1,
rock,rock.gpkg,classes,kind,,granite:90,,,,
streams,streams.gpkg,crossing,,*:50,2500,45,,,
"""


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def rows(files):
    return read_rows(files.text("priced.csv", PRICED), None, Progress())


def cells(table, columns):
    return [[table.item(row, column).text() for column in range(columns)] for row in range(table.rowCount())]


def test_prices_angles_and_followed_lines_are_saved_as_they_were_read(files, project, rows):
    assert (rows[0].rule, rows[0].buffer, rows[0].extra) == (Rule.FOLLOW, 4, {"note": "verge"})
    assert (rows[3].prices, rows[3].min_angle) == ([["*", "2500"]], 45)
    write_rows(files.folder / "copy.csv", rows, project)
    assert read_rows(files.folder / "copy.csv", None, Progress()) == rows
    Draft(rows).store(project)
    assert stored_draft(project).rows == rows


def test_a_criterion_with_only_prices_has_no_weight(rows):
    assert Draft(rows).weights() == {"slope": 1}


def test_a_price_may_have_a_key_that_no_score_has(project, rows):
    form = CriterionForm()
    form.edit(Draft(rows), rows[1])
    assert cells(form.scores, 3) == [["0", "3", "0"], ["10", "", "5"], ["25", "9", "40"], ["", "", ""]]
    form.scores.item(1, 2).setText("7")
    assert rows[1].scores == [["0", "3"], ["25", "9"]]
    assert rows[1].prices == [["0", "0"], ["10", "7"], ["25", "40"]]
    assert not form.min_angle.isEnabled()


def test_the_least_angle_goes_and_returns_with_the_rule(project, rows):
    form, streams = CriterionForm(), rows[3]
    form.edit(Draft(rows), streams)
    form.min_angle.setValue(70)
    for rule, angle, prices in ((Rule.FOLLOW, 0, []), (Rule.CROSSING, 70, [["*", "2500"]])):
        form.rule.setCurrentIndex(form.rule.findData(rule.value))
        form.rule.activated.emit(form.rule.currentIndex())
        assert (streams.rule, streams.min_angle, streams.prices) == (rule, angle, prices)


def test_a_project_written_by_the_first_release_opens_whole(files, project):
    assert project.read(str(Path(__file__).with_name("study_of_0.1.0.qgs")))
    draft = stored_draft(project)
    land, slope, streams, rail, reserve = draft.rows
    assert (land.prices, land.extra) == ([["forest", "45"], ["*", "15"]], {"note": "survey"})
    assert (len(slope.prices), streams.prices, streams.min_angle) == (3, [["*", "2500"]], 45)
    assert (rail.min_angle, rail.extra["angle_note"], reserve.buffer) == (0, "ask the railway", 100)
    assert draft.weights() == pytest.approx({"land use": 0.8, "slope": 0.2})
    assert draft.settings == {"COUNT": 3, "CURRENCY": "EUR"}
    write_rows(files.folder / "copy.csv", draft.rows, project)
    copies = read_rows(files.folder / "copy.csv", None, Progress())
    assert [(each.prices, each.min_angle) for each in copies] == [
        (each.prices, each.min_angle) for each in draft.rows
    ]


def test_a_firm_keeps_its_rates_from_study_to_study(files, project):
    page, path = PricesPage(), files.folder / "firm.csv"
    page.draft = Draft([DraftRow("rock", Rule.CLASSES, prices=[["*", "9"]])])
    page.refresh()
    assert page.table.rowCount() == len(usual_rates()) + 1 and not page.note.text()
    ground = [line[0] for line in cells(page.table, 1)].index(GROUND_FACTOR)
    page.table.item(ground, 2).setText("dear")
    assert "dear" in page.note.text()
    page.table.item(ground, 2).setText("1.25")
    for line in (("rock", "100", "1"), ("rock", "500", "3")):
        last = page.table.rowCount() - 1
        for column, text in enumerate(line):
            page.table.item(last, column).setText(text)
    assert len(page.draft.rates) == 3 and not page.note.text()
    page.draft.store(project)
    assert stored_draft(project) == page.draft

    page.save_table(path)
    progress = Progress()
    rates = read_prices(read_table(path, progress, PRICE_COLUMNS), ["rock"], progress)
    found = [rate_of(rates, item, 0.3) for item in (GROUND_FACTOR, CROSSING_FACTOR, "rock")]
    assert found == pytest.approx([1.25, 1, 2]) and not progress.warnings

    other = PricesPage()
    other.open_table(path)
    assert cells(other.table, 3) == cells(page.table, 3)
    other.table.selectRow(ground)
    other.restore.click()
    assert other.table.item(ground, 2).text() == "1"
