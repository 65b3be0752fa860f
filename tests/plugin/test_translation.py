import ast
import html
import re
import runpy
from pathlib import Path
from string import Formatter

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from qanat.engine.messages import is_right_to_left, tr
from qanat.plugin.translation import FOLDER, read_translation, use_language

ROOT = Path(__file__).resolve().parents[2]
PERSIAN = re.compile("[\u0600-\u06ff]")
SPEAKERS = {
    "InputError",
    "MissingDependencyError",
    "warn",
    "info",
    "say",
    "Note",
    "QLabel",
    "button",
    "Section",
}
SPEAKERS |= {"Column", "paragraph", "note", "subheading", "setToolTip", "setText", "setWindowTitle", "error"}


@pytest.fixture
def persian(qgis, monkeypatch):
    monkeypatch.setenv("QANAT_LANGUAGE", "fa_IR")
    use_language()
    yield
    monkeypatch.undo()
    use_language()


def fields(text):
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def test_every_text_is_in_persian_with_the_same_fields(qgis):
    texts = runpy.run_path(str(ROOT / "scripts" / "translations.py"))["source_texts"]()
    known = read_translation(FOLDER / "qanat_fa.ts")
    assert set(known) == set(texts), "run scripts/python scripts/translations.py, and translate what is new"
    worded = [text for text in texts if re.search("[A-Za-z]", re.sub(r"{.*?}", "", text)) and text != "en"]
    assert not [text for text in worded if not PERSIAN.search(known[text])]
    assert not [text for text in texts if fields(known[text]) != fields(text)]


def test_no_message_goes_round_the_translator():
    bare = []
    for folder in ("engine", "layers", "reports", "processing_algorithms", "plugin"):
        for file in (ROOT / folder).rglob("*.py"):
            for call in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
                name = isinstance(call, ast.Call) and getattr(call.func, "id", getattr(call.func, "attr", ""))
                for text in call.args[:1] if name in SPEAKERS else ():
                    parts = text.values if isinstance(text, ast.JoinedStr) else [text]
                    words = "".join(str(part.value) for part in parts if isinstance(part, ast.Constant))
                    bare += [(file.name, words)] if re.search(r"\b[A-Za-z][a-z]{3}", words) else []
    assert not bare


def test_a_language_with_no_translation_is_english(persian, monkeypatch):
    assert is_right_to_left() and tr("Route {number}", number=2) == "مسیر 2"
    monkeypatch.setenv("QANAT_LANGUAGE", "de_DE")
    use_language()
    assert not is_right_to_left() and tr("Route {number}", number=2) == "Route 2"


def test_an_error_is_in_persian(persian, run_algorithm):
    with pytest.raises(QgsProcessingException, match="وجود ندارد"):
        run_algorithm("ahpweights", COMPARISONS="absent.csv")


def test_the_language_changes_the_report_and_no_name_or_value(files, run_algorithm, request):
    hill = 100 + 300 * np.exp(-(((np.arange(60) - 30) / 8) ** 2)) * np.ones((30, 1))
    inputs = {
        "CRITERIA": files.text("c.csv", "name,rule,scores\nشیب,slope,0:1; 30:9\n"),
        "DEM": files.raster("dem.tif", hill),
        "TERMINALS": files.terminals((200, 1500), (5800, 300), (5800, 2700)),
        "LAYOUT": 1,
        "COUNT": 2,
        "MAX_PUMP_HEAD": 150,
    }

    def run(name):
        folder, tables = files.folder / name, ("PARETO", "PIPES", "NODES", "ROUTES", "FITTINGS")
        outputs = {output: folder / f"{output}.csv" for output in tables}
        run_algorithm("planpipeline", **inputs, **outputs, REPORT=folder / "report.html")
        names = sorted(file.name for file in folder.iterdir())
        return names, [path.read_text() for path in outputs.values()], (folder / "report.html").read_text()

    english = run("en")
    request.getfixturevalue("persian")
    *data, report = run("fa")
    assert tuple(data) == english[:2]
    assert '<html lang="fa" dir="rtl">' in report
    text = html.unescape(re.sub(r"<(style|code)>.*?</\1>|<[^>]*>", " ", report, flags=re.DOTALL))
    assert set(re.findall(r"\b[A-Za-z][a-z]{3,}\b", text)) <= {
        "Junction",
        "inlet",
        "sump",
        "Steel",
        "Ductile",
        "iron",
    }
