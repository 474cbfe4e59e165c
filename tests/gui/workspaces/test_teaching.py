"""A trainer explains a roll, changes it and checks the hump, in the real window."""

import math
import re
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QSize

from support.window_driver import texts, until


def forces(user):
    """Return the kilonewtons that are written in the scene, by name."""
    user.settle()
    found = (re.match(r"(.+) ([+−][\d.]+) kN", text) for text, _ in user.view.scene.labels.placed)
    return {match[1]: float(match[2].replace("−", "-")) for match in found if match}


def figures(page):
    page._refresh()  # without waiting for its turn
    return {row.cells[0]: row.cells[1:] for row in page.rows}


def rolling(user, cut, after_s):
    user.clock.seek(user.player.recording.cuts[cut].history[1][0] + after_s)
    user.selection.choose_cut(cut)


def explain(user, cut):
    """Check the arrows and the diagrams of a cut against its recorded speed."""
    teaching, recording = user.workspaces["teaching"], user.player.recording
    wagons = [recording.vehicles[index] for index in recording.cuts[cut].vehicles]
    inertia_t = sum(wagon.mass_kg + 420 * wagon.axles for wagon in wagons) / 1000
    weight_kn = sum(wagon.mass_kg for wagon in wagons) * 9.81 / 1000

    def speed_ms(later_s):
        state = user.player.playback.state_at(user.clock.time_s + later_s)
        return abs(state.speed_ms[recording.cuts[cut].vehicles[0]])

    rolling(user, cut, 12)
    assert not forces(user)  # a dispatcher is not shown them
    user.press("Ctrl+Shift+E")
    user.press("3")
    until(lambda: "sum" in forces(user))
    shown = forces(user)
    total_kn = shown.pop("sum")
    assert {"gravity", "rolling resistance", "air and wind"} <= shown.keys()
    assert sum(shown.values()) == pytest.approx(total_kn, abs=0.03)
    assert total_kn == pytest.approx(inertia_t * (speed_ms(0.1) - speed_ms(-0.1)) / 0.2, rel=0.05)

    heights = figures(teaching.energy)
    assert float(heights["= speed height"][0]) == pytest.approx(
        inertia_t * speed_ms(0) ** 2 / 2 / weight_kn, abs=0.02
    )
    assert heights["unexplained"] == ["0.00"]

    user.menu("intervals")
    intervals = [cells for name, cells in figures(teaching.intervals).items() if " at " in name]
    assert len(intervals) >= 2
    assert all(float(cells[0]) > 1 for cells in intervals)


def test_a_humping_is_explained_and_a_live_one_keeps_its_future(user):
    teaching, player = user.workspaces["teaching"], user.player
    explain(user, 2)
    user.click(teaching.intervals.next)
    assert user.selection.cut == 3
    user.menu("forces")
    assert not forces(user)

    rolling(user, 2, 5)
    player.know_until(user.clock.time_s)
    assert all(cells == ["–"] for name, cells in figures(teaching.intervals).items() if "3–4 at" in name)
    assert not user.bench.actions["roll again"].isEnabled()
    user.menu("energy")
    plot = teaching.energy.diagram.plot
    assert plot.parts["line"].xData.max() < 30
    user.clock.seek(user.clock.time_s + 20)
    until(lambda: plot.parts["line"].xData.max() > 60)

    before = float(figures(teaching.energy)["− rolling resistance"][0])
    cuts = tuple(replace(cut, resistance=3 * cut.resistance) for cut in player.recording.cuts)
    player.revise(replace(player.recording, cuts=cuts))
    revised = figures(teaching.energy)  # forces that are not those of the motion are shown up
    assert float(revised["− rolling resistance"][0]) == pytest.approx(3 * before, abs=0.02)
    assert float(revised["unexplained"][0]) == pytest.approx(-2 * before, abs=0.02)
    player.know_until(math.inf)
    assert user.bench.actions["roll again"].isEnabled()


def test_a_humping_inside_a_shift_is_explained(dispatcher):
    dispatcher.window.resize(910, 768)  # too narrow for the longer texts of the forces
    cuts = dispatcher.player.recording.cuts
    explain(dispatcher, next(i for i, cut in enumerate(cuts) if cut.train != cuts[0].train) + 1)


def test_a_second_roll_stands_beside_the_first(user):
    teaching, old = user.workspaces["teaching"], user.player.recording
    rolling(user, 1, 1)
    user.menu("roll again")
    form = teaching.again_form
    user.type(form.weather.wind, 4)
    user.type(form.speed, 1.1)
    form.whose.setCurrentIndex(1)
    user.type(form.load, 0)
    user.click(form.go)
    user.wait()
    user.clock.pause()
    user.settle()
    new = user.player.recording
    assert [new.vehicles[index].cargo_kg for index in new.cuts[1].vehicles] == [0]
    assert new.summary["humping_s"] > 1.1 * old.summary["humping_s"]
    assert any("head wind 4 m/s, pushed at 1.1 m/s" in text for text in texts(teaching.rolls))
    row = teaching.rolls.cuts.topLevelItem(1)
    assert int(row.text(1)) > 2 * int(row.text(3))

    user.clock.step(30)
    user.menu("energy")
    now, before = np.array(figures(teaching.energy)["− air and wind"], float)
    assert now > 4 * before > 0
    assert "other" in teaching.energy.diagram.plot.parts
    user.menu("two rolls")
    user.click(teaching.rolls.buttons[0])
    assert user.player.recording is old
    assert user.selection.cut == 1

    user.menu("roll again")
    user.click(form.go)
    user.wait()
    assert [run.unsaved for run in user.model.runs.all] == [False, False, True]


def test_the_hump_is_checked_and_the_report_saved(newcomer, tmp_path, monkeypatch):
    monkeypatch.setattr("gorka.gui.widgets.form.room_for", lambda _: QSize(900, 380))  # so that it scrolls
    newcomer.bench.open(["district"])
    newcomer.wait()
    newcomer.press("Ctrl+K")
    form = newcomer.workspaces["teaching"].check_form
    until(lambda: form.check)
    assert [mark.text() for mark, *_ in form.verdicts] == ["✔"] * 4
    assert form.tracks.topLevelItemCount() == 12

    newcomer.type(form.fields["head_wind_ms"], 15)
    assert form.stale.isVisible()
    newcomer.click(form.go)
    until(lambda: not form.check.passed)
    assert "The bad runner does not reach its design point." in texts(form)
    newcomer.click(form.save)
    newcomer.name_file(tmp_path / "check.pdf")
    assert (tmp_path / "check.pdf").read_bytes().startswith(b"%PDF")
    form.reject()
