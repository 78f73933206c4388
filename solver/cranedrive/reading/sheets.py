"""One flat table from a CSV, TSV or XLSX file, wherever its header stands."""

from __future__ import annotations

import csv
import hashlib
import io
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from cranedrive import limits
from cranedrive.errors import Faults, InputError, Location, refuse
from cranedrive.reading.names import fold_key
from cranedrive.reading.text import decode, read_bytes
from cranedrive.reading.units import is_common_unit
from cranedrive.reading.values import Decimals, decimals_in
from cranedrive.reading.workbook import Cell, Grid, workbook_grids

_HEADER_WITHIN = 50
_UNIT_IN_HEADER = re.compile(r"(.*?)\s*(?:\[([^\]]*)\]|\(([^)]*)\))", re.DOTALL)
_BLANKS = frozenset(("", "-", "–", "—", "n/a", "na", "n.a.", "#n/a", "null", "nan"))


@dataclass(frozen=True)
class Heading:
    text: str
    name: str
    unit: str | None


@dataclass(frozen=True)
class Sheet:
    name: str
    header_line: int
    headings: list[Heading]
    rows: Grid  # each as long as `headings`
    digest: str
    usual_decimals: Decimals

    def decimals(self, columns: Iterable[int]) -> Decimals:
        """The decimal mark in use, judged by the columns that hold numbers."""
        wanted = list(columns)
        cells = (cell for _, row in self.rows for index in wanted if isinstance(cell := row[index], str))
        return decimals_in(cells, self.usual_decimals)


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and len(cell) < 5 and cell.casefold() in _BLANKS


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def heading(text: str) -> Heading:
    found = _UNIT_IN_HEADER.fullmatch(text[:200])
    return Heading(text, found[1], (found[2] or found[3] or "").strip()) if found else Heading(text, text, None)


def read_sheet(path: Path, recognises: Callable[[Heading], bool], expected: str, remarks: list[str]) -> Sheet:
    """The header is the early row with the most headings that `recognises` accepts. `expected` describes them."""
    name = str(path)
    data = read_bytes(path, limits.SHEET_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refuse(name, "this is an old XLS workbook, or one with a password", "Save it as XLSX or CSV.")
    candidates: dict[str, Callable[[], Iterator[tuple[int, list[Cell]]]]]
    if is_workbook := data.startswith(b"PK\x03\x04"):
        candidates = {title: grid.__iter__ for title, grid in workbook_grids(data, name).items()}
    else:
        text = decode(data, name, remarks)
        candidates = {mark: _delimited(text, mark, name) for mark in ",;\t|"}
    headers = {key: _find_header(rows(), recognises) for key, rows in candidates.items()}
    best = max(headers, key=lambda key: headers[key][0], default=None)
    if best is None or not headers[best][0]:
        raise refuse(Location(name, 1), "no header row was found", f"Start the table with a row of names: {expected}.")
    if is_workbook and (others := [title for title in headers if title != best and headers[title][0] > 1]):
        remarks.append(f"{name}: the sheet '{best}' was read, and not {', '.join(map(repr, others))}.")
    (line, header), *body = islice(_tidy(candidates[best](), name), headers[best][1], None)
    headings = [heading(cell_text(cell)) for cell in header]
    if body and _is_row_of_units(body[0][1]):
        for index, unit in enumerate(body.pop(0)[1][: len(headings)]):
            if unit:
                headings[index] = Heading(headings[index].text, headings[index].name, str(unit).strip("[]()"))
    usual: Decimals = "unknown" if best == ";" else "likely-point"
    return Sheet(name, line, headings, _body(header, body, name), hashlib.sha256(data).hexdigest(), usual)


def _delimited(text: str, delimiter: str, name: str) -> Callable[[], Iterator[tuple[int, list[Cell]]]]:
    def rows() -> Iterator[tuple[int, list[Cell]]]:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        line = 1
        try:
            for row in reader:
                if line > 2**20:
                    raise refuse(name, f"the table is past the limit of {limits.SHEET_ROWS} rows", "Split it.")
                if reader.line_num > line and any(cell.count(delimiter) > 1 and "\n" in cell for cell in row):
                    raise csv.Error("a quote is never closed")
                yield line, list(row)
                line = reader.line_num + 1
        except csv.Error as error:
            raise refuse(Location(name, line), f"not valid CSV ({error})", "Check the quotes on this line.") from None

    return rows


def _tidy(rows: Iterable[tuple[int, list[Cell]]], name: str) -> Iterator[tuple[int, list[Cell]]]:
    """Trims cells, and drops empty rows and comments."""
    count = size = 0
    for line, row in rows:
        while row and row[-1] == "":
            row.pop()
        count, size = count + bool(row), size + len(row)
        if count > limits.SHEET_ROWS or len(row) > limits.SHEET_COLUMNS or size > limits.SHEET_CELLS:
            most = f"{limits.SHEET_ROWS} rows, {limits.SHEET_COLUMNS} columns or {limits.SHEET_CELLS} cells"
            raise refuse(Location(name, line), f"the table is past the limit of {most}", "Split it.")
        cells = [_trim(cell, name, line) if isinstance(cell, str) else cell for cell in row]
        if any(cell != "" for cell in cells) and not str(cells[0]).startswith("# "):
            yield line, cells


def _trim(cell: str, name: str, line: int) -> str:
    if len(cell) > limits.CELL_CHARACTERS:
        cause = f"a cell is longer than the limit of {limits.CELL_CHARACTERS} characters"
        raise refuse(Location(name, line), cause, "Shorten it, or close the quote that starts it.")
    cell = " ".join(cell.replace("\u200b", "").split())
    if cell[:2] in ("'=", "'+", "'-", "'@"):  # how we and spreadsheets keep text from being a formula
        return cell[1:]
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def _find_header(rows: Iterator[tuple[int, list[Cell]]], recognises: Callable[[Heading], bool]) -> tuple[int, int]:
    """The number of known headings in the best row, and that row's place."""
    best = (0, 0)
    try:
        for place, (_, cells) in enumerate(islice(_tidy(rows, ""), _HEADER_WITHIN)):
            known = {fold_key(c) for c in cells if isinstance(c, str) and c and recognises(heading(c))}
            if len(known) > best[0]:
                best = (len(known), place)
    except InputError:
        pass  # likely the wrong delimiter; with the right one, the full read reports it
    return best


def _is_row_of_units(cells: list[Cell]) -> bool:
    filled = [cell for cell in cells if cell not in ("", "-")]
    return len(filled) > 1 and all(
        isinstance(cell, str) and cell != "1" and is_common_unit(cell.strip("[]()")) for cell in filled
    )


def _body(header: list[Cell], body: Grid, name: str) -> Grid:
    faults = Faults()
    rows: Grid = []
    for line, cells in body:
        if any(cell != "" for cell in cells[len(header) :]):
            cure = "Name every column, and quote a cell that holds the separator (a decimal comma, say)."
            faults.add(Location(name, line), f"the row has {len(cells)} cells, and the header {len(header)}", cure)
        elif cells != header:
            rows.append((line, (cells + [""] * len(header))[: len(header)]))
    faults.raise_any()
    return rows
