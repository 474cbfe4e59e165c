"""The editors save a user's comments: also after undo, under another name, and after a crash."""

from PySide6.QtWidgets import QMessageBox

from gorka.formats.station_file import load_station, station_text
from gorka.gui.storage import recovery
from gorka.stations.editing.cutting import remove_track
from gorka.stations.editing.places import nearest
from support.folders import DATA
from support.station_places import on
from support.window_driver import until

ANSWER = QMessageBox.StandardButton
STORED = DATA / "v1"


def crash(user, holder):
    """Leave its copy behind, as a process that is gone would, and take the offer at the next start."""
    holder.copy.leave()
    holder.copy = recovery.RecoveryCopy()
    user.window.recovering.offer()
    user.answer(ANSWER.Yes)


def test_a_stations_comments_outlive_removal_undo_a_crash_and_another_name(newcomer, tmp_path):
    lines = station_text(load_station("district").spec).splitlines()
    text = "".join(
        f"{line}  # Путь {n}\n" if "name: " in line else f"{line}\n" for n, line in enumerate(lines)
    )
    (path := tmp_path / "s.yaml").write_text(text, encoding="cp1251", newline="\r\n")
    newcomer.drop(path)
    newcomer.menu("edit station")
    editor = newcomer.workspaces["editors"].station
    assert editor.apply(lambda station: remove_track(station, nearest(station, on(station, "G2", 0.6)).edge))
    editor.save()
    saved = path.read_text(encoding="utf-8")
    assert (saved.count("# Путь"), load_station(path).spec) == (text.count("# Путь"), editor.state.spec)
    assert "\n# - {name: G2," in saved
    assert (load_station(path).geometry.xyz_m == editor.state.geometry.xyz_m).all()
    editor.history.undo()
    editor.save()
    assert path.read_bytes() == text.replace("\n", "\r\n").encode()

    editor.properties._name_station("name", "Renamed")
    crash(newcomer, editor)
    editor.save_as()
    newcomer.name_file(tmp_path / "other.yaml")
    renamed = text.replace(f"name: {load_station(path).name}  #", "name: Renamed  #")
    assert (tmp_path / "other.yaml").read_text(encoding="utf-8") == renamed != text


def test_a_schemes_comments_go_into_its_full_description_even_after_a_crash(newcomer, tmp_path):
    (path := tmp_path / "s.yaml").write_text(f"# Ours\n{(STORED / 'scheme.yaml').read_text()}")
    newcomer.drop(path)
    newcomer.menu("edit station")
    (editor := newcomer.workspaces["editors"].station).properties._name_station("name", "Renamed")
    crash(newcomer, editor)
    editor.save()
    newcomer.name_file(full := tmp_path / "full.yaml")
    assert (full.read_text().startswith("# Ours\n"), load_station(full).name) == (True, "Renamed")


def test_a_shift_and_its_tour_keep_their_comments(newcomer, tmp_path):
    (tmp_path / "scheme.yaml").write_bytes((STORED / "scheme.yaml").read_bytes())
    text = (
        (STORED / "scenario.yaml")
        .read_text()
        .replace("wagons: 3, line: East}", "wagons: 3, line: East}  # few")
    )
    (path := tmp_path / "s.yaml").write_text(text)
    tour = "format: gorka-tour\nversion: 1\nrecording: s.yaml\n"
    tour += "shots:\n- {at: 08:01}  # one\n- {at: 010}  # two\n"
    (tmp_path / "t.yaml").write_text(tour, encoding="utf-16")
    newcomer.drop(tmp_path / "t.yaml")
    presenter = newcomer.workspaces["presenter"]
    until(lambda: presenter.draft.shot)
    presenter.tour_player.stop()
    presenter.draft.choose(0)
    presenter.draft.move(1)
    presenter.files.copy.leave()
    presenter.files.copy = recovery.RecoveryCopy()
    presenter.draft.undo()
    newcomer.window.recovering.offer()
    newcomer.answer(ANSWER.Yes)
    presenter.tour_player.stop()
    presenter.files.save()
    assert (tmp_path / "t.yaml").read_text().endswith("shots:\n- {at: 010}  # two\n- {at: 08:01}  # one\n")

    newcomer.menu("edit shift")
    (editor := newcomer.workspaces["editors"].shift)._typed("formation", [0], "wagons", "30")
    crash(newcomer, editor)
    newcomer.workspaces["editors"].edit_shift()  # again, so it must show what is saved now
    newcomer.answer(ANSWER.Save)
    assert path.read_text() == text.replace("wagons: 3,", "wagons: 30,")
    assert editor.state.tables["formation"][0]["wagons"] == "30"

    path.write_text(f"# Added meanwhile\n{text}")
    editor._typed("formation", [0], "wagons", "20")
    editor.save()
    assert "changed by another program" in newcomer.answer(ANSWER.Yes)
    assert path.read_text() == f"# Added meanwhile\n{text}".replace("wagons: 3,", "wagons: 20,")
