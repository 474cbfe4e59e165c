"""The debrief in the user's language, as the window, the PDF and the command line all tell it."""

from collections.abc import Callable, Iterable
from itertools import groupby

from gorka.analysis.humping.debrief import Debrief, Lapse, Marks, Mistake
from gorka.analysis.humping.worked import Worker
from gorka.language import localize, tr
from gorka.recording.actions import Control, actions_of
from gorka.recording.recording import EventKind, Recording
from gorka.studies.hump_or_kicks import BreakUpTrial
from gorka.units import KMH_PER_MS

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
    if debrief.brief.watch:
        return tr("This lesson is watched, and not marked")
    text = tr("Passed: {:.0f} points of 100") if debrief.passed else tr("Not passed: {:.0f} points of 100")
    return text.format(debrief.own.score)


def terms(debrief: Debrief) -> str:
    if debrief.brief.watch:
        return tr("Nothing was worked by hand.")
    said = [tr("The pass mark is {:.0f}.", debrief.pass_mark)]
    if debrief.own.left_to_automatic:
        said.append(tr("Work left to the automatic control is no pass."))
    elif debrief.is_untouched:
        said.append(tr("There is no pass without work on the controls that the task names."))
    elif debrief.own.abandoned:
        said.append(tr("An attempt that is left before its work is done is no pass."))
    if all(action.value is None for action in actions_of(debrief.attempt)):
        said.append(tr("Nothing was worked by hand."))
    for worker, text in (
        (Worker.TRAINEE, tr("By hand: {}.")),
        (Worker.NOBODY, tr("In hand, but left untouched: {}.")),
        (Worker.AUTOMATIC, tr("By the automatic control: {}.")),
    ):
        if names := _worked_by(debrief, worker):
            said.append(text.format(names))
    if debrief.attempt.summary["stuck"]:
        said.append(tr("The humping was not finished."))
    if lost := round(debrief.own.slow_cost):
        said.append(tr("Points lost by slow humping: {}.", lost))
    return " ".join(said)


def _worked_by(debrief: Debrief, worker: Worker) -> str:
    """Name the controls, each with its cuts unless it is all that it had."""
    names = []
    for control, work in debrief.worked.items():
        if cuts := [cut for cut, each in work.items() if each.worker is worker]:
            which = f" ({_cuts_text(cuts)})" if len(cuts) < len(work) else ""
            names.append(control_name(control).lower() + which)
    return ", ".join(names)


def _cuts_text(cuts: Iterable[int]) -> str:
    """Give indices as in `cuts 1–3, 5`."""
    runs = [[cut + 1 for _, cut in run] for _, run in groupby(enumerate(cuts), lambda at: at[1] - at[0])]
    numbers = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return (tr("cut {}") if numbers.isdecimal() else tr("cuts {}")).format(numbers)


def comparison(debrief: Debrief) -> Rows:
    figures: dict[str, Callable[[Marks], str]] = {
        tr("Points"): lambda marks: f"{marks.score:.0f}",
        tr("Impacts over 5 km/h"): lambda marks: str(marks.hard_impacts),
        tr("Hardest impact, km/h"): lambda marks: f"{marks.hardest_kmh:.2f}",
        tr("Catch-ups"): lambda marks: str(marks.catch_ups),
        tr("Misrouted wagons"): lambda marks: str(marks.misrouted),
        tr("Cuts stopped short"): lambda marks: str(marks.stopped_short),
        tr("Cuts stopped in a retarder"): lambda marks: str(marks.stopped_in_retarders),
        tr("Gaps, m per wagon"): lambda marks: f"{marks.gap_m_per_wagon:.1f}",
        tr("Humping time"): lambda marks: minutes_text(marks.humping_s),
    }
    rows = [(name, figure(debrief.own), figure(debrief.automatic)) for name, figure in figures.items()]
    return [("", tr("Trainee"), tr("Automatic", sense="control")), *rows]


def cut_rows(debrief: Debrief) -> Rows:
    attempt = debrief.attempt
    tracks = attempt.station.humps[attempt.hump or 0].bowl_tracks
    rows: Rows = [
        (tr("Cut"), tr("Tonnes"), tr("Track"), tr("N/kN"), tr("Trainee"), tr("Automatic", sense="control"))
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
    return points if impact_ms is None else f"{points}  ({tr('{:.1f} km/h').format(KMH_PER_MS * impact_ms)})"


def mistake_text(mistake: Mistake) -> str:
    return f"{minutes_text(mistake.event.time_s)}  {what_happened(mistake)}"


def what_happened(mistake: Mistake) -> str:
    if mistake.kind not in (Lapse.LEFT_TO_AUTOMATIC, Lapse.ABANDONED):
        return localize(mistake.event.text)
    what = control_name(mistake.control) if mistake.control else tr("The whole desk")
    if mistake.kind is Lapse.ABANDONED:
        return tr("{}: nobody worked them for {}.", what, _cuts_text(mistake.cuts))
    return tr("{}: left to the automatic control for {}.", what, _cuts_text(mistake.cuts))


def advice(mistake: Mistake) -> str:
    slower = tr("Let it out of the last retarder slower.")
    apart = tr("Push slower behind a bad runner, and brake a good one earlier.")
    advices: dict[EventKind | Lapse, str] = {
        Lapse.LEFT_TO_AUTOMATIC: tr("Only your own work earns points. Keep the Auto tick off."),
        Lapse.ABANDONED: tr("Stay at the desk until the last cut has passed."),
        Lapse.STOPPED_IN_RETARDER: tr("An engine must push it clear. Open the retarder at the exit speed."),
        EventKind.HARD_IMPACT: slower,
        EventKind.STRUCK_STOP: slower,
        EventKind.STOPPED_SHORT: tr("Brake it less, and open the retarder sooner."),
        EventKind.ENTERED_TOO_FAST: tr("Brake it more in the position before."),
        EventKind.MISROUTED: tr("Leave time between the cuts, and throw the switch as soon as it is clear."),
        EventKind.NOT_SEPARATED: apart,
        EventKind.ACCIDENT: apart,
    }
    return advices.get(mistake.kind, "")


def way_rows(ways: tuple[BreakUpTrial, BreakUpTrial]) -> Rows:
    figures: dict[str, Callable[[BreakUpTrial], str]] = {
        tr("Break-up time"): lambda way: minutes_text(way.duration_s),
        tr("Half-runs"): lambda way: str(way.half_runs),
        tr("Engine's run, km"): lambda way: f"{way.distance_m / 1000:.1f}",
        tr("Energy at the wheels, kWh"): lambda way: f"{way.energy_j / 3.6e6:.1f}",
    }
    rows = [(name, *map(figure, ways)) for name, figure in figures.items()]
    return [("", tr("Over the hump"), tr("By kicks")), *rows]
