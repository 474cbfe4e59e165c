#!/usr/bin/env python3
"""Set Gorka up in a private environment, and run it.

    python3 start.py               open the demonstration
    python3 start.py ARGS...       run `gorka ARGS...`
    python3 start.py test ARGS...  run pytest, in the project's folder

This file needs only the standard library, and keeps to the syntax of Python 3.6 so that an old Python can
say that it is too old.
"""

import ctypes
import hashlib
import importlib.util
import json
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent
OLDEST_PYTHON = (3, 11)
INSTALLERS = {
    "apt-get": ["install", "-y", "--no-install-recommends"],
    "dnf": ["install", "-y"],
    "pacman": ["-S", "--needed", "--noconfirm"],
    "zypper": ["--non-interactive", "install"],
}

# What the wheels link or load and do not bring: the purpose, the file (or any of several), and its package
# for each of INSTALLERS. A "-" is the file's own name, which dnf and zypper look up.
SYSTEM_NEEDS = """
always    libexpat.so.1                          libexpat1           -  expat                -
pictures  libEGL.so.1                            libegl1             -  libglvnd             -
always    libGL.so.1                             libgl1              -  libglvnd             -
always    libEGL_mesa.so.0|libEGL_nvidia.so.0    libegl-mesa0        -  mesa                 -
always    swrast_dri.so|libEGL_nvidia.so.0       libgl1-mesa-dri     mesa-dri-drivers  mesa  Mesa-dri
window    libGLX_mesa.so.0|libGLX_nvidia.so.0    libglx-mesa0        -  mesa                 -
window    libX11.so.6                            libx11-6            -  libx11               -
window    libX11-xcb.so.1                        libx11-xcb1         -  libx11               -
window    libdbus-1.so.3                         libdbus-1-3         -  dbus                 -
window    libfontconfig.so.1                     libfontconfig1      -  fontconfig           -
window    libfreetype.so.6                       libfreetype6        -  freetype2            -
window    libglib-2.0.so.0                       libglib2.0-0        -  glib2                -
window    libgthread-2.0.so.0                    libglib2.0-0        -  glib2                -
window    libxcb-cursor.so.0                     libxcb-cursor0      -  xcb-util-cursor      -
window    libxcb-glx.so.0                        libxcb-glx0         -  libxcb               -
window    libxcb-icccm.so.4                      libxcb-icccm4       -  xcb-util-wm          -
window    libxcb-image.so.0                      libxcb-image0       -  xcb-util-image       -
window    libxcb-keysyms.so.1                    libxcb-keysyms1     -  xcb-util-keysyms     -
window    libxcb-randr.so.0                      libxcb-randr0       -  libxcb               -
window    libxcb-render.so.0                     libxcb-render0      -  libxcb               -
window    libxcb-render-util.so.0                libxcb-render-util0 -  xcb-util-renderutil  -
window    libxcb-shape.so.0                      libxcb-shape0       -  libxcb               -
window    libxcb-shm.so.0                        libxcb-shm0         -  libxcb               -
window    libxcb-sync.so.1                       libxcb-sync1        -  libxcb               -
window    libxcb-util.so.1                       libxcb-util1        -  xcb-util             -
window    libxcb-xfixes.so.0                     libxcb-xfixes0      -  libxcb               -
window    libxcb-xkb.so.1                        libxcb-xkb1         -  libxcb               -
window    libxkbcommon.so.0                      libxkbcommon0       -  libxkbcommon         -
window    libxkbcommon-x11.so.0                  libxkbcommon-x11-0  -  libxkbcommon-x11     -
window    libzstd.so.1                           libzstd1            -  zstd                 -
tests     Xvfb      xvfb     xorg-x11-server-Xvfb  xorg-server-xvfb  xorg-x11-server-Xvfb
tests     xvfb-run  xvfb     xorg-x11-server-Xvfb  xorg-server-xvfb  xvfb-run
tests     xauth     xauth    xorg-x11-xauth        xorg-xauth        xauth
tests     xdotool   xdotool  xdotool               xdotool           xdotool
"""


class SetupError(Exception):
    """A failure with a message meant for the user."""


class Need(NamedTuple):
    purpose: str
    files: "list[str]"
    packages: "dict[str, str]"


