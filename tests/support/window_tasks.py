"""Tasks for the tests of jobs. The child process imports them by name."""

import os
import time

from gorka.model.errors import InputError


def write(output, progress):
    print("a library's chatter", flush=True)
    progress("writing", 0.5)
    output.write_text("new")
    return os.getpid(), bytes(3_000_000)


def never_heed(output, progress):
    output.write_text("half")
    progress("compiling", 0.0)
    time.sleep(600)


def heed(farewell, output, progress):
    try:
        while True:
            progress("working", 0.0)
            time.sleep(0.01)
    finally:
        farewell.touch()


def refuse(output, progress):
    output.write_text("half")
    raise InputError("the disk is full", "Make room", output)


def stumble(output, progress):
    return 1 / 0


def die(output, progress):
    output.write_text("half")
    os._exit(9)
