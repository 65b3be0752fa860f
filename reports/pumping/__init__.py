"""The report on a pump station."""

from .report import pumping_report
from .results import PumpResults

__all__ = ["PumpResults", "pumping_report"]
