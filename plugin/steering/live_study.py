"""The stages of `planpipeline` up to its first route, each kept until what it depends on changes."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
)

from ...engine.errors import InputError
from ...engine.hydraulics.dry_legs import wet_route
from ...engine.hydraulics.estimate import Estimator
from ...engine.hydraulics.validation import check_basis
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.options import Layout
from ...engine.routing.retracing import Retracer
from ...engine.scratch import scratch_folder
from ...engine.terminals import Terminal
from ...layers.rasters import read_costs
from ...layers.routing.true_shapes import reweighed, with_true_shapes
from ...layers.weighting.combining import combine
from ...layers.weighting.outlines import paths_of
from ...processing_algorithms.framework import Inputs, Outputs
from ...processing_algorithms.planpipeline import PlanPipeline
from ...processing_algorithms.steps.basis import read_basis
from ...processing_algorithms.steps.cost import build_cost
from ...processing_algorithms.steps.routing import BYTES_PER_CELL, read_route_options, read_surface
from ..checking.compiling import wait_for_kernels
from .question import Answer, Question


class LiveStudy:
    """The scored land of one question, for all with the same `land`. It stays in its own thread."""

    def __init__(self, question: Question, folder: Path, progress: Progress) -> None:
        self.land, self._scratch = question.land, scratch_folder(str(folder))
        self._algorithm, self._context = PlanPipeline(), QgsProcessingContext()
        self._algorithm.initAlgorithm()
        self._context.setProject(QgsProject.instance())
        self._weights: dict[str, float] | None = None
        self._parameters: dict[str, Any] | None = None
        self._inputs = self._inputs_of(question)
        try:
            wait_for_kernels(self._algorithm.ID, self._inputs, progress)
            outputs = Outputs(self._algorithm, {}, self._context, self._scratch, Progress())
            self._study = build_cost(self._inputs, outputs, progress.quiet(), bytes_per_cell=BYTES_PER_CELL)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        shutil.rmtree(self._scratch, ignore_errors=True)

    def weigh(self, weights: dict[str, float], progress: Progress) -> None:
        if weights == self._weights:
            return
        study = self._study
        raster = combine(study.scored, weights, progress)
        costs = QgsRasterLayer(str(raster.path), tr("Cost surface"), "gdal")
        if self._weights is None:
            ground = read_surface(self._inputs, costs, study.map_grid, study.dem, progress)
            surface = with_true_shapes(ground, study.criteria, raster, np.empty((0, 2)), progress)
            self._estimator = Estimator(surface)
        else:
            cost = read_costs(costs, study.map_grid, progress.quiet())
            surface = reweighed(self._open.surface, cost, study.criteria, raster)
        del costs
        shutil.rmtree(raster.path.parent, ignore_errors=True)
        self._open: Retracer = Retracer(surface, read_route_options(self._inputs))
        self._retracer = self._open
        self._weights = weights
        self._areas: set[bytes] = set()

    def answer(
        self,
        question: Question,
        layout: Layout,
        progress: Progress,
        on_route: Callable[[Answer], object] = id,
    ) -> Answer:
        """At the weights last given to `weigh`. `on_route` gets the route while it is still being costed."""
        self._read_basis(question)
        terminals = self._terminals(question)
        self._avoid(question, terminals)
        route, design = self._retracer.route(terminals, layout, progress), None
        if any(each.demand for each in terminals[1:]):
            route = wet_route(route, terminals, progress) if self._basis.is_full else route
            on_route(Answer(layout, route, self._study.map_grid.crs, None, ""))
            design = self._estimator.design(route, terminals, self._basis, progress.quiet())
            if design is None:
                progress.warn(tr("No design within the limits was found on this route."))
        else:
            progress.warn(tr("Type a demand or a population to see the cost."))
        return Answer(layout, route, self._study.map_grid.crs, design, " ".join(progress.warnings))

    def _inputs_of(self, question: Question) -> Inputs:
        return Inputs(self._algorithm, question.parameters, self._context, self._scratch, Progress())

    def _read_basis(self, question: Question) -> None:
        if question.parameters != self._parameters:
            priced = [each.criterion.name for each in self._study.criteria if each.criterion.priced]
            basis = read_basis(self._inputs_of(question), Progress(), priced)
            check_basis(basis, Progress())
            self._basis, self._parameters = basis, question.parameters

    def _on_grid(self, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        try:
            shape.transform(
                QgsCoordinateTransform(crs, self._study.map_grid.crs, self._context.transformContext())
            )
        except QgsCsException as error:
            raise InputError(
                tr("A point or an area lies far outside the study area. Check its CRS.")
            ) from error
        return shape

    def _terminals(self, question: Question) -> list[Terminal]:
        places = (self._on_grid(_point(each), question.crs).asPoint() for each in question.terminals)
        return [replace(each, x=place.x(), y=place.y()) for each, place in zip(question.terminals, places)]

    def _avoid(self, question: Question, terminals: list[Terminal]) -> None:
        shapes = {wkb: self._on_grid(_shape(wkb), question.areas_crs) for wkb in question.areas}
        for terminal in terminals:
            if any(shape.contains(_point(terminal)) for shape in shapes.values()):
                raise InputError(tr("'{name}' lies in an area to avoid. Move it.", name=terminal.name))
        if not self._areas <= set(shapes):
            self._retracer, self._areas = self._open, set()
        added = [shape for wkb, shape in shapes.items() if wkb not in self._areas]
        if outlines := [path for shape in added for path, _ in paths_of(shape)]:
            self._retracer, self._areas = self._retracer.avoiding(outlines), set(shapes)


def _point(terminal: Terminal) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(terminal.x, terminal.y))


def _shape(wkb: bytes) -> QgsGeometry:
    shape = QgsGeometry()
    shape.fromWkb(wkb)
    return shape
