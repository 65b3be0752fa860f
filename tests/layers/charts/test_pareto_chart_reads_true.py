import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from qanat.layers.charts.pareto import Axis, pareto_chart

FIELDS = {"cost": float, "loss": float, "on_front": bool, "recommended": bool}
values = st.floats(-1e13, 1e13).map(lambda value: round(value, 4))


def chart_of(pairs, bounds=(0, 0, 4000, 3000)):
    rows = [(*pair, True, False) for pair in pairs]
    return pareto_chart(FIELDS, rows, Axis("cost", "Cost"), Axis("loss", "Loss"), bounds, None)


def printed_number(label):
    number, _, multiple = label.replace(",", "").partition(" ")
    return float(number) * {"": 1, "M": 1e6, "G": 1e9, "T": 1e12}[multiple]


@given(st.lists(st.tuples(values, values), min_size=1, max_size=6))
@example([(5, 5)])
@example([(0, 0), (0, 0)])
@example([(1, 0.002), (2, 7), (3, 4e9)])
@example([(1, 1_000_000.1), (2, 1_000_000.3)])
def test_a_point_read_against_the_printed_ticks_gives_its_value(pairs):
    chart = chart_of(pairs)
    texts = [
        (shape[0][1], label, align) for shape, (part, label, align, *_) in chart.axes.rows if part == "text"
    ]
    heights, ticks = np.array([(y, printed_number(label)) for y, label, align in texts if align == "Right"]).T
    logarithmic = any(label == "Loss, log scale" for _, label, _ in texts)
    assert 2 <= len(ticks) == len(set(ticks)) <= 11
    for (_, y), (_, loss, *_) in chart.points.rows:
        if logarithmic:
            assert np.exp(np.interp(y, heights, np.log(ticks))) == pytest.approx(loss)
        else:
            assert np.interp(y, heights, ticks) == pytest.approx(loss, abs=1e-5 * np.ptp(ticks))


def test_orders_of_magnitude_are_spread_evenly():
    heights = [point[1] for point, _ in chart_of([(1, 1), (2, 100), (3, 10_000)]).points.rows]
    assert heights[1] == pytest.approx((heights[0] + heights[2]) / 2)


@pytest.mark.parametrize("bounds", [(0, 0, 4000, 3000), (0, 5, 9000, 5), (7, 7, 7, 7), None])
def test_the_chart_stands_clear_of_the_study_area(bounds):
    corners = np.concatenate([shape for shape, _ in chart_of([(1, 2), (2, 1)], bounds).axes.rows])
    assert corners[:, 0].min() > (bounds[2] if bounds else 0)
    assert np.ptp(corners, axis=0).min() > 0


def test_a_design_without_a_value_keeps_its_row_and_has_no_point():
    rows = chart_of([(1, 2), (2, None), (np.inf, 3)]).points.rows
    assert [point is None for point, _ in rows] == [False, True, True]


def test_a_framed_chart_spans_the_designs_worth_considering_and_keeps_every_row():
    fields = {**FIELDS, "design": int, "lifecycle_cost": float}
    rows = [(100 + 2 * n, 50 - n, True, n == 1, n, 100 + n) for n in range(1, 11)]
    rows += [(150, 20, True, False, 11, 140), (1900, 1, True, False, 12, 1900)]
    axes = Axis("cost", "Cost"), Axis("loss", "Loss")
    chart = pareto_chart(fields, rows, *axes, None, None, ends={"land_cost": 11}, is_framed=True)
    assert [values for _, values in chart.points.rows] == rows
    assert [point is None for point, _ in chart.points.rows] == [False] * 11 + [True]
    assert {"Least land cost", "1 more in the table", "150"} <= {values[1] for _, values in chart.axes.rows}
