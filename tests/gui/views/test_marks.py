"""A natural list's marks in the window: in its preview, in the humping and in the inspector."""

from gorka.recording.recording import EventKind
from support.window_driver import until

LIST = """(:02 1000 2001 1000 01 2000 1 01 02 10 30 003 0255 0 0000 0 0
01 60000015 1 060 01230 16100 1111 0 0 9 0 00/00 00000 024
02 70000021 1 055 04560 22600 1111 0 5 7 0 00/00 00000 032
03 60000031 1 060 07890 16100 1111 0 0 0 0 00/00 00000 024:)
"""


def test_a_wagon_that_may_not_be_humped_is_shown_as_such_and_taken_down(newcomer, tmp_path):
    user = newcomer
    (tmp_path / "list.txt").write_text(LIST)
    user.bench.actions["station district"].trigger()
    user.wait()
    user.press("Ctrl+T")
    (form,) = user.dialogs()
    user.click(form.consists.add_button)
    user.name_file(tmp_path / "list.txt")
    until(lambda: not form.work.busy)
    rows = [form.consists.wagons.topLevelItem(row) for row in range(3)]
    marks = [(row.text(6), row.text(7)) for row in rows]
    assert marks == [("", "9, hump with care"), ("5", "7, not to be humped"), ("", "")]
    user.click(form.go)
    user.wait()
    recording = user.player.recording
    assert (recording.summary["wagons_humped"], recording.summary["wagons_taken_down"]) == (2, 1)
    user.clock.pause()
    user.find("70000021")
    user.clock.seek(next(event.time_s for event in recording.events if event.kind is EventKind.SHUNTED) + 20)
    user.settle()
    facts = user.inspected()[1]
    assert (facts["Cover code"], facts["Special mark"]) == ("5", "7, not to be humped")
