"""The reader's turn: an example's twin, with a box for each step that is left."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from markupsafe import escape

from solarlib._base.language import say
from solarlib._html import markup
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.sheet import fold
from solarlib._teaching.explorers.explorer import view_of
from solarlib._teaching.lessons.example import Example


@dataclass(frozen=True, repr=False)
class YourTurn:
    """What `your_turn` returns. As the last line of a notebook cell it shows its answer boxes."""

    example: Example

    @cached_property
    def problem(self) -> Exercise:
        return Exercise(self.example.turn(), None)

    @property
    def heading(self) -> str:
        return say("Your turn {number}", number=self.example.number)

    def opening(self) -> str:
        """Markdown: the data, and the steps that come done."""
        assert self.example.twin is not None
        whole = Exercise(replace(self.problem.definition, only=self.example.steps), None)
        done = [step.markdown() for step in whole.solution().steps[: self.example.twin.worked]]
        return "\n\n".join([self.problem.statement, *done, *([say("Now finish it.")] * bool(done))])

    def widget(self) -> Any:
        """A new ipywidgets box with the statement, the answer boxes and a button that checks."""
        import ipywidgets as widgets

        boxes, verdicts, rows = {}, {}, []
        for key, target in self.problem.targets.items():
            quantity = target.quantity
            label = widgets.HTMLMath(markup.inline(f"{quantity.name}, ${quantity.symbol}$"))
            boxes[key], verdicts[key] = widgets.Text(layout={"width": "8em"}), widgets.HTML()
            rows += [widgets.HBox([label, boxes[key], widgets.Label(quantity.unit)]), verdicts[key]]
        button = widgets.Button(description=say("Check my answer"), layout={"width": "auto"})
        summary = widgets.HTML()

        def check(_button: Any) -> None:
            typed = {key: box.value for key, box in boxes.items() if box.value.strip()}
            feedback = self.problem.mark(typed)
            for key, verdict in verdicts.items():
                verdict.value = escape(feedback.messages.get(key, ""))
            summary.value = escape(feedback.summary)

        button.on_click(check)
        opening = widgets.HTMLMath(markup.html(f"**{self.heading}**\n\n{self.opening()}"))
        solution = widgets.HTMLMath(markup.html(self._folded_solution()))
        return widgets.VBox([opening, *rows, widgets.HBox([button]), summary, solution])

    def _folded_solution(self) -> str:
        return fold(say("Solution"), self.problem.solution().body())

    def __repr__(self) -> str:
        return f"{self.heading}\n{self.problem.statement}"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        how = say("Run this cell for its answer boxes, or use `{call}`.", call=self.problem.call())
        parts = [f"**{self.heading}**", self.opening(), how, self._folded_solution()]
        bundle = {"text/plain": repr(self), "text/markdown": "\n\n".join(parts)}
        return bundle | view_of(self.widget()), {"solarlib": {"your_turn": self.example.number}}
