"""The report of a hump check, the same for the window, the PDF and the terminal."""

from dataclasses import asdict
from typing import Any

from gorka.language import figure, tr
from gorka.model.messages import Message, joined
from gorka.reports.model import Drawing, Report, ReportTable, Section
from gorka.stations.hump.check_result import COUPLING_MS, FASTEST_MS, SLOWEST_MS, BrakingCheck, HumpCheck
from gorka.stations.hump.intervals import DividingPoint, Element, Interval
from gorka.units import KMH_PER_MS


def check_report(check: HumpCheck) -> Report:
    def draw(on: Any) -> None:
        from gorka.reports.hump_curves import Inks, draw_curves

        draw_curves(on, check, Inks())

    report = Report(title(check), _conditions(check))
    report.parts += [*verdicts(check), Section("", [braking(check)]), Drawing(tr("Curves"), draw)]
    report.add(interval_table(check), track_table(check))
    return report


def title(check: HumpCheck) -> str:
    return tr("Check of hump {}, {}", check.hump, check.station)


def _conditions(check: HumpCheck) -> list[str]:
    given = check.conditions
    return [
        tr(
            "Humping at {:.2f} m/s. Winter: {:g} °C, head wind {:g} m/s. Summer: {:g} °C, tail wind {:g}"
            " m/s.",
            *(given.speed_ms, given.winter_c, given.head_wind_ms, given.summer_c, given.tail_wind_ms),
        ),
        tr(
            "Bad runner: {:g} t, {:g} N/kN. Very good runner: {:g} t, {:g} N/kN. Both are four-axle"
            " gondolas.",
            *(given.bad_mass_t, given.bad_resistance_n_per_kn),
            *(given.good_mass_t, given.good_resistance_n_per_kn),
        ),
    ]


def verdicts(check: HumpCheck) -> list[Section]:
    return [_reach(check), _hold(check), _succession(check), _speed(check)]


def braking(check: HumpCheck) -> str:
    """Say how the intervals were got, so that they can be worked out again."""
    succession = check.succession
    tracks = (check.reaches[track].track for track in (succession.track, succession.beside))
    text = tr("The bad runners roll free to track {}, and the good one goes to track {}.", *tracks)
    used = [Message("{}: {:.0f} %", joined(" + ", names), share * 100) for names, share in succession.braking]
    return " ".join([text, tr("Retarder force used on it: {}.", joined("; ", used))]) if used else text


def _point_name(point: DividingPoint) -> str:
    return {
        Element.SWITCH: tr("switch {}", point.name),
        Element.RETARDER: tr("retarder {}", point.name),
        Element.FOULING_POINT: tr("fouling point of {}", point.name),
    }[point.element]


def interval_table(check: HumpCheck) -> ReportTable:
    columns = tr("Point"), tr("From crest, m"), tr("Bad–good, s"), tr("Good–bad, s"), tr("Needed, s")
    pairs = check.succession.intervals
    rows = [
        (
            _point_name(pair[0].point),
            figure(pair[0].point.from_m, ".0f"),
            *(None if each.interval_s is None else figure(each.interval_s, ".1f") for each in pair),
            figure(max(each.needed_s for each in pair), ".1f"),
        )
        for pair in pairs
    ]
    failed = [at for at, pair in enumerate(pairs) if not all(each.margin_s >= 0 for each in pair)]
    return ReportTable("intervals", columns, rows, tr("Intervals"), "brief", flush_right=True, failed=failed)


def track_table(check: HumpCheck) -> ReportTable:
    of_bad_runner = tr("Design point, m"), tr("Bad runner there, km/h"), tr("It stops at, m")
    pairs = list(zip(check.reaches, check.holds, strict=True))
    rows = [
        (
            reach.track,
            figure(reach.design_point_m, ".0f"),
            figure(reach.speed_ms * KMH_PER_MS, ".1f") if reach.passed else tr("stops short"),
            None if reach.stop_m is None else figure(reach.stop_m, ".0f"),
            tr("not held") if hold.share is None else figure(hold.share * 100, ".0f"),
        )
        for reach, hold in pairs
    ]
    columns = tr("Track"), *of_bad_runner, tr("Braking needed, %")
    failed = [at for at, (reach, hold) in enumerate(pairs) if not (reach.passed and hold.passed)]
    return ReportTable("tracks", columns, rows, tr("Bowl tracks"), flush_right=True, failed=failed)


