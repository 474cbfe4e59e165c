"""An encoding that is chosen in a preview shows at once, and goes on into the run or the scenario."""

from PySide6.QtTest import QTest

from gorka.formats.scenario.file import read_scenario
from support.window_driver import until

# In CP866 this is too short to tell from Windows-1251.
TABLE = "train,number,destination\n2001,60000015,Юг\n"


def choose(box, name):
    box.setCurrentIndex(box.findText(name))
    box.activated.emit(box.currentIndex())


def test_each_consist_is_humped_in_its_own_encoding(newcomer, tmp_path):
    user = newcomer
    (tmp_path / "dos.csv").write_text(TABLE, encoding="cp866")
    (tmp_path / "new.csv").write_text("number,destination\n70000005,Север\n", encoding="utf-8")
    user.bench.actions["station district"].trigger()
    user.wait()
    user.press("Ctrl+T")
    (form,) = user.dialogs()
    consists = form.consists
    form.read_consists([str(tmp_path / "dos.csv"), str(tmp_path / "new.csv")])
    until(lambda: not form.work.busy)
    consists.list.setCurrentRow(0)
    assert "taken to be Windows-1251" in consists.warnings.toPlainText()
    choose(consists.encoding, "UTF-8")
    assert "does not fit the encoding 'utf-8'" in user.answer()
    assert consists.encoding.currentData() is None
    QTest.keyClicks(consists.encoding, "CP")
    assert consists.wagons.topLevelItem(0).text(5) == "Юг"
    assert "encoding" not in consists.warnings.toPlainText()
    user.click(form.go)
    user.wait()
    assert {"Юг", "Север"} <= {each.destination for each in user.player.recording.vehicles}


def test_the_choice_in_the_matching_form_is_saved_with_the_scenario(newcomer, tmp_path):
    user = newcomer
    (tmp_path / "dos.csv").write_text(TABLE, encoding="cp866")
    user.menu("new shift")
    shift = user.workspaces["editors"].shift
    shift.take_files([str(tmp_path / "dos.csv")])
    until(user.dialogs)
    (form,) = user.dialogs()
    assert "taken to be Windows-1251" in form.verdict.text()
    QTest.keyClicks(form.encoding, "CP")
    assert form.table.item(2, 2).text() == "Юг"
    assert "encoding" not in form.verdict.text()
    user.click(form.go)
    until(lambda: shift.state.tables["wagons"] and not shift.busy)
    (path := tmp_path / "shift.yaml").write_text(shift.text_for(path), encoding="utf-8")
    read = read_scenario(path)
    assert (read.spec.encoding, read.scenario.trains[0].wagons[0].destination) == ("cp866", "Юг")

    shift.take_files([str(tmp_path / "dos.csv")])
    until(user.dialogs)
    (form,) = user.dialogs()
    assert (form.encoding.currentText(), form.table.item(2, 2).text()) == ("CP866", "Юг")
    form.reject()
