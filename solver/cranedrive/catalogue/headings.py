"""Matching a user's column headings to declared names, with the units that they carry."""

from __future__ import annotations

import re
from collections.abc import Iterable

from cranedrive.errors import BadValue, Faults, Location
from cranedrive.reading.names import fold_key, quoted
from cranedrive.reading.sheets import Heading, Sheet
from cranedrive.reading.units import is_common_unit

_TRAILING_UNIT = re.compile(r"(.+?)(?:\s+in\s+|\s*[,_/ ]\s*)([^\s_,]+)")


class HeadingMatcher:
    def __init__(self, spellings: Iterable[tuple[str, Iterable[str]]]) -> None:
        """`spellings` holds each name with its other spellings. A name wins over another's spelling."""
        listed = [(name, list(others)) for name, others in spellings]
        self._names = {fold_key(other): name for name, others in reversed(listed) for other in others}
        self._names |= {fold_key(name): name for name, _ in listed}

    def match(self, heading: Heading) -> tuple[str, str | None] | None:
        """The declared name and the unit of `Torque [kNm]`, `torque_knm` or `Torque, kNm`."""
        if name := self._names.get(fold_key(heading.name)):
            return name, heading.unit or None
        found = _TRAILING_UNIT.fullmatch(heading.name[:100])
        if found and is_common_unit(found[2]) and (name := self._names.get(fold_key(found[1]))):
            return name, heading.unit or found[2]
        return None

    def recognises(self, heading: Heading) -> bool:
        return self.match(heading) is not None

    def place(self, sheet: Sheet, faults: Faults) -> dict[str, tuple[int, str | None]]:
        """Each recognised column's index and unit."""
        placed: dict[str, tuple[int, str | None]] = {}
        for index, heading in enumerate(sheet.headings):
            if matched := self.match(heading):
                name, unit = matched
                with faults.at(Location(sheet.name, sheet.header_line)):
                    if name in placed:
                        both = f"{quoted(sheet.headings[placed[name][0]].text)} and {quoted(heading.text)}"
                        raise BadValue(f"the columns {both} both give {name}", "Rename or remove one of them.")
                    placed[name] = (index, unit)
        return placed
