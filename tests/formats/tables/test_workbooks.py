"""A cell means what the user sees in it, in every kind of workbook."""

import random
import zipfile

import pytest

import gorka
from gorka.formats.drafts.sources import read_sources
from gorka.formats.kinds import kind_of
from gorka.formats.longtrain.case_file import read_case
from gorka.formats.tables.workbooks.read import workbook_sheets
from gorka.model.errors import InputError
from support.workbooks import CELLS, FORMULAS, KINDS, SAVED, workbook

HEAD = ["number", "destination", "tare_t", "cargo_t"]


def figures(path, keys=("destination", "tare_t", "cargo_t")):
    return [tuple(wagon[key] for key in keys) for wagon in gorka.consist(path)["wagons"]]


def ods(path, rows):
    names = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    head = "".join(f"<table:table-cell><text:p>{name}</text:p></table:table-cell>" for name in HEAD)
    table = f'<table:table table:name="A"><table:table-row>{head}</table:table-row>{rows}</table:table>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:document-content {names}>{table}</office:document-content>")
    return path


@pytest.mark.parametrize("kind", KINDS)
def test_formats_times_and_formulas_are_read_as_they_are_shown(kind):
    path = SAVED / f"cells.{kind}"
    cells, formulas = workbook_sheets(path.read_bytes(), path, "a table")
    assert [line.seen(1) for line in cells.lines] == [seen for *_, seen in CELLS]
    assert [line.seen(1) for line in formulas.lines] == [seen for _, seen in FORMULAS]


@pytest.mark.parametrize("kind", KINDS)
def test_a_printed_form_with_merges_and_hidden_parts(kind):
    path = SAVED / f"wagons.{kind}"
    assert kind_of(path) == "consist"
    assert figures(path, ("destination", "tare_t", "cargo_t", "no_hump")) == [
        ("01230", 23.5, 69, True),
        ("01230", 24, 69, True),
        ("Итого-Сервис", 25.5, 0, False),
    ]
    assert gorka.consist(path)["warnings"][0] == (
        f"wagons.{kind}: Columns not read: 'Собственник'. Rows not read: #8 'Итого'. "
        "Hidden or filtered rows are read too: #6. Hidden columns are read too: 'Масса, кг тара'. "
        "Sheets not read: 'Заметки'. Hidden sheets not read: 'Вчера'."
    )
    (source,) = read_sources(path)
    assert [(row["destination"], row["tare_t"], row["cargo_t"]) for row in source.rows()][1:] == [
        ("01230", "24", "69"),
        ("Итого-Сервис", "25.5", "0"),
    ]


def test_a_formula_with_no_stored_value_is_refused_by_its_cell(tmp_path):
    workbook(tmp_path / "a.xlsx", A=[HEAD, [60000015, "Port", 24, "=90-24"]])
    cell = '<table:table-cell table:number-columns-repeated="3" office:value="24"/>'
    row = f'<table:table-row>{cell}<table:table-cell table:formula="of:=90-24"/></table:table-row>'
    # The saved ones are from XlsxWriter, which stores 0, and xlwt, which stores an empty text.
    for path in (tmp_path / "a.xlsx", ods(tmp_path / "a.ods", row), *SAVED.glob("uncalculated.*")):
        with pytest.raises(InputError, match="line 2: cell D2 has a formula with no stored value"):
            gorka.consist(path)


def test_a_formula_or_an_error_that_is_not_needed_does_no_harm(tmp_path):
    rows = [[*HEAD, "price"], [60000015, "Port", 24, 69, "=D2*9"], [60000023, "Port", 24, 60, "#REF!"]]
    workbook(tmp_path / "a.xlsx", A=[*rows, ["Total", None, "=SUM(C2:C3)"]])
    assert figures(tmp_path / "a.xlsx") == [("Port", 24, 69), ("Port", 24, 60)]


