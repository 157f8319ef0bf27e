"""A calculation written down step by step.

Each step is recorded with its equation, and with what it would be under the usual slips. So
the same calculation can be run again with one slip, or with rounding, carried through.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import radians
from typing import Any

from solarlib._base.language import say
from solarlib._parsing.units import DEGREES
from solarlib._teaching.exercises.quantities import (
    COMMON,
    Quantity,
    latex_number,
    with_degrees,
    with_unit,
)

# In an equation, <key> is a quantity. <key:rad> is in radians, and <key:bare> has no degree sign.
PLACEHOLDER = re.compile(r"<(\w+)(?::(\w+))?>")
# Where an equation that is long, or that holds numbers, goes on to a new line.
BREAK = "¶"
# The visible characters that a phone can show: in a whole step, and in an equation's symbols.
_ONE_LINE, _ONE_ROW = 44, 32


def fold(summary: str, markdown: str) -> str:
    """Running a cell opens a collapsed output, so the fold has to be in the output itself."""
    return f"<details><summary>{summary}</summary>\n\n{markdown}\n\n</details>"


def table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Markdown, in a box that a phone can scroll."""
    lines = [header, ["--:"] * len(header), *([cell.replace("-", "−") for cell in r] for r in rows)]
    text = "\n".join(f"| {' | '.join(line)} |" for line in lines)
    return f'<div class="scrolls" tabindex="0">\n\n{text}\n\n</div>'


def _unbroken(latex: str) -> str:
    return latex.replace(BREAK, "")


def _letters(latex: str) -> str:
    return re.sub(r"\\(mathrm|left|right|frac|text|d|c(?=irc))|[{}^_ \\]", "", _unbroken(latex))


def _width(latex: str) -> int:
    """Roughly, in characters. A sign counts twice, for the space around it."""
    letters = _letters(latex)
    return len(letters) + len(re.findall("[=+]", letters))


@dataclass(frozen=True)
class Step:
    key: str
    quantity: Quantity
    equation: str
    substituted: str
    value: float
    note: str
    slack: float
    rough: tuple[float, ...]
    lead: str = ""  # Markdown that comes before it, such as a table
    computed: float | None = None  # of a step that the problem gives: what the other data give

    def latex(self) -> str:
        """Write it in rows that fit a phone."""
        result = self.quantity.latex_value(self.value)
        is_long = _width(self.equation) > _ONE_ROW
        equation = self.equation if is_long else _unbroken(self.equation)
        if _letters(equation) == _letters(self.quantity.symbol):  # as when a cosine is taken
            equation = ""
        sides = [side for side in dict.fromkeys((equation, self.substituted, result)) if side]
        line = " = ".join([self.quantity.symbol, *sides])
        if _width(line) <= _ONE_LINE and BREAK not in line:
            return line
        rows = r" \\[3pt] &= ".join(sides).replace(BREAK, r"\\ &\qquad")
        return rf"\begin{{aligned}} {self.quantity.symbol} &= {rows} \end{{aligned}}"

    def markdown(self) -> str:
        text = f"**{self.quantity.name}.** {self.note}\n\n$$\n{self.latex()}\n$$"
        return f"{self.lead}\n\n{text}" if self.lead else text


@dataclass(frozen=True)
class Given:
    """The `values` that a problem gives for some steps, and the names of the data that it lacks."""

    values: Mapping[str, float] = field(default_factory=dict)
    missing: Sequence[str] = ()


