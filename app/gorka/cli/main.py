"""The entry point: picks the command, and turns a user's errors into one message and an exit status."""

import gc
import signal
import sys
from typing import Annotated

import typer
from typer import Argument, Option

from gorka.api.arguments import is_rv
from gorka.cli.commands.bulk import bulk
from gorka.cli.commands.lessons import lessons
from gorka.cli.commands.longtrain import trains
from gorka.cli.commands.pictures import pictures
from gorka.cli.commands.setup import setup
from gorka.cli.commands.shifts import shifts
from gorka.cli.commands.studies import analyst
from gorka.cli.commands.trackstress import tracks
from gorka.cli.commands.yard import yard
from gorka.cli.open import open_file
from gorka.cli.options import Force, Mode
from gorka.model.errors import GorkaError, InputError, lack_of_room

BAD_INPUT, UNFINISHED = 2, 3

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_GROUPS = yard, shifts, analyst, tracks, lessons, bulk, trains, pictures, setup
for group in _GROUPS:
    app.add_typer(group)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"gorka {version('gorka')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Print it.")
    ] = False,
) -> None:
    """A railway marshalling station at work in 3D, moved by real physics.

    `gorka` alone opens the demonstration, and `gorka FILE` a recording, scenario, station, map or consist.
    """


@app.command("open")
def _open(
    file: Annotated[str | None, Argument(metavar="[FILE]")] = None, mode: Mode = "v", force: Force = False
) -> None:
    """Open a file in the window, or the demonstration. The word `open` may be left out."""
    raise typer.Exit(open_file(file, is_rv(mode), force, COMMANDS))


COMMANDS = tuple(str(command.name) for each in (app, *_GROUPS) for command in each.registered_commands)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):  # a console's code page may lack Cyrillic or "°"
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    # Leave by an exception, so that a half-written file is removed.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    arguments = sys.argv[1:]
    if (
        not arguments
        or arguments[0].startswith(("--mode", "--force"))
        or (arguments[0] not in COMMANDS and not arguments[0].startswith("-"))
    ):
        arguments.insert(0, "open")
    # Loading the libraries makes many objects and little garbage. Seeking it costs a tenth of a short run.
    gc.set_threshold(400_000)
    try:
        app(arguments, prog_name="gorka")
    except GorkaError as error:
        _fail(str(error), BAD_INPUT if isinstance(error, InputError) else UNFINISHED)
    except ImportError as error:  # such as a library of the system's that a wheel needs
        _fail(f"a library cannot be loaded ({error}). Run `gorka doctor` to see what is missing.")
    except OSError as error:
        if not (advice := lack_of_room(error)):
            raise
        _fail(advice)
    finally:
        gc.freeze()


def _fail(text: str, status: int = UNFINISHED) -> None:
    print(f"gorka: {text}", file=sys.stderr)
    sys.exit(status)
