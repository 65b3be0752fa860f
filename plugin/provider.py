"""The Processing provider, which offers every algorithm that `processing_algorithms/*.py` defines."""

from __future__ import annotations

import importlib
import pkgutil
import traceback

from qgis.core import Qgis, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import processing_algorithms
from ..processing_algorithms.framework import ICONS, QanatAlgorithm
from ..processing_algorithms.framework.algorithm import set_kernel_wait
from .checking.algorithm import CheckInstallation
from .checking.compiling import wait_for_kernels
from .dependencies.algorithm import InstallDependencies


class QanatProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self.failures: dict[str, str] = {}

    def id(self) -> str:
        return "qanat"

    def name(self) -> str:
        return "Qanat"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "qanat.svg")

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def loadAlgorithms(self) -> None:
        self.failures = {}
        set_kernel_wait(wait_for_kernels)
        self.addAlgorithm(InstallDependencies())
        self.addAlgorithm(CheckInstallation())
        for module in pkgutil.iter_modules(processing_algorithms.__path__):
            if module.ispkg:
                continue
            try:
                for algorithm in _algorithms_in(module.name):
                    self.addAlgorithm(algorithm())
            except Exception:
                # A module that this QGIS cannot import must not take the other algorithms with it.
                self.failures[module.name] = traceback.format_exc()
                QgsMessageLog.logMessage(self.failures[module.name], "Qanat", Qgis.MessageLevel.Critical)


def _algorithms_in(name: str) -> list[type[QanatAlgorithm]]:
    module = importlib.import_module(f"{processing_algorithms.__name__}.{name}")
    classes = [item for item in vars(module).values() if isinstance(item, type)]
    own = [item for item in classes if item.__module__ == module.__name__]
    return [item for item in own if issubclass(item, QanatAlgorithm) and item.ID]
