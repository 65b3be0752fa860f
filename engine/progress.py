"""Progress, messages and cancellation for long work."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable, TypeVar

from .errors import CancelledError

T = TypeVar("T")


def _ignore(_: object) -> None:
    pass


@dataclass(frozen=True)
class Progress:
    """What long work reports to. `Progress()` is silent, never cancels, and still collects `warnings`."""

    on_progress: Callable[[float], None] = _ignore
    on_info: Callable[[str], None] = _ignore
    on_warning: Callable[[str], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    warnings: list[str] = field(default_factory=list)
    worded: Callable[[str], str] = str
    """Turns a message into what its reader is to see."""
    _span: tuple[float, float] = (0.0, 1.0)

    def check(self) -> None:
        """Raise `CancelledError` if the user has cancelled."""
        if self.is_cancelled():
            raise CancelledError

    def update(self, fraction: float) -> None:
        """Report that `fraction` (0 to 1) of this work is done, and check for cancellation."""
        self.check()
        self.on_progress(self._overall(fraction))

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that takes this work from `start` to `end`."""
        self.update(start)
        return replace(self, _span=(self._overall(start), self._overall(end)))

    def each(self, items: Sequence[T]) -> Iterator[tuple[T, Progress]]:
        """Each item, with an equal part of this work."""
        for index, item in enumerate(items):
            yield item, self.part(index / len(items), (index + 1) / len(items))

    def quiet(self) -> Progress:
        """For trial work: it can be cancelled, and reports nothing."""
        return Progress(is_cancelled=self.is_cancelled)

    def info(self, message: str) -> None:
        self.on_info(self.worded(message))

    def warn(self, message: str) -> None:
        """Warn once, and keep the message for the report."""
        if (message := self.worded(message)) not in self.warnings:
            self.warnings.append(message)
            self.on_warning(message)

    def _overall(self, fraction: float) -> float:
        start, end = self._span
        return start + (end - start) * min(max(fraction, 0.0), 1.0)
