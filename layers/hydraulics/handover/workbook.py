"""The schedules and the bill as a workbook. Lines and chainages are those of the sheets."""

from __future__ import annotations

from typing import Any

from ....engine.epanet.network import works_names
from ....engine.hydraulics.details.fittings import fitting_label, fittings_of
from ....engine.hydraulics.details.pressures import pressures_of
from ....engine.hydraulics.details.quantities import bill_of
from ....engine.hydraulics.headloss import HeadLossLaw, velocity
from ....engine.messages import tr
from ....engine.progress import Progress
from ....engine.surge.schedule import device_label, named_devices, named_valves, sizes_of, valve_label
from ...writing.xlsx import Formula, Worksheet, xlsx_of
from .drawing import signs
from .main_lines import Handover, pipe_name


def workbook_of(handover: Handover, crs_name: str, progress: Progress) -> bytes:
    of_surge = (_protection, _closings) if handover.design.surge else ()
    makers = _bill, _pipes, _works, _fittings, *of_surge, _storage, _profile
    return xlsx_of([*(make(handover) for make, _ in progress.each(makers)), _basis(handover, crs_name)])


def _money(handover: Handover, title: str) -> tuple[str, int]:
    return f"{title} ({handover.basis.currency})" if handover.basis.currency else title, 2


def _place_columns() -> list[tuple[str, int | None]]:
    return [
        *((tr("Line"), None), (tr("Chainage (m)"), 1), (tr("Leg"), None), (tr("Along the leg (m)"), 1)),
        *(("X", 2), ("Y", 2), (tr("Ground (m)"), 2), (tr("Invert (m)"), 2)),
    ]


def _place(handover: Handover, index: int, sample: int) -> list[Any]:
    leg, lay = handover.design.alignment.legs[index], handover.design.lays[index]
    along = leg.chainage[sample]
    return [
        *handover.locate(index, along),
        index + 1,
        along,
        *leg.points[sample],
        leg.ground[sample],
        lay.invert[sample],
    ]


def _bill(handover: Handover) -> Worksheet:
    items = bill_of(handover.design, handover.basis)
    rows: list[list[Any]] = []
    for row, item in enumerate(items, start=2):
        product = f'IF(E{row}="","",D{row}*E{row})' if item.rate is None else f"D{row}*E{row}"
        rows.append(
            [row - 1, item.description, item.unit, item.quantity, item.rate, Formula(product, item.amount)]
        )
    total = Formula(f"SUM(F2:F{len(items) + 1})", sum(item.amount or 0 for item in items)) if items else 0
    columns = [(tr("Item"), None), (tr("Description"), None), (tr("Unit"), None), (tr("Quantity"), 2)]
    columns += [_money(handover, tr("Rate")), _money(handover, tr("Amount"))]
    rows.append([None, tr("Capital cost"), None, None, None, total])
    return Worksheet(tr("Bill of quantities"), columns, rows, has_total=True)


def _pipes(handover: Handover) -> Worksheet:
    columns = [
        *(
            (tr("Line"), None),
            (tr("From (m)"), 1),
            (tr("To (m)"), 1),
            (tr("Leg"), None),
            (tr("Leg to"), None),
        ),
        *((tr("Pipe"), None), (tr("Bore (mm)"), 1), (tr("Length (m)"), 1), (tr("Flow (L/s)"), 2)),
        *((tr("Velocity (m/s)"), 2), (tr("Head loss (m)"), 2), (tr("Least pressure (m)"), 1)),
        *((tr("Greatest pressure (m)"), 1), (tr("Test pressure (m)"), 1), (tr("Rating (m)"), 0)),
        _money(handover, tr("Cost")),
    ]
    design = handover.design
    rows = [
        [
            *(line.number, line.offsets[each.leg] + each.start, line.offsets[each.leg] + each.end),
            *(each.leg + 1, design.alignment.legs[each.leg].end, pipe_name(each), 1000 * each.pipe.diameter),
            *(each.length, 1000 * each.flow, float(velocity(each.flow, each.pipe.diameter))),
            *(each.inlet_head - each.outlet_head, *pressures_of(design, each), each.pipe.rating, each.cost),
        ]
        for line in handover.lines
        for each in line.stretches
    ]
    return Worksheet(tr("Pipes"), columns, rows)


def _works(handover: Handover) -> Worksheet:
    columns = [
        *((tr("Name"), None), (tr("Kind"), None), *_place_columns(), (tr("Flow (L/s)"), 2)),
        *(
            (tr("Arriving head (m)"), 2),
            (tr("Level (m)"), 2),
            (tr("Pump head (m)"), 1),
            (tr("Power (kW)"), 1),
        ),
        *((tr("Duty pumps"), 0), (tr("Standby pumps"), 0), _money(handover, tr("Cost"))),
    ]
    design, rows = handover.design, []
    names = works_names(design)
    for each in design.works:
        sample = int(abs(design.alignment.legs[each.leg].chainage - each.chainage).argmin())
        pumps = (each.pump_head, each.power_kw, each.duty, each.standby) if each.is_station else (None,) * 4
        place = _place(handover, each.leg, sample)
        state = 1000 * each.flow, each.inlet_head, each.level
        rows.append([names[each], signs()[each.kind.value].title, *place, *state, *pumps, each.price])
    return Worksheet(tr("Works"), columns, rows)


