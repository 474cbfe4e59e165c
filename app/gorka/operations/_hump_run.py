"""Hump trains under automatic control, and record it. A run is a pure function of its arguments."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, fields, replace
from typing import Any

from gorka._errors import InputError
from gorka._progress import Progress, silent
from gorka.operations._descent import Descent
from gorka.operations._hump_setup import Conditions, Setting, set_up
from gorka.operations._humping import Humping
from gorka.operations._pushing import Pushing
from gorka.record._moves import digest, moves_of
from gorka.record._recording import EventKind, Recording, Severity
from gorka.stock._vehicle import Consist
from gorka.track._station import Station

_PATIENCE_S = 60.0  # with nothing moving
_LONGEST_WAIT_S = 7200.0  # with no cut parting


def run_hump(
    station: Station,
    hump: int,
    consists: Sequence[Consist],
    conditions: Conditions,
    progress: Progress = silent,
) -> Recording:
    progress("Preparing the yard (the first run compiles the physics)", 0)
    setting = set_up(station, station.humps[hump], consists, conditions)
    world, journal = setting.world, setting.journal
    told = [float(world.yard.vehicles["resistance"][cut.vehicles[0]]) for cut in setting.cuts]
    humping = Humping(setting, conditions.seed, told if conditions.true_resistances else None)
    _work(setting, humping, progress)

    cuts, summary = humping.outcomes.finish(humping.descent.estimates)
    moves = moves_of(world)
    summary |= {
        "hump": setting.hump.name,
        "simulated_s": round(world.time_s, 2),
        "digest": digest(moves),
        "warnings": [event.text for event in journal.events if event.severity is not Severity.INFO],
        "stuck": journal.stuck,
    }
    return Recording(
        station,
        f"{station.name}: train {', '.join(consist.name for consist in consists)}",
        world.time_s,
        hump,
        tuple(world.stock),
        moves,
        setting.desk.first_lying,
        setting.desk.commands(),
        tuple(journal.events),
        cuts,
        asdict(conditions) | {"trains": [[train.name, train.wagons] for train in setting.trains]},
        summary,
    )


def again(
    recording: Recording,
    conditions_changes: Mapping[str, Any] | None = None,
    cargo_kg_by_number: Mapping[str, float] | None = None,
    progress: Progress = silent,
) -> Recording:
    """Hump a recording's trains under automatic control, with some of its `Conditions` or loads changed."""
    assert recording.hump is not None
    conditions = replace(conditions_of(recording), **(conditions_changes or {}))
    consists = consists_of(recording, cargo_kg_by_number)
    return run_hump(recording.station, recording.hump, consists, conditions, progress)


def conditions_of(recording: Recording) -> Conditions:
    inputs = recording.inputs
    return Conditions(**{each.name: inputs[each.name] for each in fields(Conditions) if each.name in inputs})


def consists_of(recording: Recording, cargo_kg_by_number: Mapping[str, float] | None = None) -> list[Consist]:
    if recording.shift or not (trains := recording.inputs.get("trains")):
        raise InputError("this does not record a humping", "Open a file that `gorka hump` wrote")
    loads = cargo_kg_by_number or {}
    wagons = [replace(each, cargo_kg=loads.get(each.number, each.cargo_kg)) for each in recording.vehicles]
    named = trains.items() if isinstance(trains, dict) else trains
    return [Consist(name, tuple(wagons[index] for index in indices)) for name, indices in named]


def _work(setting: Setting, humping: Humping, progress: Progress) -> None:
    world, outcomes = setting.world, humping.outcomes
    moved_s, parted, parted_s = 0.0, 0, 0.0
    while not setting.journal.stuck:
        if humping.plan_if_due():
            if outcomes.parted > parted:
                parted, parted_s = outcomes.parted, world.time_s
                progress("Humping", parted / len(setting.cuts))
            if world.yard.bodies["speed_ms"].any():
                moved_s = world.time_s
            elif humping.pushing.done and world.at_rest:
                return
            if world.time_s - moved_s > _PATIENCE_S or world.time_s - parted_s > _LONGEST_WAIT_S:
                setting.journal.add(EventKind.STUCK, _why_stuck(setting, humping.descent, humping.pushing))
        humping.advance(humping.next_plan)
        setting.desk.catch_up()
        humping.notice(world.settle())


def _why_stuck(setting: Setting, descent: Descent, pushing: Pushing) -> str:
    waiting = [runner for runner in descent.runners if not runner.released]
    if not waiting:
        return "Wagons are still rolling to and fro. Check the profile."
    cut = waiting[0].cuts[0] + 1
    if in_the_way := [runner for runner in descent.leaders(waiting[0]) if not runner.rolling]:
        stopped = ", ".join(str(runner.cuts[0] + 1) for runner in in_the_way)
        return (
            f"Cut {cut} has no track that it can reach: cut {stopped} stopped before the bowl and must be "
            "pushed clear. Raise the hump, or hump in better weather."
        )
    if pushing.lacks_room:
        return (
            f"No bowl track has room for cut {cut} ({waiting[0].length_m:.0f} m). "
            "Hump fewer wagons, or start with fewer standing."
        )
    if pushing.is_ordered_on:
        return f"The engine cannot push cut {cut} over the crest. Check the profile of the approach."
    return f"Cut {cut} waits for a way that does not clear. Check the profile and the switches."
