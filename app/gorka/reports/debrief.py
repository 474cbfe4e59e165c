"""The debrief of an attempt at the hump desk, the same for the window, the PDF and the terminal."""

from collections.abc import Callable, Iterable
from itertools import groupby

from gorka.analysis.humping.debrief import Debrief, Lapse, Marks, Mistake
from gorka.analysis.humping.worked import Worker
from gorka.language import figure, localize, tr
from gorka.recording.actions import Control, actions_of
from gorka.recording.recording import EventKind, Recording
from gorka.reports.model import Report, ReportTable, Section
from gorka.studies.hump_or_kicks import BreakUpTrial
from gorka.units import J_PER_KWH, KMH_PER_MS


def debrief_report(debrief: Debrief, ways: tuple[BreakUpTrial, BreakUpTrial] | None = None) -> Report:
    attempt, mistakes = debrief.attempt, debrief.mistakes
    facts = attempt.station.name, *(attempt.inputs[key] for key in ("temperature_c", "wind_ms", "seed"))
    words = [tr("{}, {:g} °C, head wind {:g} m/s, seed {}", *facts), localize(debrief.brief.description)]
    report = Report(tr("Debrief: {}", attempt.title), words)
    report.parts += [Section(verdict(debrief), [terms(debrief)], debrief.passed), comparison(debrief)]
    rows = [(minutes_text(each.event.time_s), what_happened(each), advice(each)) for each in mistakes]
    report.parts.append(
        ReportTable("mistakes", ("",) * 3, rows, tr("Mistakes")) if rows else Section(tr("No mistakes"))
    )
    report.add(_cuts(debrief), *([ways_table(ways)] if ways else []))
    return report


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
    return tr(
        "Passed: {:.0f} points of 100" if debrief.passed else "Not passed: {:.0f} points of 100",
        debrief.own.score,
    )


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
    if names := _worked_by(debrief, Worker.TRAINEE):
        said.append(tr("By hand: {}.", names))
    if names := _worked_by(debrief, Worker.NOBODY):
        said.append(tr("In hand, but left untouched: {}.", names))
    if names := _worked_by(debrief, Worker.AUTOMATIC):
        said.append(tr("By the automatic control: {}.", names))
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
    return tr("cut {}" if numbers.isdecimal() else "cuts {}", numbers)


def comparison(debrief: Debrief) -> ReportTable:
    figures: dict[str, Callable[[Marks], str]] = {
        tr("Points"): lambda marks: figure(marks.score, ".0f"),
        tr("Impacts over 5 km/h"): lambda marks: str(marks.hard_impacts),
        tr("Hardest impact, km/h"): lambda marks: figure(marks.hardest_kmh, ".2f"),
        tr("Catch-ups"): lambda marks: str(marks.catch_ups),
        tr("Misrouted wagons"): lambda marks: str(marks.misrouted),
        tr("Cuts stopped short"): lambda marks: str(marks.stopped_short),
        tr("Cuts stopped in a retarder"): lambda marks: str(marks.stopped_in_retarders),
        tr("Gaps, m per wagon"): lambda marks: figure(marks.gap_m_per_wagon, ".1f"),
        tr("Humping time"): lambda marks: minutes_text(marks.humping_s),
    }
    rows = [(name, text(debrief.own), text(debrief.automatic)) for name, text in figures.items()]
    columns = "", tr("Trainee"), tr("Automatic", sense="control")
    return ReportTable("comparison", columns, rows, flush_right=True)


def _cuts(debrief: Debrief) -> ReportTable:
    attempt = debrief.attempt
    tracks = attempt.station.humps[attempt.hump or 0].bowl_tracks
    rows = [
        (
            str(cut.number),
            figure(sum(attempt.vehicles[vehicle].mass_kg for vehicle in cut.vehicles) / 1000, ".0f"),
            tracks[cut.track].name,
            figure(1000 * cut.resistance, ".1f"),
            _outcome(attempt, index, debrief.own),
            _outcome(debrief.reference, index, debrief.automatic),
        )
        for index, cut in enumerate(attempt.cuts)
    ]
    columns = (
        tr("Cut"),
        tr("Tonnes"),
        tr("Track"),
        tr("N/kN"),
        tr("Trainee"),
        tr("Automatic", sense="control"),
    )
    title = tr("Points of each cut, and its speed of impact")
    return ReportTable("cuts", columns, rows, title, flush_right=True)


def _outcome(recording: Recording, index: int, marks: Marks) -> str:
    impact_ms = recording.cuts[index].impact_ms
    points = figure(marks.points[index], ".0f")
    return points if impact_ms is None else tr("{}  ({:.1f} km/h)", points, KMH_PER_MS * impact_ms)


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


def ways_table(ways: tuple[BreakUpTrial, BreakUpTrial]) -> ReportTable:
    figures: dict[str, Callable[[BreakUpTrial], str]] = {
        tr("Break-up time"): lambda way: minutes_text(way.duration_s),
        tr("Half-runs"): lambda way: str(way.half_runs),
        tr("Engine's run, km"): lambda way: figure(way.distance_m / 1000, ".1f"),
        tr("Energy at the wheels, kWh"): lambda way: figure(way.energy_j / J_PER_KWH, ".1f"),
    }
    rows = [(name, *map(text, ways)) for name, text in figures.items()]
    columns = "", tr("Over the hump"), tr("By kicks")
    return ReportTable("ways", columns, rows, tr("The same train in two ways"), flush_right=True)
