"""The designs worth looking at: rows that pass their own rules and that no twin beats, joined into a network."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from cranedrive.clock import Clock
from cranedrive.grounding import vectors
from cranedrive.grounding.constraints import Constraint, Grounding
from cranedrive.grounding.joins import CHUNK, Joiner
from cranedrive.grounding.network import NO_BOUND, Network, Pick, Sum, Table, keep, length
from cranedrive.grounding.objectives import Weights, ranks
from cranedrive.grounding.terms import Fixed, Joint, PerRow, evaluate, leaves

_FIRST_PAIRS = 40_000  # the first window is as wide as joining this many pairs allows
_FIRST_LINES = 64  # of the leading table, that the other tables are first built for
_GROWTH = 4


@dataclass(frozen=True)
class Window:
    network: Network
    levels: list[Sum]  # the objectives in order, then each slot's designation
    covers: int  # every solution whose first level is at most this is in the network


class Space:
    """`objectives` are in order of precedence. The first `traded` of them are kept apart, as a Pareto front needs.

    Rows that differ in `apart` (a code for each row of a slot) never stand in for each other.
    """

    def __init__(
        self,
        grounding: Grounding,
        constraints: Sequence[Constraint],
        objectives: Sequence[Weights],
        clock: Clock,
        apart: Mapping[str, Any] | None = None,
        traded: int = 1,
    ) -> None:
        self.clock = clock
        self._objectives = objectives
        self._joints = [each.joint for each in objectives if each.joint]
        joint = [each for each in constraints if isinstance(each.term, Joint)]
        read = dict.fromkeys(leaf for term in (*(each.term for each in joint), *self._joints) for leaf in leaves(term))
        self.rows: dict[str, Any] = {}  # the catalogue row of each candidate
        for slot, size in grounding.sizes.items():
            allowed = np.full(size, not any(isinstance(each.term, Fixed) for each in constraints))
            for each in constraints:
                if isinstance(each.term, PerRow) and each.term.slot == slot:
                    allowed &= vectors.admits(each.term.vector)
            seen = [part for leaf in read if leaf.slot == slot for part in leaf.vector[:2] if part is not None]
            weights = [each.rows.get(slot, np.zeros(size, np.int64)) for each in objectives]
            seen += [apart[slot]] if apart and slot in apart else []
            self.rows[slot] = _unbeaten(np.flatnonzero(allowed), seen, weights, traded)
        self.is_empty = any(isinstance(each.term, Fixed) for each in constraints) or not all(
            map(len, self.rows.values())
        )
        first = objectives[0].rows if objectives and not self.is_empty else {}
        weights_of = {
            s: first[s][rows] if s in first else np.zeros(len(rows), np.int64) for s, rows in self.rows.items()
        }
        self._lowest = sum(int(each[:1].sum()) for each in weights_of.values())
        self._excess = {slot: each - each[:1] for slot, each in weights_of.items()}
        self._pairs = {pair for each in joint for pair in combinations(sorted(each.term.slots), 2)}
        self._joiner = Joiner(self.rows, self._excess, joint, clock, grounding.request.where)
        self._scopes = [] if self.is_empty else self._plan([each.term.slots for each in joint])
        self._pair_budget, self._line_budget = _FIRST_PAIRS, _FIRST_LINES
        self._lead: tuple[Table, Any] = ({}, None)
        self._lead_window = self._window = -1
        self._latest: Window | None = None

    def _plan(self, of_rules: list[frozenset[str]]) -> list[frozenset[str]]:
        """The slots of each table. The heaviest set leads, because its sum says most about the whole."""
        wanted = [*of_rules, *(term.slots for term in self._joints), *(frozenset((slot,)) for slot in self.rows)]
        scopes = [scope for scope in dict.fromkeys(wanted) if not any(scope < other for other in wanted)]
        weights = next((each.rows for each in self._objectives if len(each.rows) == len(self.rows)), {})
        usual = {slot: int(each[self.rows[slot][len(self.rows[slot]) // 2]]) for slot, each in weights.items()}
        return sorted(scopes, key=lambda scope: -sum(usual.get(slot, 0) for slot in scope))

    def catalogue_rows(self, pick: Pick) -> Pick:
        return {slot: int(rows[pick[slot]]) for slot, rows in self.rows.items()}

    def latest(self) -> Window:
        """The widest window so far."""
        return self._latest or (self.window() if self._joints else self.widen())

    def window(self) -> Window:
        """All solutions."""
        if self._latest is None or self._window < NO_BOUND:
            self._build_lead(NO_BOUND)
            return self._build(NO_BOUND)
        return self._latest

    def widen(self, enough: int = NO_BOUND) -> Window:
        """A step wider, but never past `enough`, a value of the first objective that a known solution has."""
        limit = enough if enough == NO_BOUND else enough - self._lowest
        if self._window == self._lead_window:
            while limit == NO_BOUND and self._excess_for(self._pair_budget) <= self._lead_window:
                self._pair_budget *= _GROWTH
            self._build_lead(self._excess_for(self._pair_budget) if limit == NO_BOUND else limit)
        spent = self._lead[1]
        while self._line_budget < len(spent) and spent[self._line_budget] <= self._window:
            self._line_budget *= _GROWTH
        is_cut = self._line_budget < len(spent) and len(self._scopes) > 1
        return self._build(min(limit, int(spent[self._line_budget]) if is_cut else self._lead_window), limit)

    def _build_lead(self, window: int) -> None:
        if window > self._lead_window:
            self._lead, self._lead_window = self._joiner.lead(self._scopes[0], window), window

    def _build(self, window: int, limit: int = NO_BOUND) -> Window:
        table, spent = self._lead
        lines = keep(table, slice(spent.searchsorted(window, "right")))
        network = self._joiner.network(lines, self._scopes[1:], min(limit, self._lead_window))
        self._latest = self._with_levels(network, window if window == NO_BOUND else self._lowest + window)
        self._window = window
        return self._latest

    def _excess_for(self, pairs: int) -> int:
        """The widest window in which no two joined slots make more than `pairs` pairs."""
        ends = []
        for one, other in ([self._excess[slot] for slot in pair] for pair in self._pairs):
            if len(one) * len(other) > 1.5 * pairs:
                sums = np.add.outer(one[:: len(one) // 60 + 1], other[:: len(other) // 60 + 1]).ravel()
                place = sums.size * pairs // (len(one) * len(other))
                ends.append(int(np.partition(sums, place)[place]))
        return min(ends, default=NO_BOUND)

    def _with_levels(self, network: Network, covers: int) -> Window:
        """An objective that reads several slots gets a slot of its own, with a row for each of its values."""
        if network.is_empty:
            return Window(network, [], covers)
        sizes, tables = dict(network.sizes), [dict(table) for table in network.tables]
        levels: list[Sum] = []
        for objective in self._objectives:
            if term := objective.joint:
                table = next(table for table in tables if term.slots <= table.keys())
                name = f"objective {len(levels)}"
                table[name] = ranks(vectors.Vector(np.concatenate(list(self._values(term, table)))))
                sizes[name] = int(table[name].max()) + 1
                levels.append({name: np.arange(sizes[name])})
            else:
                levels.append({slot: weights[self.rows[slot]] for slot, weights in objective.rows.items()})
        levels += [{slot: rows} for slot, rows in self.rows.items()]
        return Window(Network(sizes, tuple(tables)), levels, covers)

    def _values(self, term: Joint, table: Table) -> Iterator[Any]:
        """For each line, NaN for a gap. In chunks, since every step of the term takes an array."""
        for start in range(0, length(table), CHUNK):
            self.clock.check()
            lines = keep(table, slice(start, start + CHUNK))
            with vectors.raising():
                value = evaluate(term, {slot: self.rows[slot][lines[slot]] for slot in term.slots}, {})
            yield np.broadcast_to(np.where(vectors.is_gap(value), np.nan, value.data), length(lines))


def _unbeaten(rows: Any, seen: list[Any], weights: list[Any], traded: int) -> Any:
    """Of rows that look the same to every joint rule, only the best can be in an optimum. Best first."""
    if len(rows) < 2:
        return rows
    rows = rows[np.lexsort([rows, *(each[rows] for each in reversed(weights))])]
    looks = np.stack([each[rows] for each in seen] or [np.zeros(len(rows))], axis=1, dtype=np.float64)
    _, firsts, twins = np.unique(looks.view(f"V{looks.strides[0]}").ravel(), return_index=True, return_inverse=True)
    if traded == 1:
        return rows[np.sort(firsts)]
    kept: dict[int, list[list[int]]] = {}
    wanted = []
    for twin, own in zip(twins.tolist(), np.stack([each[rows] for each in weights[:traded]], 1).tolist(), strict=True):
        better = kept.setdefault(twin, [])
        wanted.append(not any(all(a <= b for a, b in zip(other, own, strict=True)) for other in better))
        better += [own] * wanted[-1]
    return rows[wanted]