@dataclass
class Sheet:
    values: dict[str, Any]
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    slip: str | None = None
    adjust: Callable[[str, float], float] = lambda _key, value: value
    choose: Callable[[Sequence[float]], float] = lambda ways: ways[0]
    steps: list[Step] = field(default_factory=list)
    slips_met: dict[str, None] = field(default_factory=dict)  # an ordered set
    is_shown: bool = True  # a run that nobody reads need not typeset its equations
    only: Sequence[str] = ()  # the steps to record, if not all. The others are taken as known
    given: Given = Given()
    _lead: str = ""

    def __getitem__(self, key: str) -> Any:
        return self.values[key]

    def quantity(self, key: str) -> Quantity:
        return self.quantities.get(key) or COMMON[key]

    def step(
        self,
        key: str,
        equation: str,
        value: Any,
        note: str = "",
        slack: float = 0,
        rough: Sequence[float] = (),
        **slips: Any,
    ) -> float:
        """Record `key` = `equation` = `value`, and return the value to carry on with.

        `slack` is the error to allow where the terms nearly cancel, so that rounding them matters.
        Later steps inherit it. `rough` lists what rounding inside the step gives, which is right.
        """
        if self.only and key not in self.only:
            self.values[key], self._lead = float(value), ""
            return self.values[key]
        if key in self.given.values:
            return self._take_as_given(key, float(value))
        self.slips_met |= dict.fromkeys(slips)
        result = self.adjust(key, float(slips.get(self.slip or "", self.choose([value, *rough]))))
        sides = self._typeset(equation) if self.is_shown else ("", "")
        quantity = self.quantity(key)
        self.steps.append(
            Step(key, quantity, *sides, result, note, slack, tuple(rough), self._lead)
        )
        self._lead = ""
        self.values[key] = result
        return result

    def _take_as_given(self, key: str, computed: float) -> float:
        self.values[key] = value = self.given.values[key]
        note = say("The problem gives it.")
        self.steps.append(Step(key, self.quantity(key), "", "", value, note, 0, (), "", computed))
        self._lead = ""
        return value

    def say_next(self, markdown: str) -> None:
        """Put some text, or a table, before the next step."""
        self._lead = markdown

    def _typeset(self, equation: str) -> tuple[str, str]:
        """The equation in symbols, and in numbers."""
        symbolic = PLACEHOLDER.sub(lambda match: f"{{{self.quantity(match[1]).symbol}}}", equation)
        has_symbols = PLACEHOLDER.search(equation)
        return symbolic, PLACEHOLDER.sub(self._number, equation) if has_symbols else ""

    def _number(self, match: re.Match[str]) -> str:
        key, form = match.groups()
        value = radians(self[key]) if form == "rad" else self[key]
        text = latex_number(value)
        if self.quantity(key).unit == DEGREES and not form:
            text = with_degrees(text)
        before, after = match.string[: match.start()], match.string[match.end() :]
        is_enclosed = before.endswith(("(", "|", "{", r",\ ")) and after.startswith(tuple(")|},"))
        needs_brackets = text.startswith("-") or (after.startswith("^") and "^" in text)
        return f"({text})" if needs_brackets and not is_enclosed else f"{{{text}}}"


@dataclass(frozen=True)
class Answer:
    """A line of the box that a working begins with. `symbol` is LaTeX, and may be empty."""

    name: str
    symbol: str
    text: str
    key: str = ""  # of its step, if it has one

    def markdown(self) -> str:
        symbol = f", ${self.symbol}$" if self.symbol else ""
        return f"- {self.name}{symbol}: **{self.text}**"


def answers_box(answers: Sequence[Answer]) -> str:
    lines = "\n".join(answer.markdown() for answer in answers)
    return f'<blockquote class="answers">\n\n**{say("Answers")}**\n\n{lines}\n\n</blockquote>'


@dataclass(frozen=True, repr=False)
class Working:
    """A worked calculation. A notebook typesets it; `working["KT"]` is the value of one step."""

    steps: tuple[Step, ...]
    conclusion: str = ""
    _is_folded: bool = False
    doubt: str = ""  # about the data, so it comes first
    _answers: tuple[Answer, ...] = ()

    @property
    def values(self) -> dict[str, float]:
        """Every step's result by its key, in order."""
        return {step.key: step.value for step in self.steps}

    def __getitem__(self, key: str) -> float:
        return self.values[key]

    def __repr__(self) -> str:
        lines = [
            f"{step.quantity.name}: {step.key} = {with_unit(step.value, step.quantity.unit)}"
            for step in self.steps
        ]
        text = "\n".join([self.doubt.replace("**", ""), *(lines or [self.conclusion])])
        return text.lstrip("\n")

    def after(
        self, earlier: Sequence["Working"], notes: Sequence[str], doubts: Sequence[str]
    ) -> "Working":
        """Put first the `notes` and the `earlier` workings by which its data were converted."""
        first, *steps = [step for each in (*earlier, self) for step in each.steps]
        lead = "\n\n".join(filter(None, [*notes, first.lead]))
        every_doubt = dict.fromkeys([*doubts, *(each.doubt for each in (*earlier, self))])
        doubt = " ".join(filter(None, every_doubt))
        return replace(self, steps=(replace(first, lead=lead), *steps), doubt=doubt)

    def opening(self) -> str:
        """Markdown: any doubt about the data, and the box of answers."""
        if not self._answers:
            return self.doubt
        return f"{self.doubt}\n\n{answers_box(self._answers)}"

    def body(self) -> str:
        return "\n\n".join([*(step.markdown() for step in self.steps), self.conclusion])

    def _repr_markdown_(self) -> str:
        text = f"{self.opening()}\n\n{self.body()}".strip()
        return fold(say("Solution"), text) if self._is_folded else text
