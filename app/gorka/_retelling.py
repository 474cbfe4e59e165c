"""Translates a finished English sentence, by finding the templates that it was made from.

Recordings hold the engine's sentences in English, so that one file serves every language. In a template,
`{}` is a part that is retold in its turn, `{:n}` is a number, and `wagon(s)` is either form of the noun.
A part stays as it is if it is in quotes, or if the translation has it as `{!s}`.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from string import Formatter

from gorka._plurals import Phrase

_NUMBER = r"([-+−]?(?:\d[\d.,]*(?:e[-+]\d+)?|inf|nan)%?)"
_WORD = re.compile(r"[A-Za-z]+")
_QUOTED = re.compile(r"«[^»]*»|(?<!\w)'[^']*'")
_PLAIN_WORD = re.compile(r"(?<![^\s(])[a-z]{2,}(?![^\s),:;])")
_IN_A_FILE = re.compile(r"((?:[/~]|[A-Za-z]:[\\/]).*?)(, line \d+)?: (.*)")
_JOINTS = re.compile(r"(?<=[.?]) (?=\S)|: ")
_LISTS = tuple(map(re.compile, ("(; | · )", "(, )")))
_ASIDES = tuple(map(re.compile, (r"(.*)( \()([^()]*)(\))", r"(\S*\d\S*)( )(.+)", r"(.+)( )(\S*\d\S*)")))
_TELLING_LETTERS = 12  # a template with fewer, such as `{} or {}`, also fits what a user wrote
_LONGEST, _MOST_JOINTS = 1500, 12  # beyond these, the ways to read a text are too many to try
_REMEMBERED = 20_000


class _Template:
    def __init__(self, source: str, translate: Callable[[str], str]) -> None:
        self.source, self._translate = source, translate
        self._pieces = list(Formatter().parse(source.removesuffix(".")))
        self.words = [word.lower() for text, *_ in self._pieces for word in _WORD.findall(text)]
        self.letters = sum(map(len, self.words))
        self.is_fixed = all(name is None for _, name, _, _ in self._pieces)

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        parts: list[str] = []
        counts = {place for place, spec, _ in _holes(self.translation) if "|" in spec}
        for place, (text, name, spec, _) in enumerate(self._pieces):
            text = re.escape(text).replace(r"\(s\)", "(?:e?s)?")
            parts.append(f"(?i:{text[0]}){text[1:]}" if not parts and text[:1].isalpha() else text)
            parts.append("" if name is None else _NUMBER if spec or place in counts else "(.*?)")
        return re.compile("".join(parts))

    @cached_property
    def translation(self) -> Phrase:
        words = self._translate(self.source)
        return Phrase(words.removesuffix(".") if self.source.endswith(".") else words)

    @cached_property
    def kept(self) -> set[int]:
        """The parts that are not retold."""
        holes = [piece for piece in self._pieces if piece[1] is not None]
        kept = {
            place for place, (text, _, spec, how) in enumerate(holes) if spec or how or text.endswith("'")
        }
        return kept | {place for place, _, how in _holes(self.translation) if how}

    def names(self, text: str) -> bool:
        """Tell whether a text is a name that the translator has left in English, such as `Lead 2`."""
        found = self.pattern.fullmatch(text) if self.translation == self.source else None
        return found is not None and " " not in "".join(found.groups())


class Reteller:
    def __init__(self, sources: Iterable[str], translate: Callable[[str], str]) -> None:
        templates = [_Template(source, translate) for source in sources]
        self._fixed = {t.source.format().removesuffix("."): t for t in templates if t.is_fixed}
        uses = Counter(word for template in templates for word in template.words)
        self._by_word: dict[str, list[_Template]] = defaultdict(list)
        for template in templates:
            if template.words and not template.is_fixed:
                rarest = min(template.words, key=uses.__getitem__)
                for ending in ("", "s", "es") if f"{rarest}(s)" in template.source else ("",):
                    self._by_word[rarest + ending].append(template)
        self.retell = lru_cache(_REMEMBERED)(self._retell)

    def _retell(self, text: str) -> str:
        """Return the reading that leaves the least English. What is unknown stays as it is."""
        if not _WORD.search(text):
            return text
        if known := self._known(text):
            return known
        if "\n" in text:
            return "\n".join(map(self.retell, text.split("\n")))
        if len(text) > _LONGEST:
            return text
        if text.endswith((".", ",", " ")):
            return self.retell(text[:-1]).removesuffix(text[-1]) + text[-1] if text[-2] != "." else text
        if found := _IN_A_FILE.fullmatch(text):
            return f"{found[1]}{self.retell(found[2] or '')}: {self.retell(found[3])}"
        words = dict.fromkeys(_WORD.findall(text.lower()))
        fitting = [template for word in words for template in self._by_word.get(word, ())]
        if any(template.names(text) for template in fitting):
            return text
        best, least = text, _english(text)
        for reading in self._readings(text, fitting):
            if (left := _english(reading)) < least:
                best, least = reading, left
            if not least:
                break
        return best

    def _known(self, text: str) -> str:
        template = self._fixed.get(text) or self._fixed.get(text[0].swapcase() + text[1:])
        return _cased(template.translation.format(), template.source, text) if template else ""

    def _readings(self, text: str, fitting: list[_Template]) -> Iterator[str]:
        if len(joints := list(_JOINTS.finditer(text))) <= _MOST_JOINTS:
            for joint in joints:
                yield self.retell(text[: joint.start()]) + joint[0] + self.retell(text[joint.end() :])
        for template in sorted(fitting, key=lambda each: (-len(each.source), each.source[0] != text[0])):
            if found := template.pattern.fullmatch(text):
                yield from self._filled(template, found)
        divisions = [parts for each in _LISTS if len(parts := each.split(text)) > 1]
        divisions += [list(found.groups()) for each in _ASIDES if (found := each.fullmatch(text))]
        for parts in divisions:
            if not any(map(_is_prose, told := list(map(self.retell, parts)))):
                yield "".join(told)

    def _filled(self, template: _Template, found: re.Match[str]) -> Iterator[str]:
        parts = dict(enumerate(found.groups()))
        told = {place: self.retell(part) for place, part in parts.items() if place not in template.kept}
        if template.letters < _TELLING_LETTERS:
            doubtful = _PLAIN_WORD.search if template.source.startswith("{}") else _is_prose
            if any(doubtful(_QUOTED.sub("", part)) for part in told.values()):
                return
        yield _cased(template.translation.format(*(parts | told).values()), template.source, found[0])


def _holes(translation: str) -> list[tuple[int, str, str | None]]:
    """Return the part that fills each hole, with its format and its conversion."""
    holes = [piece[1:] for piece in Formatter().parse(translation) if piece[1] is not None]
    return [(int(name or place), spec or "", how) for place, (name, spec, how) in enumerate(holes)]


def _english(text: str) -> int:
    return sum(map(len, _WORD.findall(text)))


def _is_prose(text: str) -> bool:
    """Tell words that were not understood from a name."""
    text = _QUOTED.sub("", text)
    return " " in text.strip() and _PLAIN_WORD.search(text) is not None


def _cased(told: str, source: str, text: str) -> str:
    """Follow a sentence that was given a capital, or lost it, after it was made."""
    if told[:1].isascii() or told[:2].isupper() or source[0] == text[0]:
        return told
    if text[0].isupper():
        return told[0].upper() + told[1:]
    return told[0].lower() + told[1:] if source[0].isupper() else told
