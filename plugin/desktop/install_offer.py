"""The offer to install what is missing, with its progress, in the message bar."""

from __future__ import annotations

from qgis.core import Qgis
from qgis.PyQt import sip

from ...engine.messages import tr
from ..dependencies import missing_packages
from .compile_task import BackgroundCompiler
from .running import Run
from .widgets import Notice, button, progress_bar


class InstallOffer:
    def __init__(self, notice: Notice) -> None:
        self.notice = notice
        self.compiler = BackgroundCompiler()
        self._run: Run | None = None

    def offer_if_needed(self) -> bool:
        """Whether anything is missing."""
        missing = missing_packages()
        if missing and self._run is None:
            text = tr("These Python packages are needed: {packages}.", packages=", ".join(missing))
            self.notice.show(text, Qgis.MessageLevel.Warning, button(tr("Install"), self.install))
        return bool(missing)

    def install(self) -> None:
        if self._run is not None:
            return
        run = self._run = Run("installdependencies", {"COMPILE": False})
        progress = progress_bar()
        run.feedback.progressChanged.connect(
            lambda done: sip.isdeleted(progress) or progress.setValue(int(done))
        )
        run.ended.connect(lambda: self._tell(run.error, run.feedback.warnings))
        self.notice.show(
            tr("Installing packages…"), Qgis.MessageLevel.Info, progress, button(tr("Cancel"), run.cancel)
        )
        run.start()

    def _tell(self, error: str, warnings: list[str]) -> None:
        self._run = None
        if error:
            self.notice.show(error, Qgis.MessageLevel.Critical, button(tr("Try again"), self.install))
        else:
            self.compiler.start_if_needed()
            self.notice.show(
                " ".join([tr("The packages are installed."), *warnings]), Qgis.MessageLevel.Success
            )
