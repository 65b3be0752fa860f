"""Drawn areas to avoid: an ordinary barrier of the study, on a layer of its own."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFillSymbol,
    QgsGeometry,
    QgsProject,
    QgsSingleSymbolRenderer,
)

from ...engine.errors import present
from ...engine.messages import tr
from ...engine.weighting.criteria import Rule
from ...layers.vectors.records import Records
from ..editor.draft import Draft, DraftRow, usable_layer
from .own_layers import is_own, new_layer, rewrite, switch

RED = "#c0392b"


def area_row(draft: Draft) -> DraftRow | None:
    own = (row for row in draft.rows if row.rule is Rule.BARRIER and is_own(usable_layer(row.layer), "areas"))
    return next(own, None)


def drawn_areas(row: DraftRow | None) -> tuple[tuple[bytes, ...], QgsCoordinateReferenceSystem]:
    """As WKB."""
    if row is None or (layer := usable_layer(row.layer)) is None:
        return (), QgsCoordinateReferenceSystem()
    return tuple(
        bytes(each.geometry().asWkb()) for each in layer.getFeatures() if each.hasGeometry()
    ), layer.crs()


def add_area(draft: Draft, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> None:
    """An outline that crosses itself gives several areas, and one with no inside gives none."""
    parts = [part for part in shape.makeValid().asGeometryCollection() if part.area() > 0]
    if not parts:
        return
    if (row := area_row(draft)) is None:
        layer = new_layer(draft, Records(tr("Areas to avoid"), "polygon", crs, {"name": str}, []), "areas")
        hatch = {"color": RED, "style": "b_diagonal", "outline_color": RED, "outline_width": "0.4"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(hatch)))
        draft.rows.append(row := DraftRow(draft.free_name(layer.name()), Rule.BARRIER, layer.id()))
    layer = present(usable_layer(row.layer))
    for part in parts:
        part.transform(QgsCoordinateTransform(crs, layer.crs(), QgsProject.instance()))
    rewrite(layer, [], [(part, {}) for part in parts])


def remove_last_area(draft: Draft) -> None:
    """The criterion and its layer go with the only area."""
    if (row := area_row(draft)) is not None:
        layer = present(usable_layer(row.layer))
        ids = sorted(layer.allFeatureIds())
        rewrite(layer, ids[-1:], [])
        if len(ids) < 2:
            draft.rows = [each for each in draft.rows if each is not row]
            QgsProject.instance().removeMapLayer(layer.id())


def hide_unused_areas(draft: Draft) -> None:
    """The map would show as closed what the study leaves open."""
    for id, layer in QgsProject.instance().mapLayers().items():
        if is_own(layer, "areas") and all(row.layer != id for row in draft.rows):
            switch(layer, False)
