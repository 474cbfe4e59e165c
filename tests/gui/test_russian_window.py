"""No English word, raw key or decimal point is left in the Russian window, and a user's names stay."""

import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QPainter
from PySide6.QtTest import QTest

from gorka.analysis.shift_index import is_half_run
from gorka.formats.bundled import names_in
from gorka.formats.drafts.draft import open_draft
from gorka.formats.station_file import load_station, station_text
from gorka.formats.tour_file import load_tour
from gorka.gui.model.runs import Run
from gorka.gui.model.selection import Topic
from gorka.gui.startup import speak
from gorka.gui.widgets.form import figures, number
from gorka.model.errors import InputError
from gorka.model.orders import CloseTrack
from gorka.resources import SCENARIOS, TOURS
from gorka.scene.drawing.labels import Label
from gorka.scene.picking import Pick
from gorka.stations.editing.places import rebuilt
from support.window_driver import until
from support.window_texts import on_every_tab, texts_of

_KEYS = "Ctrl Shift Alt Esc Space Home End Left Right Up Down PgUp PgDown Enter Return Del Backspace Tab"
# The way back to English, and a command of pyqtgraph's that is never shown.
_MEANT = {"English", "Language / Язык", "Export", "Export..."}
_FILES = re.compile(r"(?<!\w)/\S+|\S*\.[a-z]\w*|\b[0-9a-f]{16}\b")  # and a digest
_DECIMAL_POINT = re.compile(r"(?<![\w.])\d+\.\d+(?!\.?\d)")  # and not a date, an address or the retarder U1.1


def faults_in(texts, names=()):
    """Return the texts with a decimal point, or with a Latin word that is no file, key cap or own name."""
    allowed = {"Gorka", "Dask", "Excel", "Windows", *_KEYS.split(), *names}

    def is_faulty(text):
        words = set(re.findall(r"[A-Za-z_]*[a-z][A-Za-z_]+|[A-Z][a-z]", text)) - allowed
        return words or _DECIMAL_POINT.search(text)

    return sorted(text for text in texts - _MEANT if is_faulty(_FILES.sub("", text)))


def assert_russian(texts, *names):
    assert not (faults := faults_in(texts, names)), "\n".join(faults)


@pytest.fixture(autouse=True)
def painted(gorka_app, monkeypatch):
    """Speak Russian, and note each text that is painted, in a chart or in the scene."""
    texts, draw = set(), QPainter.drawText

    def noting(painter, *given):
        texts.update(each for each in given if isinstance(each, str))
        return draw(painter, *given)

    def labelling(kind, text, *given, **named):
        texts.add(text)
        return make_label(kind, text, *given, **named)

    make_label = Label.__new__
    monkeypatch.setattr(Label, "__new__", labelling)
    monkeypatch.setattr(QPainter, "drawText", noting)
    speak("ru")
    yield texts
    speak("en")


def inspect(user, choices):
    found = set()
    for choice in choices:
        user.selection.choose(choice)
        found |= on_every_tab(user.panel.inspector)
    return found


def look_around(user):
    """Turn to every tab of every workspace, and then open each dialog."""
    found = set()
    user.bench.board.set_wanted(True)
    for workspace in user.model.workspaces:
        user.model.switch_to(workspace)
        found |= on_every_tab(user.window)
    for name, action in user.bench.actions.items():
        if action.isEnabled() and (action.text().endswith("…") or name == "keys"):
            action.trigger()
            for dialog in user.dialogs():
                found |= texts_of(dialog)
                dialog.reject()
            user.bench.work.stop()
            user.wait()
    return found


def test_the_check_finds_english_keys_and_decimal_points():
    faulty = {"Путь Depot", "gondola", "Род: «break_up»", "day-shift", "3.4 км/ч", "Равно 3.4."}
    sound = {"3,4 км/ч", "3 533 т", "02.01.2027", "127.0.0.1", "Сохранён /tmp/a/b.yaml", "Путь P1 (Ctrl+F)"}
    assert faults_in(faulty | sound) == sorted(faulty)


@pytest.mark.parametrize(("code", "shown"), [("ru", "3,4 км"), ("en", "3.4 км")])
@pytest.mark.parametrize("typed", ["3,4", "3.4"])
def test_a_number_field_takes_a_point_or_a_comma(qtbot, code, shown, typed):
    speak(code)
    qtbot.addWidget(box := number(0, 0, 100, "км"))
    box.selectAll()
    QTest.keyClicks(box, f"{typed}\r")
    assert (box.value(), box.text(), QLocale().name()[:2]) == (3.4, shown, code)


