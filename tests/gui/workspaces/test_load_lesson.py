"""The lesson on shifting loads, as a newcomer meets it."""

from gorka.resources import LESSONS
from support.window_driver import texts, until


def test_the_camera_goes_from_load_to_load_and_the_results_stand_side_by_side(newcomer):
    user, window = newcomer, newcomer.window
    user.drop(LESSONS / "7-shifting-load.yaml")
    user.wait()
    until(lambda: window.workspaces["loads"].brief)
    page, camera = window.workspaces["loads"].page, user.view.scene.camera
    assert (page.isVisible(), user.clock.playing, window.workspaces["trainer"].sitting) == (True, False, None)
    assert [page.lines(row)[1] for row in range(3)] == ["No hard impact"] * 3
    for slip in user.player.recording.slips:
        user.clock.seek(slip.time_s[-1])
        assert (camera.aimed.vehicle, camera.range_m < 20) == (slip.vehicle, True)
    verdicts = ["3.0 km/h · Held", "5.0 km/h · Shifted", "9.0 km/h · Damaged"]
    assert [page.lines(row)[1] for row in range(3)] == verdicts

    page.clicked.emit(page.model().index(2))
    assert (user.selection.vehicle, user.clock.playing, window.workspaces["loads"].brief.isHidden()) == (
        2,
        True,
        True,
    )
    user.clock.pause()
    window.model.switch_to("dispatcher")
    until(lambda: "undamaged" in texts(window))
    user.clock.seek(user.clock.duration_s)
    until(lambda: "it moved more than 30 cm" in texts(window))
