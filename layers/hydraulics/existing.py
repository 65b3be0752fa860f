"""The pipes that are laid already, from a line layer."""

from __future__ import annotations

from qgis.core import QgsFeatureSource

from ...engine.errors import InputError
from ...engine.hydraulics.alongside.existing import ExistingLines
from ...engine.hydraulics.headloss import HeadLossLaw
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.lines import plan_length
from ..rasters import MapGrid
from ..routing.route_lines import drawn_features, placed_parts
from ..tables import Meanings, feature_table
from ..tables.vocabulary import PRICE_A_METRE
from .catalogue import CATALOGUE_COLUMNS, existing_pipe
from .pipe_walls import with_walls


def read_existing(
    source: QgsFeatureSource, area: MapGrid, law: HeadLossLaw, meanings: Meanings, progress: Progress
) -> ExistingLines:
    """The fields are those of a catalogue, without the price."""
    features = drawn_features(source, progress)
    columns = [column for column in CATALOGUE_COLUMNS if column is not PRICE_A_METRE]
    table = feature_table(source, features).expect(columns, progress, meanings)
    pipes = {row: existing_pipe(table, row, law, progress) for row in table.rows}
    drawn = [
        (part[:, :2], pipe)
        for pipe, parts in zip(
            with_walls(pipes, table, meanings, progress), placed_parts(source, features, area, progress)
        )
        for part in parts
        if plan_length(part[:, :2]) > 0
    ]
    if not drawn:
        raise InputError(
            tr("'{name}' has no lines. Give the existing pipes as a line layer.", name=table.name)
        )
    return ExistingLines([line for line, _ in drawn], [pipe for _, pipe in drawn])