@pytest.mark.parametrize(
    ("code", "typed", "read"),
    [
        ("ru", "12,5", (12.5,)),
        ("ru", "50,9051 7,0213", (50.9051, 7.0213)),
        ("ru", "50.9051,7.0213", (50.9051, 7.0213)),
        ("ru", "50,100,200", (50, 100, 200)),
        ("ru", "12,5; 50, 60.5", (12.5, 50, 60.5)),
        ("en", "50,100", (50, 100)),
        ("en", "12,5 50", (12.5, 50)),
    ],
)
def test_a_typed_list_takes_points_or_commas(code, typed, read):
    speak(code)
    assert figures(typed, "", ()) == read
    with pytest.raises(InputError):
        figures(typed, "", (), len(read) + 1)


def test_a_humping_is_shown_in_russian(painted, user, demo_recording):
    user.clock.seek(150)
    switch = next(i for i, node in enumerate(demo_recording.station.graph.nodes) if node.kind.is_switch)
    wagon = demo_recording.cuts[2].vehicles[0]
    found = inspect(user, [Pick("switch", switch), Pick("retarder", 0), Pick("vehicle", wagon)])
    found |= look_around(user)
    user.bench.actions["check"].trigger()
    (form,) = user.dialogs()
    until(lambda: form.check)
    found |= on_every_tab(form)
    form.reject()
    user.bench.actions["hump"].trigger()
    (form,) = user.dialogs()
    user.click(form.consists.sample_button)
    until(lambda: form.consists.files)
    found |= texts_of(form)
    form.reject()
    assert {"Отцепы", "скорость, км/ч", "Условия"} <= found
    assert_russian(found | painted, "line")  # the id of an edge at the switch, by which the file is searched


def test_a_lesson_and_its_debrief_are_shown_in_russian(painted, newcomer):
    newcomer.drop(SCENARIOS / "lessons" / "3-aiming.yaml")
    found = texts_of(newcomer.window)
    for command in ("skip", "finish"):
        newcomer.bench.actions[command].trigger()
        newcomer.wait()
        found |= texts_of(newcomer.window)
    assert {"Прицельное торможение: 5 км/ч", "Ошибки"} <= found
    assert_russian(found | painted)


def test_a_shift_is_shown_in_russian(painted, dispatcher, shift_recording):
    shift, station = shift_recording.shift, shift_recording.station
    run = next(i for i, each in enumerate(shift.activities) if is_half_run(each) and each.start_s > 7200)
    dispatcher.clock.seek(shift.activities[run].start_s + 5)
    choices = [Topic(kind, 1) for kind in ("train", "track", "signal")]
    choices += [Pick("vehicle", units[0]) for units in shift.engines.values()]
    choices += [Pick("front", index) for index in range(len(station.fronts))]
    found = inspect(dispatcher, [*choices, Pick("vehicle", 20), Topic("activity", run)])
    found |= look_around(dispatcher)
    assert "Горка" in painted

    (workspace := dispatcher.workspaces["dispatcher"]).ask(CloseTrack, track="Lead")
    assert workspace.form.names["track"].currentText() == "Вытяжной"
    order = workspace.form.order()
    assert order.track == "Lead"
    for kind in range(workspace.form.kind.count()):
        workspace.form.kind.setCurrentIndex(kind)
        found |= texts_of(workspace.form)
    workspace.form.reject()

    branch = replace(shift, trains=shift.trains[:-1], scenario=replace(shift.scenario, orders=(order,)))
    runs = dispatcher.model.runs
    runs.add_branch(
        Run(replace(shift_recording, shift=branch), str(dispatcher.model.scratch.new_file())), runs.shown, 0.0
    )
    dispatcher.press("C")
    workspace.comparison.only_changes.setChecked(False)
    found |= texts_of(workspace.comparison)
    assert "Закрыть путь Вытяжной на 30 мин" in workspace.comparison.orders.text()
    assert_russian(found | painted)


def test_a_bundled_station_keeps_its_russian_names_when_it_is_edited(painted, dispatcher):
    (editors := dispatcher.workspaces["editors"]).edit_station()
    station = editors.station.state
    assert [line.name for line in rebuilt(station.spec).lines] == ["Запад", "Восток"]
    assert station.spec.name == "Участковая станция"


