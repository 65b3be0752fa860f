"""Loading the results of a run that the project does not have."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsProcessingFeedback, QgsProject, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...layers.qgis_compat import geometry_kind
from ...processing_algorithms.framework.loading import Loader
from ..desktop.running import load_results
from .parameters import planner, project_context
from .record import KeptRun, group_of

_SHOWN = "ROUTES", "PIPES", "NODES"


def opened_group(run: KeptRun, project: QgsProject) -> QgsLayerTreeGroup:
    if (group := group_of(run, project)) is not None:
        return group
    context = project_context()
    loader = Loader(context, planner(), {name: run.source(name) for name in run.outputs})
    axes = {"PARETO": tr("Pareto axes"), "ENERGY_FRONT": tr("Energy axes"), "LAND_FRONT": tr("Land axes")}
    for parameter in planner().destinationParameterDefinitions():
        name, title = parameter.name(), parameter.description()
        if (source := run.source(name)) and parameter.type() == "rasterDestination":
            loader.load(source, project, title, name, "raster", "", False)
        elif source and parameter.type() == "sink":
            for each, label in ((source, title), (f"{source}_axes", axes.get(name))):
                if label and (layer := QgsVectorLayer(each)).isValid():
                    kind = geometry_kind(layer.wkbType())
                    loader.load(each, project, label, name, kind, "", name in _SHOWN)
    layers = load_results(context, QgsProcessingFeedback())
    if not layers:
        raise InputError(
            tr("The results of '{name}' are no longer in {folder}.", name=run.name, folder=run.folder)
        )
    for layer in layers:
        layer.loadDefaultStyle()  # Processing does not, and a front's style holds its designs.
    group = project.layerTreeRoot().findLayer(layers[0].id()).parent()
    group.setName(run.name)
    return group
