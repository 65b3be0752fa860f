"""The numerics, in SI units, with no QGIS, Qt or GDAL. docs/engine.md describes what is public.

Each name is loaded when it is first used, since the plugin must start fast, and without numba.
"""

# ruff: noqa: F401
from importlib import import_module
from typing import TYPE_CHECKING

_EXPORTS = {
    "epanet.document": "Document, read_document",
    "epanet.model": "Model, read_inp, read_model",
    "errors": "CancelledError, InputError, MissingDependencyError",
    "gas.case": "Gas, Case as GasCase, Corridor as GasCorridor, Prices as GasPrices, Size as GasSize",
    "gas.design": "Design as GasDesign, Pipe as GasPipe, Station as GasStation",
    "gas.study": "GasStudy, Variant as GasVariant, design_gas",
    "grid": "Grid",
    "surge.records": "Device, DeviceKind, Surge",
    "hydraulics.basis": "DesignBasis, Detail",
    "hydraulics.catalogue": "Material, PipeType",
    "hydraulics.design": "Design, Figures, Fitting, FittingKind, Lay, Storage, Stretch, Works, WorksKind",
    "hydraulics.headloss": "HeadLossLaw",
    "hydraulics.option": "Method as MainMethod, Option",
    "hydraulics.prices": "Rate",
    "hydraulics.profile": "Alignment, ExistingPipe, LegProfile",
    "hydraulics.sampling": "sample_alignment",
    "hydraulics.study": "MainStudy, design_main, least_lifecycle_cost",
    "progress": "Progress",
    "pumping.mixed_station": "with_pumps",
    "pumping.pump": "CurvePoints, Pump, fit_pump",
    "pumping.schedule": "Schedule",
    "pumping.station": "PumpSet, Station as PumpStation",
    "pumping.study": "Method as PumpMethod, PumpStudy, schedule_pump",
    "routing.options": "Layout, RouteOptions, Smoothing",
    "routing.planning": "distinct_routes",
    "routing.route": "Leg, Route, RouteKind",
    "routing.surface": "CostSurface, TerrainRules",
    "sensors.request": "Request as SensorRequest",
    "sensors.study": "SensorStudy, place_sensors",
    "sensors.threat": "Threat",
    "sizing.brief": "Brief, FixedPipe, Loading, Objective, WholeRun",
    "sizing.hydrants": "HydrantFlow",
    "sizing.study": "NetworkStudy, Method as SizingMethod, size_network",
    "streets.layout": "Consumers, Supply as TownSource, lay_out_town",
    "streets.plan": "TownPlan",
    "streets.ways": "Way",
    "terminals": "Terminal",
    "weighting.ahp": "Comparison, Judgement, Weighting, weigh",
    "wells.field": "Collector, Well, Terms as WellTerms",
    "wells.study": "WellPlan, deepen_wells",
}

if TYPE_CHECKING:
    from .epanet.document import Document, read_document
    from .epanet.model import Model, read_inp, read_model
    from .errors import CancelledError, InputError, MissingDependencyError
    from .gas.case import Case as GasCase
    from .gas.case import Corridor as GasCorridor
    from .gas.case import Gas
    from .gas.case import Prices as GasPrices
    from .gas.case import Size as GasSize
    from .gas.design import Design as GasDesign
    from .gas.design import Pipe as GasPipe
    from .gas.design import Station as GasStation
    from .gas.study import GasStudy, design_gas
    from .gas.study import Variant as GasVariant
    from .grid import Grid
    from .hydraulics.basis import DesignBasis, Detail
    from .hydraulics.catalogue import Material, PipeType
    from .hydraulics.design import (
        Design,
        Figures,
        Fitting,
        FittingKind,
        Lay,
        Storage,
        Stretch,
        Works,
        WorksKind,
    )
    from .hydraulics.headloss import HeadLossLaw
    from .hydraulics.option import Method as MainMethod
    from .hydraulics.option import Option
    from .hydraulics.prices import Rate
    from .hydraulics.profile import Alignment, ExistingPipe, LegProfile
    from .hydraulics.sampling import sample_alignment
    from .hydraulics.study import MainStudy, design_main, least_lifecycle_cost
    from .progress import Progress
    from .pumping.mixed_station import with_pumps
    from .pumping.pump import CurvePoints, Pump, fit_pump
    from .pumping.schedule import Schedule
    from .pumping.station import PumpSet
    from .pumping.station import Station as PumpStation
    from .pumping.study import Method as PumpMethod
    from .pumping.study import PumpStudy, schedule_pump
    from .routing.options import Layout, RouteOptions, Smoothing
    from .routing.planning import distinct_routes
    from .routing.route import Leg, Route, RouteKind
    from .routing.surface import CostSurface, TerrainRules
    from .sensors.request import Request as SensorRequest
    from .sensors.study import SensorStudy, place_sensors
    from .sensors.threat import Threat
    from .sizing.brief import Brief, FixedPipe, Loading, Objective, WholeRun
    from .sizing.hydrants import HydrantFlow
    from .sizing.study import Method as SizingMethod
    from .sizing.study import NetworkStudy, size_network
    from .streets.layout import Consumers, lay_out_town
    from .streets.layout import Supply as TownSource
    from .streets.plan import TownPlan
    from .streets.ways import Way
    from .surge.records import Device, DeviceKind, Surge
    from .terminals import Terminal
    from .weighting.ahp import Comparison, Judgement, Weighting, weigh
    from .wells.field import Collector, Well
    from .wells.field import Terms as WellTerms
    from .wells.study import WellPlan, deepen_wells
else:
    # Hidden from type checkers, which would otherwise accept any name.
    _HOMES = {
        name.split()[-1]: (module, name.split()[0])
        for module, names in _EXPORTS.items()
        for name in names.split(",")
    }
    __all__ = sorted(_HOMES)

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module, original = _HOMES[name]
        globals()[name] = found = getattr(import_module(f".{module}", __name__), original)
        return found

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
