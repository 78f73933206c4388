"""Giving names their meaning: expressions are linked to inputs, quantities, columns and tables."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from cranedrive import limits
from cranedrive.catalogue.records import Column, Kind
from cranedrive.errors import BadValue, Faults, Location
from cranedrive.language.lookups import Lookup
from cranedrive.language.parser import parse
from cranedrive.language.templates import Template, parse_template
from cranedrive.language.tree import RESERVED, TRUE, Node, all_of, constant
from cranedrive.language.typing_rules import expect, typed
from cranedrive.reading.names import quoted, suggest
from cranedrive.reading.units import canonical
from cranedrive.reading.yaml_tree import Fields, Scalar
from cranedrive.ruleset.files import Scope
from cranedrive.ruleset.problem import UnitClaim

_BROKEN = constant(None)  # stands in after a fault, so that the other faults are found too


def unit_of(spec: Fields) -> str | None:
    return canonical(spec.text("unit")) if spec.scalar("unit") else None


class Names:
    def __init__(self, faults: Faults) -> None:
        self.faults = faults
        self.columns: dict[str, dict[str, Column]] = {}
        self.lookups: dict[str, Lookup] = {}
        self.choices: dict[str, tuple[str, ...]] = {}
        self.unit_claims: list[UnitClaim] = []
        self._makers: dict[str, tuple[Location, Callable[[], Node]]] = {}
        self._linked: dict[object, Node] = {}
        self._trail: list[tuple[object, str]] = []

    def declare(self, name: str, where: Location, make: Callable[[], Node]) -> None:
        """`make` runs when the name is first used, so the order of declarations does not matter."""
        if name in RESERVED:
            self.faults.add(where, f"{name} is a word of the rule language", "Choose another name.")
        elif name in self._makers:
            cure = "Choose another name. To change a default, use `defaults:`."
            self.faults.add(where, f"{name} is already declared at {self._makers[name][0]}", cure)
        else:
            self._makers[name] = (where, make)

    def named(self, name: str) -> Node:
        if name not in self._makers:
            cure = suggest(name, self._makers, "Declare it under inputs or quantities, or quote it if it is text.")
            raise BadValue(f"unknown name {quoted(name)}", cure)
        return self._once(name, name, self._makers[name][1])

    def _once(self, key: object, name: str, make: Callable[[], Node]) -> Node:
        if key not in self._linked:
            with self._following(key, name):
                self._linked[key] = make()
        return self._linked[key]

    @contextmanager
    def _following(self, key: object, name: str) -> Iterator[None]:
        keys = [earlier for earlier, _ in self._trail]
        if key in keys:
            cycle = " -> ".join([*(earlier for _, earlier in self._trail[keys.index(key) :]), name])
            raise BadValue(f"a cycle: {cycle}", "Make one of them independent of the others.")
        if len(keys) > limits.LINKED_DEPTH // 2:
            raise BadValue(f"quantities nest past the limit of {limits.LINKED_DEPTH // 2} levels", "Flatten them.")
        self._trail.append((key, name))
        try:
            yield
        finally:
            self._trail.pop()

    def expression(self, scope: Scope, written: Scalar, kind: Kind | None = None) -> Node:
        with self.faults.at(written.where):
            try:
                return expect(self._link(scope, parse(written.text)), kind)
            except RecursionError:
                raise BadValue("the expression and its quantities nest too deeply", "Flatten them.") from None
        return _BROKEN

    def optional(self, scope: Scope, spec: Fields, key: str, kind: Kind | None) -> Node | None:
        written = spec.scalar(key)
        return self.expression(scope, written, kind) if written else None

    def template(self, scope: Scope, written: Scalar, words: tuple[str, ...] = ()) -> Template:
        return parse_template(written.text, lambda text: self.expression(scope, Scalar(written.where, text)), words)

    def condition(self, scope: Scope) -> Node:
        """When the includes that lead to `scope` apply."""
        if scope.parent is None or scope.include is None:
            return TRUE
        parent, include = scope.parent, scope.include

        def make() -> Node:
            return all_of(self.condition(parent), self.optional(parent, include, "when", "flag"))

        return self._once((scope, "when"), "the include's when", make)

    def condition_on_inputs(self, scope: Scope) -> Node:
        """The part of `condition` that is settled before any part is chosen."""

        def settled(node: Node) -> Node:
            if not node.slots:
                return node
            return all_of(*map(settled, node.args)) if node.op == "and" else TRUE

        return settled(self.condition(scope))

    def resolve(self, scope: Scope, name: str) -> Node:
        if (binding := scope.binding(name)) is None:
            return self.named(scope.public(name))
        return self._once(binding, name, lambda: self._bound(*binding))

    def _bound(self, scope: Scope, name: str) -> Node:
        assert scope.parent is not None and scope.include is not None
        node = self.optional(scope.parent, scope.include.section("bind"), name, None) or _BROKEN
        declared = (scope.tree.section(section).section(name) for section in ("needs", "inputs", "quantities"))
        unit = next(filter(None, map(unit_of, declared)), None)
        if unit:
            self.unit_claims.append(UnitClaim(name, node, unit, scope.include.section("bind").key_places[name]))
        if node.op in ("input", "quantity", "column", "const"):
            return node
        return Node("quantity", (node,), name=name, kind=node.kind, unit=unit or node.unit)

    def _link(self, scope: Scope, node: Node) -> Node:
        match node.op:
            case "const":
                return node
            case "name":
                return self.resolve(scope, node.name)
            case "field":
                return self.column(scope.public(node.owner), node.name)
            case "present":
                slot = scope.public(node.args[0].name)
                self.column(slot, "designation")
                return Node("present", owner=slot, kind="flag")
            case "given":
                return self._given(scope, node.args[0])
        args = tuple(self._link(scope, arg) for arg in node.args)
        if node.op == "lookup":
            return self._lookup(node, args)
        if node.op in ("==", "!="):
            self._check_choice(*args)
            self._check_choice(*reversed(args))
        return typed(node.op, args)

    def _given(self, scope: Scope, argument: Node) -> Node:
        if argument.op != "name":
            raise BadValue("given() takes the name of an input", "Use known() for anything else.")
        if scope.binding(argument.name):
            return typed("known", (self.resolve(scope, argument.name),))
        name = scope.public(argument.name)
        if name not in self.choices:
            raise BadValue(f"{quoted(name)} is not an input", suggest(name, self.choices, "Use known() instead."))
        return Node("given", name=name, kind="flag")

    def _check_choice(self, subject: Node, text: Node) -> None:
        """A misspelt choice would switch a rule off without a word."""
        choices = self.choices.get(subject.name, ()) if subject.op == "input" else ()
        if subject.op == "column":
            choices = self.columns[subject.owner][subject.name].choices
        if choices and text.op == "const" and isinstance(text.value, str) and text.value not in choices:
            raise BadValue(f"{subject.name} is never {quoted(text.value)}", suggest(text.value, choices))

    def column(self, slot: str, name: str) -> Node:
        if slot not in self.columns:
            raise BadValue(f"unknown slot {quoted(slot)}", suggest(slot, self.columns))
        if name not in self.columns[slot]:
            raise BadValue(f"{slot} has no column {quoted(name)}", suggest(name, self.columns[slot]))
        column = self.columns[slot][name]
        unit = column.unit if column.kind.startswith("number") else None
        node = Node("column", name=name, owner=slot, kind=column.kind, unit=unit)
        return self._linked.setdefault((slot, name), node)

    def _lookup(self, node: Node, keys: tuple[Node, ...]) -> Node:
        if node.owner not in self.lookups:
            raise BadValue(f"unknown table {quoted(node.owner)}", suggest(node.owner, self.lookups))
        lookup = self.lookups[node.owner]
        units = lookup.table.units
        if node.name not in units:
            raise BadValue(f"{node.owner} has no column {quoted(node.name)}", suggest(node.name, units))
        if len(keys) != len(lookup.keys):
            raise BadValue(f"{node.owner} takes {len(lookup.keys)} keys", f"Give {', '.join(lookup.keys)}.")
        for key, column in zip(keys, lookup.keys, strict=True):
            expect(key, "text" if units[column] is None else "number")
        unit = units[node.name]
        return Node("lookup", keys, node.name, node.owner, lookup, "text" if unit is None else "number", unit)
