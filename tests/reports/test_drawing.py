import base64
import io
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.image import imread

from qanat.reports.drawing import Chart, Marker, Pen, drawn, svg
from qanat.reports.drawing.chart import ticks


def shapes(chart, tag):
    data = re.search(r'base64,([^"]*)', drawn([[chart]], [200], "", 3))[1]
    return list(ElementTree.fromstring(base64.b64decode(data)).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def test_marks_and_lines_lie_where_the_axes_say():
    chart = Chart("x", "y", x_range=(0, 8), y_range=(-100, 500))
    chart.marks(6, 300, Marker("circle", 3, "red"))
    chart.line([0, 1, 2, 3, 6], [0, 50, np.inf, 20, 300], Pen("blue", 1))
    places = {each.text: re.findall(r"[\d.]+", each.get("transform")) for each in shapes(chart, "text")}
    expected = pytest.approx([float(places["6"][0]), float(places["300"][1])], abs=0.05)
    (dot,) = shapes(chart, "circle")
    assert [float(dot.get("cx")), float(dot.get("cy"))] == expected
    (line,) = (each for each in shapes(chart, "path") if each.get("stroke") == "blue")
    _, _, after_the_gap = line.get("d").split("M0 0m")
    scale = float(re.search(r"[\d.]+", line.get("transform"))[0])
    assert list(scale * np.array(after_the_gap.split(), float).reshape(-1, 2).sum(axis=0)) == expected


def test_one_point_or_none_with_any_name_makes_a_chart():
    chart = Chart("x", "y")
    assert shapes(chart, "text")
    chart.marks(5, 0, Marker("star", 3, "red"), "<b> & co")
    chart.name("a\x01<b>", 5, 0)
    assert {"<b> & co", "a <b>"} <= {each.text for each in shapes(chart, "text")}


@given(st.floats(-1e4, 1e4), st.floats(0.01, 100), st.integers(-3, 9), st.floats(0, 20))
def test_ticks_are_in_range_and_say_their_values(low, span, power, room):
    low, span = low * 10.0**power, span * 10.0**power
    found = ticks((low, low + span), room)
    assert 1 <= len(found) <= 10
    for value, label in found:
        assert low - 1e-6 * span <= value <= low + span * (1 + 1e-6)
        assert float(label.replace(",", "").replace("−", "-")) == pytest.approx(value, abs=1e-6 * span)


def test_a_picture_keeps_its_colours():
    colours = np.random.default_rng(1).integers(0, 256, (5, 7, 3), np.uint8)
    data = re.search(r'base64,([^"]*)', svg.picture(colours, 0, 0, 7, 5))[1]
    assert (np.rint(255 * imread(io.BytesIO(base64.b64decode(data)))) == colours).all()
