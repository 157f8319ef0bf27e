"""A lecture's deck. Its plan gives the order and the spoken words, and the book all the rest."""

import json
from collections.abc import Callable, Iterator
from dataclasses import replace

from markupsafe import Markup

from publish.handouts.slides import ideas, votes, workings
from publish.handouts.slides.slide import HTML, Deck, Slide, in_book, line
from publish.notebooks import method_map
from publish.notebooks.plans import Entry, Plan, all_plans
from publish.render.pages import Prose, all_pages
from solarlib._base.language import say
from solarlib._chapters.lessons import example
from solarlib._chapters.lookup import exercise
from solarlib._chapters.practice import questions
from solarlib._html import markup
from solarlib._teaching.exercises.exercise import Exercise


def _texts() -> Iterator[str]:
    blocks = (block for page in all_pages() for block in page.blocks)
    return (block.markdown for block in blocks if isinstance(block, Prose))


def _latex(number: str) -> str:
    tag = rf"\tag{{{number}}}"
    for text in (each for each in _texts() if tag in each):
        return next(latex for latex in markup.DISPLAY_MATHS.findall(text) if tag in latex)
    raise ValueError(f"the book has no equation ({number})")


def _equations(entry: Entry) -> list[Markup]:
    formulas = [_latex(number) for number in entry.get("equations", [])]
    return [ideas.equation(ideas.stacked(each) if "figure" in entry else each) for each in formulas]


def _tables_after(number: str) -> list[Markup]:
    """The tables of the first cell that has any, from that equation on."""
    is_reached = False
    for text in _texts():
        is_reached |= rf"\tag{{{number}}}" in text
        if is_reached and (tables := ideas.TABLE.findall(text)):
            return [markup.html(table) for table in tables]
    raise ValueError(f"no table follows equation ({number})")


def _shown(entry: Entry) -> list[Markup]:
    tables = _tables_after(entry["table_after"]) if "table_after" in entry else []
    return [*_equations(entry), *tables]


def _idea(entry: Entry, _plan: Plan) -> list[Slide]:
    visual = ideas.figure(entry["figure"]) if "figure" in entry else None
    shown, points = _shown(entry), entry.get("points", [])
    return [
        ideas.idea(entry.name, entry[entry.kind], shown, points, visual, entry.get("question", ""))
    ]


def _derivation(entry: Entry, _plan: Plan) -> list[Slide]:
    steps = [
        (step["why"], ideas.equation(step.get("maths") or _latex(step["equation"])))
        for step in entry["lines"]
    ]
    return [workings.derivation(entry.name, entry["derivation"], entry["given"], steps)]


def _explorer(entry: Entry, _plan: Plan) -> list[Slide]:
    return [ideas.live(entry["title"], ideas.figure(entry.name))]


def _prediction(entry: Entry, plan: Plan) -> list[Slide]:
    [explorer] = _explorer(entry, plan)
    answered = replace(explorer, notes=votes.answer_to_prediction(entry.name))
    return [replace(votes.before_explorer(entry.name, entry["title"]), minutes=1), answered]


def problem_named(name: str) -> Exercise:
    """Find a problem by a name such as "example 4.1" or "exercise 6.5"."""
    kind, _, number = name.partition(" ")
    return example(number).problem if kind == "example" else exercise(number)


def problem_of_vote(entry: Entry) -> Exercise:
    typed = entry.get("data", {})
    data = {key: text if text.isalpha() else json.loads(text) for key, text in typed.items()}
    return votes.narrowed(problem_named(entry["from"]), data, entry["steps"])


def _vote(entry: Entry, _plan: Plan) -> list[Slide]:
    asked = entry.name, entry["vote"], entry["question"], _shown(entry)
    return [votes.vote(*asked, problem_of_vote(entry), entry["slips"])]


def _example(entry: Entry, _plan: Plan) -> list[Slide]:
    return [workings.of_example(entry.name)]


def _pairs(entry: Entry, _plan: Plan) -> list[Slide]:
    """The last minute is for the solution."""
    task = HTML.task(int(entry["minutes"]) - 1, _shown(entry), map(line, entry.get("points", [])))
    kind, _, number = entry.name.partition(" ")
    return [(workings.of_twin if kind == "example" else workings.of_exercise)(number, task)]


def _recall(entry: Entry, _plan: Plan) -> list[Slide]:
    asked = questions(entry.name).asked
    return [votes.recall([asked[int(place) - 1] for place in entry["questions"]])]


def _map(entry: Entry, plan: Plan) -> list[Slide]:
    stages = [
        (number, say(job), markup.inline(f"${symbols}$"), page == plan.page)
        for page, (number, job, symbols) in method_map.STAGES.items()
    ]
    body = HTML.method(stages, [line(point) for point in entry["points"]])
    return [Slide(entry.name, entry["map"], "map", body)]


def _summary(entry: Entry, _plan: Plan) -> list[Slide]:
    body = HTML.summary(map(line, entry["points"]), map(line, entry["traps"]))
    return [Slide("summary", entry["summary"], "summary", body)]


def _homework(entry: Entry, plan: Plan) -> list[Slide]:
    rows = [
        (f"{in_book(plan.page)}#{markup.anchor('exercise', number)}", exercise(number).definition)
        for number in plan.homework
    ]
    body = HTML.homework(rows, [line(point) for point in entry["points"]])
    return [Slide("homework", say("Homework"), "homework", body)]


_MAKERS: dict[str, Callable[[Entry, Plan], list[Slide]]] = {
    "problem": _idea, "recall": _recall, "map": _map, "idea": _idea, "derivation": _derivation,
    "explorer": _explorer, "prediction": _prediction, "vote": _vote, "example": _example,
    "pairs": _pairs, "summary": _summary, "homework": _homework,
}  # fmt: skip


def _slides(entry: Entry, plan: Plan) -> list[Slide]:
    """An entry's notes go to its last slide, with the minutes that the others leave."""
    try:
        *first, last = _MAKERS[entry.kind](entry, plan)
        minutes = int(entry["minutes"]) - sum(slide.minutes for slide in first)
    except KeyError as error:
        raise ValueError(f"{entry.place}: it needs {error}.") from None
    except (ValueError, IndexError) as error:
        raise ValueError(f"{entry.place}: {error}") from None
    last = replace(last, notes=f"{entry['notes']}\n\n{last.notes}".strip(), minutes=minutes)
    return [replace(slide, section=entry.section) for slide in (*first, last)]


def _annex(plan: Plan) -> list[Slide]:
    notes = say("This is homework. Show it if the class asks, or at the start of the next lecture.")
    section = say("Annex: the homework, solved")
    return [
        replace(workings.of_exercise(number), section=section, notes=notes)
        for number in plan.homework
    ]


def deck(plan: Plan) -> Deck:
    slides = [slide for entry in plan.entries for slide in _slides(entry, plan)]
    label = say("Lecture {number} of {count}", number=plan.number, count=len(all_plans()))
    return Deck(plan.name, plan.page, label, plan.title, [*slides, *_annex(plan)], plan.notes)
