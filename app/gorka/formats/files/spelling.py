"""When two typed words are the same, whatever their case, alphabet or ending."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

_LATIN_TWINS, _CYRILLIC_TWINS = "ABCEHKMOPTXY", "АВСЕНКМОРТХУ"
_FOLD = str.maketrans(_CYRILLIC_TWINS + "Ё", _LATIN_TWINS + "E")
_ENDING = re.compile(r"(?<=\w{3})(ОВ|[АЕИЙОУЫЬЮЯ]{1,2}Х?)?S?$".translate(_FOLD))


def fold(text: str) -> str:
    """Return the words of `text` without case or punctuation, and with Cyrillic А as Latin A."""
    return " ".join(re.findall(r"[^\W_]+|[№#%‰]", text.upper().translate(_FOLD)))


@lru_cache(1024)  # a column of marks repeats a few
def word_set(text: str) -> frozenset[str]:
    return frozenset(fold(text).split())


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
