"""Why pip failed, from what it printed."""

from __future__ import annotations

import re
from enum import Enum

from ...engine.errors import MissingDependencyError
from ...engine.messages import tr
from .platforms import this_platform


class Cause(Enum):
    """Each with pip's words for it. The first that fits counts, since an index that cannot be reached also
    ends in "No matching distribution"."""

    DISK = r"No space left|Disk quota exceeded|Errno 28\]|WinError 112\]"
    CERTIFICATE = r"CERTIFICATE_VERIFY_FAILED|SSLCertVerificationError|TLS CA certificate|ssl module"
    CONNECTION = (
        r"Retry\(total=0|Max retries exceeded|Read timed out|IncompleteRead|incomplete-download"
        r"|HTTP error \d|Could not fetch URL \S+ (?!404)"
    )
    PERMISSION = r"Permission denied|Read-only file system|Operation not permitted|WinError (5|32)\]"
    CONFLICT = r"ResolutionImpossible|conflicting dependencies"
    NO_WHEEL = r"No matching distribution|requires a different Python"
    UNKNOWN = r""


def cause_of(printed: str) -> Cause:
    return next(cause for cause in Cause if re.search(cause.value, printed))


class PipError(MissingDependencyError):
    def __init__(self, printed: str) -> None:
        self.cause = cause_of(printed)
        said = "\n".join(["", *(line[:400] for line in printed.strip().splitlines()[-12:])])
        super().__init__(tr("{explanation} pip said: {said}", explanation=_explained(self.cause), said=said))


def _explained(cause: Cause) -> str:
    return {
        Cause.DISK: tr("The disk is full. Free 1 GB for the QGIS profile and the temporary folder."),
        Cause.CERTIFICATE: tr(
            "The certificate of the package index cannot be verified. If your network inspects traffic, set "
            "PIP_CERT to the file of its certificate."
        ),
        Cause.CONNECTION: tr(
            "The package index cannot be reached. Check the connection, and set https_proxy if there is a "
            "proxy: pip does not use that of QGIS."
        ),
        Cause.PERMISSION: tr(
            "A file may not be written, or is in use. Close any other QGIS, and check your rights to the "
            "file that pip names."
        ),
        Cause.CONFLICT: tr(
            "No releases of the packages fit each other and the NumPy, SciPy and matplotlib of this QGIS "
            "({platform}). Update Qanat, or use another version of QGIS.",
            platform=this_platform(),
        ),
        Cause.NO_WHEEL: tr(
            "The package index has no wheel of a package for this QGIS ({platform}). Update Qanat or the "
            "system, or use another version of QGIS. If you set an index or a version, check it.",
            platform=this_platform(),
        ),
        Cause.UNKNOWN: tr("The packages could not be installed."),
    }[cause]
