"""`python -m qanat.plugin.dependencies [REQUIREMENTS]` installs; `--folder` prints the folder."""

from __future__ import annotations

import sys
from pathlib import Path

from ...engine.errors import MissingDependencyError
from ...engine.progress import Progress
from .folder import package_folder
from .installer import install
from .requirement import REQUIREMENTS

if sys.argv[1:] == ["--folder"]:
    print(package_folder())
else:
    try:
        install(
            Progress(on_info=print, on_warning=print), Path(sys.argv[1]) if sys.argv[1:] else REQUIREMENTS
        )
    except MissingDependencyError as error:
        sys.exit(str(error))
