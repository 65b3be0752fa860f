"""Pairwise judgements from a table: rows of `a, b, value`, or square matrices."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.weighting.ahp_judgements import Judgement, distinct_judgements, name_key, ratio_text
from ...engine.weighting.criteria import Rule
from ..tables import Quantity, Row, Table, find_column
from ..tables.dates import is_date
from ..tables.numbers import readings

COMPARISON_COLUMNS = ("a", "b", "value", "expert", "group")

# A matrix is headed by the names of criteria, so the other names count only where all three are there.
_PAIR_COLUMNS = (
    Quantity("a", "criterion a, criterion 1, معیار اول, الف"),
    Quantity("b", "criterion b, criterion 2, معیار دوم, ب"),
    Quantity("value", "judgement, judgment, ratio, importance, مقدار, ارجحیت"),
    Quantity("expert", "respondent, کارشناس, خبره"),
    Quantity("group", "گروه"),
)
_SCALE_END = 9
_DATE_SERIALS = range(36526, 73051)  # a spreadsheet's days from 2000 to 2099
_ROUNDED_RECIPROCALS = {
    digits / 10**places: 1 / step
    for step in range(2, _SCALE_END + 1)
    for places in range(2, 16)
    for digits in (10**places // step, (2 * 10**places + step) // (2 * step))
}


def read_judgements(table: Table, progress: Progress) -> list[Judgement]:
    """One judgement for each expert and pair that the table fills in."""
    if all(each.headings(table.columns) for each in _PAIR_COLUMNS[:3]):
        table.expect(_PAIR_COLUMNS, progress)
    listing = all(table.has(column) for column in ("a", "b", "value"))
    judgements = distinct_judgements(_from_rows(table, progress) if listing else _from_matrices(table))
    if not judgements:
        raise InputError(tr("{table} holds no judgements. Compare at least two names.", table=table.name))
    extreme = [one for one in judgements if max(one.value, 1 / one.value) > _SCALE_END + 1e-6]
    if extreme:
        progress.warn(
            tr(
                "{where}: '{a}' against '{b}' is {value}, outside the scale of 1/9 to 9. "
                "Such judgements ({count} in all) are used as they are.",
                where=extreme[0].where,
                a=extreme[0].a,
                b=extreme[0].b,
                value=ratio_text(extreme[0].value),
                count=len(extreme),
            )
        )
    _warn_of_lookalikes(table, judgements, progress)
    return judgements


def read_groups(criteria: Table) -> dict[str, str]:
    """Each weighted criterion's group. The layers that the table names need not exist yet."""
    criteria.require("name")
    unweighted = [rule.value for rule in Rule if not rule.is_weighted]
    groups: dict[str, str] = {}
    for row in criteria.rows:
        name = row.text("name")
        if not name or name_key(name) in map(name_key, groups):
            raise InputError(
                tr("{where}: the name is empty or repeated. Give each its own.", where=row.where)
            )
        if not find_column(unweighted, row.text("rule")):
            groups[name] = row.text("group")
    return groups


def _warn_of_lookalikes(table: Table, judgements: Sequence[Judgement], progress: Progress) -> None:
    names = list({name_key(name): name for one in judgements for name in (one.a, one.b)}.values())
    for index, name in enumerate(names):
        twin = find_column(names[:index], name)
        if twin is not None:
            progress.warn(
                tr(
                    "{table}: '{first}' and '{second}' count as two names. Spell one name in one way.",
                    table=table.name,
                    first=twin,
                    second=name,
                )
            )


def _from_rows(table: Table, progress: Progress) -> Iterator[Judgement]:
    for row in table.rows:
        a, b, value = row.text("a"), row.text("b"), _value(row, "value")
        if value is not None:
            yield Judgement(a, b, value, row.text("expert"), row.text("group"), row.where)
        elif a and b:
            progress.warn(tr("{where} has no value and counts as a missing judgement.", where=row.where))


