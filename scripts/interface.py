"""Adds what users may rely on to tests/released_interface.json: `scripts/python scripts/interface.py`.

Run it at a release. It refuses if anything that the file already holds is broken.
"""

from __future__ import annotations

import dataclasses
import enum
import importlib
import inspect
import json
import os
import re
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProject,
    QgsVectorLayer,
)

import qanat
import qanat.engine

ROOT = Path(__file__).resolve().parent.parent
FILE = ROOT / "tests" / "released_interface.json"
Entries = dict[str, dict[str, Any]]

_NEEDS = ("optional", "has a default", "required")
# Scripts read these and never build them, so their constructors are free to change.
_RESULTS = {
    *("Weighting", "Comparison", "Design", "Stretch", "Works", "Figures", "Option", "Schedule"),
    *("GasDesign", "GasPipe", "GasStation", "GasVariant"),
}
# Of these, only what the manual or the docstring names is public.
_OPAQUE = {
    "MainStudy",
    "NetworkStudy",
    "SensorStudy",
    "PumpStudy",
    "GasStudy",
    "WellPlan",
    "Model",
    "Document",
}
_WEST, _NORTH, _UTM = 500_000, 3_650_000, 32640


def algorithm_entries(provider: Any) -> Entries:
    entries: Entries = {}
    for algorithm in provider.algorithms():
        entries[f"algorithm {algorithm.name()}"] = {}
        for each in algorithm.parameterDefinitions():
            is_optional = each.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
            need = _NEEDS[0 if is_optional else 2 if each.defaultValue() is None else 1]
            options = {"options": each.options()} if each.type() == "enum" else {}
            entries[f"parameter {algorithm.name()}.{each.name()}"] = {
                "kind": each.type(),
                "need": need,
                **options,
            }
        for each in algorithm.outputDefinitions():
            entries[f"output {algorithm.name()}.{each.name()}"] = {"kind": each.type()}
    return entries