def _fittings(handover: Handover) -> Worksheet:
    columns = [(tr("Name"), None), (tr("Kind"), None), *_place_columns(), (tr("Size (mm)"), 0)]
    columns += [(tr("Bend (°)"), 1), (tr("Volume (m³)"), 2), _money(handover, tr("Cost"))]
    rows = [
        [
            *(each.name, fitting_label(each.kind), *_place(handover, each.leg, each.sample)),
            *(each.size, each.angle, each.volume, each.cost),
        ]
        for each in fittings_of(handover.design, handover.basis.fitting_relief)
    ]
    return Worksheet(tr("Fittings"), columns, rows)


def _protection(handover: Handover) -> Worksheet:
    columns = [
        *(
            (tr("Name"), None),
            (tr("Kind"), None),
            *_place_columns(),
            (tr("Volume (m³)"), 2),
            (tr("Air (m³)"), 3),
        ),
        *(
            (tr("Outflow k (s²/m⁵)"), 1),
            (tr("Inflow k (s²/m⁵)"), 1),
            (tr("Inlet (mm)"), 0),
            (tr("Outlet (mm)"), 1),
        ),
        *((tr("Level (m)"), 2), (tr("Inertia (kg m²)"), 2), _money(handover, tr("Cost"))),
    ]
    rows = [
        [name, device_label(each.kind), *_place(handover, each.leg, each.sample), *sizes_of(each), each.cost]
        for name, each in named_devices(handover.design)
    ]
    return Worksheet(tr("Surge protection"), columns, rows)


def _closings(handover: Handover) -> Worksheet:
    columns = [(tr("Name"), None), (tr("Kind"), None), *_place_columns()]
    columns.append((tr("Least time to bring the flow evenly to rest (s)"), 0))
    rows = [
        [
            each.name,
            valve_label(each.kind),
            *_place(handover, each.leg, each.sample),
            each.seconds or tr("none is safe"),
        ]
        for each in named_valves(handover.design)
    ]
    return Worksheet(tr("Closing times"), columns, rows)


def _storage(handover: Handover) -> Worksheet:
    columns = [(tr("Place"), None), *_place_columns(), (tr("Volume (m³)"), 1), _money(handover, tr("Cost"))]
    legs = handover.design.alignment.legs
    rows = [
        [legs[each.leg].end, *_place(handover, each.leg, -1), each.volume, each.cost]
        for each in handover.design.storages
    ]
    return Worksheet(tr("Storage"), columns, rows)


def _profile(handover: Handover) -> Worksheet:
    columns = [*_place_columns(), (tr("Depth to invert (m)"), 2), (tr("Head (m)"), 2)]
    columns += [(tr("Pipe"), None), (tr("Laying"), None), *((trace.title, 2) for trace in handover.traces)]
    design, rows = handover.design, []
    names = [pipe_name(each) for each in design.stretches]
    for index in (index for run in handover.runs for index in run):
        lay = design.lays[index]
        for at, depth in enumerate(design.alignment.legs[index].ground - lay.invert):
            own = depth, lay.head[at], names[lay.stretch[at]], str(lay.laying[at])
            rows.append(
                [*_place(handover, index, at), *own, *(each.levels[index][at] for each in handover.traces)]
            )
    return Worksheet(tr("Profile"), columns, rows)


def _basis(handover: Handover, crs_name: str) -> Worksheet:
    basis, design = handover.basis, handover.design
    is_hazen_williams = basis.law is HeadLossLaw.HAZEN_WILLIAMS
    rows = [
        (tr("Title"), handover.title, None),
        (tr("Design"), handover.number, None),
        (tr("Route"), design.alignment.route, None),
        (tr("Coordinate system"), crs_name, None),
        (tr("Currency"), basis.currency or tr("that of the catalogue"), None),
        (tr("Head-loss law"), tr("Hazen-Williams") if is_hazen_williams else tr("Darcy-Weisbach"), None),
        (tr("Head at the source"), round(design.source_head, 2), "m"),
        (tr("Least pressure"), basis.min_pressure, "m"),
        (tr("Pressure at the delivery points (m)"), max(basis.min_pressure, basis.delivery_pressure), "m"),
        (tr("Least velocity"), basis.min_velocity, "m/s"),
        (tr("Greatest velocity"), basis.max_velocity, "m/s"),
        (tr("Greatest head of a station"), basis.max_pump_head, "m"),
        (tr("Pump efficiency"), 100 * basis.pump_efficiency, "%"),
        (tr("Shut-off head over duty head"), basis.shutoff_ratio, None),
        (tr("Peak factor"), basis.peak_factor, None),
        (tr("Pumping hours on a peak day"), basis.pumping_hours, "h"),
        (tr("Growth of demand, a year"), 100 * basis.demand_growth, "%"),
        (tr("Design flow over today's mean"), round(design.flow_factor, 4), None),
        (tr("Energy price, a kWh"), basis.energy_price, None),
        (tr("Demand charge, a kW a year"), basis.demand_charge, None),
        (tr("Growth of the tariff, a year"), 100 * basis.price_growth, "%"),
        (tr("Discount rate"), 100 * basis.discount_rate, "%"),
        (tr("Years of operation"), basis.years, None),
        (tr("Energy a year"), round(design.figures.energy_kwh_yr), "kWh"),
        (tr("Life-cycle cost"), round(design.figures.lifecycle_cost), None),
    ]
    return Worksheet(tr("Design basis"), [(tr("Item"), None), (tr("Value"), None), (tr("Unit"), None)], rows)
