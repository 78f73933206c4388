"""A tree as text: with its names, or with the numbers put in."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from cranedrive.language.tree import COMPARISONS, Node
from cranedrive.reading.units import pretty

_BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "%": 6, "neg": 7, "**": 8}
_BINDING |= dict.fromkeys(COMPARISONS, 4)
_ATOM = 9
_NAMED = ("input", "quantity", "column", "lookup", "present", "given", "known")


def number_text(number: float, digits: int = 4, keep_zeros: bool = False) -> str:
    """At least `digits` significant digits, and no exponent in the usual range."""
    if number == 0 or not 1e-6 < abs(number) < 1e15:
        return f"{number + 0.0:.{digits}g}"
    text = f"{number:.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
    return text if keep_zeros or "." not in text else text.rstrip("0").rstrip(".")


def value_text(value: Any, digits: int = 4) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float | int):
        return number_text(value, digits)
    if isinstance(value, tuple):
        return f"({', '.join(value_text(item, digits) for item in value)})"
    return "missing" if value is None else str(value)


def amount_text(value: Any, unit: str | None, digits: int = 4) -> str:
    return f"{value_text(value, digits)} {pretty(unit or '')}".strip()


@lru_cache(maxsize=4096)
def formula(node: Node) -> str:
    return _print(node, None)[0]


def with_numbers(node: Node, value_of: Callable[[Node], Any]) -> str:
    """`formula` with each name replaced by its value, and each choice by the branch that was taken."""
    return _print(node, value_of)[0]


def _print(node: Node, value_of: Callable[[Node], Any] | None) -> tuple[str, int]:
    op = node.op

    def side(arg: Node, binding: int) -> str:
        text, own = _print(arg, value_of)
        return text if own >= binding else f"({text})"

    if op == "const" and node.name:
        return node.name, _ATOM
    if op == "const" or (value_of and op in _NAMED):
        value = value_of(node) if value_of else node.value
        text = f"'{value}'" if isinstance(value, str) else value_text(value, 12 if op == "const" else 5)
        return text, _BINDING["neg"] if text.startswith("-") else _ATOM
    if op in ("input", "quantity", "name"):
        return node.name, _ATOM
    if op in ("column", "field"):
        return f"{node.owner}.{node.name}", _ATOM
    if op in ("present", "given") and not node.args:
        return f"{op}({node.owner or node.name})", _ATOM
    if op == "first" and value_of:
        return _print(next((arg for arg in node.args if str(value_of(arg)) != "missing"), node.args[0]), value_of)
    if op not in _BINDING:
        name = f"{node.owner}.{node.name}" if op == "lookup" else op
        return f"{name}({', '.join(side(arg, 0) for arg in node.args)})", _ATOM
    binding = _BINDING[op]
    if op == "if":
        condition, then, otherwise = node.args
        if value_of and isinstance(taken := value_of(condition), bool):
            return _print(then if taken else otherwise, value_of)
        return f"{side(then, 1)} if {side(condition, 1)} else {side(otherwise, 0)}", binding
    if op in ("not", "neg"):
        return ("not " if op == "not" else "-") + side(node.args[0], binding), binding
    first, *rest = node.args
    first_binding = binding + (op == "**" or binding == _BINDING["=="])
    return f" {op} ".join([side(first, first_binding), *(side(arg, binding + 1) for arg in rest)]), binding
