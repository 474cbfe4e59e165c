"""The results of shifts, as text for a person."""

from collections.abc import Iterator

from gorka.api.arguments import Result
from gorka.cli.yard_text import loads
from gorka.model.messages import Message

_METHODS = {"hump": "over the hump", "kick": "by kicks"}


def traffic(result: Result) -> Iterator[str]:
    yield "Trains: {break_up} to break up, {transit} transit, {passenger} passenger".format(**result)
    yield "Wagons: {wagons} to arrive, {wagons_initial} in the bowl at the start".format(**result)
    yield "Formations: {formations}; shunting engines: {engines}".format(**result)


def shift(result: Result) -> Iterator[str]:
    hours, minutes = divmod(round(result["simulated_s"] / 60), 60)
    yield f"{'Stuck after' if result['stuck'] else 'Worked for'} {hours} h {minutes} min"
    yield "Trains: {trains_arrived} arrived, {trains_departed} departed".format(**result)
    yield (
        "Wagons: {wagons_initial} at the start, {wagons_arrived} arrived, {wagons_humped} humped, "
        "{wagons_departed} departed, {wagons_remaining} remain"
    ).format(**result)
    yield (
        "Cargo: {cargo_initial_t:.1f} t at the start + {cargo_arrived_t:.1f} t arrived = "
        "{cargo_departed_t:.1f} t departed + {cargo_remaining_t:.1f} t remaining"
    ).format(**result)
    if result["cuts"]:
        yield "Cuts: {cuts}; impacts over 5 km/h: {impacts_over_5_kmh}; wagons misrouted: {misrouted}".format(
            **result
        )
    if result["hardest_impact_kmh"]:
        yield "Hardest impact: {hardest_impact_kmh:.1f} km/h".format(**result)
    yield from loads(result)
    yield from (f"Order refused: {reason}" for reason in result["refused"])
    yield from (f"Off the record: {text}" for text in result["off_record"])
    yield f"Digest: {result['digest']}"


def exported(result: Result) -> Iterator[str]:
    for key in ("position_rows", "event_rows"):
        if key in result:
            yield f"Wrote {result[key]} {key.replace('_', ' ')}."
    if pages := result.get("plan_graph_pages"):
        yield Message("Drew the plan-graph on {:page|pages}.", pages)
    if rows := result.get("table_rows"):
        yield f"Wrote {len(rows)} tables: {', '.join(f'{name} ({count})' for name, count in rows.items())}."


def comparison(result: Result) -> Iterator[str]:
    """List only what differs."""
    changed = [row for row in result["indicators"] if _differs(row)]
    names = [f"{row['name']}, {row['unit']}".removesuffix(", ") for row in changed]
    width, group = max(map(len, names), default=0), None
    yield f"{'':{width + 2}}{'first':>10}{'second':>10}{'change':>10}" if changed else "No indicator differs."
    for row, name in zip(changed, names, strict=True):
        if row["group"] != group:
            yield (group := row["group"])
        figures = _figure(row["first"]), _figure(row["second"]), _figure(row["change"], "+")
        yield f"  {name:{width}}{''.join(f'{figure:>10}' for figure in figures)}"
    for train in result["trains"]:
        if changes := list(_train_changes(train)):
            bound = f" for {train['formation']}" if train["formation"] else ""
            yield f"Train {train['train']}{bound}: {', '.join(changes)}"


def _differs(row: Result) -> bool:
    return row["first"] != row["second"] if row["change"] is None else abs(row["change"]) >= 0.05


def _figure(value: float | None, sign: str = "") -> str:
    return "-" if value is None else f"{value:{sign}.1f}".removesuffix(".0")


def _train_changes(train: Result) -> Iterator[str]:
    first, second = train["first"], train["second"]
    if side := train["only_in"]:
        yield f"only in the {side} run, with {Message('{:wagon|wagons}', train[side]['wagons'])}"
        return
    if train["ran_as"] != train["train"]:
        yield f"ran as {train['ran_as']}"
    if first["track"] != second["track"]:
        yield f"track {second['track'] or 'none'} instead of {first['track'] or 'none'}"
    if first["wagons"] != second["wagons"]:
        yield f"{Message('{:wagon|wagons}', second['wagons'])} instead of {first['wagons']}"
    if train["shared_wagons"] < min(first["wagons"], second["wagons"]):
        yield f"{Message('{:wagon|wagons}', train['shared_wagons'])} in common"
    yield from _moved(first, second, "arrived_s", "arrived")
    if first["break_up_s"] is None or second["break_up_s"] is None:
        yield from _moved(first, second, "break_up_s", "broken up")
    else:
        yield from _break_up_changes(first, second)
    yield from _moved(first, second, "made_up_s", "made up")
    yield from _moved(first, second, "departed_s", "departed")


def _break_up_changes(first: Result, second: Result) -> Iterator[str]:
    if first["method"] != second["method"]:
        yield f"broken up {_METHODS[second['method']]} instead of {_METHODS[first['method']]}"
    yield from _moved(first, second, "break_up_s", "break-up began")
    yield from _moved(first, second, "break_up_end_s", "break-up ended")
    for key, per_unit, words in (
        ("break_up_took_s", 60, "took {} min instead of {}"),
        ("break_up_kwh", 1, "used {} kWh instead of {}"),
    ):
        new, old = second[key] / per_unit, first[key] / per_unit
        if abs(new - old) >= 1:
            yield words.format(round(new), round(old))


def _moved(first: Result, second: Result, key: str, done: str) -> Iterator[str]:
    if (first[key] is None) != (second[key] is None):
        yield f"{done} only in the {'second' if first[key] is None else 'first'} run"
    elif first[key] is not None and (minutes := round((second[key] - first[key]) / 60)):
        yield f"{done} {abs(minutes)} min {'later' if minutes > 0 else 'earlier'}"
