"""The base class of the algorithms."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from ...engine.errors import CancelledError, InputError, MissingDependencyError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.requirements import missing
from ...engine.scratch import scratch_folder
from .form import Form
from .inputs import Inputs
from .labels import with_labels
from .outputs import Outputs

ICONS = Path(__file__).parents[2] / "resources" / "icons"
_WAIT_SHARE = 0.7  # of the progress of a run that waits for its kernels
_kernel_wait: Callable[[str, Inputs, Progress], bool] | None = None


def set_kernel_wait(wait: Callable[[str, Inputs, Progress], bool]) -> None:
    """The plugin lends what returns when an algorithm's kernels are compiled, and says whether it waited."""
    global _kernel_wait
    _kernel_wait = wait


dialog_makers: list[Callable[[QgsProcessingAlgorithm], Any]] = []
"""The desktop lends one, which gives Processing's own dialog, filled from the study."""


class QanatAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID` and `GROUP`, and defines `title`, `help`, `example`, `define` and `run` (see
    `_work`).
    """

    ID = ""
    GROUP = ""
    READS_COLUMNS = True

    def __init_subclass__(cls) -> None:
        # `processing.run` and the batch dialog call QgsProcessingAlgorithm.run, so ours must not hide it.
        super().__init_subclass__()
        if "run" in vars(cls):
            cls._work = vars(cls)["run"]  # type: ignore[method-assign]
            delattr(cls, "run")

    def title(self) -> str:
        raise NotImplementedError

    def help(self) -> str:
        raise NotImplementedError

    def example(self) -> str:
        raise NotImplementedError

    def define(self, form: Form) -> None:
        raise NotImplementedError

    def _work(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        """The subclass's `run`."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.title()

    def shortHelpString(self) -> str:
        return "\n".join([self.help(), tr("Example: {example}", example=self.example())])

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        titles = {
            "routing": tr("Routing"),
            "design": tr("Design"),
            "operation": tr("Operation"),
            "setup": tr("Set-up"),
        }
        return titles.get(self.GROUP, self.GROUP.capitalize())

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        own = ICONS / f"{self.ID}.svg"
        return str(own if own.exists() else ICONS / "qanat.svg")

    def createInstance(self) -> QanatAlgorithm:
        return type(self)()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return dialog_makers[0](self) if dialog_makers else None

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.define(form := Form(self))
        if self.READS_COLUMNS:
            form.column_meanings()

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        # Processing's own check gives no cause, and refuses tables that only our reader can open.
        try:
            Inputs(self, parameters, context, Path(), Progress()).check()
        except InputError as error:
            return False, self._worded(str(error))
        return True, ""

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        progress = Progress(
            on_progress=lambda fraction: feedback.setProgress(100 * fraction),
            on_info=feedback.pushInfo,
            on_warning=feedback.pushWarning,
            is_cancelled=feedback.isCanceled,
            worded=self._worded,
        )
        folder = QgsProcessingUtils.tempFolder() or tempfile.gettempdir()
        try:
            with _scratch_in(folder) as scratch:
                return self._results(parameters, context, scratch, progress)
        except (InputError, MissingDependencyError) as error:
            message = str(error)
        except ImportError as error:
            message = str(missing((error.name or "").partition(".")[0], error))
        except MemoryError:
            message = tr("There is not enough memory. Use larger cells, a smaller area or a smaller problem.")
        except CancelledError:
            message = tr("Cancelled. Nothing was written.")
        except OSError as error:
            message = tr(
                "A file in {folder} cannot be read or written ({cause}). Check that its disk has room. "
                "Earlier results are as they were.",
                folder=Path(error.filename).parent if isinstance(error.filename, (str, Path)) else folder,
                cause=error.strerror or error,
            )
        # Raised out here, it has no chain of causes to print, and frees the arrays that their frames hold.
        raise QgsProcessingException(self._worded(message))

    def _worded(self, message: str) -> str:
        return with_labels(self, message) if QgsApplication.platform() == "desktop" else message

    def _results(
        self, parameters: dict[str, Any], context: QgsProcessingContext, scratch: Path, progress: Progress
    ) -> dict[str, Any]:
        unknown = [name for name in parameters if self.parameterDefinition(name) is None]
        if unknown:
            progress.warn(tr("Ignored, as there is no such parameter: {names}.", names=listed(unknown)))
        inputs = Inputs(self, parameters, context, scratch, progress)
        inputs.check()
        outputs = Outputs(self, parameters, context, scratch, progress)
        outputs.protect(inputs.sources())
        outputs.check_replaceable()
        waited = _kernel_wait is not None and _kernel_wait(self.ID, inputs, progress.part(0, _WAIT_SHARE))
        self._work(inputs, outputs, progress.part(_WAIT_SHARE if waited else 0, 0.99))
        if unused := inputs.meanings.unused():
            progress.warn(tr("COLUMNS names what no input has: {names}.", names=listed(unused)))
        progress.check()
        results = outputs.commit()
        progress.on_progress(1)
        return results


@contextmanager
def _scratch_in(folder: str) -> Iterator[Path]:
    Path(folder).mkdir(parents=True, exist_ok=True)  # Windows clears it under a QGIS that is left open.
    scratch = scratch_folder(folder)
    try:
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
