"""The likeliest type of a wagon whose number does not tell it."""

import re

from gorka.model.messages import Message, joined
from gorka.model.stock.catalogue import wagon_models
from gorka.model.stock.vehicle import Kind, Vehicle

_CONTAINER_CARRIERS = (Kind.FLAT, Kind.GONDOLA)
# By the start of a code in the 1520 mm tariff list (ETSNG), or of a word in the cargo's name.
# The usual carrier comes first.
_CARRIERS = {
    r"003|container|контейнер": _CONTAINER_CARRIERS,
    r"01|grain|wheat|barley|maize|зерн|пшениц|ячмен|кукуруз": (Kind.HOPPER,),
    r"281|43|cement|fertili|цемент|удобрен": (Kind.HOPPER, Kind.BOX),
    r"2[0-2]|oil\b|petrol|diesel|fuel|gas|acid|нефт|бензин|дизел|мазут|газ\b|кислот": (Kind.TANK,),
    r"1[4-7]|2[34]|coal|coke|ore\b|scrap|sand|stone|угол|кокс|руд|лом|песок|щебен": (Kind.GONDOLA,),
    r"0[89]|3[12]|timber|logs|steel|pipe|лес|пиломат|стал|прокат|труб": (Kind.GONDOLA, Kind.FLAT),
    r"13|5[0-4]|paper|flour|sugar|бумаг|мука|сахар": (Kind.BOX,),
}
# What most wagons are in the series that the numbering calls "other".
_SERIES = {"30": Kind.HOPPER, "90": Kind.HOPPER, "93": Kind.HOPPER, "94": Kind.FLAT, "95": Kind.HOPPER}

# Evidence is counted in points. A misfit of one spread costs one; a wild one, little more than a bad one.
_LENGTH_SPREAD_M, _TARE_SPREAD_KG, _BAD_MISFIT = 0.4, 3000.0, 5.0
_CARGO_POINTS, _SERIES_POINTS = 7.0, 3.0


def infer_kind(
    number: str, length_m: float | None, tare_kg: float | None, cargo: str, containers: int
) -> tuple[Kind, str]:
    """Return the type of the catalogue model that fits best, and a note that says from what.

    It is never a coach, for a long freight wagon looks like one, and a coach is kept off the hump.
    """
    carriers = _CONTAINER_CARRIERS if containers else _carriers(cargo)
    series = _SERIES.get(number[:2]) if len(number) == 8 else None

    def points(model: Vehicle) -> float:
        total = _CARGO_POINTS - carriers.index(model.kind) if model.kind in carriers else 0.0
        total += _SERIES_POINTS if model.kind == series else 0.0
        total -= _misfit(length_m, model.length_m, _LENGTH_SPREAD_M)
        return total - _misfit(tare_kg, model.tare_kg, _TARE_SPREAD_KG)

    kind = max((model for model in wagon_models() if model.kind is not Kind.COACH), key=points).kind
    evidence = {
        Message("length"): length_m,
        Message("tare"): tare_kg,
        Message("cargo"): carriers,
        Message("number series"): series,
    }
    if used := [name for name, value in evidence.items() if value]:
        return kind, Message("type inferred from {}", joined(", ", used))
    return kind, Message("type assumed, for nothing tells it")


def _carriers(cargo: str) -> tuple[Kind, ...]:
    text = cargo.casefold()
    if not re.fullmatch(r"\d{5,6}", text):
        text = re.sub(r"\d", "", text)  # digits in a name are no code
    return next((kinds for start, kinds in _CARRIERS.items() if re.search(rf"\b({start})", text)), ())


def _misfit(value: float | None, typical: float, spread: float) -> float:
    spreads = 0.0 if value is None else abs(value - typical) / spread
    return min(spreads, _BAD_MISFIT + 0.05 * (spreads - _BAD_MISFIT))
