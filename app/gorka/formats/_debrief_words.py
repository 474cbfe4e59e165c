"""The debrief in the user's language, as the window, the PDF and the command line all tell it."""

from collections.abc import Callable

from gorka._language import retell, tr
from gorka.analysis._debrief import Debrief, Marks, Mistake
from gorka.analysis._two_ways import Way
from gorka.record._actions import Control, actions_of
from gorka.record._recording import EventKind, Recording

Rows = list[tuple[str, ...]]
"""A table, with its headings first."""


def control_name(control: Control) -> str:
    return {
        Control.PUSHING: tr("Pushing speed"),
        Control.SWITCHES: tr("Switches"),
        Control.UPPER: tr("Upper retarders"),
        Control.GROUP: tr("Group retarders"),
        Control.BOWL: tr("Bowl retarders"),
    }[control]


def minutes_text(time_s: float) -> str:
    return "{}:{:02}".format(*divmod(int(time_s + 1e-6), 60))  # as the clock shows it


def verdict(debrief: Debrief) -> str:
    text = tr("Passed: {:.0f} points of 100") if debrief.passed else tr("Not passed: {:.0f} points of 100")
    return text.format(debrief.own.score)


def terms(debrief: Debrief) -> str:
    held = {action.control for action in actions_of(debrief.attempt) if not action.automatic}
    names = ", ".join(control_name(control).lower() for control in Control if control in held)
    said = [
        tr("The pass mark is {:.0f}.").format(debrief.pass_mark),
        tr("By hand: {}.").format(names) if names else tr("Nothing was worked by hand."),
    ]
    if debrief.attempt.summary["stuck"]:
        said.append(tr("The humping was not finished."))
    if lost := round(debrief.own.slow_cost):
        said.append(tr("Points lost by slow humping: {}.").format(lost))
    return " ".join(said)


def comparison(debrief: Debrief) -> Rows:
    figures: dict[str, Callable[[Marks], str]] = {
        tr("Points"): lambda marks: f"{marks.score:.0f}",
        tr("Impacts over 5 km/h"): lambda marks: str(marks.hard_impacts),
        tr("Hardest impact, km/h"): lambda marks: f"{marks.hardest_kmh:.2f}",
        tr("Catch-ups"): lambda marks: str(marks.catch_ups),
        tr("Misrouted wagons"): lambda marks: str(marks.misrouted),
        tr("Cuts stopped short"): lambda marks: str(marks.stopped_short),
        tr("Gaps, m per wagon"): lambda marks: f"{marks.gap_m_per_wagon:.1f}",
        tr("Humping time"): lambda marks: minutes_text(marks.humping_s),
    }
    rows = [(name, figure(debrief.own), figure(debrief.automatic)) for name, figure in figures.items()]
    return [("", tr("Trainee"), tr("Automatic", "control")), *rows]


def cut_rows(debrief: Debrief) -> Rows:
    attempt = debrief.attempt
    tracks = attempt.station.humps[attempt.hump or 0].bowl_tracks
    rows: Rows = [
        (tr("Cut"), tr("Tonnes"), tr("Track"), tr("N/kN"), tr("Trainee"), tr("Automatic", "control"))
    ]
    for index, cut in enumerate(attempt.cuts):
        tonnes = sum(attempt.vehicles[vehicle].mass_kg for vehicle in cut.vehicles) / 1000
        facts = str(cut.number), f"{tonnes:.0f}", tracks[cut.track].name, f"{1000 * cut.resistance:.1f}"
        own = _outcome(attempt, index, debrief.own), _outcome(debrief.reference, index, debrief.automatic)
        rows.append((*facts, *own))
    return rows


def _outcome(recording: Recording, index: int, marks: Marks) -> str:
    impact_ms = recording.cuts[index].impact_ms
    points = f"{marks.points[index]:.0f}"
    return points if impact_ms is None else f"{points}  ({tr('{:.1f} km/h').format(3.6 * impact_ms)})"


def mistake_text(mistake: Mistake) -> str:
    return f"{minutes_text(mistake.event.time_s)}  {retell(mistake.event.text)}"


def advice(mistake: Mistake) -> str:
    slower = tr("Let it out of the last retarder slower.")
    apart = tr("Push slower behind a bad runner, and brake a good one earlier.")
    return {
        EventKind.HARD_IMPACT: slower,
        EventKind.STRUCK_STOP: slower,
        EventKind.STOPPED_SHORT: tr("Brake it less, and open the retarder sooner."),
        EventKind.ENTERED_TOO_FAST: tr("Brake it more in the position before."),
        EventKind.MISROUTED: tr("Leave time between the cuts, and throw the switch as soon as it is clear."),
        EventKind.NOT_SEPARATED: apart,
        EventKind.ACCIDENT: apart,
    }.get(mistake.event.kind, "")


def way_rows(ways: tuple[Way, Way]) -> Rows:
    figures: dict[str, Callable[[Way], str]] = {
        tr("Break-up time"): lambda way: minutes_text(way.duration_s),
        tr("Half-runs"): lambda way: str(way.half_runs),
        tr("Engine's run, km"): lambda way: f"{way.distance_m / 1000:.1f}",
        tr("Energy at the wheels, kWh"): lambda way: f"{way.energy_j / 3.6e6:.1f}",
    }
    rows = [(name, *map(figure, ways)) for name, figure in figures.items()]
    return [("", tr("Over the hump"), tr("By kicks")), *rows]
