"""Translates a finished English sentence, by finding the templates that it was made from.

Recordings hold the engine's sentences in English, so that one file serves every language. In a template,
`{}` is a part that is retold in its turn, `{:n}` is a number, and `wagon(s)` is either form of the noun.
A part stays as it is if it is in quotes, or if the translation has it as `{!s}`.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import pairwise
from string import Formatter

from gorka.plurals import Phrase

_NUMBER = r"([-+−]?(?:\d[\d.,]*(?:e[-+]\d+)?|inf|nan)%?)"
_WORD = re.compile(r"[A-Za-z]+")
_QUOTED = re.compile(r"«[^»]*»|(?<!\w)'[^']*'(?!\w)")
_HOLE = re.compile(r"(?<!\{)\{(?:[:!]\w)?\}")
_PLAIN_WORD = re.compile(r"(?<![^\s(])[a-z]{2,}(?![^\s),:;])")
_IN_A_FILE = re.compile(r"((?:[/~]|[A-Za-z]:[\\/]).*?)(, line \d+)?: (.*)")
_JOINTS = re.compile(r"(?<=[.?]) (?=\S)|: ")
# Lists, a remark in brackets at the end, and a number before or after a name.
_SEPARATORS = tuple(map(re.compile, ("; | · ", ", ", r" \((?=[^()]*\)$)|\)$", r"^\S*\d\S* ", r" \S*\d\S*$")))
_ITEMS = re.compile(", | or | and ")
_TELLING_LETTERS = 12  # a template with fewer, such as `{} or {}`, also fits what a user wrote
_LONGEST, _MOST_JOINTS = 1500, 12  # beyond these, the ways to read a text are too many to try
_REMEMBERED = 20_000

Reading = tuple[str, int]
"""A translation, and how many letters it has left in English. The reading with the fewest is taken."""


class _Template:
    def __init__(self, source: str, translate: Callable[[str], str]) -> None:
        self.source, self._translate = source, translate
        self._pieces = list(Formatter().parse(source.removesuffix(".")))
        literal = " ".join(text for text, *_ in self._pieces)
        self.words = _WORD.findall(literal.replace("(s)", "").lower())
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
        quoted = [span.span() for span in _QUOTED.finditer(self.source)]
        starts = enumerate(hole.start() for hole in _HOLE.finditer(self.source))
        kept |= {place for place, at in starts if any(start < at < end for start, end in quoted)}
        return kept | {place for place, _, how in _holes(self.translation) if how}

    def names(self, text: str) -> bool:
        """Tell whether a text is a name that the translator has left in English, such as `Lead 2`."""
        found = self.pattern.fullmatch(text) if self.translation == self.source else None
        return found is not None and self.source[0] in (text[0], "{") and " " not in "".join(found.groups())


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
        self._read = lru_cache(_REMEMBERED)(self._best_reading)

    def retell(self, sentence: str) -> str:
        """What is unknown stays as it is."""
        return self._read(sentence)[0]

    def _best_reading(self, text: str) -> Reading:
        best = text, _english(text)
        if not best[1]:
            return best
        if template := self._fixed.get(text) or self._fixed.get(text[0].swapcase() + text[1:]):
            return _cased(template.translation.format(), template.source, text), 0
        if "\n" in text:
            return self._joined(re.split("(\n)", text))
        if len(text) > _LONGEST or text.endswith("..."):
            return best
        if text.endswith((".", ",", " ")):
            told, left = self._read(text[:-1])
            return told.removesuffix(text[-1]) + text[-1], left
        if found := _IN_A_FILE.fullmatch(text):
            told, left = self._joined([found[2] or "", ": ", found[3]])
            return found[1] + told, left
        words = dict.fromkeys(_WORD.findall(text.lower()))
        fitting = [template for word in words for template in self._by_word.get(word, ())]
        if any(template.names(text) for template in fitting):
            return text, 0
        for reading in self._readings(text, fitting):
            best = min(best, reading, key=lambda each: each[1])
            if not best[1]:
                break
        return best

    def _readings(self, text: str, fitting: list[_Template]) -> Iterator[Reading]:
        quoted = {at for span in _QUOTED.finditer(text) for at in range(span.start() + 1, span.end())}
        joints = [joint for joint in _JOINTS.finditer(text) if joint.start() not in quoted]
        fitting = sorted(fitting, key=lambda each: (-len(each.source), each.source[0] != text[0]))
        matches = [(each, found) for each in fitting if (found := each.pattern.fullmatch(text))]
        for template, found in matches:
            if template.letters >= _TELLING_LETTERS and len(_JOINTS.findall(template.source)) >= len(joints):
                yield from self._filled(template, found, quoted)  # it accounts for every joint
        for joint in joints[:_MOST_JOINTS]:
            yield self._joined([text[: joint.start()], joint[0], text[joint.end() :]])
        for template, found in matches:
            yield from self._filled(template, found, quoted)
        for separator in _SEPARATORS:
            cuts = [
                at for each in separator.finditer(text) if each.start() not in quoted for at in each.span()
            ]
            parts = [text[start:end] for start, end in pairwise([0, *cuts, len(text)])]
            if cuts and not any(_is_prose(self.retell(part)) for part in parts[::2]):
                yield self._joined(parts)

    def _joined(self, parts: list[str]) -> Reading:
        """Every second part is a separator."""
        readings = [(part, 0) if place % 2 else self._read(part) for place, part in enumerate(parts)]
        return "".join(told for told, _ in readings), sum(left for _, left in readings)

    def _filled(self, template: _Template, found: re.Match[str], quoted: set[int]) -> Iterator[Reading]:
        parts, left = list(found.groups()), 0
        for place, part in enumerate(parts):
            if place in template.kept:
                longest = max(_ITEMS.split(part), key=len)
                is_name = found.start(place + 1) in quoted or (longest.count(" ") < 3 and ". " not in part)
                left += 0 if is_name else _english(part)
                continue
            if not quoted.isdisjoint(found.span(place + 1)):
                return
            parts[place], lacking = self._read(part)
            left += lacking
            doubtful = _has_plain_word if template.source.startswith("{}") else _is_prose
            if lacking and template.letters < _TELLING_LETTERS and doubtful(parts[place]):
                return
        yield _cased(template.translation.format(*parts), template.source, found[0]), left


def _holes(translation: str) -> list[tuple[int, str, str | None]]:
    """Return the part that fills each hole, with its format and its conversion."""
    holes = [piece[1:] for piece in Formatter().parse(translation) if piece[1] is not None]
    return [(int(name or place), spec or "", how) for place, (name, spec, how) in enumerate(holes)]


def _english(text: str) -> int:
    return sum(map(len, _WORD.findall(text)))


def _is_prose(text: str) -> bool:
    """Tell words that were not understood from a name."""
    return " " in _QUOTED.sub("", text).strip() and _has_plain_word(text)


def _has_plain_word(text: str) -> bool:
    return _PLAIN_WORD.search(_QUOTED.sub("", text)) is not None


def _cased(told: str, source: str, text: str) -> str:
    """Follow a sentence that was given a capital, or lost it, after it was made."""
    if told[:1].isascii() or told[:2].isupper() or source[0] == text[0]:
        return told
    if text[0].isupper():
        return told[0].upper() + told[1:]
    return told[0].lower() + told[1:] if source[0].isupper() else told