def _from_matrices(table: Table) -> Iterator[Judgement]:
    label = _label_column(table)
    names = [row.text(label) for row in table.rows if row.text(label)]
    # A corner cell or a criterion may itself be called 'group' or 'expert'.
    extra = {
        column: position
        for column in ("expert", "group", "fid")
        if (position := table.position(column)) not in (None, label) and not find_column(names, column)
    }
    header = {
        position: next((name for name in names if _is_named(column, name, names)), column)
        for position, column in enumerate(table.columns)
        if position not in (label, *extra.values())
    }
    header = {
        position: column
        for position, column in header.items()
        if column in names or (position > label and not _is_notes(table, position))
    }
    headings = {row for row in table.rows if _is_heading(row, label, header)}
    labels = [row.text(label) for row in table.rows if row not in headings and row.text(label)]
    _refuse_unless_square(table, labels, list(header.values()))
    expert = ""
    for row in table.rows:
        # A stacked matrix often names its expert once, in a merged cell.
        expert = (row.text("expert") if "expert" in extra else "") or expert
        group = row.text("group") if "group" in extra else ""
        if row in headings:
            header = {position: row.text(position) for position in header}
            continue
        for position, column in header.items():
            value = _value(row, position)
            if value is not None:
                yield Judgement(row.text(label), column, value, expert, group, row.where)


def _is_named(column: str, name: str, names: Sequence[str]) -> bool:
    """Whether `column` is `name` in another spelling, and not one of `names` in its own right."""
    if name_key(column) in map(name_key, names):
        return name_key(column) == name_key(name)
    return find_column([column], name) is not None


def _is_notes(table: Table, position: int) -> bool:
    return not any(readings(row.text(position)) or is_date(row.text(position)) for row in table.rows)


def _label_column(table: Table) -> int:
    """The position of the column that repeats the header's names."""

    def matches(position: int) -> int:
        others = table.columns[:position] + table.columns[position + 1 :]
        texts = {row.text(position) for row in table.rows}
        return sum(bool(find_column(others, text)) for text in texts)

    label = max(range(len(table.columns)), key=matches, default=None)
    if label is None or not matches(label):
        raise InputError(
            tr(
                "{table} needs the columns 'a', 'b' and 'value', or a square matrix with the same names in "
                "its first row and column. Its columns are {columns}.",
                table=table.name,
                columns=listed(filter(None, table.columns)),
            )
        )
    return label


def _is_heading(row: Row, label: int, header: dict[int, str]) -> bool:
    """Whether the row starts another matrix by listing the names again, in any order."""
    names = set(map(name_key, header.values()))
    cells = {name_key(row.text(position)) for position in header} - {""}
    return name_key(row.text(label)) not in names and len(cells) > 1 and cells <= names


def _refuse_unless_square(table: Table, rows: Sequence[str], columns: Sequence[str]) -> None:
    """Totals and misspelt names would otherwise be weighed as criteria."""
    row_keys, column_keys = set(map(name_key, rows)), set(map(name_key, columns))
    no_column = list(dict.fromkeys(name for name in rows if name_key(name) not in column_keys))
    no_row = [name for name in columns if name_key(name) not in row_keys]
    # A bare triangle has no use for one row and one column, at opposite ends.
    if (no_column, no_row) in (([], []), ([rows[0]], [columns[-1]]), ([rows[-1]], [columns[0]])):
        return
    raise InputError(
        tr(
            "{table}: the matrix's rows and columns differ in {names}. "
            "Give every name both a row and a column, and remove totals and notes.",
            table=table.name,
            names=listed([*no_column, *no_row]),
        )
    )


def _value(row: Row, column: str | int) -> float | None:
    value = row.optional_number(column, fractions=True)
    if value is None:
        return None
    if value.is_integer() and int(value) in _DATE_SERIALS:
        raise InputError(
            tr(
                "{where}: {value:.0f} is a spreadsheet's number for a date, which it makes of a fraction "
                "such as 1/3. Enter =1/3 or a decimal.",
                where=row.where,
                value=value,
            )
        )
    return _ROUNDED_RECIPROCALS.get(value, value)
