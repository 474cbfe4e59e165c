"""A trip in words and tables, for the terminal, the window and print. Most take its `summary`."""

from typing import Any

from gorka.language import figure, localize, tr
from gorka.longtrain.summary import RegimeRow, saved_pct
from gorka.longtrain.trip import Ending
from gorka.model.messages import Message
from gorka.reports.model import ReportTable
from gorka.units import KMH_PER_MS

Summary = dict[str, Any]
REGIME_NAMES = (
    Message("Power", sense="regime"),
    Message("Hold", sense="regime"),
    Message("Coast", sense="regime"),
    Message("Brake", sense="regime"),
)


def time_text(time_s: float) -> str:
    if time_s < 60:
        return tr("{:g} s", round(time_s, 2))
    minutes, seconds = divmod(round(time_s), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}" if minutes >= 60 else f"{minutes}:{seconds:02}"


def train_text(found: Summary) -> str:
    return tr(
        "{:vehicle|vehicles}, {:.0f} t, {:.0f} m", found["vehicles"], found["mass_t"], found["length_m"]
    )


def facts(found: Summary) -> list[tuple[str, str]]:
    km = found["distance_m"] / 1e3
    endings = {
        Ending.ARRIVED: tr("{:.2f} km, to the end", km),
        Ending.STOPPED: tr("{:.2f} km, then at rest", km),
        Ending.STALLED: tr("{:.2f} km, then stalled", km),
        Ending.ROLLED_BACK: tr("{:.2f} km, then rolled back", km),
        Ending.UNDER_WAY: tr("{:.2f} km, still moving", km),
    }

    def peak(force_kn: float, joint: int) -> str:
        return tr("{:.0f} kN at joint {}", force_kn, joint) if joint else tr("{:.0f} kN", 0)

    return [
        (tr("Distance"), endings[found["ending"]]),
        (tr("Running time"), time_text(found["running_s"])),
        (tr("Top speed"), tr("{:.1f} km/h", found["top_kmh"])),
        (tr("Mean speed"), tr("{:.1f} km/h", found["mean_kmh"])),
        (tr("Over the speed limit"), tr("{:.1f} km/h", found["over_speed_kmh"])),
        (tr("Energy of traction"), tr("{:.0f} kWh", found["energy_kwh"])),
        (tr("Most tension"), peak(found["tension_kn"], found["tension_joint"])),
        (tr("Most compression"), peak(found["compression_kn"], found["compression_joint"])),
        (tr("Force limits passed"), str(len(found["exceedances"]))),
    ]


def plan_facts(found: Summary) -> list[tuple[str, str]]:
    if not (plan := found["plan"]):
        return []
    others = (tr("Flat out"), "flat_out"), (tr("At a steady speed"), "steady")
    driven_pct = (saved_pct(found["energy_kwh"], plan[f"{key}_kwh"]) for _, key in others)

    def saving(key: str) -> str:
        figures = plan[f"{key}_kwh"], time_text(plan[f"{key}_s"]), plan[f"saved_on_{key}_pct"]
        return tr("{:.0f} kWh in {}; the plan saves {:.1f} %", *figures)

    return [
        (tr("The plan"), tr("{:.0f} kWh in {}", plan["energy_kwh"], time_text(plan["running_s"]))),
        *((name, saving(key)) for name, key in others),
        (tr("Saved as driven"), tr("{:.1f} % on flat out, {:.1f} % on a steady speed", *driven_pct)),
        (tr("Corrections for forces"), str(plan["corrections"])),
    ]


def facts_table(found: Summary) -> ReportTable:
    return ReportTable("facts", ("", ""), [*facts(found), *plan_facts(found)])


def comparison(own: Summary, other: Summary) -> ReportTable:
    rows = [(*mine, theirs) for mine, (_, theirs) in zip(facts(own), facts(other), strict=True)]
    return ReportTable("comparison", ("", tr("By hand"), tr("Automatic", sense="driving")), rows)


def verdict(found: Summary, short_m: float) -> list[str]:
    """Judge a trip by hand, which ended so far short of the end. Nothing to blame gives no sentence."""
    faults = [
        (found["exceedances"], tr("Couplers were loaded beyond their limits. Move the handles more slowly.")),
        (found["over_speed_kmh"] > 2, tr("The speed limit was passed. The brakes of a long train act late.")),
        (found["ending"] == Ending.ROLLED_BACK, tr("The train rolled back. Hold it with the air brake.")),
        (found["ending"] != Ending.ARRIVED, tr("The trip ended {:.2f} km short.", short_m / 1e3)),
    ]
    if found["ending"] == Ending.ARRIVED:
        faults.append((found["failure"], localize(found["failure"])))
    return [text for holds, text in faults if holds]


def exceedance_text(over: Summary) -> str:
    worst = time_text(over["time_s"]), over["force_kn"], over["limit_kn"], over["joint"], *over["between"]
    where = over["location_m"] / 1e3, over["head_m"] / 1e3
    told = [
        tr("{}: tension of {:.0f} kN, limit {:.0f}, at joint {}, between {} and {}.", *worst)
        if over["kind"] == "tension"
        else tr("{}: compression of {:.0f} kN, limit {:.0f}, at joint {}, between {} and {}.", *worst),
        tr("The joint is then at km {:.2f}, and the head at km {:.2f}.", *where),
        tr("It began at {}, at joint {}.", time_text(over["from_s"]), over["first_joint"]),
    ]
    if over["from_joint"] < over["to_joint"]:
        spread = (over[key] for key in ("from_joint", "to_joint", "greatest_kn", "greatest_joint"))
        told.append(tr("Limits were passed from joint {} to {}, with up to {:.0f} kN at joint {}.", *spread))
    return " ".join(told)


def regime_table(regimes: list[RegimeRow]) -> ReportTable:
    columns = tr("Head at km"), tr("Time"), tr("Regime"), tr("km/h"), tr("Notches"), tr("Air brake")
    rows = [
        (
            figure(row.from_m / 1e3, ".2f"),
            "{}:{:02}".format(*divmod(round(row.from_s), 60)),
            REGIME_NAMES[row.regime],
            f"{KMH_PER_MS * row.from_ms:.0f} → {KMH_PER_MS * abs(row.to_ms):.0f}",
            " / ".join(map(str, row.notches)),
            f"{100 * row.handle:.0f} %" if row.handle else "",
        )
        for row in regimes
    ]
    return ReportTable("regime_map", columns, rows)
