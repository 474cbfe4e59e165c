"""The replications that an unfinished study has done, kept so that it can go on after an interruption."""

import hashlib
import json
from contextlib import suppress
from dataclasses import replace
from importlib.metadata import version
from typing import Any

from pydantic import TypeAdapter

from gorka.cache import cache_root
from gorka.studies.replications.design import Study

Key = tuple[int, int]
"""A variant and a replication."""


class StudyCheckpoint:
    """It is a cache, named after all that decides the results. A line that is not whole is done again."""

    def __init__(self, study: Study) -> None:
        inputs = TypeAdapter(Study).dump_json(replace(study, replications=0)) + version("gorka").encode()
        self.path = cache_root() / "studies" / f"{hashlib.sha256(inputs).hexdigest()[:32]}.jsonl"
        self.done: dict[Key, Any] = {}
        with suppress(OSError):
            for line in self.path.read_bytes().splitlines():
                with suppress(ValueError, TypeError):
                    variant, number, outcome = json.loads(line)
                    self.done[variant, number] = outcome

    def add(self, key: Key, outcome: Any) -> None:
        self.done[key] = outcome
        with suppress(OSError):  # the study is as good without it
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self.path.open("a", encoding="utf-8") as file:
                file.write(f"\n{json.dumps([*key, outcome])}")

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink()
