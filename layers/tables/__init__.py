"""The one reader of tables: text files, spreadsheets, OGR sources and loaded layers."""

from .columns import find_column
from .meanings import Meanings
from .names import unique_names
from .numbers import parse_number
from .quantities import Column, Quantity, column_keys
from .reading import feature_table, read_table
from .table import Row, Table

__all__ = [
    "Column",
    "Meanings",
    "Quantity",
    "Row",
    "Table",
    "column_keys",
    "feature_table",
    "find_column",
    "parse_number",
    "read_table",
    "unique_names",
]
