"""Each criterion's scores as rasters: side by side, and from an earlier run where nothing has changed."""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsVectorLayer

from ...engine.errors import InputError, present
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.threads import side_by_side
from ...engine.weighting.criteria import Criterion, Rule
from ..qgis_compat import crs_wkt
from ..rasters import Dem
from ..rasters.content import RasterContent
from ..rasters.files import created
from ..rasters.map_grid import blocks
from ..rasters.resampling import Resampler
from ..rasters.source import RasterSource
from ..reuse.keys import key_of
from ..reuse.store import Store, user_store
from ..reuse.transcript import Transcript, repeat, transcribing
from .criteria_table import LayerCriterion
from .raster_rules import raster_of, raster_scorer
from .result import CostPart, ScoredPart, has_gaps
from .scorer import Scorer, Site, barring
from .vector_rules import shapes_for, vector_scorer

GROUND = LayerCriterion(Criterion("", Rule.BARRIER), None)
"""Where the DEM has no height, as a barrier."""

_OWN_MESSAGE = "\0"


class _Anonymous(Criterion):
    """A rule with no name or row, so that its scores and messages serve wherever it stands in a table."""

    def about(self, message: str) -> str:
        return _OWN_MESSAGE + message


@dataclass
class _Job:
    """All that scoring needs, taken from the layers beforehand, since those belong to one thread.

    `content` is what the scores depend on, but for the cells of `raster`.
    """

    criterion: Criterion
    filling: float
    site: Site
    scorer: Callable[[Site, ExitStack, Progress], Scorer]
    content: Any
    source: RasterSource | None = None
    raster: RasterContent | None = None
    dem: Dem | None = None
    faults: dict[str, str] = field(default_factory=dict)

    @property
    def files(self) -> dict[str, Path]:
        return {name: self.site.scratch / name for name in ("scores.tif", "classes.tif")}


def scored_parts(
    criteria: Sequence[LayerCriterion],
    site: Site,
    gap_score: float,
    progress: Progress,
    silent: Sequence[Criterion] = (),
) -> list[ScoredPart]:
    """One for each of `criteria`, in order. The faults of the `silent` ones' layers are not told."""
    store = user_store()
    rasters = _Rasters(site, is_needed=store is not None)

    def heard(criterion: Criterion, step: Progress) -> Progress:
        return step.quiet() if any(criterion is each for each in silent) else step

    def work(job: _Job, step: Progress) -> tuple[dict[str, Any], str | None, bool]:
        try:
            return _stored_or_scored(job, store, _named(job.criterion, heard(job.criterion, step)))
        except InputError as error:
            raise _error(job.criterion, error) from error

    jobs = []
    for entry, step in progress.part(0, 0.15).each(criteria):
        try:
            jobs.append(_job(entry, site, gap_score, rasters, heard(entry.criterion, step)))
        except InputError as error:
            raise _error(entry.criterion, error) from error
    parts = []
    for job, (facts, key, is_reused) in zip(jobs, side_by_side(work, jobs, progress.part(0.15, 1))):
        for kind, message in facts["faults"]:
            present(job.dem).tell(kind, message)
        rest = tr("no data") if has_gaps(job.criterion) else tr("outside")
        scores, classes = job.files.values()
        part = CostPart(job.criterion, 1.0, scores, classes, (*facts["labels"], rest), site.map_grid)
        parts.append(ScoredPart(part, facts["covered"], key, is_reused))
    return parts


class _Rasters:
    """One `RasterContent` for all the criteria that read a band."""

    def __init__(self, site: Site, is_needed: bool) -> None:
        self._site, self._is_needed = site, is_needed
        self._contents: dict[tuple[int, int, str], RasterContent] = {}

    def content(self, source: RasterSource) -> RasterContent | None:
        if not self._is_needed:
            return None
        band = id(source.layer), source.band, crs_wkt(source.crs)
        if band not in self._contents:
            self._contents[band] = RasterContent(source.twin(), self._site.map_grid)
        return self._contents[band]


