"""A number with its noun."""


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" + ("" if count == 1 else "es" if noun.endswith("ch") else "s")


def capital(text: str) -> str:
    """Unlike `str.capitalize`, this leaves the names in a text alone."""
    return text[:1].upper() + text[1:]
