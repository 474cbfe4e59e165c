"""The report of a study."""

from collections.abc import Mapping
from typing import Any

from gorka.language import localize, tr
from gorka.model.messages import Message
from gorka.reports.model import Bars, Curves, Report, ReportTable

MEASURES: dict[str, str] = {
    "wagon_dwell_min": Message("Dwell of a wagon, min"),
    "cost_a_day": Message("Cost of a day"),
    "receiving_min": Message("Dwell in the receiving yard, min"),
    "accumulation_min": Message("Accumulation time, min"),
    "departure_min": Message("Dwell in the departure yard, min"),
    "transit_min": Message("Dwell of transit trains, min"),
    "outside_min": Message("From due to entry, min"),
    "waits_min": Message("Waits for each train that came, min"),
    "crew_waits_min": Message("Of those, for crews, min"),
    "trains_a_day": Message("Trains that leave in a day"),
    "hump_use_pct": Message("Use of the hump, %"),
    "shunter_h_a_day": Message("Shunter-hours in a day"),
    "over_hump_pct": Message("Exchanges over the hump, %"),
}


def study_report(study: Mapping[str, Any]) -> Report:
    report, variants = Report(tr("Study: {}", study["name"])), study["variants"]
    having = {key: [each for each in variants if key in each["measures"]] for key in MEASURES}
    names = {key: localize(name) for key, name in MEASURES.items() if having[key]}
    report.words.append(
        tr(
            "Replications of each variant: {}, of {:g} h with a warm-up of {:g} h. Intervals are for 95 %.",
            *(study["replications"], study["hours"], study["warm_up_h"]),
        )
    )
    report.warnings += map(localize, study["warnings"])
    if study["replications"] < 2:
        report.warnings.append(tr("One replication is too small a sample for an interval."))
    for each in variants:
        if each["stuck"]:
            stuck = each["name"], len(each["stuck"]), *next(iter(each["stuck"].items()))
            report.warnings.append(tr("{}: replications that got stuck: {}. In number {}: {}", *stuck))
    rows, changes = [], []
    for key, name in names.items():
        for each in having[key]:
            own = each["measures"][key]
            rows.append((name, each["name"], own["mean"], own["half"]))
            if change := own["change"]:
                is_clear = change["half"] is not None and abs(change["mean"]) > change["half"]
                verdict = tr("yes") if is_clear else tr("no")
                changes.append((name, each["name"], change["mean"], change["half"], verdict))
    first = tr("Measure"), tr("Variant")
    of_changes = *first, tr("Change"), "±", tr("Beyond chance")
    report.add(
        ReportTable("means", (*first, tr("Mean"), "±"), rows, tr("Means"), "brief"),
        ReportTable("changes", of_changes, changes, tr("Changes from the first variant"), "brief"),
    )
    for key in list(names)[:2] if len(variants) > 1 else ():
        means, halves = ([v["measures"][key][part] or 0.0 for v in having[key]] for part in ("mean", "half"))
        report.add(Bars(names[key], "", [v["name"] for v in having[key]], {names[key]: means}, errors=halves))
    for key, name in names.items():
        series = {
            each["name"]: (own["edges_min"], [100 * n / sum(own["counts"]) for n in (*own["counts"], 0)])
            for each in variants
            if (own := each["histograms"].get(key))
        }
        report.add(Curves(tr("Histogram: {}", name), (name, tr("Trains, %")), series))
    runs = [
        (v["name"], n, *map(own.get, names)) for v in variants for n, own in enumerate(v["replications"], 1)
    ]
    columns = tr("Variant"), tr("Number", sense="of a replication"), *names.values()
    report.add(ReportTable("replications", columns, runs, tr("Replications"), "file"))
    return report