def say(text: str) -> None:
    """Standard output is left to Gorka, whose --json a script may be reading."""
    print(text, file=sys.stderr, flush=True)


def run(command: "list[str]") -> bool:
    environment = dict(os.environ, DEBIAN_FRONTEND="noninteractive")
    return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=2, env=environment) == 0


def works(command: "list[str]") -> bool:
    try:
        return subprocess.call(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def check_python(version: "tuple[int, int]") -> None:
    if version < OLDEST_PYTHON:
        raise SetupError(
            "it needs Python {}.{} or newer, and this is {}.{}. ".format(*OLDEST_PYTHON, *version)
            + "Install a newer one, and run start.py with it."
        )


# The system's packages


def system_needs() -> "list[Need]":
    needs = []
    for line in SYSTEM_NEEDS.strip().splitlines():
        purpose, names, *packages = line.split()
        files = names.split("|")
        packages = [files[0] + "()(64bit)" if name == "-" else name for name in packages]
        needs.append(Need(purpose, files, dict(zip(INSTALLERS, packages))))
    return needs


def is_present(name: str) -> bool:
    if ".so" not in name:
        return shutil.which(name) is not None
    if name.endswith("_dri.so"):  # Mesa's software renderer, which newer versions keep in libgallium
        patterns = [
            folder + file for folder in ("lib*/", "lib/*-gnu/") for file in ("dri/" + name, "libgallium*")
        ]
        return any(any(Path("/usr").glob(pattern)) for pattern in patterns)
    try:
        ctypes.CDLL(name)
    except OSError:
        return False
    return True


def missing_needs(purposes: "list[str]") -> "list[Need]":
    return [
        need for need in system_needs() if need.purpose in purposes and not any(map(is_present, need.files))
    ]


def find_installer() -> str:
    return next((name for name in INSTALLERS if shutil.which(name)), "")


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def install_commands(installer: str, packages: "list[str]") -> "list[list[str]]":
    refresh = [["apt-get", "update"]] if installer == "apt-get" else []
    return [*refresh, [installer, *INSTALLERS[installer], *sorted(set(packages))]]


def install_packages(installer: str, packages: "list[str]") -> None:
    """The caller looks again at what is missing: a refresh may fail and the installation still succeed."""
    say("Installing system packages: " + " ".join(sorted(set(packages))))
    for command in install_commands(installer, packages):
        run(command)


def advice(installer: str, packages: "list[str]") -> str:
    if not installer:
        return "Install that with your system's package manager."
    prefix = "" if is_root() else "sudo "
    commands = [
        prefix + " ".join(map(shlex.quote, command)) for command in install_commands(installer, packages)
    ]
    return "Run this, and start again:\n\n    " + " && ".join(commands) + "\n"


def prepare_system(arguments: "list[str]") -> None:
    testing = arguments[:1] == ["test"]
    display = bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
    purposes = ["always"] + ["window"] * (testing or display) + ["tests"] * testing
    missing, installer = missing_needs(purposes), find_installer()
    if missing and installer and is_root():
        install_packages(installer, [need.packages[installer] for need in missing])
        missing = missing_needs(purposes)
    if missing:
        names = ", ".join(need.files[0] for need in missing)
        remedy = advice(installer, [need.packages.get(installer, "") for need in missing])
        # Most commands draw nothing, and an unknown system may keep its libraries where they were not sought.
        if testing or (installer and not arguments):
            raise SetupError(f"this system lacks {names}. {remedy}")
        say(f"Drawing may fail, because this system lacks {names}. {remedy}")


# The private environment


def python_in(venv: Path) -> str:
    return str(venv / "Scripts" / "python.exe" if os.name == "nt" else venv / "bin" / "python")


def read_stamp(venv: Path) -> "dict[str, str]":
    try:
        return dict(json.loads((venv / "gorka-setup.json").read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        return {}


def write_stamp(venv: Path, **facts: str) -> None:
    stamp = dict(facts, version="1", place=str(venv))
    (venv / "gorka-setup.json").write_text(json.dumps(stamp), encoding="utf-8")


def can_import(venv: Path, module: str) -> bool:
    too_old, absent = f"sys.version_info < {OLDEST_PYTHON}", f"not util.find_spec({module!r}).origin"
    probe = f"import sys; from importlib import util; sys.exit({too_old} or {absent})"
    return works([python_in(venv), "-I", "-c", probe])


def has_ensurepip() -> bool:
    return importlib.util.find_spec("ensurepip") is not None


def create_environment(venv: Path) -> None:
    own = {"bin", "include", "lib", "lib64", "scripts", "share", ".gitignore", "gorka-setup.json"}
    if (
        venv.exists()
        and not (venv / "pyvenv.cfg").exists()
        and {p.name.lower() for p in venv.iterdir()} - own
    ):
        raise SetupError(f"{venv} is not a Python environment. Move it away, and start again.")
    say(f"Making a private environment in {venv}")
    make = [sys.executable, "-m", "venv", "--clear", str(venv)]
    if not has_ensurepip():  # Debian and Ubuntu keep it in a package of its own
        installer, packages = find_installer(), ["python{}.{}-venv".format(*sys.version_info[:2])]
        if installer == "apt-get" and is_root():
            install_packages(installer, packages)
            importlib.invalidate_caches()
        if not has_ensurepip():
            borrow_pip = [sys.executable, "-m", "pip", "--python", python_in(venv), "install", "pip"]
            if not (works([*make, "--without-pip"]) and works(borrow_pip)):
                remedy = advice(installer if installer == "apt-get" else "", packages)
                raise SetupError(f"this Python lacks the module ensurepip. {remedy}")
            return
    if not run(make):
        raise SetupError(f"{venv} could not be made (see above). Check that you may write there.")


def prepare_environment(root: Path, testing: bool) -> str:
    """Return the environment's Python, after doing only what is not done yet."""
    venv = root / ".venv"
    digest = hashlib.sha256((root / "pyproject.toml").read_bytes()).hexdigest()
    stamp = read_stamp(venv)
    moved = stamp.get("place", str(venv)) != str(venv)  # its scripts and links hold absolute paths
    extras = "[test]" if testing else stamp.get("extras", "")
    if (
        not moved
        and (stamp.get("pyproject"), stamp.get("extras")) == (digest, extras)
        and can_import(venv, "gorka")
    ):
        return python_in(venv)
    if moved or not can_import(venv, "pip"):
        create_environment(venv)
    write_stamp(venv)  # so that an interrupted installation is taken up again
    say("Installing Gorka and its libraries. The first time, this takes a few minutes and about 2 GB.")
    pip = [python_in(venv), "-I", "-m", "pip", "install", "--disable-pip-version-check"]
    if not run([*pip, "--editable", str(root) + extras]):
        raise SetupError(
            "its libraries could not be installed (see above). Check the network and the free disk space, "
            f"and start again. If that does not help, delete {venv} first."
        )
    write_stamp(venv, pyproject=digest, extras=extras)
    return python_in(venv)


# Running


def command_for(python: str, arguments: "list[str]", platform: str) -> "list[str]":
    if arguments[:1] != ["test"]:
        return [python, "-P", "-m", "gorka", *arguments]  # -P: no module is taken from the current folder
    pytest = [python, "-m", "pytest", *arguments[1:]]
    if platform != "linux":
        return pytest
    if not arguments[1:]:  # only here can each process have a screen, and so a keyboard, to itself
        pytest += ["--numprocesses=logical", "--maxprocesses=4", "--dist=worksteal"]
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24 -noreset"]
    # Idle BLAS threads spin, on cores that other tests need.
    return [*screen, "env", "-u", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM=xcb", "OPENBLAS_NUM_THREADS=1", *pytest]


def main(arguments: "list[str]") -> int:
    testing = arguments[:1] == ["test"]
    try:
        check_python(sys.version_info[:2])
        if sys.platform == "linux":
            prepare_system(arguments)
        command = command_for(prepare_environment(ROOT, testing), arguments, sys.platform)
        if testing:
            os.chdir(ROOT)
        if os.name == "nt":  # where exec would give the prompt back at once
            return subprocess.call(command)
        os.execvp(command[0], command)
    except (SetupError, OSError) as error:
        say(f"Gorka cannot start: {error}")
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
