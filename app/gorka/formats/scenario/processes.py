"""Processes: the standard technology in assets/processes.yaml, and what a scenario changes in it."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from gorka.formats.scenario.names import Known, refuse_repeats
from gorka.formats.scenario.spec import NormSpec, OperationSpec, ProcessesSpec, ScenarioSpec
from gorka.formats.yaml.documents import read_yaml
from gorka.model.messages import Message, one_of
from gorka.model.scenario import BACKBONES, Action, Category, Duration, Operation
from gorka.model.track.spec import SpecError, Where
from gorka.resources import ASSETS

_WHAT = Message("the standard technology")
_MEAN = {"minutes": 0.0, "per_wagon_min": 0.0, "per_cut_min": 0.0, "formula": None}


@cache
def standard() -> ProcessesSpec:
    file = read_yaml(ASSETS / "processes.yaml", _WHAT, 2**20)
    spec = file.model(_WHAT, ProcessesSpec)
    with file.blamed():
        for category in Category:
            Known(Message("process"), spec.processes).need(category, "processes")
        for name, operations in spec.processes.items():
            _process(name, operations, Known(Message("crew"), spec.crews))
    return spec


def technology(spec: ScenarioSpec) -> tuple[dict[str, tuple[Operation, ...]], dict[str, int]]:
    """Return a scenario's processes, and the crews that they use."""
    listed, counts = standard().processes | spec.processes, standard().crews | spec.crews
    crews = Known(Message("crew"), counts)
    operations = Known(Message("operation"), (each.name for process in listed.values() for each in process))
    for name, norm in spec.norms.items():
        operations.need(name, "norms", name)
        crews.allow(norm.crew, "norms", name, "crew")
    processes = {
        name: _process(name, [_changed(each, spec.norms.get(each.name)) for each in process], crews)
        for name, process in listed.items()
    }
    used = Known(
        Message("work for a crew"), filter(None, (o.executor for each in processes.values() for o in each))
    )
    for name in spec.crews:
        if name not in standard().crews:
            used.need(name, "crews", name)
    return processes, {name: count for name, count in counts.items() if name in used.names}


def backbone(process: Sequence[Operation]) -> tuple[Action, ...]:
    return tuple(operation.action for operation in process if operation.action is not Action.WORK)


def _changed(operation: OperationSpec, norm: NormSpec | None) -> OperationSpec:
    """A norm that gives any part of the mean gives all of it."""
    given = norm.model_dump(exclude_unset=True) if norm else {}
    return operation.model_copy(update=_MEAN | given if given.keys() & _MEAN else given)


def _process(name: str, specs: Sequence[OperationSpec], crews: Known) -> tuple[Operation, ...]:
    where = ("processes", name)
    named = [(spec.name, (*where, index, "name")) for index, spec in enumerate(specs)]
    refuse_repeats(Message("operation"), named)
    process = []
    for index, spec in enumerate(specs):
        earlier = [each.name for each in specs[:index]]
        for other in spec.after or ():
            Known(Message("earlier operation"), earlier).need(other, *where, index, "after")
        crews.allow(spec.crew, *where, index, "crew")
        parts_s = 60 * spec.minutes, 60 * spec.per_wagon_min, 60 * spec.per_cut_min
        duration = Duration(*parts_s, spec.formula, spec.variation, spec.distribution)
        after = tuple(earlier[-1:] if spec.after is None else spec.after)
        process.append(
            Operation(spec.name, spec.action, after, spec.crew, duration, 60 * spec.delay_min, spec.physical)
        )
    _check_actions(name, process, where)
    _check_order(process, where)
    return tuple(process)


def _check_actions(name: str, process: Sequence[Operation], where: Where) -> None:
    inbound = (Category.BREAK_UP, Category.TRANSIT)
    allowed = [chain for c in ([name] if name in BACKBONES else inbound) for chain in BACKBONES[Category(c)]]
    if backbone(process) not in allowed:
        problem = Message("the actions of process '{}' are [{}]", name, ", ".join(backbone(process)))
        choices = one_of(f"[{', '.join(chain)}]" for chain in allowed)
        raise SpecError(where, problem, Message("Beside work, give it {}", choices))


def _check_order(process: Sequence[Operation], where: Where) -> None:
    before: dict[str, set[str]] = {}
    for operation in process:
        before[operation.name] = {*operation.after}.union(*(before[other] for other in operation.after))
    actions = [operation.name for operation in process if operation.action is not Action.WORK]
    pairs = list(pairwise(actions))
    for operation in process:
        if operation.action is Action.WORK:
            pairs += [(actions[0], operation.name), (operation.name, actions[-1])]
    for first, then in pairs:
        if first not in before[then]:
            remedy = Message("List it below '{}', and name that in its 'after'", first)
            problem = Message("'{}' must follow '{}'", then, first)
            raise SpecError((*where, list(before).index(then)), problem, remedy)
