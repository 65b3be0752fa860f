"""A pytest plugin that imposes the rule of Windows: an open file is not renamed, replaced or deleted."""

import errno
import os
from contextlib import suppress
from pathlib import Path

import pytest


def open_paths():
    paths = {line.split(None, 5)[-1] for line in Path("/proc/self/maps").read_text().splitlines()}
    for descriptor in os.listdir("/proc/self/fd"):
        with suppress(OSError):
            paths.add(os.readlink(f"/proc/self/fd/{descriptor}"))
    return paths


@pytest.fixture(autouse=True)
def refused(monkeypatch):
    """The paths that were refused, even where the error was ignored. shutil and pathlib call these too."""
    paths = []

    def strict(function, count):
        def call(*arguments, **options):
            folder = options.get("dir_fd")
            for name in arguments[:count]:
                given = Path(f"/proc/self/fd/{folder}" if folder else "", name)
                path = str(given.parent.resolve() / given.name)
                if any(
                    (held == path or held.startswith(path + "/")) and os.path.isfile(held)
                    for held in open_paths()
                ):
                    paths.append(path)
                    raise PermissionError(errno.EACCES, "The file is being used by another process", path)
            return function(*arguments, **options)

        return call

    for name, count in {"rename": 2, "replace": 2, "remove": 1, "unlink": 1}.items():
        monkeypatch.setattr(os, name, strict(getattr(os, name), count))
    yield paths
    assert not paths, "still open when they were to be moved or deleted"
