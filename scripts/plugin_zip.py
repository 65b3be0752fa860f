"""Packs the plugin as QGIS installs it. The same files give the same bytes."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
_FILES = ("__init__.py", "metadata.txt", "requirements.txt", "LICENSE", "README.md")
_CODE = ("plugin", "processing_algorithms", "layers", "reports", "engine")
_DATA = ("resources", "i18n", "docs")
_BINARIES = {".pyc", ".pyo", ".pyd", ".so", ".dll", ".dylib", ".exe", ".nbi", ".nbc"}


def shipped_files() -> list[Path]:
    found = [ROOT / name for name in _FILES]
    for folder in (*_CODE, *_DATA):
        found += (ROOT / folder).rglob("*")
    return sorted(path for path in found if path.is_file() and _is_source(path.relative_to(ROOT)))


def _is_source(path: Path) -> bool:
    hidden = any(part.startswith(".") or part == "__pycache__" for part in path.parts)
    return not hidden and path.suffix not in _BINARIES and not path.name.endswith("~")


def write_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"qanat-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in shipped_files():
            entry = zipfile.ZipInfo(f"qanat/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(write_zip(Path(sys.argv[1]).absolute()))
