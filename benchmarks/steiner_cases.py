"""Street graphs with consumers on them: a real district's, and generated towns."""

from __future__ import annotations

import json
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import ogr, osr
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import Delaunay, cKDTree

from qanat.engine.streets.graph import noded
from qanat.engine.streets.segments import Segments, as_complex

ogr.UseExceptions()


class Town(NamedTuple):
    """A connected graph, with the number of consumers at each node."""

    ends: np.ndarray
    lengths: np.ndarray
    demands: np.ndarray

    @property
    def terminals(self) -> np.ndarray:
        return np.flatnonzero(self.demands)


def bayreuth(folder: Path, village: str = "", radius: float = np.inf) -> Town:
    """The roads and buildings within `radius` metres of a village, or all of them."""
    degrees, metres = osr.SpatialReference(), osr.SpatialReference()
    degrees.SetFromUserInput("OGC:CRS84")
    metres.ImportFromEPSG(25832)
    transform = osr.CoordinateTransformation(degrees, metres)

    def projected(points: list[tuple[float, float]]) -> np.ndarray:
        return np.array(transform.TransformPoints(points))[:, :2]

    source = ogr.Open(str(folder / "osm.gpkg"))
    roads = [projected(road.GetGeometryRef().GetPoints()) for road in source.GetLayer("roads")]
    homes = projected(
        [home.GetGeometryRef().Centroid().GetPoint_2D() for home in source.GetLayer("buildings")]
    )
    if village:
        places = json.loads((folder / "villages.geojson").read_text())["features"]
        centre = projected(
            [p["geometry"]["coordinates"] for p in places if p["properties"]["name"] == village]
        )
        roads = [road for road in roads if np.hypot(*(road - centre).T).min() < radius]
        homes = homes[np.hypot(*(homes - centre).T) < radius]
    streets = noded(roads)
    kept = np.flatnonzero(_in_largest_part(streets.ends))
    paths = [streets.paths[index] for index in kept]
    segments = Segments(paths)
    near = segments.near(as_complex(homes), 500.0)
    nearest = np.flatnonzero(np.diff(near.query, prepend=-1))
    segment, steps = near.segment[nearest], np.abs(segments.ends - segments.starts)
    lengths, street = np.bincount(segments.line, steps, len(paths)), segments.line[segment]
    along = (np.cumsum(steps) - steps)[segment] + np.abs(near.place[nearest] - segments.starts[segment])
    shares = (along - (np.cumsum(lengths) - lengths)[street]) / lengths[street]
    return _tapped(streets.ends[kept], lengths, street, shares)


def generated(consumers: int, junctions: int, seed: int = 0) -> Town:
    """Villages of about 200 consumers in a mesh of lanes, 25 junctions to the square kilometre."""
    random = np.random.default_rng(seed)
    side = 200 * np.sqrt(junctions)
    centres = random.uniform(0, side, (max(consumers // 200, 5), 2))
    in_villages = random.choice(centres, junctions // 2) + random.normal(0, 250, (junctions // 2, 2))
    points = np.vstack([in_villages, random.uniform(0, side, (junctions // 2, 2))])
    ends = np.unique(np.sort(Delaunay(points).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)
    lengths = np.hypot(*(points[ends[:, 0]] - points[ends[:, 1]]).T)
    kept = np.flatnonzero((random.random(len(ends)) < 0.5) & (lengths < 800))
    kept = kept[_in_largest_part(ends[kept])]
    ends, lengths = ends[kept], lengths[kept]
    weights = lengths * (np.exp(-((cKDTree(centres).query(points[ends].mean(axis=1))[0] / 250) ** 2)) + 0.005)
    street = random.choice(len(ends), consumers, p=weights / weights.sum())
    return _tapped(ends, lengths, street, random.random(consumers))


def gridiron(consumers: int, side: int, seed: int = 0) -> Town:
    """Equal blocks of 100 m, whose ties make a hard case."""
    random, nodes = np.random.default_rng(seed), np.arange(side * side).reshape(side, side)
    ends = np.vstack([np.column_stack([each[:-1].ravel(), each[1:].ravel()]) for each in (nodes, nodes.T)])
    street = random.integers(len(ends), size=consumers)
    return _tapped(ends, np.full(len(ends), 100.0), street, random.random(consumers))


def _in_largest_part(ends: np.ndarray) -> np.ndarray:
    count = ends.max() + 1
    part = connected_components(coo_matrix((np.ones(len(ends)), tuple(ends.T)), (count, count)), False)[1]
    return part[ends[:, 0]] == np.bincount(part).argmax()


def _tapped(ends: np.ndarray, lengths: np.ndarray, street: np.ndarray, shares: np.ndarray) -> Town:
    """Each consumer cuts its `street` at a share of the length."""
    ends = np.unique(ends, return_inverse=True)[1].reshape(-1, 2)
    junctions, streets = ends.max() + 1, np.arange(len(ends))
    nodes = np.concatenate([ends[:, 0], junctions + np.arange(len(street)), ends[:, 1]])
    street = np.concatenate([streets, street, streets])
    shares = np.concatenate([np.zeros(len(ends)), shares.clip(0, 1), np.ones(len(ends))])
    order = np.lexsort((shares, street))
    nodes, street, shares = nodes[order], street[order], shares[order]
    is_piece = np.diff(street) == 0
    return Town(
        np.column_stack([nodes[:-1], nodes[1:]])[is_piece],
        (np.diff(shares) * lengths[street[1:]])[is_piece],
        (np.arange(nodes.max() + 1) >= junctions).astype(float),
    )
