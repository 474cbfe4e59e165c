"""What the track diagram's labels must not hide, and who has the keyboard after a click."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from gorka.gui.widgets import theme
from gorka.model.track.geometry import Path


def picture(widget):
    image = widget.grab().toImage()
    return np.array(image.constBits()).view(np.uint32).reshape(image.height(), image.width())


def is_colour(pixels, *colours):
    return np.isin(pixels, [QColor(colour).rgba() for colour in colours])


@pytest.mark.parametrize("size", [(1366, 1000), (1280, 560)])
def test_no_label_hides_a_vehicle_or_a_route_and_no_number_another_track(dispatcher, monkeypatch, size):
    user, diagram, station = dispatcher, dispatcher.bench.board.diagram, dispatcher.player.recording.station
    user.window.resize(*size)
    user.settle()
    paths = [Path(station.geometry, track.darts) for track in station.tracks]
    rails = [path.locate(np.linspace(0.3, 0.7, 30) * path.end_m)[0] for path in paths]
    rails = [diagram.lens.pixels(diagram.plan.schematic.project(each)) for each in rails]
    seen = set()
    for time_s in np.linspace(0, user.clock.duration_s, 25):
        user.clock.seek(time_s)
        with monkeypatch.context() as patch:
            patch.setattr("gorka.gui.views.diagram.paint.draw_tag", lambda *_: None)
            bare = picture(diagram)
        hidden = picture(diagram) != bare
        assert not (hidden & is_colour(bare, theme.ENGINE)).any()
        state = user.player.state
        middles = np.array([diagram.pixel_of(p.mean(axis=0)).toTuple() for p in state.pivots_m])
        for tag in diagram.painter.tags:
            seen.add(tag.choice.kind)
            left, top, right, bottom = tag.box.getCoords()

            def under(points, low=(left, top), high=(right, bottom)):
                return ((points > low) & (points < high)).all(axis=1)

            if tag.choice.kind == "train" and tag.anchor is None:
                own = user.player.shift.trains[tag.choice.index].wagons
                assert set(np.flatnonzero(under(middles) & state.present)) <= set(own)
                assert sum(under(rail).any() for rail in rails) <= 1
            else:
                covered = bare[round(top) : round(bottom), round(left) : round(right)]
                assert not is_colour(covered, theme.INK, theme.GOOD, theme.SHUNTING_ROUTE).any(), tag.text
    assert seen >= {"track", "train"}


def test_a_train_keeps_its_number_on_the_wagons_that_are_left_of_it(dispatcher):
    user, diagram = dispatcher, dispatcher.bench.board.diagram
    user.press("F7")
    user.settle()
    broken_up = [train for train in user.player.shift.trains if train.break_up_s]
    assert {train.method for train in broken_up} == {"hump", "kick"}
    for train in broken_up:
        for time_s in np.linspace(*train.break_up_s, 6)[:-1] + 1:
            user.clock.seek(time_s)
            diagram.grab()
            (tag,) = (tag for tag in diagram.painter.tags if tag.text == train.number)
            at = tag.box.center() if tag.anchor is None else tag.anchor
            gone = {
                wagon
                for cut, status in zip(user.player.recording.cuts, user.player.state.cut_status, strict=True)
                if cut.train == train.number and status.name not in ("WAITING", "ROLLING")
                for wagon in cut.vehicles
            }
            places = user.player.state.pivots_m[list(set(train.wagons) - gone)].mean(axis=1)
            assert min((diagram.pixel_of(place) - at).manhattanLength() for place in places) < 2
        user.clock.seek(train.break_up_s[1] + 1)
        diagram.grab()
        assert train.number not in {tag.text for tag in diagram.painter.tags}


def test_an_engine_on_its_short_track_can_be_clicked_and_is_marked_while_it_is_failed(dispatcher):
    user, diagram, run = dispatcher, dispatcher.bench.board.diagram, dispatcher.player.recording
    name, units = next(iter(run.shift.engines.items()))
    failing = replace(run, shift=replace(run.shift, outages=(("failed_engine", name, 0.01, 0.02),)))
    user.model.runs.open(failing, "failing")
    user.press("F7")
    user.settle()
    reds = []
    for time_s, is_failed in ((0, False), (0.015, True)):
        user.player.stop_at(time_s)
        at = diagram.pixel_of(user.player.state.pivots_m[units[0]].mean(axis=0))
        x, y = at.toPoint().toTuple()
        reds.append(is_colour(picture(diagram)[y - 10 : y + 11, x - 15 : x + 16], theme.ALARM).sum())
        assert (f"{name} failed" in {tag.text for tag in diagram.painter.tags}) == is_failed
        user.click(diagram, at.toPoint())
        assert user.selection.vehicle in units
        user.selection.clear()
    assert reds[1] > reds[0] + 10

    track = next(i for i, t in enumerate(run.station.tracks) if t.name == run.shift.scenario.engines[0].track)
    label = next(
        tag for tag in diagram.painter.tags if (tag.choice.kind, tag.choice.index) == ("track", track)
    )
    user.click(diagram, label.box.center().toPoint())
    assert user.inspected()[1]["Now"].startswith(f"{len(units)} locomotive unit")


def test_a_click_on_any_view_takes_the_keyboard_from_a_text_box(dispatcher):
    user, window = dispatcher, dispatcher.window
    board, pages, words = window.bench.board, user.workspaces["dispatcher"], user.panel.events.words
    user.click_tab(user.panel.events)
    user.focus()
    for box in (words, user.panel.search):
        for view, key, shown in (
            (board.diagram, "G", pages.plan),
            (pages.plan.graph, "I", pages.indicators),
            (user.view, "G", pages.plan),
            (window.transport.timeline, "D", board.diagram),
        ):
            user.click(box)
            assert QApplication.focusWidget() is box
            user.click(view)
            user.press(key)
            assert (box.text(), shown.isVisible()) == ("", True)
