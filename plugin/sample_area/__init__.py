"""A synthetic study area on which to try the plugin."""

from __future__ import annotations

import shutil
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...layers.rasters import MapGrid
from ...layers.rasters.files import created
from . import land, settlements
from .geopackage import line, patches, point, polygon, write_geopackage
from .terrain import GRID, make_terrain, on_map
from .town import TOWN, make_town

_NOTE = "Synthetic sample data made by Qanat. It shows no real place."
_CRITERIA = Path(__file__).resolve().parents[2] / "resources" / "sample_area" / "criteria.csv"


@dataclass(frozen=True)
class SampleArea:
    dem: Path
    layers: Path
    terminals: Path
    criteria: Path
    town: Path

    @classmethod
    def in_folder(cls, folder: Path) -> SampleArea:
        names = "dem.tif", "layers.gpkg", "terminals.gpkg", "criteria.csv", "town.gpkg"
        return cls(*(folder / name for name in names))


def write_sample_area(folder: Path | str, seed: int = 1) -> SampleArea:
    """Write the area into `folder`, replacing an earlier one. The seed varies all but its broad plan."""
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    area = SampleArea.in_folder(folder)
    (folder / "SYNTHETIC.txt").write_text(_NOTE + "\n", encoding="utf-8")
    map_grid = MapGrid(GRID, QgsCoordinateReferenceSystem("EPSG:32640"))
    rng = np.random.default_rng(seed)
    terrain = make_terrain(rng)
    villages = settlements.place_villages(terrain, rng)
    roads = settlements.build_roads(terrain, villages, rng)
    rocks, covers = land.geology(terrain, rng), land.land_use(terrain, villages, rng)
    layers: dict[str, tuple[list[str], list[tuple]]] = {
        "towns": (["name"], [(point(on_map(town.kilometres)), town.name) for town in settlements.TOWNS]),
        "villages": ([], [(point(village),) for village in villages]),
        "roads": (["class"], [(line(road), kind) for road, kind in roads]),
        "power_lines": ([], [(line(on_map(pylons)),) for pylons in settlements.POWER_LINES]),
        "rivers": (["catchment_km2"], [(line(reach), size) for reach, size in terrain.rivers]),
        "faults": ([], [(line(trace),) for trace in land.faults(rng)]),
        "land_use": (["class"], patches(covers, land.LAND_USES, map_grid)),
        "geology": (["rock"], patches(rocks, land.ROCKS, map_grid)),
        "protected_areas": (["name"], [(polygon(ring), name) for ring, name in land.protected_areas(rng)]),
    }
    terminals = [
        (point(on_map(place.kilometres)), place.name, order, float(place.demand_ls))
        for order, place in enumerate([settlements.SOURCE, *settlements.TOWNS], start=1)
    ]
    with created(area.dem, map_grid) as dem:
        dem.dataset.SetMetadataItem("TIFFTAG_IMAGEDESCRIPTION", _NOTE)
        dem.write((slice(0, GRID.rows), slice(0, GRID.columns)), terrain.heights)
    write_geopackage(area.layers, map_grid, _NOTE, layers)
    write_geopackage(
        area.terminals, map_grid, _NOTE, {"terminals": (["name", "order", "demand_ls"], terminals)}
    )
    streets, buildings = make_town(rng)
    town: dict[str, tuple[list[str], list[tuple]]] = {
        "streets": (["class"], [(line(street), kind) for street, kind in streets]),
        "buildings": ([], [(polygon(ring),) for ring in buildings]),
        "inlet": (["name"], [(point(on_map(TOWN.kilometres)), TOWN.name)]),
    }
    write_geopackage(area.town, map_grid, _NOTE, town)
    shutil.copyfile(_CRITERIA, area.criteria)
    return area
