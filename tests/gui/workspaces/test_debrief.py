"""Work that is left to the automatic control, and a cut that stops in a retarder, in the real window."""

from gorka.recording.actions import Control
from gorka.resources import LESSONS
from support.window_driver import texts, until

BOWL = Control.BOWL


def seated(user):
    user.drop(LESSONS / "3-aiming.yaml")
    until(lambda: user.workspaces["trainer"].sitting)
    return user.workspaces["trainer"], user.workspaces["trainer"].sitting


def test_to_hand_the_lesson_over_is_no_pass_and_a_retry_gives_it_back(newcomer):
    user = newcomer
    trainer, sitting = seated(user)
    card = trainer.desk_page.retarders[BOWL]
    assert not card.forfeit.isVisible()
    user.press("Alt+5")
    assert card.forfeit.isVisible()
    assert not trainer.desk_page.pushing.forfeit.isVisible()
    user.press("Space")
    user.press("Ctrl+E")
    page = trainer.debrief_page
    assert page.verdict.text() == "Not passed: 0 points of 100"
    assert "Bowl retarders: left to the automatic control for cuts 1–5." in " ".join(texts(page))
    assert "By hand:" not in " ".join(texts(page))
    user.click(page.retries[0])
    assert (user.clock.time_s, sitting.by_hand, card.forfeit.isVisible()) == (0, {BOWL}, False)


def test_the_lever_leaves_a_stopped_cut_for_the_next_even_if_it_was_given_to_it(newcomer):
    user = newcomer
    trainer, sitting = seated(user)
    levers = trainer.levers
    user.press("K")
    first = levers.turn(BOWL)[1]
    levers.take_bank(first)
    user.click(trainer.desk_page.retarders[BOWL].stages[4])
    while not any(reading.is_in(bank) for reading in sitting.readings[1:] for bank, _ in reading.needs[-1:]):
        user.clock.step(1)
    assert (sitting.readings[0].speed_ms, sitting.readings[0].is_in(first)) == (0, True)
    reading, second, _ = levers.turn(BOWL)
    assert reading.cut == 1
    user.press("X")
    assert (levers.stage(first), levers.stage(second)) == (4, 1)

    # It can be had back, to open the retarder, and then goes on by itself.
    levers.take_bank(first)
    assert trainer.desk_page.retarders[BOWL].gauge.texts[0] == "Cut 1, heavy, stopped"
    user.clock.step(3.5)
    assert levers.turn(BOWL)[0].cut > 0
    user.press("Ctrl+E")
    assert "Cut 1 stopped inside retarder B11" in " ".join(texts(trainer.debrief_page))
    assert sitting.debrief.own.points[0] == 0
