"""Find the texts in any data. Unlike `replace_texts`, this goes by what is there, and not by annotations."""

from gorka.model.messages import Message


def texts_in(value):
    if isinstance(value, str):
        return [value] if type(value) in (str, Message) and value else []
    kind = type(value)
    if isinstance(value, dict):
        value = list(value.items())
    elif names := getattr(kind, "__dataclass_fields__", None) or getattr(kind, "model_fields", None):
        value = [getattr(value, name) for name in names]
    return [text for item in value for text in texts_in(item)] if isinstance(value, list | tuple) else []


def as_data(text):
    """A message equals its English text, so this is what tells them apart."""
    return (text.id, text.sense, *map(as_data, text.args)) if isinstance(text, Message) else text
