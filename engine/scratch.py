"""New files and folders under names of their own, in a folder that the user chose.

`tempfile` will not do there: on Windows, up to Python 3.12, it takes "access denied" for a name that is
taken, and tries 2³¹ others. These names are too random to be taken, so one try is enough.
"""

from __future__ import annotations

import secrets
from pathlib import Path


def scratch_folder(parent: Path | str) -> Path:
    folder = Path(parent, _name())
    folder.mkdir(0o700)
    return folder


def scratch_file(parent: Path | str, suffix: str = "") -> Path:
    """An empty file, which is not left open."""
    file = Path(parent, _name() + suffix)
    file.touch(0o600, exist_ok=False)
    return file


def _name() -> str:
    return f"qanat-{secrets.token_hex(6)}"
