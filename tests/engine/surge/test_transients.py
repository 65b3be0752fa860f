"""One pipe, beside closed forms, a laboratory, and calculations that share nothing with the engine."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from qanat.engine.hydraulics.catalogue import Material, PipeType
from qanat.engine.progress import Progress
from qanat.engine.surge.closing import TIMES, closings_of
from qanat.engine.surge.grid import Grid
from qanat.engine.surge.records import Device, DeviceKind, ValveKind
from qanat.engine.surge.transient import Event, simulate
from qanat.engine.surge.wave_speed import wave_speed
from qanat.engine.surge.zones import Outlet, Pumps, Run

G, LENGTH, FLOW, SPEED, AREA = 9.80665, 2000.0, 0.1, 1000.0, math.pi * 0.4**2 / 4
IMPEDANCE, INERTANCE = SPEED / (G * AREA), LENGTH / (G * AREA)
TRIP = Event((0,))


def line(
    head=200.0,
    *,
    loss=0.0,
    crown=0.0,
    pumps=None,
    ceiling=1e4,
    length=LENGTH,
    area=AREA,
    flow=FLOW,
    speed=SPEED,
):
    """A zone of one pipe with 101 samples, which starts at `head` and ends in a tank."""
    ones = np.ones(101)
    heads = np.linspace(head, head - loss, 101)
    return [
        Run(
            0, 0, -1, flow, np.linspace(0, length, 101), crown * ones, heads, ceiling * ones,
            speed / (G * area) * ones[1:], speed * ones[1:], pumps,
            outlets=[Outlet(ValveKind.DELIVERY, 0, 100, flow, heads[-1])], shutoff=head,
        )
    ]  # fmt: skip


def pumps_of(lift, inertia=0.0):
    return Pumps(lift, 1.25, inertia, 1000 * G * FLOW * lift / 0.8, 155.0)


def closing(grid, seconds):
    return Event(outlet=grid.zone[0].outlets[0], seconds=seconds)


def test_a_sudden_stop_gives_joukowskys_head():
    envelope = simulate(Grid(line(pumps=pumps_of(200)), 3), (), TRIP).envelope
    assert envelope.high[:-1] - 200 == pytest.approx(81.12, rel=0.001)
    assert 200 - envelope.low[:-1] == pytest.approx(81.12, rel=0.001)


def test_a_large_vessel_swings_as_the_closed_form():
    vessel = Device(DeviceKind.AIR_VESSEL, 0, 0, air=40.0)
    high, low = simulate(Grid(line(pumps=pumps_of(200)), 3), [vessel], TRIP).envelope
    assert (low[0] - 200, high[0] - 200) == pytest.approx((-9.8, 10.3), rel=0.01)


def laboratory_peak(velocity, reaches):
    """In kPa absolute, at Bergant and Simpson's valve, after the first cavity. Friction is Blasius's."""
    length, bore, speed = 37.23, 0.0221, 1319.0
    area, loss = (
        math.pi * bore**2 / 4,
        0.316 / (velocity * bore / 1e-6) ** 0.25 * length / bore * velocity**2 / 2 / G,
    )
    crown = np.linspace(0, 2.03, 101)
    zone = line(22.0, loss=loss, crown=crown, length=length, area=area, flow=velocity * area, speed=speed)
    grid = Grid(zone, 3, reaches / 10)
    heads = simulate(grid, (), closing(grid, 0.009), watched=[reaches], duration=0.5).heads[:, 0]
    return G * (heads[np.argmax(heads < -7) :].max() - 2.03) + 101.325


@pytest.mark.parametrize(("velocity", "measured"), [(0.3, 1015), (1.4, 2057)])
def test_the_laboratory_peaks_are_met(velocity, measured):
    """The grid is the coarsest of 10, 20, 40... reaches that has ten steps in the valve's closing."""
    reaches = next(count for count in (10, 20, 40, 80) if 37.23 / 1319 / count <= 0.009 / 10)
    assert laboratory_peak(velocity, reaches) == pytest.approx(measured, rel=0.15)


@pytest.mark.parametrize(
    ("material", "bore", "wall", "least", "most"),
    [
        (Material.COPPER, 22.1, 1.63, 1319 * 0.97, 1319 * 1.03),  # as Bergant and Simpson measured
        (Material.STEEL, 500, 5, 1000, 1100),  # handbooks' ranges from here on
        (Material.DUCTILE_IRON, 300, 7.2, 1100, 1300),
        (Material.PVC, 285, 15, 350, 450),
        (Material.PE, 258, 28.6, 300, 400),
        (Material.GRP, 600, 10, 400, 550),
    ],
)
def test_wave_speeds_are_those_of_the_books(material, bore, wall, least, most):
    pipe = PipeType("", bore / 1000, 1, 130, material=material, wall=wall / 1000)
    assert least < wave_speed(pipe, 0) < most


def test_a_given_wave_speed_comes_first_and_the_general_one_last():
    assert wave_speed(PipeType("", 0.3, 1, 130, material=Material.PE, wave_speed=250), 900) == 250
    assert wave_speed(PipeType("", 0.3, 1, 130), 900) == 900


def michaud(seconds, length=LENGTH):
    return 2 * length * FLOW / AREA / (G * seconds)


@pytest.mark.parametrize("seconds", [5, 20, 90])
def test_a_slow_closure_gives_michauds_head(seconds):
    grid = Grid(line(), 3)
    rise = simulate(grid, (), closing(grid, seconds)).envelope.high - 200
    assert rise[-1] == pytest.approx(michaud(seconds), rel=0.01)


