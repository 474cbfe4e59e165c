"""The debrief for print, on A4 pages."""

from pathlib import Path

from matplotlib import rc_context

from gorka.analysis.humping.debrief import Debrief
from gorka.formats.files.output import whole_file
from gorka.language import localize, tr
from gorka.reports import debrief_words as words
from gorka.reports.pages import BAD, GOOD, MUTED, Pages
from gorka.reports.plan_sheet import STYLE
from gorka.studies.hump_or_kicks import BreakUpTrial


def write_debrief(
    debrief: Debrief, path: Path, ways: tuple[BreakUpTrial, BreakUpTrial] | None = None
) -> None:
    title, inputs = localize(debrief.attempt.title), debrief.attempt.inputs
    facts = localize(debrief.attempt.station.name), inputs["temperature_c"], inputs["wind_ms"], inputs["seed"]
    with whole_file(path) as draft, rc_context(STYLE):
        pages = Pages()
        pages.paragraph(tr("Debrief: {}", title), 16, bold=True)
        pages.paragraph(tr("{}, {:g} °C, head wind {:g} m/s, seed {}", *facts), colour=MUTED)
        pages.paragraph(localize(debrief.brief.description))
        pages.paragraph(words.verdict(debrief), 13, GOOD if debrief.passed else BAD, bold=True)
        pages.paragraph(words.terms(debrief))
        pages.table(words.comparison(debrief), (0, 95, 135))
        pages.heading(tr("Mistakes") if debrief.mistakes else tr("No mistakes"))
        for mistake in debrief.mistakes:
            pages.paragraph(words.mistake_text(mistake))
            pages.paragraph(words.advice(mistake), 8.5, MUTED)
        pages.heading(tr("Points of each cut, and its speed of impact"))
        pages.table(words.cut_rows(debrief), (0, 20, 42, 70, 95, 135))
        if ways:
            pages.heading(tr("The same train in two ways"), 5)
            pages.table(words.way_rows(ways), (0, 95, 135))
        pages.save(draft, title)