def summary(check: HumpCheck) -> dict[str, Any]:
    """Return all figures, as `--json` prints them."""
    succession = check.succession
    tracks = [
        {
            "track": reach.track,
            "design_point_m": _rounded(reach.design_point_m),
            "speed_there_ms": _rounded(reach.speed_ms),
            "stop_m": _rounded(reach.stop_m),
            "braking_share": hold.share,
            "exit_ms": _rounded(hold.exit_ms),
            "entries": [asdict(entry) | {"speed_ms": _rounded(entry.speed_ms)} for entry in hold.entries],
        }
        for reach, hold in zip(check.reaches, check.holds, strict=True)
    ]
    intervals = [
        {
            "element": str(first.point.element),
            "name": first.point.name,
            "from_m": _rounded(first.point.from_m),
            "to_m": _rounded(first.point.to_m),
            "bad_good_s": _rounded(first.interval_s),
            "good_bad_s": _rounded(second.interval_s),
            "needed_s": _rounded(max(first.needed_s, second.needed_s)),
        }
        for first, second in succession.intervals
    ]
    return {
        "station": check.station,
        "hump": check.hump,
        "conditions": asdict(check.conditions),
        "passed": check.passed,
        "reaches": check.reaches[check.hard].passed,
        "holds": check.holds[check.easy].passed,
        "separates": succession.passed,
        "safe_speed_ms": check.safe_ms,
        "hard_track": check.reaches[check.hard].track,
        "interval_speed_ms": check.spaced.speed_ms if check.spaced else None,
        "bad_runner_track": check.reaches[succession.track].track,
        "good_runner_track": check.reaches[succession.beside].track,
        "easy_track": check.holds[check.easy].track,
        "braking": [
            {"retarders": list(names), "share": _rounded(share)} for names, share in succession.braking
        ],
        "intervals": intervals,
        "tracks": tracks,
        "verdicts": [
            {"passed": each.passed, "heading": each.title, "detail": each.paragraphs[0]}
            for each in verdicts(check)
        ],
    }


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 3)


def _reach(check: HumpCheck) -> Section:
    reach = check.reaches[check.hard]
    if reach.passed:
        detail = tr(
            "In winter on the hard track, {}, it passes that point, {:.0f} m from the crest, at {:.1f} km/h.",
            *(reach.track, reach.design_point_m, reach.speed_ms * KMH_PER_MS),
        )
        return Section(tr("The bad runner reaches its design point."), [detail], True)
    detail = tr(
        "In winter on the hard track, {}, it stops {:.0f} m short. Tracks where it stops short: {} of {}.",
        *(reach.track, reach.design_point_m - (reach.stop_m or 0)),
        *(sum(not each.passed for each in check.reaches), len(check.reaches)),
    )
    return Section(tr("The bad runner does not reach its design point."), [detail], False)


def _hold(check: HumpCheck) -> Section:
    hold = check.holds[check.easy]
    if hold.share is not None:
        figures = hold.track, hold.share * 100
        detail = tr(
            "In summer it needs most braking on track {}: {:.0f} % of the retarders' force.", *figures
        )
        return Section(tr("The retarders can hold the very good runner."), [detail], True)
    failed = sum(not each.passed for each in check.holds)
    count = tr("Tracks where it is not held: {} of {}.", failed, len(check.holds))
    return Section(
        tr("The retarders cannot hold the very good runner."), [f"{_not_held(hold)} {count}"], False
    )


def _not_held(hold: BrakingCheck) -> str:
    into = hold.track, hold.exit_ms * KMH_PER_MS
    if not hold.entries:
        return tr("No retarder lies on the way to track {}, and it runs in at {:.1f} km/h.", *into)
    for entry in hold.entries:
        if entry.speed_ms > entry.limit_ms:
            return tr(
                "Fully braked for track {}, it enters retarder {} at {:.2f} m/s, over the limit of {:g}.",
                *(hold.track, entry.retarder, entry.speed_ms, entry.limit_ms),
            )
    limit_kmh = round(COUPLING_MS * KMH_PER_MS, 1)
    return tr("Fully braked, it runs into track {} at {:.1f} km/h, over the limit of {:g}.", *into, limit_kmh)


def _succession(check: HumpCheck) -> Section:
    succession, tightest = check.succession, check.succession.tightest
    if tightest is None:
        return Section(tr("No cuts have to divide."), [tr("The hump has one bowl track.")], True)
    heading = (
        tr("Bad, good and bad runner keep their intervals at {:.2f} m/s.", succession.speed_ms)
        if succession.passed
        else tr("Bad, good and bad runner do not keep their intervals at {:.2f} m/s.", succession.speed_ms)
    )
    detail = _tightest(tightest)
    if not succession.passed and tightest.point.from_m < succession.bad.length_m:
        detail += " " + tr("It lies so near the crest that the wagons have not yet drawn apart.")
    return Section(heading, [detail], succession.passed)


def _tightest(interval: Interval) -> str:
    name = _point_name(interval.point)
    if interval.interval_s is None:
        return tr("A runner stops before it has cleared this point: {}.", name)
    figures = name, interval.point.from_m, interval.interval_s, interval.needed_s
    return tr(
        "Tightest point: {}, {:.0f} m from the crest, with {:.1f} s where {:.1f} s is needed.", *figures
    )


def _speed(check: HumpCheck) -> Section:
    safe_ms, spaced = check.safe_ms, check.spaced
    if spaced is None or safe_ms is None:
        detail = (
            tr("The intervals alone would allow {:.2f} m/s.", spaced.speed_ms)
            if spaced
            else tr("The intervals are not kept even at {:g} m/s.", SLOWEST_MS)
        )
        return Section(tr("No humping speed is safe for these runners."), [detail], False)
    if safe_ms < spaced.speed_ms:
        detail = tr("Any faster, and the retarders cannot hold the very good runner.")
    elif spaced.tightest and safe_ms < FASTEST_MS:
        detail = tr("Any faster, and the interval is too short here: {}.", _point_name(spaced.tightest.point))
    else:
        detail = tr("No higher speed was tried.")
    heading = tr("The highest safe humping speed is {:.2f} m/s ({:.1f} km/h).", safe_ms, safe_ms * KMH_PER_MS)
    return Section(heading, [detail], safe_ms >= check.succession.speed_ms)
