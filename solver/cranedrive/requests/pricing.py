"""A price list, matched to the lines of one problem."""

from __future__ import annotations

from cranedrive.catalogue.parts import PartList
from cranedrive.catalogue.prices import Price, PriceList
from cranedrive.language.plain import Evaluation
from cranedrive.reading.names import quoted
from cranedrive.ruleset.problem import Line

_UNMATCHED_SHOWN = 10


def line_designation(line: Line, parts: PartList, row: int) -> str:
    own = parts.parts[row].designation
    if not line.designations:
        return own
    value_of = Evaluation({}, {line.slot: (parts, row)})
    return next(filter(None, (template.fill(value_of) for template in line.designations)), f"{own} {line.name}")


class Pricing:
    def __init__(self, prices: PriceList, lines: list[Line], parts: dict[str, PartList]) -> None:
        self.name = prices.name
        self.currency = prices.currency
        self.amounts: dict[str, list[float | None]] = {}  # for each line, by the row of its slot
        matched: set[Price] = set()
        for line in lines:
            rows = range(len(parts[line.slot]))
            entries = [prices.matching(line_designation(line, parts[line.slot], row)) for row in rows]
            self.amounts[line.name] = [found[0].amount if found else None for found in entries]
            matched.update(*entries)
        unmatched = [entry for entry in prices.entries if entry not in matched]
        self.remarks = []
        if unmatched:
            shown = ", ".join(f"{quoted(e.pattern)} (line {e.where.line})" for e in unmatched[:_UNMATCHED_SHOWN])
            more = f", and {len(unmatched) - _UNMATCHED_SHOWN} more" if len(unmatched) > _UNMATCHED_SHOWN else ""
            self.remarks.append(f"{prices.name}: these entries match no part of this problem: {shown}{more}.")
