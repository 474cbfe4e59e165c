"""Loads kernels from the cache. Another process fills that, for the compiler would hold up a window."""

import atexit
import os
import pickle
import subprocess
import sys
from threading import Lock

import numba

from gorka.physics.kernel import is_cached
from gorka.quick.loading import Kernel
from gorka.quick.twins_kernel import compiled

Job = tuple[Kernel, tuple]
"""A kernel, and the types of its arguments."""


def make_ready(calls: list[tuple[Kernel, tuple]], busy: Lock) -> None:
    """Give kernels their code for these arguments. `busy` is held except to wait."""
    with busy:
        jobs = [(kernel, tuple(map(numba.typeof, arguments))) for kernel, arguments in calls]
        missing = [(kernel, types) for kernel, types in jobs if not is_cached(compiled(kernel), types)]
    if missing:
        _compile_apart(missing)
    for kernel, types in jobs:
        with busy:
            kernel.compiled, code = None, compiled(kernel)  # a caller must not set the compiler off
            code.disable_compile(False)
            code.compile(types)
            code.disable_compile()
            kernel.compiled, kernel.awaited = code, False


def _compile_apart(jobs: list[Job]) -> None:
    command, quiet = [sys.executable, "-P", "-m", __name__], subprocess.DEVNULL
    environment, pipe = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}, subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=quiet, stderr=pipe, env=environment) as child:
        atexit.register(child.kill)
        problem = child.communicate(pickle.dumps(jobs))[1]
        atexit.unregister(child.kill)
    if child.returncode and problem:
        raise RuntimeError(problem.decode(errors="replace"))


if __name__ == "__main__":
    if hasattr(os, "nice"):
        os.nice(5)
    for kernel, types in pickle.load(sys.stdin.buffer):
        compiled(kernel).compile(types)
