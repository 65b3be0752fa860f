"""The messages of a piece of work, kept so that a run that reuses it can say them too."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...engine.progress import Progress

Transcript = list[tuple[bool, str]]
"""Whether each message is a warning, and its text."""


def transcribing(progress: Progress, transcript: Transcript) -> Progress:
    """`progress`, with every message also added to `transcript`, even one that the run has given before."""

    def say(message: str, is_warning: bool) -> None:
        transcript.append((is_warning, message))
        repeat(transcript[-1:], progress)

    return replace(
        progress,
        on_info=lambda message: say(message, is_warning=False),
        on_warning=lambda message: say(message, is_warning=True),
        warnings=[],
        worded=str,
    )


def repeat(transcript: Sequence[tuple[bool, str]], progress: Progress) -> None:
    for is_warning, message in transcript:
        (progress.warn if is_warning else progress.info)(message)
