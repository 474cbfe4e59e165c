"""The reports of verification and of fitting."""

from collections.abc import Mapping
from typing import Any

from gorka.language import localize, tr
from gorka.reports.model import Bars, Curves, Report, ReportTable
from gorka.reports.studies.study import MEASURES

Result = Mapping[str, Any]


def verification_report(found: Result) -> Report:
    report = _observations(found) if "checks" in found else _samples(found)
    report.warnings += map(localize, found["warnings"])
    return report


def _samples(found: Result) -> Report:
    dwell = found.get("wagon_dwell_min")
    sides = (tr("Physics"), tr("Norms")) if dwell else (tr("Observed"), tr("Modelled"))
    report = Report(tr("Norm-timed against physical moves") if dwell else tr("Observed against modelled"))
    if dwell and found["agrees"] is None:
        report.words.append(tr("This run gives no verdict on the dwell of a wagon."))
    elif dwell:
        figures = dwell["physics"], dwell["norms"], dwell["difference_pct"]
        told = tr(
            "A wagon stays {:.0f} min with the physics, and {:.0f} min by the norms: {:+.1f} %.", *figures
        )
        verdict = tr("They agree within 10 %.") if found["agrees"] else tr("They differ by more than 10 %.")
        report.words += [told, verdict]
    if any(own["agrees"] is not None for own in found["columns"].values()):
        report.words.append(
            tr("The U test is two-sided, at 5 %. To agree means only that no difference was found.")
        )
    else:
        report.words.append(tr("The U test gives no verdict: it takes four values on each side."))
    verdicts = {True: tr("agrees"), False: tr("differs"), None: tr("too small a sample")}
    columns = {localize(MEASURES.get(key, key)): own for key, own in found["columns"].items()}
    rows = [
        (
            name,
            *(own[side][key] for side in ("observed", "modelled") for key in ("n", "mean")),
            *(None if own["too_small"] else own[key] for key in ("u", "p")),
            verdicts[own["agrees"]],
        )
        for name, own in columns.items()
    ]
    of_sides = (text for side in sides for text in (f"{side}: n", tr("{}: mean", side)))
    headings = tr("Quantity"), *of_sides, "U", "p", tr("Verdict")
    report.add(ReportTable("u_test", headings, rows, tr("The U test"), "brief"))
    for name, own in columns.items():
        samples = {
            side: values
            for side, key in zip(sides, ("observed", "modelled"), strict=True)
            if (values := own[key]["values"])
        }
        series: dict[str, Any] = {
            side: ([v[0], *v], [100 * i / len(v) for i in range(len(v) + 1)]) for side, v in samples.items()
        }
        report.add(Curves(name, (name, tr("Share at or below, %")), series))
    return report


def _observations(found: Result) -> Report:
    checks, report = found["checks"], Report(tr("The run against observations"))
    if verdicts := [each["agrees"] for each in checks if each["agrees"] is not None]:
        report.words.append(tr("Within their tolerances: {} of {}.", sum(verdicts), len(verdicts)))
    else:
        report.words.append(tr("No observation could be judged, so there is no verdict."))
    kinds = {"stop": tr("Stop, m"), "speed": tr("Speed, km/h"), "start": tr("Start, s"), "end": tr("End, s")}
    rows = [
        (
            kinds[e["check"]],
            e["subject"],
            e["where"],
            *map(e.get, ("observed", "modelled", "difference", "tolerance")),
            {True: tr("agrees"), False: tr("differs"), None: tr("no verdict")}[e["agrees"]],
            e["remark"],
        )
        for e in checks
    ]
    figures = tr("Observed"), tr("Modelled"), tr("Difference"), tr("Tolerance")
    headings = tr("Quantity"), tr("Subject"), tr("Where"), *figures, tr("Verdict"), tr("Remark")
    shown = [each for each in checks if each["difference"] is not None and each["tolerance"]]
    names = [tr("{}: {}", each["subject"], kinds[each["check"]]) for each in shown]
    shares = [100 * each["difference"] / each["tolerance"] for each in shown]
    report.add(
        ReportTable("checks", headings, rows, tr("Observations"), "brief"),
        Bars(tr("Differences"), tr("% of the tolerance"), names, {"": shares} if shares else {}),
    )
    return report


def fit_report(found: Result) -> Report:
    report = Report(tr("Fitted to observations"), warnings=[*map(localize, found["warnings"])])
    if norms := found.get("norms"):
        keys = "minutes", "per_wagon_min", "variation"
        report.words.append(tr("Put these under 'norms' in a scenario:"))
        report.words += [
            f"  {name!r}: {{{', '.join(f'{key}: {own[key]:g}' for key in keys)}}}"
            for name, own in norms.items()
        ]
        rows = [(name, own["n"], *map(own.get, keys)) for name, own in norms.items()]
        headings = tr("Operation"), "n", tr("Fixed, min"), tr("For a wagon, min"), tr("Variation")
        report.add(ReportTable("norms", headings, rows, tr("Operation times")))
    if (mean := found.get("resistance_n_per_kn")) and mean["n"]:
        figures = mean["mean"], mean["half"] or 0.0, mean["deviation"] or 0.0
        told = tr(
            "Basic resistance: {:.2f} ± {:.2f} N/kN, with a deviation of {:.2f} between wagons.", *figures
        )
        report.words.append(told)
        rolls = [(each["line"], each["mass_t"], each["resistance_n_per_kn"]) for each in found["rolls"]]
        masses, resistances = zip(*sorted(roll[1:] for roll in rolls if roll[2] is not None), strict=True)
        axes = tr("Mass, t"), tr("Resistance, N/kN")
        report.add(
            ReportTable("rolls", (tr("Line"), *axes), rolls, tr("Rolls"), "brief"),
            Curves(tr("Resistance by mass"), axes, {"": (masses, resistances)}, "dots"),
        )
    return report
