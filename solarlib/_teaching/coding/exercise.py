"""An exercise in code, as a notebook shows it."""

import io
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from typing import Any

from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._teaching.coding.task import Function, Task
from solarlib._teaching.exercises.sheet import fold

# What a student's functions may use with no import of their own.
IMPORTS = """\
from math import acos, atan2, cos, degrees, pi, radians, sin, tan

import solarlib as sl"""
_WHERE = later("Click the collapsed cell above to see the code. This is its check:")


@dataclass(frozen=True, repr=False)
class CodeExercise:
    """What `code_exercise` returns. As the last line of a notebook cell it shows its statement."""

    task: Task
    earlier: tuple[Task, ...]

    @contextmanager
    def folded(self, names: dict[str, Any]) -> Iterator[list[Function]]:
        """For the book's solution: `with` gives our versions of the earlier functions that it uses.

        Pass `globals()` as `names`. They are put back afterwards, so that the solution replaces no
        function of yours. What the block prints is folded.
        """
        from IPython.display import publish_display_data

        if not isinstance(names, dict):
            raise InputError("names", "{argument} must be a dict. Write folded(globals()).")
        before = dict(names)
        try:
            with redirect_stdout(io.StringIO()) as printed:
                yield [task.ours for task in self.used]
        finally:
            for name in names.keys() - before.keys():
                del names[name]
            names.update(before)
        text = printed.getvalue()
        markdown = fold(say("Solution in Python"), f"{say(_WHERE)}\n\n```text\n{text}```")
        publish_display_data({"text/plain": text, "text/markdown": markdown})

    @property
    def used(self) -> list[Task]:
        by_name = {task.name: task for task in self.earlier}
        return [by_name[name] for name in self.task.uses]

    @property
    def heading(self) -> str:
        return say(
            "Exercise {number}. {title}", number=self.task.number, title=say(self.task.title)
        )

    @property
    def statement(self) -> str:
        """The question, in Markdown."""
        if not self.used:
            return say(self.task.statement)
        functions = ", ".join(f"`{task.name}` ({task.number})" for task in self.used)
        return say(
            "{statement}\n\nIt builds on what you have written: {functions}.",
            statement=say(self.task.statement),
            functions=functions,
        )

    @property
    def stub(self) -> str:
        task = self.task
        check = f'sl.check_code("{task.number}", {task.name})'
        return f"def {task.signature}:\n    return ...\n\n\n{check}"

    def markdown(self, *more: str) -> str:
        hint = fold(say("Hint"), say(self.task.hint))
        return "\n\n".join([f"**{self.heading}**", self.statement, *more, hint])

    def __repr__(self) -> str:
        return f"{self.heading}\n{self.statement}\n\n{self.stub}"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        markdown = self.markdown(f"```python\n{self.stub}\n```")
        bundle = {"text/plain": repr(self), "text/markdown": markdown}
        return bundle, {"solarlib": {"code_exercise": self.task.number}}
