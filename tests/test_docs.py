"""The pages for those who change the code name files that exist."""

import re

import pytest

from support.folders import ROOT


@pytest.mark.parametrize(
    "page", ["CONTRIBUTING.md", *(f"docs/{each.name}" for each in ROOT.glob("docs/*.md"))]
)
def test_each_source_file_that_a_page_names_exists(page):
    named = re.findall(r"`((?:\w+/)+\w+\.py)`", (ROOT / page).read_text("utf-8"))
    places = ROOT, ROOT / "app", ROOT / "app" / "gorka"
    assert [path for path in named if not any((place / path).exists() for place in places)] == []
