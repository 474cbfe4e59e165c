"""The reasons that the system and the parsers give in English, as messages that can be translated."""

from gorka.model.messages import Message

_OF_THE_SYSTEM = (
    Message("Permission denied"),
    Message("No such file or directory"),
    Message("File name too long"),
    Message("File too large"),
    Message("No space left on device"),
    Message("Disk quota exceeded"),
    Message("Read-only file system"),
    Message("Input/output error"),
    Message("Too many levels of symbolic links"),
)
_OF_YAML = (
    Message("could not find expected ':'"),
    Message("did not find expected key"),
    Message("did not find expected node content"),
    Message("did not find expected ',' or '{}'", "}"),
    Message("did not find expected ',' or '{}'", "]"),
    Message("did not find expected '-' indicator"),
    Message("did not find expected alphabetic or numeric character"),
    Message("did not find expected comment or line break"),
    Message("did not find expected whitespace or line break"),
    Message("did not find expected hexdecimal number"),
    Message("did not find expected <document start>"),
    Message("found character that cannot start any token"),
    Message("found unknown escape character"),
    Message("found unexpected ':'"),
    Message("found a tab character where an indentation space is expected"),
    Message("found a tab character that violates indentation"),
    Message("mapping values are not allowed in this context"),
    Message("mapping keys are not allowed in this context"),
    Message("block sequence entries are not allowed in this context"),
)
_OF_MAPS = (
    Message("expecting ',' delimiter"),
    Message("expecting ':' delimiter"),
    Message("expecting value"),
    Message("expecting property name enclosed in double quotes"),
    Message("unterminated string starting at"),
    Message("invalid control character at"),
    Message("extra data"),
    Message("not well-formed (invalid token)"),
    Message("unclosed token"),
    Message("mismatched tag"),
    Message("no element found"),
    Message("junk after document element"),
    Message("PBF error: truncated data (EOF encountered)"),
)
_KNOWN: dict[str, str] = {each: each for each in (*_OF_THE_SYSTEM, *_OF_YAML, *_OF_MAPS)}


def reason(text: object) -> str:
    """A rare one stays as it is."""
    return _KNOWN.get(str(text), str(text))
