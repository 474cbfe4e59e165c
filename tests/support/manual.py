"""The manual's examples, so that the tests run what a reader would."""

import re

from support.folders import DOCS


def examples(page, language):
    text = (DOCS / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


SMALL, *ADDITIONS = examples("scenarios.md", "yaml")


def line_of(text, words):
    """Return the number of the last line that holds some words."""
    return text[: text.rindex(words)].count("\n") + 1
