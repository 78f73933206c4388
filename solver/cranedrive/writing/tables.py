"""Tables as CSV or XLSX, in which no text can become a formula."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice, zip_longest
from pathlib import Path
from typing import IO

from cranedrive.writing.files import check_target, replacing

Cell = str | float | bool | None
Rows = Iterable[Sequence[Cell]]
TABLE_SUFFIXES = (".csv", ".xlsx")
_ROWS_MEASURED = 100
_STARTS_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def csv_line(row: Sequence[Cell]) -> str:
    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            text = _CONTROL.sub(" ", cell)
            return f"'{text}" if _STARTS_A_FORMULA.match(text) else text
        return "" if cell is None else str(cell).lower() if isinstance(cell, bool) else f"{cell:.15g}"

    line = io.StringIO()
    csv.writer(line).writerow(map(written, row))
    return line.getvalue()


def write_xlsx(rows: Rows, file: Path | IO[bytes]) -> None:
    """Streams the rows. The first is the header."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet("cranedrive")
    sheet.freeze_panes = "A2"
    remaining = iter(rows)
    first = list(islice(remaining, _ROWS_MEASURED))
    for place, column in enumerate(zip_longest(*first, fillvalue=""), 1):
        longest = max(len(each) if isinstance(each, str) else 10 for each in column)
        sheet.column_dimensions[get_column_letter(place)].width = min(max(longest + 2, 12), 60)
    for line, row in enumerate(chain(first, remaining)):
        cells = [WriteOnlyCell(sheet, _CONTROL.sub(" ", each) if isinstance(each, str) else each) for each in row]
        for cell, value in zip(cells, row, strict=True):
            if isinstance(value, str):
                cell.data_type = "s"
            if not line:
                cell.font = Font(bold=True)
        sheet.append(cells)
    workbook.save(file)


def save_table(path: Path, rows: Rows, overwrite: bool) -> None:
    check_target(path, overwrite, TABLE_SUFFIXES)
    with replacing(path) as draft:
        if path.suffix.lower() == ".xlsx":
            write_xlsx(rows, draft)
        else:
            text = "".join(map(csv_line, rows))
            # Without a byte-order mark, Excel reads anything past ASCII in the local code page.
            draft.write_bytes(text.encode("utf-8" if text.isascii() else "utf-8-sig"))
