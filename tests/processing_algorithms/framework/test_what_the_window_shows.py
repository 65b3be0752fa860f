import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsVectorLayer

from qanat.layers.vectors.decimals import decimals_for
from qanat.layers.vectors.records import Records, memory_layer
from qanat.layers.writing.qml import apply_qml, records_qml
from qanat.processing_algorithms.framework.labels import with_labels


@pytest.fixture
def plan(provider):
    return provider.algorithm("planpipeline")


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("Lower MIN_PRESSURE.", "Lower “Least pressure (m)”."),
        ("Raise MAX_BEND or stop.", "Raise the advanced option “Largest bend (degrees)” or stop."),
        ("Use DETAIL=1.", "Use the advanced option “Detail of the design” = Simple."),
        ("Number of routes (COUNT): too many", "Number of routes: too many"),
        ("The DEM's edge, and the town's 'PIPES'.", None),
        ("C:\\ROUTES\\a, /x/COST and PIPES.gpkg", None),
    ],
)
def test_a_message_gives_labels_and_leaves_the_users_names(plan, message, shown):
    assert with_labels(plan, message) == (shown or message)


def test_the_dialog_of_the_whole_job_opens_with_ten_inputs_and_all_that_are_required(plan):
    flag = QgsProcessingParameterDefinition.Flag
    inputs = [each for each in plan.parameterDefinitions() if not each.isDestination()]
    advanced = [each for each in inputs if each.flags() & flag.FlagAdvanced]
    assert len(inputs) - len(advanced) == 10
    assert all(each.flags() & flag.FlagOptional or each.defaultValue() is not None for each in advanced)


@pytest.mark.parametrize(
    ("values", "decimals"),
    [
        ([664802.596], 0),
        ([1234.567], 1),
        ([1.23456], 3),
        ([0.0153468], 5),
        ([5e4, 0.4321], 2),
        ([150, 200], 0),
    ],
)
def test_a_column_shows_the_decimals_that_matter(values, decimals):
    assert decimals_for(np.array([*values, np.nan, 0])) == decimals


@settings(derandomize=True, deadline=None)
@given(st.lists(st.floats(1e-9, 1e12), min_size=1, max_size=5))
def test_the_greatest_value_is_shown_to_a_thousandth(values):
    assert round(max(values), decimals_for(np.array(values))) == pytest.approx(max(values), rel=1e-3)


def test_a_table_is_shown_rounded_and_keeps_its_values(qgis):
    records = Records("weights", "none", None, {"weight": float}, [(None, [2 / 3]), (None, [None])])
    layer = memory_layer(records)
    apply_qml(layer, records_qml(memory_layer(records), records))
    weight, setup = next(layer.getFeatures())["weight"], layer.editorWidgetSetup(0)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    assert (weight, formatter.representValue(layer, 0, setup.config(), None, weight)) == (2 / 3, "0.6667")


def test_the_count_in_a_warning_of_too_few_routes_is_that_of_the_routes_written(files, run_algorithm):
    across, down = np.meshgrid(np.arange(60), np.arange(30))
    results = run_algorithm(
        "planpipeline",
        CRITERIA=files.text("c.csv", "name,rule,scores\nflat,slope,0:1; 90:1.01\n"),
        DEM=files.raster("dem.tif", 100 + 200 * np.exp(-((across - 30) ** 2 + (down - 15) ** 2) / 60)),
        TERMINALS=files.terminals((200, 1500), (5800, 1500)),
        ROUTES=files.folder / "routes.gpkg",
        MAX_EXCESS=0,
        LEVEL_STEP=1000,
        DETAIL=1,
    )
    kinds = {each["route"]: each["kind"] for each in QgsVectorLayer(results["ROUTES"]).getFeatures()}
    assert "refined" in kinds.values()
    assert [text for text in results.warnings if text.startswith(f"Only {len(kinds)} of the 5 routes")]