def field_entries(provider: Any, folder: Path) -> Entries:
    """The fields of every layer that the algorithms write in a tiny study."""
    entries: Entries = {}
    for name, inputs in _tiny_runs(folder).items():
        algorithm, context = provider.algorithm(name).create(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        layers = {
            each.name(): str(folder / f"{name}_{each.name()}.gpkg")
            for each in algorithm.parameterDefinitions()
            if each.type() == "sink"
        }
        results, _ = algorithm.run({**inputs, **layers}, context, QgsProcessingFeedback(), {}, False)
        for output in layers.keys() & results.keys():
            fields = QgsVectorLayer(results[output]).fields()
            types = {field.name(): field.typeName() for field in fields if field.name() != "fid"}
            entries[f"fields {name}.{output}"] = {"fields": types}
    return entries


def engine_entries(known: Iterable[str]) -> Entries:
    """The names that `qanat.engine` exports, and those of the `known` entries, which may have other paths."""
    paths = {key.split()[1] for key in known if key.startswith("engine ")}
    manual = (Path(qanat.__file__).resolve().parent / "docs" / "engine.md").read_text(encoding="utf-8")
    entries: Entries = {}
    for path in paths | set(getattr(qanat.engine, "__all__", ())):
        module, _, name = f"qanat.engine.{path}".rpartition(".")
        try:
            thing = getattr(importlib.import_module(module), name)
        except (ImportError, AttributeError):
            continue
        entries[f"engine {path}"] = _described(name, thing, manual)
    return entries


def _described(name: str, thing: Any, manual: str) -> dict[str, Any]:
    if not inspect.isclass(thing):
        return _arguments(thing)
    if issubclass(thing, enum.Enum):
        return {"values": {member.name: member.value for member in thing}}
    if issubclass(thing, Exception):
        return {"bases": [base.__name__ for base in thing.__mro__[1:-2]]}
    fields = {field.name for field in dataclasses.fields(thing) if not field.name.startswith("_")}
    named = set(re.findall(r"[.`](\w+)", f"{manual} {thing.__doc__}"))
    members = {each for each in fields | set(dir(thing)) if each in named and not each.startswith("_")}
    entry = {
        "members": sorted(members if name in _OPAQUE else members | fields),
        "has": [*dir(thing), *fields],
    }
    return entry if name in _OPAQUE | _RESULTS else {**entry, **_arguments(thing)}


def _arguments(function: Any) -> dict[str, Any]:
    every = [each for each in inspect.signature(function).parameters.values() if each.name[0] != "_"]
    return {
        "positional": [each.name for each in every if each.kind is not each.KEYWORD_ONLY],
        "arguments": [each.name for each in every],
        "required": [each.name for each in every if each.default is each.empty],
    }


def breaks(released: Entries, current: Entries) -> list[str]:
    """What would stop a model or script that was written for the release. Additions are free."""
    found = [f"{key} is missing" for key in released if key not in current]
    for key, now in current.items():
        if key in released:
            found += [f"{key}: {fault}" for fault in _faults(released[key], now)]
        elif now.get("need", _NEEDS[0]) != _NEEDS[0] and f"algorithm {re.split('[ .]', key)[1]}" in released:
            found.append(f"{key} is new and not optional")
    return found


def _faults(then: dict[str, Any], now: dict[str, Any]) -> Iterator[str]:
    for aspect, old in then.items():
        new = now.get("has" if aspect == "members" else aspect, type(old)())
        if aspect == "kind":
            holds = new == old
        elif aspect == "need":
            holds = _NEEDS.index(new) <= _NEEDS.index(old)
        elif aspect in ("options", "positional"):
            holds = new[: len(old)] == old
        elif aspect in ("fields", "values"):
            holds = [pair for pair in new.items() if pair[0] in old] == list(old.items())
        elif aspect == "required":
            holds = set(new) <= set(old)
        else:
            holds = set(old) <= set(new)
        if not holds:
            yield f"{aspect} was {old}, and is {new}"


def _tiny_runs(folder: Path) -> dict[str, dict[str, Any]]:
    """The inputs of each algorithm that writes layers. Some read what an earlier one wrote."""

    def text(name: str, content: str) -> str:
        (folder / name).write_text(content, encoding="utf-8")
        return str(folder / name)

    def points(name: str, *rows: dict[str, Any]) -> str:
        places = [{"type": "Point", "coordinates": [_WEST + east, _NORTH - 1050]} for east in (250, 2750)]
        features = [{"type": "Feature", "properties": row, "geometry": at} for row, at in zip(rows, places)]
        crs = {"type": "name", "properties": {"name": f"EPSG:{_UTM}"}}
        return text(name, json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))

    def street() -> str:
        line = {"type": "LineString", "coordinates": [[_WEST + east, _NORTH - 1040] for east in (200, 2800)]}
        features = [{"type": "Feature", "properties": {}, "geometry": line}]
        crs = {"type": "name", "properties": {"name": f"EPSG:{_UTM}"}}
        return text(
            "street.geojson", json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
        )

    dem = _raster(folder / "dem.tif", np.tile(np.linspace(100, 130, 30), (20, 1)))
    ends = points("ends.geojson", {"name": "S", "order": 0}, {"name": "T", "order": 1, "demand_ls": 20})
    land = {"DEM": dem, "TERMINALS": ends}
    rows = (
        "name,layer,rule,scores,weight\nlow,dem.tif,value,100:1;130:9,1\nhigh,dem.tif,value,100:9;130:1,2\n"
    )
    criteria = {"CRITERIA": text("criteria.csv", rows)}
    catalogue = {"CATALOGUE": text("sizes.csv", "diameter_mm,cost_per_m,roughness\n150,35,120\n200,55,120\n")}
    inp = "[JUNCTIONS]\nA 10 20\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R A 800 200 120\n[OPTIONS]\nUnits LPS\n"
    network = {"NETWORK": text("town.inp", inp)}
    curve = "".join(f"{flow},{64 - flow**2 / 3800},{70 + 0.3 * flow}\n" for flow in range(0, 351, 50))
    examples = ROOT / "resources" / "examples"
    supply, town = {"name": "S", "role": "supply"}, {"name": "T", "role": "demand", "demand_mcmd": 5}
    return {
        "ahpweights": {"COMPARISONS": text("pairs.csv", "a,b,value\nlow,high,2\n")},
        "corridor": {"COST": dem, "TERMINALS": ends},
        "routes": {"COST": dem, **land, "COUNT": 1},
        "routesensitivity": {**criteria, **land, "RUNS": 10},
        "designmain": {"ROUTES": str(folder / "routes_OUTPUT.gpkg"), **land, **catalogue},
        "exportdesign": {"PARETO": str(folder / "designmain_PARETO.gpkg")},
        "planpipeline": {**criteria, **land, **catalogue, "COUNT": 1},
        "layoutnetwork": {
            "STREETS": street(),
            "SOURCES": points("tank.geojson", {"head_m": 160}),
            "CONSUMERS": ends,
            "DEM": dem,
            "EVALUATIONS": 1000,
        },
        "importnetwork": network,
        "sizenetwork": {
            **network,
            **catalogue,
            "HYDRANTS": text("hydrants.csv", "node\nA\n"),
            "EVALUATIONS": 1000,
        },
        "placesensors": {**network, "MAX_SENSORS": 1, "DURATION": 1, "STORE": str(folder / "scenarios")},
        "schedulepump": {
            "CURVE": text("curve.csv", "flow_ls,head_m,power_kw\n" + curve),
            "INFLOW": text("inflow.csv", "time,flow_ls\n00:00,100\n01:00,120\n"),
            "STATIC_HEAD": 25,
            "LOSS_COEFFICIENT": 500,
            "LEVEL_STEP": 0.1,
        },
        "predictpumpspeed": {
            "CONTROLLER": str(ROOT / "tests" / "engine" / "pumping" / "controller_v1.json"),
            "READINGS": text("readings.csv", "time,level_m,inflow_ls\n10:00,5,80\n10:01,5,80\n"),
        },
        "deepenwells": {
            "WELLS": str(examples / "fariman" / "wells.csv"),
            "PIPES": str(examples / "fariman" / "pipes.csv"),
            "DEMAND": 102,
            "RESERVOIR_LEVEL": 1440,
            "STARTS": 1,
        },
        "designgas": {
            "NODES": points("gas.geojson", supply, town),
            "CATALOGUE": str(examples / "iran-gas" / "catalogue-56.csv"),
            "TIME_LIMIT": 1,
        },
    }