def _job(entry: LayerCriterion, site: Site, gap_score: float, rasters: _Rasters, progress: Progress) -> _Job:
    criterion, layer = entry.criterion, entry.layer
    rule = _Anonymous("", criterion.rule, criterion.scores, field=criterion.field, buffer=criterion.buffer)
    filling = gap_score if has_gaps(criterion) else criterion.outside or 0.0
    job = partial(
        _Job, criterion, filling, replace(site, scratch=Path(tempfile.mkdtemp("", "", site.scratch)))
    )
    if isinstance(layer, QgsVectorLayer):
        shapes, name = shapes_for(criterion, layer, site, progress), layer.name()
        features = [(shape.geometry, str(type(shape.value)), str(shape.value)) for shape in shapes]
        return job(partial(vector_scorer, rule, shapes, name), (rule, name, features))
    raster = raster_of(criterion, layer, site, progress)
    if isinstance(raster, RasterSource):
        return job(partial(raster_scorer, rule, raster), rule, raster, rasters.content(raster))
    faults: dict[str, str] = {}
    twin = raster.twin(faults, progress.quiet())
    scorer = partial(_no_ground, twin) if entry is GROUND else partial(raster_scorer, rule, twin)
    content = rule, entry is GROUND, twin.unit, twin.keep_border
    return job(scorer, content, twin.source, rasters.content(twin.source), raster, faults)


def _no_ground(dem: Dem, site: Site, _: ExitStack, progress: Progress) -> Scorer:
    ground = Resampler(dem.source, dem.read, progress)
    return barring(lambda window: ground.missing(site.map_grid.window(*window)))


def _stored_or_scored(
    job: _Job, store: Store | None, progress: Progress
) -> tuple[dict[str, Any], str | None, bool]:
    """The facts of the scores, their key, and whether they were in the store.

    Of a raster, only the window that scoring read is in the key. The store remembers which that was.
    """
    if store is None:
        return _score(job, progress), None, False
    rule = key_of("scores", job.content, job.filling, job.site.map_grid, job.raster and job.raster.frame)

    def key_for(spans: list[list[int]] | None) -> str | None:
        if job.raster is None:
            return rule
        cells = spans and job.raster.digest((slice(*spans[0]), slice(*spans[1])), progress)
        return key_of(rule, cells) if cells else None

    key = key_for(store.get(rule) if job.raster else None)
    if key is not None and (facts := store.get(key, job.files)) is not None:
        repeat(facts["said"], progress)
        return facts, key, True
    facts = _score(job, progress)
    spans = [[span.start, span.stop] for span in job.source.tiles_read] if job.source else None
    if (key := key_for(spans)) is not None:
        store.put(key, facts, job.files)
        if spans:
            store.put(rule, spans)
    return facts, key, False


def _score(job: _Job, progress: Progress) -> dict[str, Any]:
    said: Transcript = []
    progress, map_grid, covered = transcribing(progress, said), job.site.map_grid, 0
    with ExitStack() as files:
        scorer = job.scorer(job.site, files, progress.part(0, 0.4))
        code_type = np.uint8 if len(scorer.labels) < 256 else np.uint16
        score_file = files.enter_context(created(job.files["scores.tif"], map_grid))
        code_file = files.enter_context(created(job.files["classes.tif"], map_grid, code_type))
        for window in blocks(map_grid.grid.shape, progress.part(0.4, 1)):
            scores, codes = scorer.block(window)
            empty = np.isnan(scores)
            covered += int(empty.size - np.count_nonzero(empty))
            scores[empty], codes[empty] = job.filling, len(scorer.labels)
            score_file.write(window, scores)
            code_file.write(window, codes.astype(code_type))
    return {"labels": scorer.labels, "covered": covered, "said": said, "faults": list(job.faults.items())}


def _named(criterion: Criterion, progress: Progress) -> Progress:
    """Gives the messages of an `_Anonymous` rule the criterion's name."""

    def warn(message: str) -> None:
        progress.warn(criterion.about(message[1:]) if message.startswith(_OWN_MESSAGE) else message)

    return replace(progress, on_warning=warn, warnings=[])


def _error(criterion: Criterion, error: InputError) -> InputError:
    return InputError(str(error)) if criterion is GROUND.criterion else criterion.error(str(error))
