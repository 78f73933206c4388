"""The cells of an XLSX workbook."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from cranedrive import limits
from cranedrive.errors import InputError, Location, refuse

Cell = str | float
Grid = list[tuple[int, list[Cell]]]  # the rows that hold something, each with its line number


def workbook_grids(data: bytes, name: str) -> dict[str, Grid]:
    """Each visible worksheet, by its title."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
                cause = f"the workbook unpacks to more than the limit of {limits.WORKBOOK_UNPACKED_BYTES // 10**6} MB"
                raise refuse(name, cause, "Save the one sheet as CSV.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl reports each style that it drops
            return _grids(data, name)
    except InputError:
        raise
    except Exception:  # a damaged archive fails in zipfile, zlib, the XML parser or openpyxl
        raise refuse(name, "this is not a readable XLSX workbook", "Save it again as XLSX or CSV.") from None


def _grids(data: bytes, name: str) -> dict[str, Grid]:
    import openpyxl

    formulas = openpyxl.load_workbook(io.BytesIO(data), read_only=True)
    grids: dict[str, Grid] = {}
    cells = 0
    for sheet in formulas.worksheets:
        if sheet.sheet_state != "visible":
            continue
        rows = []
        for line, row in _rows(sheet, name):
            cells += len(row)
            if cells > limits.SHEET_CELLS:
                raise refuse(name, f"the workbook is past the limit of {limits.SHEET_CELLS} cells", "Split it.")
            rows.append((line, row))
        saved = {}
        if any(cell.data_type == "f" for _, row in rows for cell in row):
            values = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            saved = dict(_rows(values[sheet.title], name))
        grids[sheet.title] = [
            (line, [_value(cell, saved.get(line, ()), index) for index, cell in enumerate(row)]) for line, row in rows
        ]
    return grids


def _rows(sheet: Any, name: str) -> Iterator[tuple[int, tuple[Any, ...]]]:
    sheet.reset_dimensions()  # some programs write a wrong size
    kept = 0
    for line, row in enumerate(sheet.iter_rows(), 1):
        width = max((index + 1 for index, cell in enumerate(row) if cell.value is not None), default=0)
        kept += bool(width)
        if kept > limits.SHEET_ROWS or line > 2**20 or len(row) > 10 * limits.SHEET_COLUMNS:
            cause = f"the sheet is past the limit of {limits.SHEET_ROWS} rows or {limits.SHEET_COLUMNS} columns"
            raise refuse(Location(name, line), cause, "Copy the table alone to a new sheet, or split it.")
        if width:
            yield line, row[:width]


def _value(cell: Any, saved_row: tuple[Any, ...], index: int) -> Cell:
    value = cell.value
    if cell.data_type == "f":
        value = saved_row[index].value if index < len(saved_row) else None
        if value is None:
            return "" if '""' in str(cell.value) else "#formula that was saved without its value"
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{value * 100:.4f} %" if "%" in (cell.number_format or "") else float(value)
    return str(value)
