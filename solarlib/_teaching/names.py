"""Refuse a second exercise, figure or explorer under a name that is taken."""

import inspect
from dataclasses import dataclass
from types import CodeType

from solarlib._base.language import say


@dataclass(frozen=True)
class _Owner:
    module: str
    code: CodeType  # Python makes a new one each time that it loads the module


_OWNERS: dict[tuple[str, str], _Owner] = {}


def _module_being_loaded() -> _Owner:
    frame = inspect.currentframe()
    assert frame is not None
    while frame.f_back and frame.f_code.co_name != "<module>":
        frame = frame.f_back
    return _Owner(frame.f_globals.get("__name__", ""), frame.f_code)


def claim(kind: str, name: str) -> None:
    """Take `name` for the module that is loading. If it is loaded again, it may take it again."""
    key = (kind, name.casefold())  # readers may type a name in any letter case
    owner = _module_being_loaded()
    earlier = _OWNERS.get(key)
    if earlier is not None:
        is_reloaded = earlier.module == owner.module and earlier.code is not owner.code
        if not is_reloaded:
            raise used_twice(name, earlier.module, owner.module)
    _OWNERS[key] = owner


def used_twice(name: str, first_module: str, second_module: str) -> ValueError:
    return ValueError(
        say(
            "{name!r} is defined twice: in {first_module}, and again in {second_module}. "
            "Give one of them another number or name.",
            name=name,
            first_module=first_module,
            second_module=second_module,
        )
    )
