"""Templates of HTML. Whatever is put in one is escaped, unless it is `Markup` already.

A template is a file of Jinja macros. Its line breaks and indents are only for whoever reads it: a
line that starts with < or { follows the one before with no space, and any other with one space.
"""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from markupsafe import Markup, escape

from solarlib._base import language

if TYPE_CHECKING:
    from jinja2 import Environment

_ROOT = Path(__file__).parents[2]  # it holds solarlib, and in a page or a checkout also app


def _source(name: str) -> str:
    text = (_ROOT / name).read_text(encoding="utf-8")
    return re.sub(r"\n\s*", " ", re.sub(r"\n\s*(?=[<{])", "", text))


def _untypeset(text: str) -> Markup:
    """Escape a user's text for a notebook, which would typeset what is between dollar signs."""
    return escape(text).replace("$", Markup("<span>$</span>"))


@cache
def environment() -> "Environment":
    import jinja2  # so that `import solarlib` does not wait for it

    made = jinja2.Environment(
        loader=jinja2.FunctionLoader(_source), autoescape=True, undefined=jinja2.StrictUndefined
    )
    made.globals |= {"say": language.say, "language": language.current, "zip": zip}
    made.filters |= {"untypeset": _untypeset, "formatted": format}
    made.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return made


class Macros:
    """A template's macros, as functions that return `Markup`. It is read at the first call."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, macro: str) -> Callable[..., Markup]:
        module: Any = environment().get_template(self._name).module
        return getattr(module, macro)
