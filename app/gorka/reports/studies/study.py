"""The report of a study."""

from collections.abc import Mapping
from typing import Any

from gorka.language import localize, tr
from gorka.reports.model import Bars, Curves, Report, ReportTable


def measure_names() -> dict[str, str]:
    return {
        "wagon_dwell_min": tr("Dwell of a wagon, min"),
        "cost_a_day": tr("Cost of a day"),
        "receiving_min": tr("Dwell in the receiving yard, min"),
        "accumulation_min": tr("Accumulation time, min"),
        "departure_min": tr("Dwell in the departure yard, min"),
        "transit_min": tr("Dwell of transit trains, min"),
        "outside_min": tr("From due to entry, min"),
        "waits_min": tr("Waits for each train that came, min"),
        "crew_waits_min": tr("Of those, for crews, min"),
        "trains_a_day": tr("Trains that leave in a day"),
        "hump_use_pct": tr("Use of the hump, %"),
        "shunter_h_a_day": tr("Shunter-hours in a day"),
        "over_hump_pct": tr("Exchanges over the hump, %"),
    }


def study_report(study: Mapping[str, Any]) -> Report:
    report, variants = Report(tr("Study: {}", study["name"])), study["variants"]
    names = {
        key: name
        for key, name in measure_names().items()
        if any(key in each["measures"] for each in variants)
    }
    told = tr("Replications of each variant: {}, of {:g} h with a warm-up of {:g} h. Intervals are for 95 %.")
    report.words.append(told.format(study["replications"], study["hours"], study["warm_up_h"]))
    report.warnings += map(localize, study["warnings"])
    if study["replications"] < 2:
        report.warnings.append(tr("One replication is too small a sample for an interval."))
    rows, changes = [], []
    for each in variants:
        if each["stuck"]:
            number, reason = next(iter(each["stuck"].items()))
            stuck = tr("{}: replications that got stuck: {}. In number {}: {}")
            report.warnings.append(
                stuck.format(localize(each["name"]), len(each["stuck"]), number, localize(reason))
            )
    for key, name in names.items():
        for each in (each for each in variants if key in each["measures"]):
            own = each["measures"][key]
            rows.append((name, localize(each["name"]), own["mean"], own["half"]))
            if change := own["change"]:
                is_clear = change["half"] is not None and abs(change["mean"]) > change["half"]
                changes.append(
                    (
                        name,
                        localize(each["name"]),
                        change["mean"],
                        change["half"],
                        tr("yes") if is_clear else tr("no"),
                    )
                )
    heads = tr("Measure"), tr("Variant")
    report.add(
        ReportTable("means", tr("Means"), (*heads, tr("Mean"), "±"), rows, "brief"),
        ReportTable(
            "changes",
            tr("Changes from the first variant"),
            (*heads, tr("Change"), "±", tr("Beyond chance")),
            changes,
            "brief",
        ),
    )
    for key in list(names)[:2] if len(variants) > 1 else ():
        having = [each for each in variants if key in each["measures"]]
        means, halves = ([each["measures"][key][part] or 0.0 for each in having] for part in ("mean", "half"))
        report.add(
            Bars(
                names[key],
                "",
                [localize(each["name"]) for each in having],
                {names[key]: means},
                errors=halves,
            )
        )
    for key, name in names.items():
        series: dict[str, Any] = {
            localize(each["name"]): (
                own["edges_min"],
                [100 * count / sum(own["counts"]) for count in (*own["counts"], 0)],
            )
            for each in variants
            if (own := each["histograms"].get(key))
        }
        report.add(Curves(tr("Histogram: {}", name), (name, tr("Trains, %")), series))
    each_run: list[tuple[Any, ...]] = [
        (localize(v["name"]), n, *map(own.get, names))
        for v in variants
        for n, own in enumerate(v["replications"], 1)
    ]
    report.add(
        ReportTable(
            "replications",
            tr("Replications"),
            (tr("Variant"), tr("Number", sense="of a replication"), *names.values()),
            each_run,
            "file",
        )
    )
    return report
