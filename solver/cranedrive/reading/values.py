"""Numbers, amounts with units, yes and no, as people write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import Literal

from cranedrive.errors import BadValue
from cranedrive.reading.names import quoted
from cranedrive.reading.units import convert, pretty

# Which mark is the decimal one: known from the file's other numbers, usual for its kind, or in doubt.
Decimals = Literal["point", "comma", "likely-point", "unknown"]

_SPACES = "[ \u00a0\u202f\u2009'’]"
_NUMBER = re.compile(
    rf"([-+]?(?:[1-9]\d{{0,2}}(?:{_SPACES}\d{{3}})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+))([eE][-+]?\d{{1,3}})?",
    re.ASCII,
)
_FRACTION = re.compile(r"(?:(\d{1,3})[ -])?(\d{1,2})/([1-9]\d?)(?!\d)", re.ASCII)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_PLAIN = re.compile(r"-?\d{1,15}(\.\d{1,2}|\.\d{4,17})?", re.ASCII)
_YES = frozenset(("true", "yes", "y", "on", "1", "x", "tak", "ja", "wahr", "prawda"))
_NO = frozenset(("false", "no", "n", "off", "0", "nie", "nein", "falsch", "fałsz"))
_LARGEST = 1e15


def read_flag(text: str) -> bool:
    word = text.strip().casefold()
    if word not in _YES | _NO:
        raise BadValue(f"{quoted(text)} is neither true nor false", "Write true or false.")
    return word in _YES


def split_number(text: str, decimals: Decimals) -> tuple[float, str]:
    """The number that `text` starts with, and what follows it."""
    text = text.strip().replace("−", "-").replace("–", "-")
    if fraction := _FRACTION.match(text):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), text[fraction.end() :].strip()
    found = _NUMBER.match(text)
    if not found:
        raise BadValue(f"{quoted(text)} is not a number", "Write a number, such as 12.5.")
    return checked(float(_plain_digits(found[1], decimals) + (found[2] or ""))), text[found.end() :].strip()


def checked(number: float) -> float:
    if not math.isfinite(number) or abs(number) > _LARGEST:
        raise BadValue("the number is not finite, or far too large", "Write an ordinary number.")
    return number


def _plain_digits(written: str, decimals: Decimals) -> str:
    digits = re.sub(_SPACES, "", written)
    if either := _EITHER.fullmatch(written):
        mark = either[1]
        if decimals == "unknown" or (decimals == "likely-point" and mark == ","):
            whole, small = digits.replace(mark, ""), f"{float(digits.replace(',', '.')):g}"
            small += "0" if _EITHER.fullmatch(small) else ""
            cause = f"{quoted(written)} is ambiguous: '{mark}' may mark decimals or thousands"
            raise BadValue(cause, f"Write {whole} or {small}.")
        is_decimal = (mark == ",") == (decimals == "comma")
        return digits.replace(mark, "." if is_decimal else "")
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", ".")
    for thousands, decimal in (",.", ".,"):
        if re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}([{thousands}]\d{{3}})+([{decimal}]\d+)?", digits):
            return digits.replace(thousands, "").replace(decimal, ".")
    raise BadValue(f"{quoted(written)} is not one number", "Write it with one decimal mark, such as 1250.5.")


def is_ambiguous(text: str) -> bool:
    return bool(_EITHER.fullmatch(text))


def read_amount(text: str, unit: str, decimals: Decimals, written_in: str | None = None) -> float:
    """The amount in `unit`. A bare number is in `written_in`, or else in `unit` itself."""
    number, rest = (float(text), "") if _PLAIN.fullmatch(text) else split_number(text, decimals)
    if rest and not re.match(r"[^\d,.:;+=<>()-]|1/", rest):
        in_unit = f", in {pretty(unit)}" if unit else ""
        raise BadValue(f"{quoted(text)} is not a number", f"Write one number{in_unit}.")
    source = rest or written_in
    return number if source is None else checked(convert(number, source, unit))


def decimals_in(cells: Iterable[str], otherwise: Decimals) -> Decimals:
    """The decimal mark that a sheet's unambiguous numbers use."""
    marks = set()
    for cell in cells:
        if "," not in cell and "." not in cell:
            continue
        found = _NUMBER.search(cell)
        if found and not _EITHER.fullmatch(found[1]) and (used := re.findall("[.,]", found[1])):
            only_thousands = len(used) > 1 and len(set(used)) == 1
            marks.add({",": ".", ".": ","}[used[0]] if only_thousands else used[-1])
    if len(marks) == 1:
        return "comma" if "," in marks else "point"
    return "unknown" if marks else otherwise
