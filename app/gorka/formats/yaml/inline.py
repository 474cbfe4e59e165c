"""Change a YAML value that stands in one line. All of it that is not changed stays as it is spelt."""

import io
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from gorka.formats.yaml.pairing import paired, renamed
from gorka.formats.yaml.tree import NOTHING

_KEY = "value"
_ABSENT = object()


class _AllText(VersionedResolver):
    """As in the reader, 010, NO and 08:30 are texts."""

    @property
    def versioned_resolver(self) -> Any:
        return {"": super().versioned_resolver[""]}


def edited_inline(text: str, old: Any, new: Any) -> str:
    """`text` is a scalar or a collection in brackets, and may be empty."""
    yaml, out = YAML(), io.StringIO()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _AllText, True, 2**30
    holder = yaml.load(f"{_KEY}: {text}")
    holder[_KEY] = _edited(holder[_KEY], old, new)
    yaml.dump(holder, out)
    return out.getvalue().removeprefix(f"{_KEY}:").strip(" \n")


def _edited(node: Any, old: Any, new: Any) -> Any:
    if old == new:
        return node
    if isinstance(new, dict):
        node, old = (node, old if isinstance(old, dict) else {}) if isinstance(node, dict) else ({}, {})
        names = renamed(old, new)
        made: Any = CommentedMap()
        for key, value in node.items():
            if (name := names.get(key, key)) in new:
                made[key if name == key else _scalar(name)] = _edited(value, old.get(key, _ABSENT), new[name])
            elif key not in old:  # a default that the user wrote out
                made[key] = value
        for key in (key for key in new if key not in made and old.get(key, _ABSENT) != new[key]):
            made[_scalar(key)] = _edited(None, _ABSENT, new[key])
    elif isinstance(new, list):
        old = old if isinstance(node, list) and isinstance(old, list) and len(old) == len(node) else []
        made = CommentedSeq(
            _edited(None, _ABSENT, item) if index is None else _edited(node[index], old[index], item)
            for index, item in zip(paired(old, new), new, strict=True)
        )
    else:
        return _scalar(new)
    made.fa.set_flow_style()
    return made


def _scalar(value: Any) -> str | None:
    if isinstance(value, str):
        return DoubleQuotedScalarString(value) if value in NOTHING or not value.isprintable() else value
    return None if value is None else str(value).lower().removesuffix(".0")