@pytest.mark.parametrize("room", [4.5, 14.0, 28.0])
def test_the_stated_closing_time_is_safe_and_the_next_shorter_is_not(room):
    ((stated, envelope),) = closings_of(Grid(line(ceiling=200 + room), 3), (), Progress())
    assert michaud(stated.seconds) < room < michaud(TIMES[TIMES.index(stated.seconds) - 1])
    assert envelope.high.max() < 200 + room


def test_no_closing_time_is_stated_if_none_is_safe():
    ((stated, _),) = closings_of(Grid(line(ceiling=200.1), 3), (), Progress())
    assert stated.seconds is None


def textbook(upstream, downstream, head, loss, seconds, reaches=100):
    """Wylie and Streeter's heads and flows. An end gives its flow from the characteristic that arrives."""
    step, resistance = LENGTH / SPEED / reaches, loss / FLOW**2 / reaches
    heads, flows = np.linspace(head, head - loss, reaches + 1), np.full(reaches + 1, FLOW)
    history = [heads]
    for _ in range(round(seconds / step)):
        carried = IMPEDANCE * flows - resistance * flows * np.abs(flows)
        plus, minus = (heads + carried)[:-1], (heads - carried)[1:]
        inner = (plus[:-1] - minus[1:]) / (2 * IMPEDANCE)
        flows = np.array([upstream(minus[0], step), *inner, downstream(plus[-1], step)])
        heads = np.append(minus[0] + IMPEDANCE * flows[0], plus - IMPEDANCE * flows[1:])
        history.append(heads)
    return np.max(history, axis=0), np.min(history, axis=0)


@pytest.mark.parametrize(("own", "flywheel"), [(5.0, 0.0), (30.0, 0.0), (5.0, 60.0)])
def test_pumps_run_down_by_their_inertia(own, flywheel):
    pumps, speed = pumps_of(200, own), [1.0]

    def pump(minus, step):
        def surplus(flow):
            return 200 * (1.25 * speed[0] ** 2 - 0.25 * (flow / FLOW) ** 2) - minus - IMPEDANCE * flow

        flow = brentq(surplus, 0, 1) if surplus(0) > 0 else 0.0
        for _ in range(10):
            torque = pumps.power / pumps.speed * speed[0] * (speed[0] + flow / FLOW) / 2
            speed[0] -= torque / (own + flywheel) / pumps.speed * step / 10
        return flow

    expected = textbook(pump, lambda plus, _: (plus - 190) / IMPEDANCE, 200, 10, 30)
    wheels = [Device(DeviceKind.FLYWHEEL, 0, 0, inertia=flywheel)] if flywheel else []
    envelope = simulate(Grid(line(loss=10, pumps=pumps), 3, 2), wheels, TRIP).envelope
    assert np.array(envelope) == pytest.approx(np.array(expected), abs=0.01 * (200 - expected[1][0]))


def test_a_relief_valve_holds_the_head_at_which_it_passes_the_flow():
    """It opens evenly over 5 m. The first wave is the highest, and is Joukowsky's for the flow that stops."""
    grid, valve = Grid(line(), 3), Device(DeviceKind.RELIEF_VALVE, 0, 100, outlet=0.05, level=220.0)

    def surplus(head):
        passed = (head - 220) / 5 * 0.6 * math.pi * 0.05**2 / 4 * math.sqrt(2 * G * head)
        return head - 200 - IMPEDANCE * (FLOW - passed)

    high = simulate(grid, [valve], closing(grid, 0)).envelope.high
    assert high.max() - 200 == pytest.approx(brentq(surplus, 220, 225) - 200, rel=0.01)


def rigid_column(inertance, head_behind, head_ahead):
    """The volume (m³) that a column leaves behind until it stops."""

    def stopped(_, state):
        return state[0]

    def rates(_, state):
        return (head_behind(state[0]) - head_ahead) / inertance, state[0]

    stopped.terminal = True
    return solve_ivp(rates, (0, 1000), (FLOW, 0), events=stopped, rtol=1e-8).y[1, -1]


def test_a_feed_tank_gives_what_a_rigid_column_draws():
    tank = Device(DeviceKind.FEED_TANK, 0, 0, outflow_k=100.0, level=15.0)
    found = simulate(Grid(line(20, pumps=pumps_of(20)), 3), [tank], TRIP)
    assert found.volumes[0] == pytest.approx(rigid_column(INERTANCE, lambda q: 15 - 100 * q**2, 20), rel=0.02)
    assert found.envelope.low.min() == pytest.approx(14, abs=0.15)


@pytest.mark.parametrize("inlet", [0.05, 0.2])
def test_an_air_valve_admits_what_a_rigid_column_draws(inlet):
    def suction(flow):
        return 1.2 / 1000 * (flow / (0.6 * math.pi * inlet**2 / 4)) ** 2 / (2 * G)

    valve = Device(DeviceKind.AIR_VALVE, 0, 0, inlet=inlet, outlet=0.005, level=15.0)
    grid = Grid(line(20, crown=15.0, pumps=pumps_of(20)), 3)
    found = simulate(grid, [valve], TRIP)
    assert found.volumes[0] == pytest.approx(rigid_column(INERTANCE, lambda q: 15 - suction(q), 20), rel=0.02)
    first = simulate(grid, [valve], TRIP, duration=10).envelope
    assert 15 - first.low[0] == pytest.approx(suction(FLOW - 5 / IMPEDANCE), rel=0.03)


def test_a_run_lasts_until_the_air_has_left():
    grid = Grid(line(20, crown=15.0, pumps=pumps_of(20)), 3)
    valve = Device(DeviceKind.AIR_VALVE, 0, 0, inlet=0.2, outlet=0.02, level=15.0)
    found, longer = (simulate(grid, [valve], TRIP, duration=each).envelope for each in (None, 600))
    assert found.high.max() == pytest.approx(longer.high.max(), abs=0.5)
