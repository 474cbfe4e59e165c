"""The window of a long train, its desks, and a desk in another process."""

import json
import re
import socket
import subprocess
import sys

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QImage, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox

from gorka.gui.workspaces.longtrain import link
from gorka.gui.workspaces.longtrain.guest_desk import GuestDesk
from gorka.longtrain.driving.by_hand import HandDrive, HandlePositions
from gorka.scene.picking import Pick
from support.long_trains import LOCO, case_of, write_case
from support.shared_data import shared
from support.window_driver import texts, until

CONSIST = [(LOCO, 1), ({"model": "gondola", "cargo_t": 60}, 12)] * 2


def opened(user):
    user.wait()
    window = user.workspaces["longtrain"].window
    until(window.isVisible)
    return window


def press(window, keys):
    window.activateWindow()
    until(window.isActiveWindow)
    for key in keys.split():
        QTest.keySequence(window, QKeySequence(key))


def pixels(window):
    image = window.view.grabFramebuffer().convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def share_coloured(window):
    """Return the shares of orange, and of the band's magenta, left of the legend."""
    red, green, blue = pixels(window)[:, : window.view.width() * 2 // 3].T
    return ((red > green + 40) & (green > blue + 25)).mean(), (
        (red > green + 60) & (blue > green + 50)
    ).mean()


def test_an_incident_is_found_seen_and_saved(newcomer, tmp_path):
    user = newcomer
    user.bench.actions["train emergency-stop"].trigger()
    window = opened(user)
    window.view.look_at(31)
    assert share_coloured(window) == pytest.approx((0, 0), abs=0.002)
    window.results.setCurrentIndex(1)
    user.click_row(window.results.passed, 0)
    assert 35 < window.clock.time_s < 42
    orange, magenta = share_coloured(window)
    assert orange > 0.02
    assert magenta > 0.001
    assert any(text.startswith("Joint 32: -6") for text, _ in window.view.scene.labels.placed)
    assert window.forces.sides[1].yData[31] < -600
    told = re.search(
        r"joint is then at km (\S+), and the head at km (\S+)\.", window.results.passed.item(0).text()
    )
    assert window.charts.places.text().endswith(f"head is at km {told[2]}, and joint 32 at km {told[1]}")
    assert f"head at km {told[2]}" in window.bar.figures.text()

    heat = window.charts.heat
    user.click(heat.viewport(), heat.mapFromScene(heat.getPlotItem().vb.mapViewToScene(QPointF(1.9, 60))))
    assert window.view.scene.moment.head_m == pytest.approx(1900, abs=3)
    assert [strip.marker.value() for strip in window.charts.strips] == pytest.approx([1.9] * 4, abs=0.003)
    before = window.view.scene.chase
    user.drag(window.view, [QPoint(100, 100), QPoint(160, 120)])
    assert window.view.scene.chase.turn < before.turn

    for name, file in (("picture", "a.png"), ("pdf", "a.pdf")):
        window.commands[name].trigger()
        user.name_file(tmp_path / file)
        until(lambda: not window.work.busy)
    assert QImage(str(tmp_path / "a.png")).size() == window.views.size()
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


def test_the_time_that_is_offered_is_kept(newcomer):
    newcomer.bench.actions["train emergency-stop"].trigger()
    window = opened(newcomer)
    window.results.setCurrentIndex(1)
    newcomer.click_row(window.results.passed, 0)
    until(window.commands["plan"].isEnabled)
    offered_min = window.minutes.value()
    window.commands["plan"].trigger()
    until(lambda: not window.work.busy)
    assert window.trip.running_s == pytest.approx(60 * offered_min, rel=0.005)
    assert window.results.verdict.isHidden()
    assert window.minutes.value() == offered_min
    assert window.clock.time_s == 0  # and not at the limit that the trip before had passed


def test_a_path_in_json_is_dropped_with_a_case_whose_overload_is_shown(newcomer, tmp_path):
    sections = [{"position": 0, "speed": 40}, {"position": 900, "speed": 40}]
    path = {
        "schema": "https://railtoolkit.org/schema/running-path.json",
        "paths": [{"characteristic_sections": sections}],
    }
    (tmp_path / "path.json").write_text(json.dumps(path))
    newcomer.drop(
        tmp_path / "path.json", write_case(tmp_path, [(LOCO, 1), ({"model": "gondola", "cargo_t": 80}, 3)])
    )
    window = opened(newcomer)
    assert window.trip.case.end_m == 900
    assert window.results.warnings.isVisible()
    assert "are overloaded: each carries 80.0 t" in window.results.warnings.text()


def test_railtoolkits_files_are_dropped_together_and_planned(newcomer):
    folder = shared("data/running-times")
    newcomer.drop(folder / "paths_slope.yaml", folder / "trains_freight.yaml")
    window = opened(newcomer)
    for minutes in (5, 17):
        window.minutes.setValue(minutes)
        window.commands["plan"].trigger()
        until(lambda: not window.work.busy)
        if minutes == 5:
            assert "cannot be met" in newcomer.answer()
    assert window.clock.duration_s == pytest.approx(17 * 60, rel=0.005)
    window.results.setCurrentIndex(2)
    newcomer.click_row(window.results.regimes, window.results.regimes.topLevelItemCount() - 1)
    assert window.trip.at(window.clock.time_s).head_m > 9000


def test_two_desks_drive_one_in_another_process_which_is_lost_and_the_trip_is_saved(newcomer, tmp_path):
    newcomer.drop(write_case(tmp_path, CONSIST))
    press(window := opened(newcomer), "H")
    crew = window.crew
    press(crew.desks[0], "Up Up Up Up")
    window.clock.advance(1), window.clock.seek(window.clock.time_s + 20)
    assert [crew.drive.reading(group).notch for group in (0, 1)] == [4, 4]
    newcomer.click(crew.invite)
    assert crew.host.server.serverAddress().isLoopback()
    guest = subprocess.Popen([sys.executable, "-m", "gorka", "desk", crew.code.text().split()[-1]])
    try:
        until(lambda: crew.host.guests and not crew.drive.settings[1].follows)
        assert not crew.desks[1].handles.isEnabled()
        assert crew.drive.settings[1] == HandlePositions(4)
    finally:
        guest.kill()
        guest.wait()
    until(lambda: not crew.host.guests)
    assert crew.drive.settings == [HandlePositions(4), HandlePositions(0)]
    assert any("guest was lost" in text for text in texts(crew.desks[1]))
    press(crew.desks[0], "E")
    window.clock.seek(window.clock.time_s + 60)
    assert not crew.desks[0].geometry().intersects(crew.desks[1].geometry())
    press(crew.desks[0], "Ctrl+Return")
    assert window.results.heading.text().startswith("Debrief")
    assert "km short" in window.results.verdict.text()

    newcomer.window.close()
    assert "by hand" in newcomer.answer(QMessageBox.StandardButton.Cancel)
    window.close()
    newcomer.answer(QMessageBox.StandardButton.Save)
    newcomer.name_file(tmp_path / "trip.xlsx")
    until(window.isHidden)
    assert list(openpyxl.load_workbook(tmp_path / "trip.xlsx")["controls"].values)[-1][2:4] == (
        0,
        "emergency",
    )


@pytest.fixture
def host(newcomer, tmp_path):
    made = link.Host(HandDrive(case_of(tmp_path, CONSIST)), newcomer.window)
    made.listen(False)
    yield made
    for desk in newcomer.window.findChildren(GuestDesk):
        desk.close()
    made.close()


def join(host, code):
    desk = GuestDesk(host.parent(), "127.0.0.1", code)
    until(lambda: desk.note.text() != "Joining…")
    return desk


def test_guests_need_the_code_and_a_free_locomotive(host):
    port, secret = host.code.split("-")
    wrong = f"{port}-{(int(secret) + 1) % 10**6:06}"
    assert "code is wrong" in join(host, wrong).note.text()
    rear, front = join(host, host.code), join(host, host.code)
    assert "already has a guest" in join(host, host.code).note.text()
    front.notch.setValue(5), rear.brake.setValue(3)
    until(lambda: host._drive.settings == [HandlePositions(5), HandlePositions(0, 0.3)] and rear.facts.facts)
    assert dict(rear.facts.facts)["Place of the head"] == "km 0.00; 10.00 km to go"
    for _ in range(9):
        join(host, wrong)
    assert "No train answers" in join(host, f"{port}-{secret}").note.text()
    assert len(host.guests) == 2


@pytest.mark.parametrize(
    "last_words", [b"", b"{]\n", b'{"kind":"handles","notch":9,"brake":0,"follows":false}\n', b"x" * 9000]
)
def test_a_desk_that_falls_silent_or_talks_nonsense_is_lost(host, monkeypatch, last_words):
    monkeypatch.setattr(link, "SILENCE_MS", 300 if not last_words else 10**6)
    port, secret = host.code.split("-")
    with socket.create_connection(("127.0.0.1", int(port))) as wire:
        wire.sendall(b'{"kind":"join","secret":"%s"}\n' % secret.encode())
        wire.sendall(b'{"kind":"handles","notch":7,"brake":0.2,"follows":false}\n' + last_words)
        until(lambda: host._drive.settings[1] == HandlePositions(0, 0.2))
    assert not host.guests


def test_a_cut_and_a_move_of_the_station_open_here(user):
    user.press("Ctrl+Shift+U")
    assert "Choose a cut" in user.answer()
    index, cut = next((i, cut) for i, cut in enumerate(user.player.recording.cuts) if cut.impact_ms)
    user.selection.choose_cut(index)
    user.press("Ctrl+Shift+U")
    window = opened(user)
    assert f"impact of cut {cut.number}" in window.windowTitle()
    assert window.axis.currentData()
    assert not window.commands["by hand"].isEnabled()
    window.clock.seek(0.08)
    assert window.forces.sides[1].yData.min() < -100
    user.menu("move forces")
    assert opened(user).trip.case.train.cars[-1].effort_n is not None
    assert window.view.grabFramebuffer().pixelColor(5, 5) != Qt.GlobalColor.black


def test_a_train_half_way_over_the_hump_opens_as_the_part_with_the_engine(dispatcher):
    run = dispatcher.player.recording
    cut = [each for each in run.cuts if each.train == run.cuts[0].train][3]
    index = next(i for i, train in enumerate(run.shift.trains) if cut.vehicles[0] in train.wagons)
    dispatcher.clock.seek(cut.history[1][0] + 1)
    dispatcher.selection.choose(Pick("train", index))
    dispatcher.menu("move forces")
    cars = opened(dispatcher).trip.case.train.cars
    assert cars[-1].effort_n is not None
    assert 1 < len(cars) < len(run.shift.trains[index].wagons)