def test_the_editors_show_russian_and_write_keys(painted, newcomer, tmp_path):
    editors = newcomer.workspaces["editors"]
    (station := editors.station).begin(load_station("district"), None)
    station.commands["profile"].trigger()
    until(lambda: not station.background.busy)
    found = texts_of(station)
    for kind in ("retarders", "fronts"):
        station.choose(station.plan.mark(kind, 0))
        found |= texts_of(station)
    station.choose(station.plan.mark("end", (line := station.state.lines[0]).entries[0]))
    found |= texts_of(station)
    station.properties.pages["end"].fields["out"].click()
    assert station.unsaved
    assert station.state.line_at(line.entries[0]).name == line.name
    station.history.undo()
    assert not station.unsaved

    (shift := editors.shift).begin(open_draft("day-shift"), None)
    until(lambda: not shift.busy)
    found |= on_every_tab(shift)
    (table := tmp_path / "вагоны.csv").write_text("номер;назначение\n52674389;Порт\n", encoding="utf-8")
    shift.take_files([str(table)])
    until(newcomer.dialogs)
    found |= texts_of(form := newcomer.dialogs()[0])
    form.reject()
    assert_russian(found | painted)

    cells, typed = shift.grids["wagons"].cells, {"type": "Цистерна", "no_hump": "да", "cargo_t": "41,5"}
    for key, text in typed.items():
        cells.setData(index := cells.index(0, cells.columns.index(key)), text)
        assert index.data() == text
    shift.save_as()
    newcomer.name_file(tmp_path / "own.yaml")
    saved = open_draft(tmp_path / "own.yaml").tables["wagons"][0]
    assert [saved[key] for key in typed] == ["tank", "yes", "41.5"]
    assert not re.search("[а-я]", (tmp_path / "own.yaml").read_text(encoding="utf-8"))


def test_a_users_own_names_are_never_translated(painted, newcomer, tmp_path):
    """The catalogue has Russian for each of these names."""
    text = station_text(load_station("district").spec).replace("G1", "Depot")
    text = text.replace("depot", "holding")  # the scene calls a yard with no name by its role
    (path := tmp_path / "own.yaml").write_text(text, encoding="utf-8")
    newcomer.drop(path)
    newcomer.bench.board.set_wanted(True)
    names = [track.name for track in newcomer.player.recording.station.tracks]
    found = inspect(newcomer, [Topic("track", names.index("Depot")), Topic("track", names.index("Lead"))])
    assert {"Путь Depot", "Путь Lead"} <= found
    newcomer.workspaces["editors"].edit_station()
    found |= texts_of(newcomer.workspaces["editors"].station) | on_every_tab(newcomer.window)
    assert {"Depot", "East"} <= painted
    assert {"Путь Депо", "Депо", "Горловина", "Восток"} & (found | painted) == set()


def test_track_stress_is_shown_in_russian(painted, newcomer):
    newcomer.drop(SCENARIOS / "weak-stretch.yaml")
    until(lambda: (views := newcomer.workspaces["trackstress"].views) and views.study.results)
    newcomer.clock.pause()
    page, found = newcomer.workspaces["trackstress"].views.page, set()
    newcomer.click_row(page.limits.table, 0)
    newcomer.press("Shift+R")
    newcomer.settle()
    for part in (page.limits, page.point, page.forecast, page.comparison):
        page.turn_to(part)
        found |= texts_of(newcomer.window)
    assert "Левые колёса" in found
    assert_russian(found | painted, "Army")  # in the title of a source


def test_a_plan_and_a_tour_are_shown_in_russian(painted, dispatcher):
    dispatcher.model.switch_to("analyst")
    analyst, found = dispatcher.workspaces["analyst"], set()
    analyst.panel.tabs.setCurrentIndex(3)
    dispatcher.click(analyst.panel.buttons["engines"])
    dispatcher.wait()
    assert analyst.panel.parts.count() > 1
    for row in range(analyst.panel.parts.count()):
        analyst.panel.parts.setCurrentRow(row)
        found |= texts_of(analyst.page)
    dispatcher.model.switch_to("presenter")
    dispatcher.bench.actions["direct"].trigger()
    presenter = dispatcher.workspaces["presenter"]
    assert presenter.draft.cues
    found |= texts_of(presenter.panel)
    presenter.draft.begin(load_tour(names_in(TOURS)[0]).tour)
    assert_russian(found | texts_of(dispatcher.window) | painted)
    field = presenter.panel.form.at
    for typed, kept in (("событие прибытие 2", "event arrived 2"), ("12,5", "12.5")):
        field.selectAll()
        field.insert(typed)
        field.editingFinished.emit()
        assert (field.text(), presenter.draft.shot.at) == (typed, kept)


def test_a_long_train_and_a_heap_are_shown_in_russian(painted, newcomer):
    newcomer.bench.actions["heap"].trigger()
    (form,) = newcomer.dialogs()
    newcomer.click(form.go)
    until(lambda: form.film.playing)
    form.film.slider.setValue(form.film.slider.maximum())
    found = texts_of(form)
    form.reject()

    newcomer.bench.actions["train emergency-stop"].trigger()
    newcomer.wait()
    until((window := newcomer.workspaces["longtrain"].window).isVisible)
    window.clock.seek(40)
    found |= on_every_tab(window)
    window.commands["by hand"].trigger()
    window.clock.pause()
    found |= texts_of(window)
    window.finish()
    window.hand.forget()
    assert "Локомотив 1" in {text.partition(" – ")[0] for text in found}
    assert_russian(found | texts_of(window) | painted)
