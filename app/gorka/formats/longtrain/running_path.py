"""Running paths of railtoolkit, schemas 2022.05 and 2024.07, in YAML or JSON."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import Any

from pydantic import AliasChoices, BaseModel, ConfigDict, Field, model_validator

from gorka.formats.longtrain.spec import Place
from gorka.formats.yaml.documents import YamlFile
from gorka.longtrain.dynamics.line import OpenLine
from gorka.model.messages import Message
from gorka.units import KMH_PER_MS

_SECTIONS = "paths", 0, "characteristic_sections"
# What people call a section's resistance, which is in ‰.
_GRADIENTS = ("gradient", "gradient_permille", "slope", "уклон")
_LABELS = ("schema", "schema_version", "id", "uuid", "name", "description", "picture", "model_fidelity")


class OpenModel(BaseModel):
    """railtoolkit's schemas allow other keys."""

    model_config = ConfigDict(extra="allow", allow_inf_nan=False)

    def unread_keys(self) -> Iterator[str]:
        """Yield the other keys, here and further in, but for mere labels."""
        yield from (key for key in self.model_extra or () if key.lower() not in _LABELS)
        for _, value in self:
            for part in value if isinstance(value, list) else [value]:
                yield from part.unread_keys() if isinstance(part, OpenModel) else ()


def keys_not_read(file: YamlFile, keys: Iterable[str]) -> list[str]:
    named = ", ".join(f"'{key[:60]}'" for key in dict.fromkeys(keys))[:300]
    return [Message("{}: Keys not read: {}.", file.path.name, named)] if named else []


class _Section(OpenModel):
    """What it leaves out stays as it was."""

    position: Place
    speed: float | None = Field(default=None, ge=5, le=350)
    resistance: float | None = Field(
        default=None, ge=-100, le=100, validation_alias=AliasChoices("resistance", *_GRADIENTS)
    )

    @model_validator(mode="before")
    @classmethod
    def _named(cls, given: Any) -> Any:
        """In 2022.05 it is a list of the three values."""
        if not isinstance(given, list):
            return given
        if len(given) != len(cls.model_fields) or None in given:
            raise ValueError(Message("Give three numbers: position, speed and resistance"))
        return dict(zip(cls.model_fields, given, strict=True))


class _Path(OpenModel):
    characteristic_sections: list[_Section] = Field(min_length=2)


class _Paths(OpenModel):
    paths: list[_Path] = Field(min_length=1)


def read_path(file: YamlFile) -> tuple[OpenLine, list[str]]:
    """Return the file's first path, and warnings. Its resistances hold the curves too."""
    first, *others = file.checked(_Paths).paths
    sections = first.characteristic_sections
    for index, section in enumerate(sections):
        _refuse_misspelt(file, index, section)
        if index and section.position <= (before_m := sections[index - 1].position):
            problem = Message("a section begins at {:g} m, after one at {:g} m", section.position, before_m)
            raise file.error((*_SECTIONS, index), problem, Message("Sort the sections"))
    rises, permille = [], 0.0
    for section in sections:
        permille = permille if section.resistance is None else section.resistance
        rises.append((section.position, permille / 1e3))
    limits_ms = tuple((each.position, each.speed / KMH_PER_MS) for each in sections if each.speed)
    warnings = keys_not_read(file, first.unread_keys())
    if others:
        warnings.insert(0, Message("{} has {} paths, and the first is run.", file.path.name, len(others) + 1))
    return OpenLine(tuple(rises), (), limits_ms), warnings


def _refuse_misspelt(file: YamlFile, index: int, section: _Section) -> None:
    """A limit or a gradient under a wrong key would be lost without a word."""
    missing = [key for key in ("speed", "resistance") if getattr(section, key) is None]
    meant = {name: name for name in missing} | {
        name: "resistance" for name in _GRADIENTS if "resistance" in missing
    }
    for key in section.model_extra or ():
        if like := get_close_matches(key.lower()[:60], meant, 1):
            problem = Message("the key '{}' is unknown here", key[:60])
            raise file.error((*_SECTIONS, index, key), problem, Message("Did you mean '{}'?", meant[like[0]]))
