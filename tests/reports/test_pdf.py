"""Reports as PDF, read back."""

import subprocess
import sys

import pytest
from pypdf import PdfReader
from reportlab.pdfbase.pdfmetrics import stringWidth

from gorka.reports.model import Bars, Curves, Report, ReportTable, Section
from gorka.reports.pdf import write_pdf
from support.russian import speaking_russian

ODD = r"<b>&amp; $x$ Ёж → 5"
A4_PT = 595.3, 841.9


@pytest.fixture
def printed(tmp_path):
    def pages(*parts, title="Title", words=()):
        write_pdf(Report(title, list(words), parts=list(parts)), tmp_path / "a.pdf")
        return PdfReader(tmp_path / "a.pdf").pages

    return pages


def boxes(page):
    """Return the left end, the right end and the height on the page of each line of text."""
    lines = []

    def see(text, matrix, text_matrix, font, size):
        if text.strip():
            left, font = matrix[4] + text_matrix[4], font["/BaseFont"].partition("+")[2]
            lines.append((left, left + stringWidth(text.strip(), font, size), matrix[5] + text_matrix[5]))

    page.extract_text(visitor_text=see)
    return lines


def test_a_long_table_runs_over_pages_and_repeats_its_headings(printed):
    pages = printed(ReportTable("t", ("Train", "Mass"), [(f"n{row}x", 1.5) for row in range(150)], "Trains"))
    texts = [page.extract_text() for page in pages]
    assert len(texts) > 2
    assert all("Train" in text and "Mass" in text for text in texts)
    assert all("".join(texts).count(f"n{row}x") == 1 for row in range(150))


def test_long_words_and_wide_tables_stay_on_the_page_and_lose_nothing(printed):
    wide = ReportTable(
        "w", [f"Heading{at}" for at in range(30)], [[f"Сортировочная{at}" for at in range(30)]]
    )
    tall = ReportTable("t", ("a", "b"), [("Ж" * 400, "yy " * 4000)])
    pages = printed(wide, tall, title="Ю" * 200, words=["Щ" * 300])
    for left, right, height in (box for page in pages for box in boxes(page)):
        assert 30 < left < right < A4_PT[0] - 30
        assert 15 < height < A4_PT[1] - 30
    text = "".join("".join(page.extract_text() for page in pages).split())
    assert [text.count(each) for each in ("Ж", "yy", "Ю", "Щ")] == [400, 4000, 200, 300]
    assert all(f"Сортировочная{at}" in text for at in range(30))


def test_a_users_text_is_found_as_it_was_typed(printed):
    table = ReportTable("t", (ODD, "b"), [(ODD, f"{ODD} {'long ' * 40}")], ODD)
    (page,) = printed(Section(ODD, [ODD]), table, title=ODD, words=[ODD])
    assert page.extract_text().count(ODD) == 8
    (page,) = printed(Bars(ODD, ODD, [ODD], {ODD: [1.0], "other": [2.0]}))
    assert page.extract_text().replace(" ", "").count(ODD.replace(" ", "")) == 4


@speaking_russian()
def test_figures_follow_the_language_in_tables_and_charts(printed):
    table = ReportTable("t", ("a", "b"), [(33.5, 0.25)])
    (page,) = printed(
        table, Curves("c", ("x", "y"), {"": ([0, 8000], [0.0, 1.0])}), Bars("b", "", ["n"], {"": [7.5]})
    )
    text = " ".join(page.extract_text().split())
    assert all(each in text for each in ("33,5", "0,25", "0,4", "4 000", "7,5"))
    assert "." not in text


def test_building_a_report_loads_no_drawing_library():
    modules = "debrief, hump_check, trip_words, shift_tables; from gorka.reports.studies import capacity"
    code = f"import sys; from gorka.reports import {modules}, verification; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"matplotlib", "reportlab"} & set(loaded.split())