def _raster(path: Path, values: np.ndarray) -> str:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_UTM)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((_WEST, 100, 0, _NORTH, 0, -100))
    dataset.SetProjection(crs.ExportToWkt())
    dataset.GetRasterBand(1).WriteArray(values)
    return str(path)


def _record(provider: Any) -> list[str]:
    """Writes the file, an entry to a line, or returns why it cannot."""
    released = json.loads(FILE.read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as folder:
        current = (
            algorithm_entries(provider) | field_entries(provider, Path(folder)) | engine_entries(released)
        )
    layers = [key.split()[1] for key, entry in current.items() if entry.get("kind") == "sink"]
    faults = [f"no tiny run writes {name}" for name in layers if f"fields {name}" not in current]
    if not (faults := faults + breaks(released, current)):
        lines = []
        for key, entry in sorted(current.items()):
            entry.pop("has", None)
            if "members" in entry:
                entry["members"] = sorted({*entry["members"], *released.get(key, {}).get("members", ())})
            lines.append(f"{json.dumps(key)}: {json.dumps(entry, ensure_ascii=False)}")
        FILE.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    return faults


if __name__ == "__main__":
    os.environ["QANAT_LANGUAGE"] = "en"
    application = QgsApplication([], True)
    application.initQgis()
    plugin = qanat.classFactory(None)
    plugin.initProcessing()
    refusals = _record(plugin.provider)
    plugin.unload()
    sys.exit("\n".join(refusals) or None)
