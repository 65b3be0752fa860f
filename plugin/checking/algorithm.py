"""The check of the installation, as a Processing algorithm."""

from __future__ import annotations

import os

from ...engine.checking.parts import Outcome, Part, parts, run_cases
from ...engine.messages import tr
from ...engine.progress import Progress
from ...processing_algorithms.framework import Form, Inputs, Outputs, QanatAlgorithm
from ...reports.checking.report import installation_report, verdict
from .child import compiler_version
from .compiling import run_in_child, uses_children
from .versions import packages, system_facts


class CheckInstallation(QanatAlgorithm):
    ID = "checkinstallation"
    GROUP = "setup"
    READS_COLUMNS = False

    def title(self) -> str:
        return tr("Check the installation")

    def help(self) -> str:
        return tr(
            "Lists the versions and paths of Qanat, QGIS and the Python packages, and runs a small case with "
            "a known answer through each compiled part, EPANET and HiGHS. Attach the report when you report "
            "a bug. Your home folder is shown as ~."
        )

    def example(self) -> str:
        return "qgis_process run qanat:checkinstallation -- REPORT=check.html"

    def define(self, form: Form) -> None:
        form.html_output("REPORT", tr("Report"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        outcomes: list[Outcome] = []
        for part, share in progress.part(0, 0.9).each(parts()):
            found = _checked(part, share)
            for each in found:
                (progress.info if each.has_passed else progress.warn)(
                    f"{each.part}: {each.case}: {verdict(each)}"
                )
            outcomes += found
        loaded = packages(progress.part(0.9, 1))
        for package in loaded:
            if package.fault:
                progress.warn(tr("The package {name} cannot be loaded.", name=package.name))
        report = installation_report(system_facts(progress), loaded, outcomes, os.path.expanduser("~"))
        outputs.text("REPORT", report)


def _checked(part: Part, progress: Progress) -> list[Outcome]:
    """A child goes first, since what crashes there would take QGIS down. Runs take place in QGIS, though."""
    can_run = uses_children() and (not part.subject or compiler_version())
    crash = run_in_child(part, "check", progress.part(0, 0.8)) if can_run else None
    if crash is not None:
        fault = "\n".join([crash, tr("The process that ran this part ended abnormally.")])
        return [Outcome(part.title, title, fault=fault) for title in part.cases.values()]
    return run_cases(part, progress.part(0.8, 1))
