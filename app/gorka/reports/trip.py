"""A trip for print: its figures, its regime map and its charts."""

from functools import partial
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
from gorka.reports.charts import BAD, INK, MUTED, STYLE, localize_ticks, tick_text
from gorka.reports.model import Drawing, Report, Section

_REGIME_COLOURS = ("#d55e00", "#e69f00", "#009e73", "#0072b2")
_A4_IN = 297 / 25.4, 210 / 25.4
_COLUMNS = 1200


def trip_report(trip: Trip, automatic: Trip | None = None) -> Report:
    """With an `automatic` trip to compare it with, this is the debrief of one by hand."""
    found, name = summary(trip), localize(trip.case.name)
    title = tr("Debrief: {}", name) if automatic else tr("Regime map: {}", name) if trip.plan else name
    report = Report(title, [words.train_text(found)], list(map(localize, found["warnings"])))
    if automatic:
        faults = words.verdict(found, trip.case.end_m - trip.samples["head_m"][-1])
        report.parts.append(Section(" ".join(faults) or tr("Driven within all limits."), passed=not faults))
        report.add(words.comparison(found, summary(automatic)))
    else:
        report.warnings += [localize(found["failure"])] if found["failure"] else []
        report.add(words.facts_table(found))
    if passed := list(map(words.exceedance_text, found["exceedances"])):
        report.parts.append(Section(tr("Force limits passed"), passed))
    report.parts.append(Drawing(title, partial(_draw, trip=trip), 170))
    if trip.plan:
        note = tr("Notches are each locomotive's mean. Below 0 is the dynamic brake.")
        report.parts += [Section(tr("Regime map"), [note]), words.regime_table(regime_map(trip))]
    return report


def write_picture(trip: Trip, path: Path) -> None:
    with whole_file(path) as draft, rc_context(STYLE | {"font.size": 10}):
        _draw(figure := Figure(_A4_IN), trip)
        figure.suptitle(localize(trip.case.name), weight="bold")
        figure.savefig(draft, dpi=160)


def _draw(figure: Figure, trip: Trip) -> None:
    by_time = isinstance(trip.case.driving, Impact) or np.ptp(trip.samples["head_m"]) < 1
    series = Series(trip, bool(by_time))
    figure.set_layout_engine("constrained")
    speed, controls, profile, heat = figure.subplots(4, sharex=True, height_ratios=(3, 2, 1.2, 4))
    localize_ticks(speed, controls, profile, heat)
    _speeds(speed, series)
    for group, notches in enumerate(series.notches):
        colour, name = LOCOMOTIVE_COLOURS[group % len(LOCOMOTIVE_COLOURS)], tr("Locomotive {}", group + 1)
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
        scale = heat.inset_axes((1.02, 0, 0.015, 1))
        figure.colorbar(picture, scale, label=tr("Force, kN; tension is positive"))
        scale.yaxis.set_major_formatter(tick_text)
    heat.set(
        ylabel=tr("Joint"), xlabel=tr("Time, s") if by_time else tr("Place of the head, km"), xlim=(low, high)
    )
    for axes in (speed, controls, profile):
        axes.grid(linewidth=0.3)


def _speeds(axes: Axes, series: Series) -> None:
    trip, keys = series.trip, []
    if trip.plan:
        for row in regime_map(trip):
            axes.axvspan(
                row.from_m / 1e3, row.to_m / 1e3, color=_REGIME_COLOURS[row.regime], alpha=0.18, linewidth=0
            )
        keys = [
            Patch(color=_REGIME_COLOURS[each], alpha=0.3, label=localize(words.REGIME_NAMES[each]))
            for each in Regime
        ]
    axes.plot(series.x, series.speed_kmh, color=INK, linewidth=1.2, label=tr("Speed"))
    if series.wanted_kmh is not None:
        axes.plot(
            series.x, series.wanted_kmh, "--", color=MUTED, linewidth=0.8, label=tr("Wanted", sense="speed")
        )
    top_kmh = 1.3 * series.speed_kmh.max() + 1
    axes.plot(series.x, series.limit_kmh, color=BAD, linewidth=1, label=tr("Limit"))
    axes.set(ylabel=tr("Speed, km/h"), ylim=(min(series.speed_kmh.min(), 0), top_kmh))
    handles = [*axes.get_legend_handles_labels()[0], *keys]
    axes.legend(handles=handles, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)
