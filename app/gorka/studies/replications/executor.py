"""Run tasks on all cores, or on a Dask cluster."""

import gc
import pickle
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import as_completed
from contextlib import contextmanager
from functools import lru_cache, partial
from typing import Any

from gorka.model.errors import InputError, RunError
from gorka.model.messages import Message
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.model.track.station import Station
from gorka.studies.replications.design import Variant

Executor = Callable[[Callable[..., Any], Mapping[Any, tuple[Any, ...]]], Iterator[tuple[Any, Any]]]
"""Takes a function and its arguments by key, and yields each key with its result, in any order."""

_IDLE_S = 20  # after which a worker ends, should this process have been killed
_CONNECTING_S = 10
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


@lru_cache(4)
def unpacked(data: bytes) -> tuple[Variant, Station]:
    """Take a pickled variant. A worker keeps its station, and so the routes already found in it."""
    variant = pickle.loads(data)
    return variant, _station(variant.station.model_dump_json())


@lru_cache(2)
def _station(text: str) -> Station:
    return compile_station(StationSpec.model_validate_json(text))


@contextmanager
def open_executor(scheduler: str | None = None, workers: int | None = None) -> Iterator[Executor]:
    import loky

    if scheduler:
        with _cluster(scheduler) as client:
            # The scheduler holds every task's inputs, so it gives those of a lost worker to another.
            yield partial(_run, client.get_executor(pure=False))
        return
    if (workers := workers or loky.cpu_count()) == 1:
        yield lambda function, jobs: ((key, function(*arguments)) for key, arguments in jobs.items())
        return
    pool = loky.ProcessPoolExecutor(
        workers, timeout=_IDLE_S, initializer=gc.set_threshold, initargs=(200_000,), env=_ONE_THREAD
    )
    try:
        yield partial(_run, pool)
    except loky.BrokenProcessPool:
        problem = Message("A worker process was stopped. Run it again, and it goes on from there.")
        raise RunError(problem) from None
    finally:
        pool.shutdown(kill_workers=True)


def _run(pool: Any, function: Callable[..., Any], jobs: Mapping[Any, tuple]) -> Iterator[tuple[Any, Any]]:
    futures = {pool.submit(function, *arguments): key for key, arguments in jobs.items()}
    return ((futures.pop(future), future.result()) for future in as_completed(futures))


@contextmanager
def _cluster(address: str) -> Iterator[Any]:
    try:
        import distributed
    except ImportError:
        remedy = Message("Install it with: pip install 'gorka[dask]'")
        raise InputError(Message("a cluster needs Dask"), remedy) from None
    try:
        client = distributed.Client(address, timeout=_CONNECTING_S, set_as_default=False)
    except (OSError, ValueError):
        remedy = Message("Check the address, such as tcp://host:8786")
        raise InputError(Message("no scheduler answers at '{}'", address), remedy) from None
    try:
        with client:
            yield client
    except (distributed.KilledWorker, distributed.CancelledError, ImportError, OSError) as error:
        cause = str(error) or type(error).__name__  # a task that was cancelled gives no text
        problem = Message("The cluster failed ({}). Its workers need this version of Gorka.", cause)
        raise RunError(problem) from None
