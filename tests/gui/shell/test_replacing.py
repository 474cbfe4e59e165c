"""What the window's save dialogs may replace."""

import shutil

import pytest
from PySide6.QtWidgets import QFileDialog, QMessageBox

import gorka
from support.stored_files import V1
from support.window_driver import until

CHOICE = QMessageBox.StandardButton
TRAINS = "train,category,from,due\n2001,break_up,West,08:05\n"


@pytest.fixture
def folder(newcomer, tmp_path):
    """With a scenario open that has a table of its own."""
    shutil.copytree(V1, tmp_path, dirs_exist_ok=True)
    head, _, rest = (V1 / "scenario.yaml").read_text().partition("trains: |")
    (tmp_path / "s.yaml").write_text(f"{head}trains: trains.csv\n{rest[rest.index('wagons: |') :]}")
    (tmp_path / "trains.csv").write_text(TRAINS)
    newcomer.drop(tmp_path / "s.yaml")
    newcomer.clock.pause()
    return tmp_path


def test_a_save_asks_about_the_final_name_and_never_replaces_an_input(newcomer, folder):
    user = newcomer
    (folder / "link.csv").hardlink_to(folder / "trains.csv")
    for name in ("trains.csv", "link", "scheme.yaml"):
        user.menu("events")
        user.name_file(folder / name)
        assert "would replace an input" in user.answer()
    assert (folder / "trains.csv").read_text() == TRAINS

    (mine := folder / "mine.csv").write_text("mine")
    user.menu("events")
    for answer in (CHOICE.No, CHOICE.Yes):
        until(lambda: user.dialogs(QFileDialog))
        user.dialogs(QFileDialog)[0].setDefaultSuffix("")  # as the dialogs of some systems
        user.name_file(folder / "mine")
        assert mine.read_text() == "mine"
        assert user.answer(answer) == "mine.csv already exists. Replace it?"
    user.wait()
    assert mine.read_text().startswith("t_s,kind")

    (folder / "saved").mkdir()
    user.menu("save")
    user.name_file(folder / "saved" / "run.gorka")
    moved = shutil.copytree(folder, folder.with_name(f"{folder.name} moved"))
    with pytest.raises(gorka.InputError, match="an input"):
        gorka.export(moved / "saved" / "run.gorka", tables=moved, force=True)
    (moved / "trains.csv").write_text(f"{TRAINS}\n")  # so that only its path tells it
    with pytest.raises(gorka.InputError, match="an input"):
        gorka.export(moved / "saved" / "run.gorka", tables=moved, force=True)
    gorka.run(moved / "s.yaml", moved / "saved" / "run.gorka")  # it holds nothing made by hand
