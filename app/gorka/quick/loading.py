"""Gets kernels compiled without making anybody wait: until a kernel is ready, NumPy runs it."""

import atexit
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from queue import Queue
from typing import Any, Generic, ParamSpec

from gorka.model.messages import Message

_P = ParamSpec("_P")

_asked: Queue[tuple["Kernel", tuple]] = Queue()
_loader: threading.Thread | None = None
_quick = False


class Kernel(Generic[_P]):
    """Decorates a function that is written in the words of `lanes`, in a file that ends in `_kernel.py`."""

    def __init__(self, plain: Callable[_P, None]) -> None:
        self.plain, self.__module__ = plain, plain.__module__  # where `pickle` looks for it
        self.compiled: Any = None
        self.awaited = False

    def __call__(self, *arguments: _P.args, **_: _P.kwargs) -> None:
        if _quick:
            if self.compiled:
                try:
                    return self.compiled(*arguments)
                except TypeError:  # it has no code for these types yet
                    pass
            if not self.awaited:
                self.awaited = True
                _asked.put((self, arguments))
        return self.plain(*arguments, **_)

    def __reduce__(self) -> str:
        return self.plain.__name__


def quicken() -> None:
    """From now on, have each kernel that is called compiled in the background."""
    global _loader, _quick
    _quick = True
    if _loader is None:
        _loader = threading.Thread(target=_load, name="kernels", daemon=True)
        _loader.start()


def wait_for_kernels() -> None:
    """Return once those that were called since `quicken` are ready."""
    _asked.join()


@contextmanager
def kernels(quick: bool) -> Iterator[None]:
    """Choose for a while how kernels run, to compare the two ways."""
    global _quick
    before = _quick
    if quick:
        quicken()
    _quick = quick
    try:
        yield
    finally:
        _quick = before


def _load() -> None:
    busy = threading.Lock()
    atexit.register(busy.acquire)  # to end Python in the midst of LLVM's work may crash it
    while True:
        batch = [_asked.get()]
        try:
            with busy:
                from gorka.quick.compiling import make_ready
            batch += [_asked.get() for _ in range(_asked.qsize())]
            make_ready(batch, busy)
        except Exception:  # these stay awaited, so NumPy goes on with them
            import logging

            logging.getLogger(__name__).exception(Message("The kernels of the views could not be compiled."))
        for _ in batch:
            _asked.task_done()
