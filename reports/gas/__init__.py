"""The report on a gas network."""

from .charts import GasMap
from .report import Rival, gas_report

__all__ = ["GasMap", "Rival", "gas_report"]
