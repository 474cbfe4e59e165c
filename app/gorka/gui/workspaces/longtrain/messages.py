"""What a host and a desk in another process say to each other: one JSON object on a line."""

import re
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter

from gorka.model.errors import InputError
from gorka.model.messages import Message

VERSION = 1


class _Message(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class Join(_Message):
    kind: Literal["join"] = "join"
    version: int = VERSION
    secret: str


class Welcome(_Message):
    kind: Literal["welcome"] = "welcome"
    train: str
    locomotive: int = Field(ge=0, le=500)
    setting: "Handles"


class LinkRefusal(_Message):
    kind: Literal["refusal"] = "refusal"
    reason: Literal["code", "full", "version"]


class Handles(_Message):
    """Sent at each change, and again and again as a sign of life."""

    kind: Literal["handles"] = "handles"
    notch: int = Field(ge=-8, le=8)
    brake: Annotated[float, Field(ge=0, le=1)] | Annotated[float, Field(ge=2, le=2)]
    follows: bool


class Gauges(_Message):
    kind: Literal["gauges"] = "gauges"
    reading: list[Annotated[float, Field(ge=-1e9, le=1e9)]] = Field(min_length=13, max_length=13)


Packet = Join | Welcome | LinkRefusal | Handles | Gauges
MESSAGES: TypeAdapter[Packet] = TypeAdapter(Annotated[Packet, Field(discriminator="kind")])


def read_code(code: str) -> tuple[int, str]:
    """Return the port and the secret."""
    found = re.fullmatch(r"([0-9]{1,5})[-– ]+([0-9]{6})", code.strip())
    if not found or not 0 < int(found[1]) < 2**16:
        raise InputError(
            Message("'{}' is not a join code", code[:40]),
            Message("Copy it from the host's window, like 41873-529104"),
        )
    return int(found[1]), found[2]
