"""A branch beside its original, when the station has numbered their trains differently."""

from dataclasses import replace

from gorka.gui.model.runs import Run


def test_a_train_keeps_its_row_and_the_selection_under_another_number(dispatcher):
    user, runs, original = dispatcher, dispatcher.model.runs, dispatcher.player.recording
    dropped, *later = (log for log in original.shift.trains if log.category == "own")
    numbers = {log.number: before.number for log, before in zip(later, (dropped, *later), strict=False)}
    trains = [
        replace(t, number=numbers.get(t.number, t.number)) for t in original.shift.trains if t != dropped
    ]
    branch = replace(original, shift=replace(original.shift, trains=tuple(trains)))

    def chosen():
        log = user.player.shift.trains[user.selection.index_of("train")]
        return user.player.recording, log.number, log.wagons

    runs.add_branch(Run(branch, str(user.model.scratch.new_file())), runs.shown, 0.0)
    user.press("C")
    tree = user.workspaces["dispatcher"].comparison.trains
    alone, renumbered = tree.topLevelItem(0), tree.topLevelItem(1)
    assert alone.text(0) == f"{dropped.number} for {dropped.formation}: only in the original"
    assert [renumbered.child(0).text(column) for column in range(3)] == [
        "Number",
        later[0].number,
        dropped.number,
    ]

    user.click_item(renumbered)
    assert chosen() == (branch, dropped.number, later[0].wagons)
    user.press("B")
    assert chosen() == (original, later[0].number, later[0].wagons)
    user.press("B")
    user.click_item(alone)
    assert chosen() == (original, dropped.number, dropped.wagons)
    user.press("B")
    assert user.selection.pick is None
