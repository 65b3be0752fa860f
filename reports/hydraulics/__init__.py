"""The report on a main. Each section is a function of `MainResults`, in a file of its own."""

from .report import main_report
from .results import Land, MainResults, Relief

__all__ = ["Land", "MainResults", "Relief", "main_report"]
