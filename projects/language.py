from django.utils.translation import get_language

from calculations.sheet.text import Language, Text


def language() -> Language:
    """The request's language, as `calculations` names it."""
    return "de" if (get_language() or "").startswith("de") else "en"


def local(text: Text) -> str:
    return text[language()]
