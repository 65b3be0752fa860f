import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.layers.tables import read_table
from qanat.layers.weighting.comparisons import read_judgements

pytestmark = pytest.mark.usefixtures("qgis")
COLUMNS = ("a", "b", "value")
DRIVERS = {"xlsx": "XLSX", "ods": "ODS", "gpkg": "GPKG"}


def save(path, rows, value_type=ogr.OFTReal):
    """A workbook whose first sheet holds notes, and whose second the rows."""
    book = ogr.GetDriverByName(DRIVERS[path.suffix[1:]]).CreateDataSource(str(path))
    sheets = {
        "notes": ({"note": ogr.OFTString}, [["Agreed in May"]]),
        "pairs": ({"A": ogr.OFTString, "B": ogr.OFTString, "Value": value_type}, rows),
    }
    for name, (fields, records) in sheets.items():
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for field, kind in fields.items():
            sheet.CreateField(ogr.FieldDefn(field, kind))
        for record in records:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(record):
                feature.SetField(index, cell)
            sheet.CreateFeature(feature)
    return path


def values(source):
    return [(row.text("a"), row.number("value")) for row in read_table(source, Progress(), COLUMNS).rows]


@pytest.mark.parametrize("suffix", DRIVERS)
def test_the_sheet_with_the_columns_is_read_as_a_file_or_a_layer(tmp_path, suffix):
    path = save(tmp_path / f"book.{suffix}", [["شیب", "road", 1.125], ["river", "road", 3]])
    sheet = f"{path}|layername=pairs"
    for source in (path, sheet, QgsVectorLayer(sheet, "pairs")):
        assert values(source) == [("شیب", 1.125), ("river", 3)]


@pytest.mark.parametrize("suffix", DRIVERS)
def test_a_date_cell_is_named_as_a_date(tmp_path, suffix):
    path = save(tmp_path / f"book.{suffix}", [["slope", "road", "2024/01/03"]], ogr.OFTDate)
    with pytest.raises(InputError, match=r"is a date|number for a date"):
        read_judgements(read_table(path, Progress(), COLUMNS), Progress())


def test_a_missing_sheet_lists_the_others(tmp_path):
    path = save(tmp_path / "book.xlsx", [["slope", "road", 3]])
    with pytest.raises(InputError, match="'notes', 'pairs'"):
        values(f"{path}|layername=other")


def test_a_damaged_workbook_is_named(tmp_path):
    path = save(tmp_path / "book.xlsx", [["slope", "road", 3]])
    path.write_bytes(path.read_bytes()[:200])
    with pytest.raises(InputError, match=r"book\.xlsx cannot be opened"):
        values(path)


def test_a_loaded_csv_with_a_title_is_read_from_its_file(tmp_path):
    path = tmp_path / "pairs.csv"
    path.write_text("Our judgements,,\na,b,value\nslope,road,1/4\n")
    assert values(QgsVectorLayer(str(path), "pairs")) == [("slope", 0.25)]
    assert values(QgsVectorLayer(f"{path.as_uri()}?type=csv", "pairs", "delimitedtext")) == [("slope", 0.25)]


def test_a_layers_filter_and_unsaved_edits_count(tmp_path):
    path = tmp_path / "pairs.csv"
    path.write_text("a,b,value\nslope,road,2\nriver,road,3\n")
    layer = QgsVectorLayer(str(path), "pairs")
    layer.setSubsetString("a = 'river'")
    assert values(layer) == [("river", 3)]
    layer.setSubsetString("")
    layer.startEditing()
    layer.changeAttributeValue(next(layer.getFeatures()).id(), 2, "5")
    assert values(layer) == [("slope", 5), ("river", 3)]
    layer.rollBack()
