"""The user's language, for the layers that know no Qt."""


def tr(text: str) -> str:
    """Translate a literal text. Fill in its `{}` afterwards."""
    return text


def retell(sentence: str) -> str:
    """Translate a finished English sentence of the engine's, such as an event or a refusal."""
    return sentence
