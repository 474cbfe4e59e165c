"""What the inspector says of a train, a track, a signal or an operation of a shift."""

from gorka.analysis.cargo.loads import formed_s, loaded_at
from gorka.analysis.shift.history import trains_of
from gorka.analysis.shift.indicators import CAUSES
from gorka.analysis.shift.under_way import classes, in_force
from gorka.analysis.shift_index import is_half_run
from gorka.gui.model.player import Player
from gorka.gui.model.status import ShiftStatus
from gorka.gui.model.subjects import vehicles_on
from gorka.gui.widgets.basic import Facts
from gorka.gui.widgets.text import category_name, duration_text
from gorka.language import localize, tr
from gorka.model.messages import joined
from gorka.model.scenario import Fault
from gorka.model.track.signals import SignalKind
from gorka.recording.shift import Activity, Cause, Level, Route
from gorka.recording.state.locking import Aspect
from gorka.units import J_PER_KWH


def half_run_text(run: Activity) -> str:
    """Such as `− 412 m over 27, 29`."""
    text = tr("{} {:.0f} m", "−" if run.pushing else "+", run.distance_m)
    return tr("{} over {}", text, ", ".join(run.switches)) if run.switches else text


def work_facts(player: Player, subject: int | str) -> Facts:
    """Name the operations that a vehicle or a train is in, each with its classes."""
    facts = []
    for number in in_force(player.recording, player.clock.time_s, subject):
        activity = player.shift.activities[number]
        if activity.parent is None:
            facts.append((tr("Operation"), tr("{} ({})", activity.name, joined(", ", classes(activity)))))
        elif is_half_run(activity):
            facts.append((tr("Half-run"), half_run_text(activity)))
    return facts


def wagon_trains(player: Player, wagon: int) -> Facts:
    came, leaves = trains_of(player.recording, wagon)
    return [
        (tr("Inbound train"), came.number if came else ""),
        (tr("Outbound train"), leaves.number if leaves else ""),
    ]


def outage_fact(player: Player, fault: Fault, name: str) -> Facts:
    ends_s = [end_s for *what, _, end_s in player.state.outages if what == [fault, name]]
    if not ends_s:
        return []
    for_good = max(ends_s) >= player.clock.duration_s
    until = tr("to the end of the run") if for_good else tr("until {}", player.times.text(max(ends_s), False))
    return [(tr("Closed") if fault is Fault.CLOSED_TRACK else tr("Out of order"), until)]


def locking_fact(player: Player, darts: tuple[int, ...]) -> Facts:
    routes = dict.fromkeys(int(player.state.edge_route[dart >> 1]) for dart in darts)
    return [
        (tr("Locked for"), "; ".join(_route_text(player, player.shift.routes[r]) for r in routes if r >= 0))
    ]


def train_facts(player: Player, index: int) -> tuple[str, Facts]:
    train, recording = player.shift.trains[index], player.recording
    # Before and after its time as a train, its wagons may have other loads.
    until_s = train.break_up_s[0] if train.break_up_s else player.clock.duration_s
    wagons = loaded_at(recording, train.wagons, min(max(player.clock.time_s, formed_s(train)), until_s))
    tonnes, length_m = sum(w.mass_kg for w in wagons) / 1000, sum(w.length_m for w in wagons)

    def moment(time_s: float | None) -> str:
        return "" if time_s is None else player.times.text(time_s, False)

    break_up = ""
    if train.break_up_s:
        break_up = tr(
            "{}, by kicks, {:.0f} kWh" if train.method == "kick" else "{}, over the hump, {:.0f} kWh",
            player.times.span(*train.break_up_s),
            train.break_up_j / J_PER_KWH,
        )
    return tr("Train {}, {}", train.number, category_name(train.category)), [
        (tr("Now"), ShiftStatus(player).of_train(train).text),
        *work_facts(player, train.number),
        (tr("Wagons"), tr("{}, {:,.0f} t, {:.0f} m", len(wagons), tonnes, length_m)),
        (tr("Track"), "" if train.track is None else recording.station.tracks[train.track].name),
        (tr("Formation"), train.formation),
        (tr("From"), train.line),
        (tr("To"), train.to_line),
        (tr("Due"), moment(train.due_s)),
        (tr("Arrival"), moment(train.arrived_s)),
        (tr("Break-up"), break_up),
        (tr("Make-up"), moment(train.made_up_s)),
        (tr("Departure"), moment(train.departed_s)),
    ]


