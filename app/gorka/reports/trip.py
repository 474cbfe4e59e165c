"""A trip for print: its figures, its regime map and its charts."""

from pathlib import Path

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from gorka.formats.files.output import whole_file
from gorka.language import localize, tr
from gorka.longtrain.series import LOCOMOTIVE_COLOURS, Series, force_colours, full_scale_kn
from gorka.longtrain.summary import regime_map, summary
from gorka.longtrain.trip import Impact, Regime, Trip
from gorka.reports import trip_words as words
from gorka.reports.pages import BAD, GOOD, MUTED, Pages
from gorka.reports.plan_sheet import STYLE

REGIME_COLOURS = ("#d55e00", "#e69f00", "#009e73", "#0072b2")
_A4_IN = 297 / 25.4, 210 / 25.4
_COLUMNS = 1200


def write_report(trip: Trip, path: Path, automatic: Trip | None = None) -> None:
    """With an `automatic` trip to compare it with, this is the debrief of one by hand."""
    found, name = summary(trip), localize(trip.case.name)
    title = (tr("Debrief: {}") if automatic else tr("Regime map: {}") if trip.plan else "{}").format(name)
    with whole_file(path) as draft, rc_context(STYLE):
        pages = Pages()
        pages.paragraph(title, 16, bold=True)
        pages.paragraph(words.train_text(found), colour=MUTED)
        for warning in found["warnings"]:
            pages.paragraph(localize(warning), colour=BAD)
        if found["failure"] and not automatic:
            pages.paragraph(localize(found["failure"]), colour=BAD, bold=True)
        if automatic:
            faults = words.verdict(found, trip.case.end_m - trip.samples["head_m"][-1])
            pages.paragraph(" ".join(faults) or tr("Driven within all limits."), 11, BAD if faults else GOOD)
            pages.table(words.comparison(found, summary(automatic)), (0, 60, 115))
        else:
            pages.table([("", ""), *words.facts(found), *words.plan_facts(found)], (0, 60))
        if found["exceedances"]:
            pages.heading(tr("Force limits passed"))
        for over in found["exceedances"]:
            pages.paragraph(words.exceedance_text(over))
        if trip.plan:
            pages.heading(tr("Regime map"), 4)
            pages.paragraph(
                tr("Notches are each locomotive's mean. Below 0 is the dynamic brake."), 8.5, MUTED
            )
            pages.table(words.regime_rows(regime_map(trip)), (0, 25, 48, 80, 110, 140))
        pages.figures.append(_charts(trip, title))
        pages.save(draft, title)


def write_picture(trip: Trip, path: Path) -> None:
    with whole_file(path) as draft, rc_context(STYLE):
        _charts(trip, localize(trip.case.name)).savefig(draft, dpi=160)


def _charts(trip: Trip, title: str) -> Figure:
    by_time = isinstance(trip.case.driving, Impact) or np.ptp(trip.samples["head_m"]) < 1
    series, figure = Series(trip, bool(by_time)), Figure(_A4_IN, layout="constrained")
    figure.get_layout_engine().set(rect=(0.02, 0.02, 0.96, 0.96))  # type: ignore[union-attr, call-arg]
    speed, controls, profile, heat = figure.subplots(4, sharex=True, height_ratios=(3, 2, 1.2, 4))
    figure.suptitle(title, weight="bold")
    _speeds(speed, series)
    for group, notches in enumerate(series.notches):
        colour, name = (
            LOCOMOTIVE_COLOURS[group % len(LOCOMOTIVE_COLOURS)],
            tr("Locomotive {}", group + 1),
        )
        controls.step(series.x, notches, where="post", color=colour, linewidth=1, label=name)
    braked = -8 * np.minimum(series.brake, 1)
    controls.fill_between(
        series.x, braked, step="post", color=BAD, alpha=0.3, linewidth=0, label=tr("Air brake")
    )
    controls.set(ylabel=tr("Notch"), ylim=(-8.7, 8.7), yticks=(-8, -4, 0, 4, 8))
    controls.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)
    profile.fill_between(series.x, series.height_m, series.height_m.min() - 1, color="#b9b29f", linewidth=0)
    profile.set(ylabel=tr("Height, m"))
    low, high = series.x[0], max(series.x[-1], series.x[0] + 1e-3)
    if joints := trip.force_n.shape[1]:
        scale_kn = full_scale_kn(trip)
        colours = ListedColormap(force_colours(np.linspace(-1, 1, 255)) / 255)
        picture = heat.imshow(
            series.heat_kn(low, high, _COLUMNS).T,
            colours,
            vmin=-scale_kn,
            vmax=scale_kn,
            aspect="auto",
            interpolation="nearest",
            extent=(low, high, joints + 0.5, 0.5),
        )
        figure.colorbar(
            picture, heat.inset_axes((1.02, 0, 0.015, 1)), label=tr("Force, kN; tension is positive")
        )
    heat.set(
        ylabel=tr("Joint"), xlabel=tr("Time, s") if by_time else tr("Place of the head, km"), xlim=(low, high)
    )
    for axes in (speed, controls, profile):
        axes.grid(linewidth=0.3)
    return figure


def _speeds(axes: Axes, series: Series) -> None:
    trip, keys = series.trip, []
    if trip.plan:
        for leg in regime_map(trip):
            axes.axvspan(
                leg.from_m / 1e3, leg.to_m / 1e3, color=REGIME_COLOURS[leg.regime], alpha=0.18, linewidth=0
            )
        keys = [
            Patch(color=REGIME_COLOURS[each], alpha=0.3, label=words.regime_name(each)) for each in Regime
        ]
    axes.plot(series.x, series.speed_kmh, color="#1f2933", linewidth=1.2, label=tr("Speed"))
    if series.wanted_kmh is not None:
        axes.plot(
            series.x, series.wanted_kmh, "--", color=MUTED, linewidth=0.8, label=tr("Wanted", sense="speed")
        )
    top_kmh = 1.3 * series.speed_kmh.max() + 1
    axes.plot(series.x, series.limit_kmh, color=BAD, linewidth=1, label=tr("Limit"))
    axes.set(ylabel=tr("Speed, km/h"), ylim=(min(series.speed_kmh.min(), 0), top_kmh))
    handles = [*axes.get_legend_handles_labels()[0], *keys]
    axes.legend(handles=handles, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)
