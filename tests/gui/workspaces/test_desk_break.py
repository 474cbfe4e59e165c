"""The hump desk and the summary while the engine takes down a wagon that may not be humped."""

import numpy as np
import pytest

from gorka.gui.views.summary import run_report
from gorka.recording.actions import POSITIONS
from gorka.recording.recording import EventKind
from gorka.resources import LESSONS
from support.window_driver import texts, until

TRAIN = """number,destination,cargo_t,special_mark
60000015,11,60,
60000023,12,60,7
60000031,13,60,
60000049,14,60,
"""
LESSON = """format: gorka-lesson
version: 1
title: T
description: D
station: district
consist: t.csv
by_hand: [bowl]
"""


def seated(user, lesson):
    user.drop(lesson)
    until(lambda: user.workspaces["trainer"].sitting)
    return user.workspaces["trainer"], user.workspaces["trainer"].sitting


def test_the_desk_shows_one_train_on_the_engines_way_and_serves_no_cut(newcomer, tmp_path):
    user = newcomer
    (tmp_path / "t.csv").write_text(TRAIN)
    (tmp_path / "lesson.yaml").write_text(LESSON)
    trainer, sitting = seated(user, tmp_path / "lesson.yaml")
    levers, card = trainer.levers, trainer.desk_page.pushing
    user.press("Alt+5")
    assert not card.hump_break.isVisible()
    events = sitting.exercise.reference.events
    stop_s, left_s = (
        next(e.time_s for e in events if e.kind is k) for k in (EventKind.HELD, EventKind.SHUNTED)
    )

    user.clock.step(stop_s + 1)
    assert card.hump_break.isVisible()
    assert levers.turn(POSITIONS[-1])[0].cut == 0  # it still rolls
    while sitting.hump_break.front_m < 150 and user.clock.time_s < left_s:
        user.clock.step(10)
    train, state = sitting.hump_break, user.player.state
    assert (card.hump_break.isVisible(), state.pushing_ms, card.speed.text()) == (True, 4.1, "0.0 km/h")
    assert ([levers.turn(each) for each in POSITIONS], levers.wrong_switches()) == ([None] * 3, [])
    assert [index for index, _, _ in train.vehicles][:3] == [1, 2, 3]
    assert [reading.cut for reading in trainer.mimic._cuts] == [0]
    for index, tail_m, front_m in train.vehicles:  # where the scene has them
        middle = sitting.attempt.routes[train.track].path.locate(np.array([(tail_m + front_m) / 2]))[0]
        assert middle[0] == pytest.approx(state.pivots_m[index].mean(axis=0), abs=0.5)

    user.press("Alt+5")
    user.press("K")  # past the break, to the next cut
    assert (sitting.is_live, card.hump_break.isVisible()) == (True, False)
    assert levers.turn(POSITIONS[-1])[0].cut == 1
    user.press("Ctrl+E")
    report = run_report(user.player)
    shown = texts(report)
    report.deleteLater()
    assert (shown[shown.index("Cuts") + 1], user.player.recording.summary["cuts"]) == ("3", 4)


def test_long_weights_give_way_to_the_needed_speed(newcomer):
    cuts = seated(newcomer, LESSONS / "3-aiming.yaml")[0].desk_page.cuts
    cuts.topLevelItem(0).setText(1, "medium-heavy " * 5)
    cuts.resizeColumnToContents(1)
    newcomer.settle()
    assert cuts.header().length() <= cuts.viewport().width()
    assert cuts.columnWidth(4) >= cuts.sizeHintForColumn(4)
