"""Reads `catalog/` without the product's loader, so that a fault there cannot hide a fault in the data."""

import csv
from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

CATALOG = Path(__file__).resolve().parents[2] / "catalog"
SERIES = sorted(path.parent.name for path in CATALOG.glob("*/series.yaml"))


class Row(dict[str, Any]):
    """Cells by column name: a float (a tuple for a list, None if empty) where the header has a unit, else text."""

    def __init__(self, header: list[str], cells: list[str]) -> None:
        super().__init__()
        self.text: dict[str, str] = {}
        for title, cell in zip(header, cells, strict=True):
            name, bracket, _ = title.partition(" [")
            self.text[name] = cell
            self[name] = _number(cell) if bracket else cell


def _number(cell: str) -> float | tuple[float, ...] | None:
    if ";" in cell:
        return tuple(float(item) for item in cell.split(";"))
    return float(cell) if cell else None


@cache
def lines(series: str, table: str) -> list[list[str]]:
    """The file as text cells, header first."""
    with (CATALOG / series / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


@cache
def rows(series: str, table: str) -> list[Row]:
    header, *body = lines(series, table)
    return [Row(header, cells) for cells in body]


@cache
def description(series: str) -> dict[str, Any]:
    """`series.yaml` with every scalar left as text, as `where` compares it."""
    return yaml.load((CATALOG / series / "series.yaml").read_text(encoding="utf-8"), Loader=yaml.BaseLoader)


def listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


def grouped(table: Iterable[Row], *columns: str) -> dict[Any, list[Row]]:
    """Rows by the value of one column, or by the tuple of several, in file order."""
    groups: dict[Any, list[Row]] = {}
    for row in table:
        key = tuple(row[column] for column in columns)
        groups.setdefault(key if len(key) > 1 else key[0], []).append(row)
    return groups


def keyed(table: Iterable[Row], *columns: str) -> dict[Any, Row]:
    """Like `grouped`, for columns that must identify one row."""
    groups = grouped(table, *columns)
    repeated = [key for key, group in groups.items() if len(group) > 1]
    assert not repeated, f"{columns} repeat: {repeated}"
    return {key: group[0] for key, group in groups.items()}


def rises(table: Iterable[Row], column: str, *, strictly: bool = True) -> bool:
    return all(a[column] < b[column] if strictly else a[column] <= b[column] for a, b in pairwise(table))


def falls(table: Iterable[Row], column: str, *, strictly: bool = True) -> bool:
    return rises(reversed(list(table)), column, strictly=strictly)


def matches(erratum: dict[str, Any], row: Row) -> bool:
    return all(row.text[column] in listed(texts) for column, texts in erratum.get("where", {}).items())


def marked(series: str, table: str, column: str, basis: str = "doubtful") -> list[Row]:
    """The rows whose cell in `column` an erratum of this basis touches: the only exceptions that a test may allow."""
    errata = [
        erratum
        for erratum in description(series).get("errata", [])
        if erratum.get("table") == table and erratum["basis"] == basis and column in listed(erratum["column"])
    ]
    return [row for row in rows(series, table) if any(matches(erratum, row) for erratum in errata)]
