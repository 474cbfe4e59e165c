"""What start.py decides. Commands are recorded and not run, so nothing is installed."""

import ast
import importlib.util
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

START = Path(__file__).resolve().parents[1] / "start.py"


@pytest.fixture
def start(monkeypatch):
    spec = importlib.util.spec_from_file_location("start", START)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    monkeypatch.setenv("DISPLAY", ":1")
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    return module


class Machine:
    """A system on which venv and pip leave marks in place of their work."""

    def __init__(self, start, absent=(), root=False, installer="apt-get"):
        self.absent, self.commands, self.online = set(absent), [], True
        start.run, start.works = self.run, lambda command: False
        start.is_present = lambda name: name not in self.absent
        start.has_ensurepip = lambda: "ensurepip" not in self.absent
        start.can_import = lambda venv, module: (venv / "lib" / module).exists()
        start.is_root, start.find_installer = lambda: root, lambda: installer

    def run(self, command):
        self.commands.append(command)
        if "venv" in command:
            shutil.rmtree(command[-1], ignore_errors=True)
            Path(command[-1], "lib", "pip").mkdir(parents=True)
            return True
        if self.online and "pip" in command:
            Path(command[-1].removesuffix("[test]"), ".venv", "lib", "gorka").touch()
        elif self.online and "install" in command:
            self.absent.clear()
        return self.online

    def steps(self):
        commands, self.commands = self.commands, []
        return ["venv" if "venv" in c else "pip" if "pip" in c else " ".join(c) for c in commands]


@pytest.fixture
def project(tmp_path):
    root = tmp_path / "мой проект"
    root.mkdir()
    (root / "pyproject.toml").write_text("first")
    return root


def test_an_old_python_can_read_the_file_and_is_told_its_age(start):
    tree = ast.parse(START.read_text(encoding="utf-8"), feature_version=(3, 6))
    imported = [alias.name for node in ast.walk(tree) if isinstance(node, ast.Import) for alias in node.names]
    imported += [node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    assert {name.split(".")[0] for name in imported} <= sys.stdlib_module_names
    start.check_python((3, 11))
    with pytest.raises(start.SetupError, match=r"3\.11 or newer, and this is 3\.9"):
        start.check_python((3, 9))


def test_it_installs_once_and_again_when_the_project_changes(start, project):
    machine = Machine(start)
    for change, steps in ((None, ["venv", "pip"]), (None, []), ("second", ["pip"]), (None, [])):
        if change:
            (project / "pyproject.toml").write_text(change)
        start.prepare_environment(project, testing=False)
        assert machine.steps() == steps


def test_test_tools_are_added_when_first_wanted_and_then_kept(start, project):
    machine = Machine(start)
    for testing in (False, True, False, True):
        start.prepare_environment(project, testing)
    assert [c[-1] for c in machine.commands if "pip" in c] == [str(project), f"{project}[test]"]


def test_a_failed_installation_is_reported_and_taken_up_again(start, project):
    machine = Machine(start)
    machine.online = False
    with pytest.raises(start.SetupError, match="Check the network"):
        start.prepare_environment(project, testing=False)
    machine.steps()
    machine.online = True
    start.prepare_environment(project, testing=False)
    assert machine.steps() == ["pip"]


def test_a_moved_or_half_made_environment_is_made_anew(start, project):
    machine = Machine(start)
    (project / ".venv" / "bin").mkdir(parents=True)
    start.prepare_environment(project, testing=False)
    start.prepare_environment(project.rename(project.with_name("moved")), testing=False)
    assert machine.steps() == ["venv", "pip"] * 2


def test_a_folder_that_is_no_environment_is_not_cleared(start, project):
    Machine(start)
    (project / ".venv" / "letters").mkdir(parents=True)
    with pytest.raises(start.SetupError, match="not a Python environment"):
        start.prepare_environment(project, testing=False)
    assert (project / ".venv" / "letters").exists()


def test_debian_without_its_venv_package(start, project):
    package = "python{}.{}-venv".format(*sys.version_info)
    Machine(start, absent=["ensurepip"])
    with pytest.raises(start.SetupError, match=f"sudo apt-get install .* {package}"):
        start.prepare_environment(project, testing=False)
    machine = Machine(start, absent=["ensurepip"], root=True)
    start.prepare_environment(project, testing=False)
    assert machine.steps()[1:] == [f"apt-get install -y --no-install-recommends {package}", "venv", "pip"]


@pytest.mark.parametrize(
    ("installer", "command"),
    [
        ("apt-get", "sudo apt-get install -y --no-install-recommends libxcb-cursor0 xvfb"),
        ("dnf", "sudo dnf install -y 'libxcb-cursor.so.0()(64bit)' xorg-x11-server-Xvfb"),
        ("pacman", "sudo pacman -S --needed --noconfirm xcb-util-cursor xorg-server-xvfb"),
        ("", "lacks libxcb-cursor.so.0, Xvfb. Install that with your system's package manager"),
    ],
)
def test_an_ordinary_user_is_given_the_command(start, installer, command):
    machine = Machine(start, absent=["libxcb-cursor.so.0", "Xvfb"], installer=installer)
    with pytest.raises(start.SetupError) as caught:
        start.prepare_system(["test"])
    assert command in str(caught.value)
    assert machine.steps() == []


def test_root_installs_only_what_is_missing_and_wanted(start):
    machine = Machine(start, absent=["libxcb-cursor.so.0", "Xvfb", "libEGL_nvidia.so.0"], root=True)
    start.prepare_system([])
    assert machine.steps() == ["apt-get update", "apt-get install -y --no-install-recommends libxcb-cursor0"]


def test_root_is_told_when_installing_did_not_help(start):
    Machine(start, absent=["xdotool"], root=True).online = False
    with pytest.raises(start.SetupError, match="lacks xdotool"):
        start.prepare_system(["test"])


def test_window_libraries_do_not_hold_up_other_work(start, monkeypatch, capsys):
    Machine(start, absent=["libxcb-cursor.so.0"])
    start.prepare_system(["consist", "train.csv", "--json"])
    printed = capsys.readouterr()
    assert (printed.out, "libxcb-cursor0" in printed.err) == ("", True)
    monkeypatch.delenv("DISPLAY")
    start.prepare_system([])
    assert capsys.readouterr().err == ""


def test_every_need_has_a_package_for_every_installer(start):
    assert {tuple(need.packages) for need in start.system_needs()} == {tuple(start.INSTALLERS)}


def test_arguments_are_passed_on_and_linux_tests_get_a_screen(start):
    assert start.command_for("py", ["a b.gorka"], "linux")[-3:] == ["-m", "gorka", "a b.gorka"]
    assert start.command_for("py", ["test", "-k", "x"], "win32") == ["py", "-m", "pytest", "-k", "x"]
    command = start.command_for("py", ["test", "-x"], "linux")
    assert (command[0], command[-4:]) == ("xvfb-run", ["py", "-m", "pytest", "-x"])
    assert "1600x1000x24" in command[2]


def test_the_probe_tells_what_a_real_environment_has(start, tmp_path):
    venv = tmp_path / "an environment"
    assert not start.can_import(venv, "json")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", venv], check=True)
    assert (start.can_import(venv, "json"), start.can_import(venv, "pip")) == (True, False)
