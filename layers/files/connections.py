"""The connections to files that QGIS keeps for reading features."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication, QEvent


def close_idle_connections() -> None:
    """In the main thread. A layer that is gone leaves its file open until the event loop next turns."""
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
