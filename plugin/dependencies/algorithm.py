"""The installer as a Processing algorithm, which also serves where there is no window."""

from __future__ import annotations

import re
import sys

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...processing_algorithms.framework import Form, Inputs, Outputs, QanatAlgorithm
from ..checking.compiling import compile_parts, uncompiled
from .folder import activate, package_folder
from .installer import install
from .requirement import Requirement


class InstallDependencies(QanatAlgorithm):
    ID = "installdependencies"
    GROUP = "setup"
    READS_COLUMNS = False

    def title(self) -> str:
        return tr("Install dependencies")

    def help(self) -> str:
        return tr(
            "Downloads the Python packages that Qanat needs and QGIS lacks into the QGIS profile. The NumPy, "
            "SciPy and matplotlib of QGIS stay as they are."
        )

    def example(self) -> str:
        return "qgis_process run qanat:installdependencies"

    def define(self, form: Form) -> None:
        form.boolean("DASK", tr("Also install Dask, for a cluster"), advanced=True, optional=True)
        form.text(
            "DASK_VERSION",
            tr("The cluster's version of Dask"),
            help=tr("Installs that version of the package distributed. Empty: the latest that fits."),
            advanced=True,
            optional=True,
        )
        form.boolean("COMPILE", tr("Compile the numerical code now"), True, advanced=True, optional=True)
        form.number_output("INSTALLED", tr("Number of packages installed"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        installed = install(
            progress.part(0, 0.4) if inputs.boolean("COMPILE") else progress, extra=_dask(inputs)
        )
        activate()
        progress.info(tr("All packages are there. Qanat's own are in {folder}.", folder=package_folder()))
        if installed and f"{__name__.partition('.plugin.')[0]}.engine.compiled" in sys.modules:
            progress.warn(tr("Restart QGIS, since a run was tried before the packages were there."))
        if inputs.boolean("COMPILE"):
            compile_parts(uncompiled(), progress.part(0.4, 1))
        outputs.value("INSTALLED", len(installed))


def _dask(inputs: Inputs) -> list[Requirement]:
    version = inputs.text("DASK_VERSION")
    if not version:
        return [Requirement("distributed")] if inputs.boolean("DASK") else []
    if not re.fullmatch(r"[0-9]+(\.[0-9]+)+", version):
        raise InputError(tr("'{value}' is no version of Dask. Enter one such as 2024.8.0.", value=version))
    return [Requirement(f"distributed=={version}")]
