"""What the printed map of a design shows and says."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QBuffer, QRect
from qgis.PyQt.QtGui import QFont, QFontInfo, QPainter
from qgis.PyQt.QtSvg import QSvgGenerator

from ...engine.hydraulics.design import Design, WorksKind
from ...engine.messages import tr
from ...layers.charts.design_layers import DesignLayers
from ...layers.charts.stored_front import StoredFront
from ...layers.hydraulics.node_style import style_node_kinds
from ...layers.hydraulics.pipe_style import style_pipes
from ...layers.qgis_compat import geometry_kind
from ...layers.vectors.records import Records
from ...reports.markup import amount
from ...reports.markup import number as formatted
from ..project.design_map import PROFILE_SIZE, DesignMap, add_design_map
from .figures import doubts, figure_titles, figures_of
from .profile_plot import Profile, ProfilePlot
from .shown import is_result

_PIXELS = 3.8  # to a millimetre of the profile
_LETTER = 11  # px
_SAME_PLACE = 100  # m


def make_map(
    project: QgsProject,
    front: StoredFront,
    number: int,
    layers: DesignLayers,
    profile: Profile | None,
    folder: Path | None,
) -> QgsPrintLayout:
    design = layers.network.design if layers.network else None
    subject = [tr("Design {number}", number=number)]
    if design is None:
        title, nodes = tr("Pipe sizes of the network"), layers.nodes
    else:
        title = tr("Water main from {source}", source=design.alignment.legs[0].start)
        nodes = replace(layers.nodes, style=style_node_kinds)
        subject.append(tr("Route {number}", number=design.alignment.route))
    subject += [tr("Recommended")] if number == front.recommended else []
    subject += [project.title()] if project.title() else []
    content = DesignMap(
        name=tr("Map of design {number}", number=number),
        title=title,
        subtitle="  ·  ".join(subject),
        pipes=replace(layers.pipes, name=tr("Pipe diameter"), style=_style_under_labels),
        nodes=nodes,
        backdrop=_backdrop(project, layers.nodes, design),
        note=_note(design),
        figures=_key_figures(front, number, design),
        profile=b"" if profile is None else _drawing(profile),
        caption="" if profile is None else tr("Long profile to {end}", end=profile.labels[-1][0]),
    )
    return add_design_map(project, content, folder)


def _key_figures(front: StoredFront, number: int, design: Design | None) -> list[tuple[str, str]]:
    figures, titles = figures_of(front, number), figure_titles(front)
    names = [
        "capital_cost",
        "lifecycle_cost",
        "resilience",
        "headloss_m",
        "min_pressure_m",
        "max_velocity_ms",
    ]
    if design is not None:
        own = design.figures  # The front may hold only an estimate of the protection from surge.
        figures.update(capital_cost=own.capital_cost, lifecycle_cost=own.lifecycle_cost)
        flow = design.flow_factor * sum(leg.demand for leg in design.alignment.legs)
        valves = sum(works.kind is WorksKind.REDUCING_VALVE for works in design.works)
        for name, value, title, decimals in (
            ("flow", 1000 * flow, tr("Design flow (L/s)"), 1),
            ("crest", design.alignment.crest, tr("Highest ground (m)"), 0),
            ("energy", own.energy_kwh_yr / 1000, tr("Energy (MWh a year)"), 0),
            ("valves", valves, tr("Pressure-reducing valves"), 0),
        ):
            figures[name], titles[name] = value, (title, decimals)
        names = ["length_km", "flow", "crest", "headloss_m", "stations"]
        names += [name for name in ("tanks", "valves") if figures[name]]
        names += ["energy", "capital_cost", "lifecycle_cost"]
    return [
        (titles[name][0], amount(known) if name.endswith("cost") else formatted(known, titles[name][1]))
        for name in names
        if (known := figures.get(name)) is not None
    ]


def _note(design: Design | None) -> str:
    if design is None:
        return tr("M is a million.")
    prices = tr(
        "M is a million. Prices are those of the study: if it used the built-in ones, they are illustrative."
    )
    return f"{prices} {doubts(design, design.figures.capital_cost)}".strip()


def _style_under_labels(layer: QgsVectorLayer) -> None:
    style_pipes(layer)
    obstacle = QgsPalLayerSettings()
    obstacle.drawLabels = False
    obstacle.obstacleSettings().setIsObstacle(True)
    obstacle.obstacleSettings().setFactor(0.7)  # Any more, and QGIS would drop a label that has no free side.
    layer.setLabeling(QgsVectorLayerSimpleLabeling(obstacle))
    layer.setLabelsEnabled(True)


def _backdrop(project: QgsProject, nodes: Records, design: Design | None) -> list[QgsMapLayer]:
    """What the canvas shows, without results, scratch layers and the points that the nodes stand on."""
    root = project.layerTreeRoot()
    return [
        layer
        for layer in root.layerOrder()
        if (node := root.findLayer(layer.id())) is not None
        and node.isVisible()
        and not is_result(node)
        and layer.providerType() != "memory"
        and not (design is not None and _holds_terminals(project, layer, nodes, design))
    ]


def _holds_terminals(project: QgsProject, layer: QgsMapLayer, nodes: Records, design: Design) -> bool:
    legs = design.alignment.legs
    if not isinstance(layer, QgsVectorLayer) or geometry_kind(layer.wkbType()) != "point":
        return False
    if not 0 < layer.featureCount() <= 2 * (len(legs) + 1):
        return False
    around = QgsRectangle.fromCenterAndSize(QgsPointXY(*legs[0].points[0]), 2 * _SAME_PLACE, 2 * _SAME_PLACE)
    request = QgsFeatureRequest().setDestinationCrs(nodes.crs, project.transformContext())
    return any(True for _ in layer.getFeatures(request.setFilterRect(around)))


def _drawing(profile: Profile) -> bytes:
    """As SVG, without the surge that the protection prevents."""
    plot, font = ProfilePlot(), QFont(QFontInfo(QFont()).family())
    font.setPixelSize(_LETTER)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    plot.setFont(font)
    plot.resize(*(round(_PIXELS * side) for side in PROFILE_SIZE))
    plot.show_profile(replace(profile, envelopes=profile.envelopes[:2]))
    buffer, svg = QBuffer(), QSvgGenerator()
    svg.setOutputDevice(buffer)
    svg.setSize(plot.size())
    svg.setViewBox(QRect(plot.rect()))
    painter = QPainter(svg)
    painter.setFont(font)
    plot.paint(painter)
    painter.end()
    return bytes(buffer.data())