def track_facts(player: Player, index: int) -> tuple[str, Facts]:
    recording, state = player.recording, player.state
    track = recording.station.tracks[index]
    vehicles = [recording.vehicles[vehicle] for vehicle in vehicles_on(player, index)]
    now = tr("occupied") if any(state.edge_occupied[dart >> 1] for dart in track.darts) else tr("free")
    if vehicles:
        units = sum(vehicle.traction is not None for vehicle in vehicles)
        wagons = tr("{:wagon|wagons}", len(vehicles) - units)
        engines = tr("{:locomotive unit|locomotive units}", units)
        held = (
            wagons if not units else engines if units == len(vehicles) else tr("{} and {}", wagons, engines)
        )
        now = tr("{}, {:.0f} m", held, sum(vehicle.length_m for vehicle in vehicles))
    destinations = dict.fromkeys(vehicle.destination for vehicle in vehicles if vehicle.destination)
    return tr("Track {}", track.name), [
        (tr("Now"), now),
        *outage_fact(player, Fault.CLOSED_TRACK, track.name),
        *locking_fact(player, track.darts),
        (tr("Destinations"), joined(", ", destinations)),
        (tr("Front"), front.name if (front := recording.station.front_on(index)) else ""),
        (tr("Yard"), track.yard),
        (tr("Used for"), joined(", ", sorted(track.roles))),
        (tr("Full length"), tr("{:.0f} m", recording.station.graph.length_of(track.darts))),
    ]


def signal_facts(player: Player, index: int) -> tuple[str, Facts]:
    signal, now_s = player.shift.signals[index], player.clock.time_s
    aspects = {Aspect.STOP: tr("stop"), Aspect.PROCEED: tr("proceed"), Aspect.SHUNT: tr("shunt")}
    headings = {
        SignalKind.ENTRY: tr("Entry signal {}", signal.name),
        SignalKind.EXIT: tr("Exit signal {}", signal.name),
        SignalKind.SHUNTING: tr("Shunting signal {}", signal.name),
    }
    spans = [(s[1], s[2], route) for route in player.shift.routes for s in route.signals if s[0] == index]
    clear_for = [_route_text(player, route) for from_s, to_s, route in spans if from_s <= now_s < to_s]
    next_s = min((from_s for from_s, *_ in spans if from_s > now_s), default=None)
    return headings[signal.kind], [
        (tr("Now"), aspects[Aspect(player.state.signal_aspect[index])]),
        (tr("Cleared for"), "; ".join(clear_for)),
        (tr("Clears next"), tr("never in this run") if next_s is None else player.times.text(next_s)),
    ]


def activity_facts(player: Player, index: int) -> tuple[str, Facts]:
    activities, tracks = player.shift.activities, player.recording.station.tracks
    activity, is_run = activities[index], is_half_run(activities[index])
    waited, delayed = (duration_text(each) if each >= 1 else "" for each in player.index.paused_s(index))
    when = player.times.span(activity.start_s, activity.end_s, seconds=activity.level is not Level.OPERATION)
    return localize(activity.name), [
        (tr("When"), f"{when}, {duration_text(activity.end_s - activity.start_s)}"),
        (tr("Class"), joined(", ", classes(activity))),
        (tr("Cause"), CAUSES[activity.cause] if activity.cause else ""),
        (tr("Out of order" if activity.cause is Cause.DISTURBANCE else "Held by"), activity.holder),
        (tr("Engine"), (tr("− pushes") if activity.pushing else tr("+ leads")) if is_run else ""),
        (tr("Switches"), ", ".join(activity.switches)),
        (tr("Distance"), tr("{:.0f} m", activity.distance_m) if activity.distance_m else ""),
        (tr("Waits"), waited),
        (tr("Delays"), delayed),
        (tr("Part of"), "" if activity.parent is None else player.index.operation(index).name),
        (tr("Train"), activity.train),
        (tr("Executor"), activity.executor),
        (tr("Track"), "" if activity.track is None else tracks[activity.track].name),
        (tr("Vehicles"), str(len(activity.vehicles) or "")),
        (tr("Energy"), tr("{:.1f} kWh", activity.energy_j / J_PER_KWH) if activity.energy_j else ""),
    ]


def _route_text(player: Player, route: Route) -> str:
    return tr("{} ({})", route.holder, player.index.operation(route.activity).name)
