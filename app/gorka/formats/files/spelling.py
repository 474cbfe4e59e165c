"""Russian and Western spelling: which code page bytes are in, and when two typed words are the same."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

_CODE_PAGES = ("cp1251", "cp866", "cp1252")
_LATIN_TWINS, _CYRILLIC_TWINS = "ABCEHKMOPTXY", "АВСЕНКМОРТХУ"
_FOLD = str.maketrans(_CYRILLIC_TWINS + "Ё", _LATIN_TWINS + "E")
_COMMON_RUSSIAN, _OTHER_RUSSIAN = "оеаинтсрвлкмдпу", "яыьгзбчйхжшюцщэфъёіїє"
_ACCENTED = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœšž"
_SIGNS = "\xa0«»№–—°‰“”„‘’€×²³…"
_ENDING = re.compile(r"(?<=\w{3})(ОВ|[АЕИЙОУЫЬЮЯ]{1,2}Х?)?S?$".translate(_FOLD))
_SAMPLE = 2**20


def fold(text: str) -> str:
    """Return the words of `text` without case or punctuation, and with Cyrillic А as Latin A."""
    return " ".join(re.findall(r"[^\W_]+|[№#%‰]", text.upper().translate(_FOLD)))


def stem(word: str) -> str:
    """Return a folded word without the ending of its number or case, in English or Russian."""
    return _ENDING.sub("", word)


def commonest(typed: Iterable[str], known: Iterable[str] = ()) -> dict[str, str]:
    """Return one spelling for names that differ only in case or alphabet: a known one, or the commonest."""
    counts, known = Counter(typed), dict.fromkeys(known)
    chosen: dict[str, str] = {}
    for name in (*known, *(name for name, _ in counts.most_common())):
        chosen.setdefault(_same(name), name)
    return {name: name if name in known else chosen[_same(name)] for name in counts}


def _same(name: str) -> str:
    return name.upper().translate(_FOLD)


def guess_code_page(data: bytes) -> str:
    """Return the code page in which the words outside ASCII are best spelt.

    A railway file is mostly digits, with a few place names: too little for statistical detectors, which read
    Köln as Kцln.
    """
    start = re.search(rb"[\x80-\xff]", data)
    sample = data[max(start.start() - 40, 0) :][:_SAMPLE] if start else b""
    words = [word for word in re.findall(rb"[A-Za-z\x80-\xff]+", sample) if not word.isascii()][:2000]
    return max(_CODE_PAGES, key=lambda page: sum(_merit(word.decode(page, "replace")) for word in words))


def _merit(word: str) -> float:
    latin = {letter for letter in word.upper() if letter.isascii()}
    letters = sum(letter.isalpha() for letter in word)
    cyrillic_fits = latin <= set(_LATIN_TWINS)
    merit = -3.0 * sum(a.islower() and b.isupper() for a, b in pairwise(word))
    for letter in word.lower():
        if letter in _COMMON_RUSSIAN or letter in _OTHER_RUSSIAN:
            weight = 0.5 if letters == 1 else 2.0 if letter in _COMMON_RUSSIAN else 1.6
            merit += weight if cyrillic_fits else -2.0
        elif letter in _ACCENTED:
            merit += 1.5 if latin else 0.6 if letters == 1 else -2.0
        elif not letter.isascii():
            merit += 1.0 if letter in _SIGNS else -3.0
    return merit
