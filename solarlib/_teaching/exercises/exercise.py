"""The book's exercises. Each is defined once, in the module of its chapter."""

import io
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from solarlib._base.language import say
from solarlib._teaching.exercises import marking, rounded_work, tolerance
from solarlib._teaching.exercises.definition import WIDER_SEEDS, Definition, Draw, Wider, fill
from solarlib._teaching.exercises.sheet import Sheet, Working, fold


@dataclass(frozen=True, repr=False)
class Exercise:
    """What `exercise` returns. As the last line of a notebook cell it shows its statement."""

    definition: Definition
    seed: int | None

    @property
    def number(self) -> str:
        """Its number in the book, such as "3.1"."""
        return self.definition.number

    @property
    def data(self) -> dict[str, Any]:
        """The values that the statement gives."""
        definition = self.definition
        if self.seed is None or definition.vary is None:
            return dict(definition.given)
        vary = self._wider.vary if self._wider else definition.vary
        return definition.given | vary(Draw(f"{self.number}/{self.seed}"))

    @property
    def _wider(self) -> Wider | None:
        is_wider = self.seed is not None and self.seed in WIDER_SEEDS
        return self.definition.wider if is_wider else None

    @property
    def statement(self) -> str:
        """The question, in Markdown."""
        definition = self.definition
        text = (self._wider and self._wider.statement) or definition.statement
        return fill(text, (definition.run if definition.only else definition.sheet)(self.data))

    @property
    def hint(self) -> str:
        """A nudge, in Markdown."""
        return say(self.definition.hint)

    def solution(self, folded: bool = False) -> Working:
        """Every step, as equation, numbers and result. If `folded`, it opens on a click."""
        sheet, text = self.definition.run(self.data), self.definition.conclusion
        return Working(
            tuple(sheet.steps), fill(text(sheet) if callable(text) else text, sheet), folded
        )

    @contextmanager
    def folded(self) -> Iterator[dict[str, Any]]:
        """For a solution in code: `with` gives the data, and what the block prints is folded."""
        from IPython.display import publish_display_data

        with redirect_stdout(io.StringIO()) as printed:
            yield self.data
        text = printed.getvalue()
        markdown = fold(say("Solution in Python"), f"```text\n{text}```")
        publish_display_data({"text/plain": text, "text/markdown": markdown})

    @property
    def heading(self) -> str:
        definition = self.definition
        origin = (
            say(", the course's exercise {course}", course=definition.course)
            if definition.course
            else ""
        )
        return say(
            "Exercise {number}. {title} ({level}{origin})",
            number=self.number,
            title=say(definition.title),
            level=say(definition.level),
            origin=origin,
        )

    @cached_property
    def targets(self) -> dict[str, tolerance.Target]:
        return tolerance.targets(self.definition, self.data)

    @cached_property
    def runs(self) -> list[rounded_work.Run]:
        return rounded_work.runs(self.definition, self.data, self.targets)

    def following_from(self, typed: Mapping[str, float]) -> set[str]:
        return tolerance.following_from(self.definition, self.data, self.targets, typed)

    def mark(self, given: dict[str, Any]) -> marking.Feedback:
        asked = self.definition.answers
        return marking.mark(self.targets, asked, given, lambda: self.runs, self.following_from)

    def call(self) -> str:
        """The call to `check` that a student fills in."""
        seed = [] if self.seed is None else [f"seed={self.seed}"]
        answers = [f"{key}=..." for key in self.definition.answers]
        arguments = ", ".join([f'"{self.number}"', *seed, *answers])
        return f"sl.check({arguments})"

    def _keys(self, keys: Any) -> str:
        sheet = Sheet({}, self.definition.quantities)
        lines = []
        for key in dict.fromkeys(keys):
            quantity = sheet.quantity(key)
            unit = say(", in {unit}", unit=quantity.unit) if quantity.unit else ""
            lines.append(f"- `{key}`: {quantity.name}, ${quantity.symbol}${unit}")
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"{self.heading}\n{self.statement}"

    def _repr_markdown_(self) -> str:
        parts = [f"**{self.heading}**", self.statement]
        answers = self.definition.answers
        if answers:
            parts.append(
                say("Check with `{call}`:\n\n{keys}", call=self.call(), keys=self._keys(answers))
            )
        folds = {say("Hint"): self.hint}
        steps = [key for key in self.solution().values if key not in answers]
        if steps:
            folds[say("Steps that you can check too")] = self._keys(steps)
        parts += [fold(*item) for item in folds.items()]
        return "\n\n".join(parts)

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        return {"text/plain": repr(self)}, {"solarlib": {"exercise": self.number}}