def test_a_percent_format_gives_the_gradient_that_is_seen(tmp_path):
    rows = [[30.5, (0.0455, "0.000%")], [60, (0.01225, "0.000%")], [1200, (0.0006, "0.000%")]]
    workbook(tmp_path / "p.xlsx", A=[["length_m", "Gradient, %"], *rows])
    rolled = gorka.roll(tmp_path / "p.xlsx", mass_t=80, resistance_n_per_kn=1.5, speed_ms=1.5, at_m=[50])
    fall_m = 30.5 * 0.0455 + 19.5 * 0.01225 - 50 * 0.0015
    gravity = 9.81 * 80 / (80 + 4 * 0.42)  # less what the wheelsets take
    assert rolled["points"][0]["speed_ms"] == pytest.approx((1.5**2 + 2 * gravity * fall_m) ** 0.5, abs=0.01)


def test_a_train_case_reads_percent_formats_and_names_a_second_sheet(tmp_path):
    rows = [["location_m", "gradient"], [0, (0.008, "0.0%")], [9000, (-0.004, "0.0%")]]
    workbook(tmp_path / "line.xlsx", Up=rows, Down=rows)
    (tmp_path / "c.yaml").write_text(
        "format: gorka-train\nversion: 1\nvehicles: {L: {model: 2TE116}}\nconsist: [{vehicle: L}]\n"
        "line: {gradients: line.xlsx}\n"
    )
    case = read_case(tmp_path / "c.yaml")
    assert case.line.rises == ((0, 0.008), (9000, -0.004))
    assert case.warnings == ("line.xlsx: Sheets not read: 'Down'.",)


def test_cells_merged_across_columns(tmp_path):
    rows = [
        ["number", None, "destination", "cargo name", "cargo_t"],
        [60000015, None, "Port", "coal", 69],
        ["Second half"],
        [60000023, None, "Port", "empty"],
    ]
    workbook(tmp_path / "a.xlsx", ["A1:B1", "A2:B2", "A3:E3", "A4:B4", "D4:E4"], A=rows)
    assert figures(tmp_path / "a.xlsx", ["cargo_t"]) == [(69,), (0,)]
    warnings = gorka.consist(tmp_path / "a.xlsx")["warnings"]
    assert warnings[0] == "a.xlsx: Rows not read: #3 'Second half'."
    assert not any("cargo mass" in warning for warning in warnings)
    workbook(tmp_path / "b.xlsx", ["C2:D2"], A=[HEAD, [60000015, "Port", 92]])
    with pytest.raises(InputError, match="'92' is merged across both tare_t and cargo_t"):
        gorka.consist(tmp_path / "b.xlsx")


def test_a_stored_number_keeps_its_decimal_point_among_typed_commas(tmp_path):
    head = ["number", "destination", "tare_t", "load, kg"]
    workbook(tmp_path / "a.xlsx", A=[head, [60000015, "Port", "23,5", 500.125]])
    assert figures(tmp_path / "a.xlsx") == [("Port", 23.5, 0.500125)]


def test_repeats_in_an_ods_file_cost_nothing_and_are_limited(tmp_path):
    empty = '<table:table-cell table:number-columns-repeated="16384"/>'
    full = '<table:table-cell table:number-columns-repeated="4" office:value="24"/>'
    many = '<table:table-row table:number-rows-repeated="1048000">{}</table:table-row>'
    path = ods(tmp_path / "a.ods", f"<table:table-row>{full}</table:table-row>{many.format(empty)}")
    assert figures(path) == [("24", 24, 24)]
    with pytest.raises(InputError, match="more than 200,000 rows"):
        gorka.consist(ods(tmp_path / "b.ods", many.format(full)))


def test_columns_past_the_limit_are_told(tmp_path):
    workbook(tmp_path / "a.xlsx", A=[HEAD, [60000015, "Port", 24, 69, *[None] * 300, "far"]])
    assert "Columns after the first 256 are not read" in gorka.consist(tmp_path / "a.xlsx")["warnings"][0]


@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_workbook_gets_one_message(tmp_path, kind):
    whole, chance, path = (SAVED / f"wagons.{kind}").read_bytes(), random.Random(1), tmp_path / f"a.{kind}"
    for _ in range(15):
        path.write_bytes(whole[: chance.randrange(16, len(whole) // 2)])
        with pytest.raises(InputError, match="damaged or cut off"):
            gorka.consist(path)
