"""OR-Tools CP-SAT: one Boolean for each row, and the tables as clauses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from cranedrive.clock import Clock, OutOfTime
from cranedrive.engines.interface import Question
from cranedrive.engines.sharing import Shared, Sharing
from cranedrive.grounding.network import Network, Pick, Sum, Table, length

Literals = Mapping[str, Mapping[int, int]]  # the variable of each row of each slot
_QUICK_BELOW = 2_000  # lines of tables; a larger model is solved in a thread, so that Ctrl-C is heard


def answer(question: Question, clock: Clock, found: Callable[[Pick], None]) -> Pick | None:
    model = cp_model.CpModel()
    literals = add_network(model, question.network)
    for ban in question.bans:
        _clause(
            model, [literal for slot, mask in ban.items() for row, literal in literals[slot].items() if not mask[row]]
        )
    for weights, most in question.caps:
        variables, coefficients, lowest = _terms(weights, literals)
        linear = model.proto.constraints.add().linear
        linear.vars.extend(variables)
        linear.coeffs.extend(coefficients)
        linear.domain.extend([min(0, most - lowest), min(most - lowest, sum(coefficients))])
    variables, coefficients, _ = _terms(question.minimise, literals)
    if variables:
        model.proto.objective.vars.extend(variables)
        model.proto.objective.coeffs.extend(coefficients)
    solver = new_solver()
    status = run(solver, model, clock, is_quick=sum(map(length, question.network.tables)) < _QUICK_BELOW)
    if status == cp_model.INFEASIBLE:
        return None
    if status != cp_model.UNKNOWN:
        values = list(solver.response_proto.solution)
        pick = {slot: next(row for row, literal in rows.items() if values[literal]) for slot, rows in literals.items()}
        if status == cp_model.OPTIMAL:
            return pick
        found(pick)
    raise OutOfTime


def share(sharing: Sharing, hint: Any | None, clock: Clock) -> Shared:
    """Minimises the first total. Stopped early, it returns its best so far, if it has one."""
    return _minimise(_sharing_model(sharing), sharing, 0, hint, clock)


def break_tie(sharing: Sharing, best: Any, clock: Clock) -> Shared:
    """Minimises the second total, among the choices whose first is no higher than that of `best`."""
    model = _sharing_model(sharing)
    weights = sharing.weights(0)
    variables = np.flatnonzero(weights)
    linear = model.proto.constraints.add().linear
    linear.vars.extend(variables.tolist())
    linear.coeffs.extend(weights[variables].tolist())
    linear.domain.extend([0, sharing.totals(best)[0]])
    return _minimise(model, sharing, 1, best, clock)


def _minimise(model: cp_model.CpModel, sharing: Sharing, level: int, hint: Any | None, clock: Clock) -> Shared:
    weights, option_count = sharing.weights(level), len(sharing.owners)
    if len(variables := np.flatnonzero(weights)):
        model.proto.objective.vars.extend(variables.tolist())
        model.proto.objective.coeffs.extend(weights[variables].tolist())
    if hint is not None:
        hinted = np.concatenate([np.bincount(hint, minlength=option_count), sharing.used(hint)])
        model.proto.solution_hint.vars.extend(range(len(hinted)))
        model.proto.solution_hint.values.extend(hinted.tolist())
    solver = new_solver()
    solver.parameters.linearization_level = 2  # here the linear relaxation does most of the work
    solver.parameters.add_lp_constraints_lazily = False
    solver.parameters.cut_level = 0
    status = run(solver, model, clock)
    if status in (cp_model.INFEASIBLE, cp_model.UNKNOWN):
        return Shared(None, 0, status == cp_model.INFEASIBLE)
    choice = np.flatnonzero(list(solver.response_proto.solution)[:option_count])
    return Shared(choice, solver.best_objective_bound, status == cp_model.OPTIMAL)


def _sharing_model(sharing: Sharing) -> cp_model.CpModel:
    """A Boolean for each option, and after them one for each type."""
    model = cp_model.CpModel()
    proto, first_type = model.proto, len(sharing.owners)
    is_offered = sharing.used(slice(None))
    for highest in [1] * first_type + is_offered.astype(int).tolist():
        proto.variables.add().domain.extend((0, highest))
    for options in np.split(np.arange(first_type), sharing.firsts[1:]):
        proto.constraints.add().exactly_one.literals.extend(options.tolist())
        users = defaultdict(list)
        for option, types in zip(options.tolist(), sharing.types[:, options].T.tolist(), strict=True):
            for used in dict.fromkeys(types):
                users[used].append(option)
        for used, own in users.items():  # far tighter in the relaxation than an implication for each option
            proto.constraints.add().at_most_one.literals.extend([~(first_type + used), *own])
    for group, most in enumerate(sharing.most.tolist()):
        members = (first_type + np.flatnonzero(is_offered & (sharing.groups == group))).tolist()
        if most < len(members):
            linear = proto.constraints.add().linear
            linear.vars.extend(members)
            linear.coeffs.extend([1] * len(members))
            linear.domain.extend([0, most])
    return model


def new_solver() -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    parameters = solver.parameters
    parameters.num_workers = 1  # the same answer on every run
    # Presolve can certify a wrong optimum once a constraint's coefficients sum past 2**31 (or-tools issue 5293).
    parameters.cp_model_presolve = False
    parameters.cp_model_probing_level = 0
    parameters.symmetry_level = 0
    parameters.linearization_level = 0
    parameters.absolute_gap_limit = 0
    parameters.catch_sigint_signal = False
    return solver


def run(solver: cp_model.CpSolver, model: cp_model.CpModel, clock: Clock, is_quick: bool = False) -> Any:
    """The status once the search ends, or the clock ends it."""
    clock.check()
    solver.parameters.max_time_in_seconds = clock.left
    if is_quick:
        status = solver.solve(model)
    else:
        with ThreadPoolExecutor(1) as thread:
            solving = thread.submit(solver.solve, model)
            try:
                while clock.left and wait([solving], 0.05).not_done:
                    pass
            finally:
                while not solving.done():
                    solver.stop_search()
                    wait([solving], 0.01)
        status = solving.result()
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(f"CP-SAT refused the model: {model.validate()}")
    return status


def add_network(model: cp_model.CpModel, network: Network) -> Literals:
    proto = model.proto
    literals: dict[str, dict[int, int]] = {}
    for slot, rows in network.domains.items():
        literals[slot] = {row: len(proto.variables) + place for place, row in enumerate(rows.tolist())}
        for _ in rows:
            proto.variables.add().domain.extend((0, 1))
        proto.constraints.add().exactly_one.literals.extend(literals[slot].values())
    for table in network.tables:
        _add_table(model, table, literals)
    return literals


def _add_table(model: cp_model.CpModel, table: Table, literals: Literals) -> None:
    """As a trie: each beginning of a line implies one of its continuations."""
    slots = sorted(table, key=lambda slot: len(literals[slot]))
    columns = [[literals[slot].get(row) for row in table[slot].tolist()] for slot in slots]
    lines = [line for line in zip(*columns, strict=True) if None not in line]
    for depth, slot in enumerate(slots):
        following: dict[tuple[Any, ...], dict[Any, None]] = defaultdict(dict, {} if depth else {(): {}})
        for line in lines:
            following[line[:depth]][line[depth]] = None
        for beginning, options in following.items():
            if len(options) < len(literals[slot]):
                _clause(model, [*(~literal for literal in beginning), *options])


def _clause(model: cp_model.CpModel, literals: list[int]) -> None:
    model.proto.constraints.add().bool_or.literals.extend(literals)


def _terms(weights: Sum, literals: Literals) -> tuple[list[int], list[int], int]:
    """The sum as variables and coefficients, less its lowest value, which comes third."""
    variables, coefficients, lowest = [], [], 0
    for slot, rows in weights.items():
        own = rows[list(literals[slot])].tolist()
        lowest += (least := min(own))
        for literal, weight in zip(literals[slot].values(), own, strict=True):
            if weight > least:
                variables.append(literal)
                coefficients.append(weight - least)
    return variables, coefficients, lowest
