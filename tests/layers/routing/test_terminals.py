import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsVectorLayer,
)

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.terminals import Terminal
from qanat.layers.routing.terminals import read_terminals

pytestmark = pytest.mark.usefixtures("qgis")
UTM = "EPSG:32640"
SOURCE = ("Point (10 20)", "Spring", 1, None)


def read(rows, crs=UTM, fields=("Name", "ORDER", "demand_ls"), progress=None, **options):
    kind = rows[-1][0].split(" ")[0] or "Point"
    layer = QgsVectorLayer(f"{kind}?" + "&".join(f"field={f}:string" for f in fields), "towns", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    for wkt, *attributes in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(attributes[: len(fields)])
        assert layer.dataProvider().addFeature(feature)
    target, context = QgsCoordinateReferenceSystem(UTM), QgsCoordinateTransformContext()
    return read_terminals(layer, target, (0, 0, 100, 100), context, progress or Progress(), **options)


@pytest.mark.parametrize("shape", ["Point ({})", "MultiPoint (({}))", "PointZ ({} 7)"])
def test_points_are_sorted_by_number_with_demands_in_cubic_metres(shape):
    rows = [("30 40", "Town", "10", "12,5"), ("10 20", "Spring", "2", None), ("50 60", None, "۹", "4")]
    assert read([(shape.format(place), *rest) for place, *rest in rows]) == [
        Terminal("Spring", 10, 20, 0),
        Terminal("Terminal 2", 50, 60, 0.004),
        Terminal("Town", 30, 40, 0.0125),
    ]


def test_degrees_are_reprojected():
    origin, north = read([("Point (57 0)", "A", 1, 0), ("Point (57 1)", "B", 2, 1)], "EPSG:4326")
    assert (origin.x, origin.y) == pytest.approx((500_000, 0), abs=1e-3)
    # The first degree of a meridian, at the scale that UTM has on its central one.
    assert north.y == pytest.approx(110_574.39 * 0.9996, abs=0.1)


def test_without_a_crs_the_grids_is_assumed_only_inside_it():
    progress = Progress()
    assert read([SOURCE, ("Point (90 90)", "Town", 2, 1)], "", progress=progress)[1].x == 90
    assert "no CRS" in progress.warnings[0]
    with pytest.raises(InputError, match="towns has no CRS"):
        read([SOURCE, ("Point (900 90)", "Town", 2, 1)], "")


def test_without_an_order_the_source_is_named_in_a_warning():
    progress = Progress()
    rows = [SOURCE, ("Point (1 1)", "B"), ("Point (2 2)", "B")]
    assert [one.name for one in read(rows, fields=["name"], progress=progress)] == ["Spring", "B", "B (2)"]
    assert "'Spring'" in progress.warnings[0]


def test_other_fields_can_be_chosen_and_a_likely_demand_is_pointed_out():
    rows, fields = [("Point (1 1)", "Town", 2, 5), SOURCE], ["place", "rank", "Demand"]
    progress = Progress()
    chosen = read(rows, fields=fields, name_field="place", order_field="rank", demand_field="demand")
    assert chosen[1] == Terminal("Town", 1, 1, 0.005)
    read(rows, fields=fields, progress=progress)
    assert "'Demand'" in progress.warnings[0]
    with pytest.raises(InputError, match="no column 'flow'"):
        read(rows, fields=fields, demand_field="flow")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([SOURCE], "at least two points"),
        ([SOURCE, ("", "Town", 2, 1)], r"feature 2 \('Town'\) has no geometry"),
        ([SOURCE, ("Point (1 1)", "Town", 1, 1)], "'Spring'.*'Town'.*both have"),
        ([SOURCE, ("Point (1 1)", "Town", None, 1)], "'Town'.* has no 'ORDER'"),
        ([SOURCE, ("Point (1 1)", "Town", 2, -1)], "'Town'.*negative demand"),
        ([SOURCE, ("Point (1 1)", "Town", 2, "lots")], "feature 2, column 'demand_ls'"),
        ([("MultiPoint ((1 1), (2 2))", "Twins", 2, 1)] * 2, "'Twins'.*MultiPoint of 2"),
        ([("LineString (1 1, 2 2)", "Road", 2, 1)] * 2, "'Road'.*not a point"),
    ],
)
def test_a_wrong_terminal_is_named(rows, message):
    with pytest.raises(InputError, match=message):
        read(rows)


def test_metres_labelled_as_degrees_are_refused():
    with pytest.raises(InputError, match=r"'Town'.*Check the layer's CRS"):
        read([("Point (57 30)", "A", 1, 0), ("Point (500000 3600000)", "Town", 2, 1)], "EPSG:4326")


def test_demands_of_mixed_types_are_read_or_refused_but_never_lost(files):
    points = [((0, 0), {"demand_ls": 0}), ((9, 9), {"demand_ls": "50"}), ((5, 9), {"demand_ls": 20})]
    layer = QgsVectorLayer(str(files.vector("t.geojson", "Point", points)))
    try:
        found = read_terminals(layer, layer.crs(), None, QgsCoordinateTransformContext(), Progress())
    except InputError as error:
        assert "'demand_ls': the field mixes numbers and text" in str(error)
    else:
        assert [terminal.demand for terminal in found] == [0, 0.05, 0.02]
