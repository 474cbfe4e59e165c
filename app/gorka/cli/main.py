"""The entry point: picks the command, and turns a user's errors into one message and an exit status."""

import gc
import signal
import sys

from gorka.cli.commands.yard import COMMANDS, app
from gorka.model.errors import GorkaError, InputError, lack_of_room

BAD_INPUT, UNFINISHED = 2, 3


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
    gc.set_threshold(200_000)
    try:
        app(arguments, prog_name="gorka")
    except GorkaError as error:
        print(f"gorka: {error}", file=sys.stderr)
        sys.exit(BAD_INPUT if isinstance(error, InputError) else UNFINISHED)
    except ImportError as error:  # such as a library of the system's that a wheel needs
        print(
            f"gorka: a library cannot be loaded ({error}). Run `gorka doctor` to see what is missing.",
            file=sys.stderr,
        )
        sys.exit(UNFINISHED)
    except OSError as error:
        if not (advice := lack_of_room(error)):
            raise
        print(f"gorka: {advice}", file=sys.stderr)
        sys.exit(UNFINISHED)
    finally:
        gc.freeze()
