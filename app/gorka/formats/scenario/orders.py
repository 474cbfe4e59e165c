"""Orders, as a scenario or a file of orders writes them, and as a program gives them."""

import math
from collections.abc import Iterable
from dataclasses import MISSING, fields, replace
from numbers import Real
from typing import Any, get_args

from gorka.formats.scenario.names import Known, ScenarioNames
from gorka.formats.scenario.spec import MOST_HOURS, OrderSpec
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime
from gorka.model.messages import Message
from gorka.model.orders import CloseTrack, Hold, Instruction, LimitSpeed, MakeUp, ReceiveOn, Trim
from gorka.model.scenario import may_be_own
from gorka.model.track.spec import SpecError, Where
from gorka.units import HOUR_S

_CLASSES = {order.kind: order for order in get_args(Instruction)}
_KEYS = {"at_s": "at", "for_s": "for_min", "kind": "order"}  # in a file, where they differ
_MOST = {
    "at_s": 2 * HOUR_S * MOST_HOURS,
    "for_s": HOUR_S * MOST_HOURS,
    "metres": 10_000.0,
    "speed_kmh": 120.0,
}
_LEAST = {"speed_kmh": 5.0}


def seconds_at(text: str | None, start: Start, *where: str | int) -> float:
    try:
        return 0.0 if text is None else start.seconds(text)
    except BadTime as error:
        raise SpecError(where, error.problem, error.remedy) from None


def written_order(spec: OrderSpec, start: Start, where: Where) -> Instruction:
    Known(Message("order", sense="an instruction"), _CLASSES).need(spec.order, *where, "order")
    taken = {_KEYS.get(field.name, field.name): field for field in fields(_CLASSES[spec.order])}
    given = spec.model_dump(exclude_none=True)
    for key in given:
        if key not in taken:
            problem = Message("{} takes no '{}'", spec.order, key)
            raise SpecError((*where, key), problem, Message("Use only {}", ", ".join(taken)))
    for key, field in taken.items():
        if field.default is MISSING and key not in given:
            raise SpecError(where, Message("{} needs '{}'", spec.order, key), Message("Add it"))
    given["at"] = seconds_at(spec.at, start, *where, "at")
    if spec.for_min is not None:
        given["for_min"] = 60 * spec.for_min
    return _CLASSES[spec.order](**{taken[key].name: value for key, value in given.items()})


def checked_orders(
    orders: Iterable[object], names: ScenarioNames, own_trains: bool
) -> tuple[Instruction, ...]:
    """Return orders with plain text and numbers in them, or raise for one that names nothing known.

    With `own_trains`, a hold may name any train, for those made up here get their numbers in the run.
    """
    checked = []
    for index, given in enumerate(orders):
        where = ("orders", index)
        if not isinstance(given, Instruction):
            remedy = Message("Give one such as gorka.Hold('2001', at_s=600)")
            raise SpecError(where, Message("{} is not an order", repr(given)[:60]), remedy)
        plain = {f.name: _plain(f.name, getattr(given, f.name), f.default, where) for f in fields(given)}
        checked.append(replace(given, **plain))
        _check_names(checked[-1], names, own_trains, where)
    return tuple(checked)


def _plain(key: str, value: Any, default: Any, where: Where) -> Any:
    if key in _MOST:
        if value is None and default is None:
            return None
        least = _LEAST.get(key, 0.0)
        if not isinstance(value, Real) or math.isnan(value) or not least <= float(value) <= _MOST[key]:
            remedy = Message("Give a number from {:.0f} to {:.0f}", least, _MOST[key])
            raise SpecError((*where, key), Message("{} is {!r}", key, value), remedy)
        return float(value)
    if key == "wagons":
        is_list = isinstance(value, Iterable) and not isinstance(value, str)
        numbers = tuple(map(str, value if is_list else [value]))
        if not numbers or len(set(numbers)) < len(numbers):
            problem = (
                Message("the order names a wagon twice") if numbers else Message("the order names no wagon")
            )
            raise SpecError((*where, key), problem, Message("List each wagon once"))
        return numbers
    return "" if value is None else str(value)


def _check_names(order: Instruction, names: ScenarioNames, own_trains: bool, where: Where) -> None:
    known = {
        "engine": names.engine,
        "wagon": names.wagon,
        "front": names.front,
        "track": names.bowl if isinstance(order, Trim | MakeUp) else names.track,
        "train": names.inbound if isinstance(order, ReceiveOn) else names.broken_up,
        "method": Known(Message("method"), ("hump", "kick")),
        **dict.fromkeys(("from_track", "to_track", "spare_track"), names.track),
    }
    if isinstance(order, CloseTrack | LimitSpeed):
        known["track"] = names.any_track
    if isinstance(order, Hold):
        is_own = own_trains or may_be_own(str(order.train))
        known["train"] = Known(Message("train"), [order.train]) if is_own else names.train
    for field in fields(order):
        value = getattr(order, field.name)
        if field.name in known and (value or field.default is MISSING):
            known[field.name].need(value, *where, field.name)
    for place, number in enumerate(getattr(order, "wagons", ())):
        names.wagon.need(number, *where, "wagons", place)
