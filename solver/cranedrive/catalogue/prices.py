"""A user's price list: a price and its currency, by designation or glob."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from cranedrive.catalogue.headings import HeadingMatcher
from cranedrive.catalogue.parts import is_pattern, pattern_matcher
from cranedrive.errors import BadValue, Faults, Location, refuse
from cranedrive.reading.names import fold, quoted
from cranedrive.reading.sheets import cell_text, is_blank, read_sheet
from cranedrive.reading.values import Decimals, checked, split_number
from cranedrive.reading.workbook import Cell

_HEADINGS = HeadingMatcher(
    [
        ("designation", ("part", "pattern", "glob", "model", "name", "item", "bezeichnung", "oznaczenie", "nazwa")),
        ("price", ("unit price", "net price", "cost", "preis", "cena")),
        ("currency", ("währung", "waehrung", "waluta")),
    ]
)
_SYMBOLS = {"€": "EUR", "ZŁ": "PLN", "ZL": "PLN", "£": "GBP", "EURO": "EUR"}
_CURRENCY = re.compile(r"[^\W\d_]{2,4}|[€£$¥₹]")
_HIGHEST_PRICE = 1e10
_MOST_PATTERNS = 2_000


@dataclass(frozen=True)
class Price:
    pattern: str
    amount: float
    where: Location


class PriceList:
    def __init__(self, name: str, currency: str, entries: list[Price]) -> None:
        self.name = name
        self.currency = currency
        self.entries = entries
        self._exact = {fold(entry.pattern): entry for entry in entries}
        globs = [entry for entry in entries if is_pattern(entry.pattern)]
        globs.sort(key=lambda entry: -len(re.sub(r"[*?]", "", fold(entry.pattern))))
        self._globs = [(pattern_matcher(entry.pattern), entry) for entry in globs]

    def matching(self, designation: str) -> list[Price]:
        """Best first: the designation itself, then the globs that spell out most of it."""
        name = fold(designation)
        exact = [self._exact[name]] if name in self._exact else []
        return exact + [entry for matcher, entry in self._globs if matcher.match(name)]


def read_prices(path: Path, remarks: list[str]) -> PriceList:
    sheet = read_sheet(path, _HEADINGS.recognises, "designation, price, currency", remarks)
    header = Location(sheet.name, sheet.header_line)
    faults = Faults()
    placed = _HEADINGS.place(sheet, faults)
    for name in ("designation", "price"):
        if name not in placed:
            faults.add(header, f"the column {name} is missing", "The columns are designation, price and currency.")
    faults.raise_any()
    price_index, header_currency = placed["price"]
    decimals = sheet.decimals([price_index])
    entries: dict[str, Price] = {}
    currencies: dict[str, Location] = {}
    if header_currency:
        with faults.at(header):
            currencies[_currency(header_currency)] = header
    for line, row in sheet.rows:
        if is_blank(row[price_index]):
            continue  # a part of the exported list that was not filled in
        where = Location(sheet.name, line)
        with faults.at(where):
            amount, sign = _amount(row[price_index], decimals)
            for written in (sign, cell_text(row[placed["currency"][0]]) if "currency" in placed else ""):
                if written:
                    currencies.setdefault(_currency(written), where)
            _add(entries, Price(cell_text(row[placed["designation"][0]]), amount, where))
    for currency, where in list(currencies.items())[1:]:
        cause = f"this price is in {currency}, and earlier ones are in {next(iter(currencies))}"
        faults.add(where, cause, "Convert the list to one currency.")
    faults.raise_any()
    if not entries:
        raise refuse(header, "the list holds no price", "Fill in the price column.")
    if not currencies:
        raise refuse(header, "the list names no currency", "Add a currency column, or head the prices `price [EUR]`.")
    if sum(map(is_pattern, entries)) > _MOST_PATTERNS:
        raise refuse(header, f"the list is past the limit of {_MOST_PATTERNS} globs", "Name the parts in full.")
    return PriceList(path.name, next(iter(currencies)), list(entries.values()))


def _amount(cell: Cell, decimals: Decimals) -> tuple[float, str]:
    """A price, and the currency written before or after it."""
    amount, sign = cell, ""
    if isinstance(amount, str):
        if (before := _CURRENCY.match(amount)) and amount[before.end() :].strip()[:1].isdigit():
            sign, amount = before[0], amount[before.end() :]
        amount, after = split_number(re.sub(r"[,.][-–]+(?=\s|$)", "", amount), decimals)
        sign = sign or after
    if not 0 < checked(amount) < _HIGHEST_PRICE:
        raise BadValue(f"the price {amount:g} is not credible", "Leave the cell empty where there is no price.")
    return amount, sign


def _currency(written: str) -> str:
    if not _CURRENCY.fullmatch(written):
        raise BadValue(f"{quoted(written)} is not a currency", "Use a code such as EUR, PLN or USD.")
    return _SYMBOLS.get(written.upper(), written.upper())


def _add(entries: dict[str, Price], price: Price) -> None:
    if not price.pattern:
        raise BadValue("the price has no designation", "Name the part, or remove the row.")
    earlier = entries.setdefault(fold(price.pattern), price)
    if earlier.amount != price.amount:
        raise BadValue(f"{quoted(price.pattern)} has another price on line {earlier.where.line}", "Keep one of them.")
