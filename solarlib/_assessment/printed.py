"""What is printed of a set, as HTML: a student's sheet, the key and the workings."""

from html import escape

from app import exercise_html
from solarlib._assessment import exam, paper_parts, points
from solarlib._assessment.papers import Paper, Papers, Question
from solarlib._base.language import say
from solarlib._html import markup
from solarlib._teaching.exercises.quantities import figures, with_unit


def _block(made: Papers, paper: Paper, question: Question, ending: str) -> str:
    """Frame a question's statement under the number that the paper gives it."""
    chosen = paper.exercises.get(question.exercise)
    worth = f'<p class="worth">{points.in_words(question.points)}</p>' if made.shows_points else ""
    if chosen and not made.is_exam:
        return exercise_html.on_paper(chosen, worth + ending)
    heading = paper_parts.question_name(question.label) + (f". {chosen._heading}" if chosen else "")
    body = paper_parts.statement(question, chosen) + worth + ending
    return f'<div class="exercise"><p class="heading">{escape(heading)}</p>{body}</div>'


def _practice_sheet(made: Papers, paper: Paper, title: str) -> str:
    problems = (
        _block(made, paper, each, paper_parts.blanks(paper.exercises.get(each.exercise), True))
        for each in made.questions
    )
    ask = say("Show your working on a separate page.")
    name = f"<b>{escape(paper.whose)}</b>" if paper.whose else '<u class="name"></u>'
    heading = paper_parts.linked(paper, say("Sheet {number}", number=paper.number))
    return (
        f'<article class="sheet" id="{paper_parts.anchor(paper)}"><h1>{heading}</h1>'
        f'<p>{escape(title)}. {ask}</p><p class="blanks"><span>{say("Name")} {name}</span>'
        f"<span>{say('Date')} <u></u></span></p>{''.join(problems)}</article>"
    )


def sheet(made: Papers, paper: Paper, title: str) -> str:
    """Write a student's exam or practice sheet. `title` is the book's."""
    return (exam.pages if made.is_exam else _practice_sheet)(made, paper, title)


def _about(made: Papers) -> str:
    """Say which set a key is for, and how to make that set again."""
    heading = " · ".join(filter(None, vars(made.heading).values()))
    secret = say(
        "Code {code}. Seed {seed}, which makes the same sheets again: keep it from the students.",
        code=made.code, seed=made.seed,
    )  # fmt: skip
    worth = "; ".join(
        f"{paper_parts.question_name(each.label)}: {points.in_words(each.points)}"
        for each in made.questions
    )
    lines = heading, f"{worth}." if made.shows_points else "", secret
    return "".join(f"<p>{escape(line)}</p>" for line in lines if line)


def key(made: Papers) -> str:
    """Write the key, with a line for each student."""
    asked, top, units = made.asked(made.papers[0]), [], []
    for question in made.questions:
        if count := sum(each is question for each, *_ in asked):
            in_the_book = f" ({question.exercise})" if made.is_exam else ""
            name = paper_parts.question_name(question.label)
            top.append(f'<th colspan="{count}">{name}{in_the_book}</th>')
    for _, chosen, name in asked:
        quantity = chosen._targets[name].quantity
        units.append(f"<th>{markup.inline(f'${quantity.symbol}$')}<br>{escape(quantity.unit)}</th>")
    rows = []
    for paper in made.papers:
        values = (figures(each._targets[name].right.value) for _, each, name in made.asked(paper))
        cells = "".join(f"<td>{value.replace('-', '−')}</td>" for value in values)
        rows.append(f"<tr><th>{paper.number}</th><th>{escape(paper.whose)}</th>{cells}</tr>")
    return (
        f'<article class="key-lines"><h1>{say("Key")}</h1>{_about(made)}<table><thead>'
        f'<tr><th rowspan="2">{say("Sheet")}</th><th rowspan="2">{say("Name")}</th>'
        f"{''.join(top)}</tr><tr>{''.join(units)}</tr></thead>"
        f"<tbody>{''.join(rows)}</tbody></table></article>"
    )


def workings(made: Papers, paper: Paper) -> str:
    heading = say("Key to sheet {number}", number=paper.number)
    parts = [f'<article class="key"><h1>{heading}</h1><p>{escape(paper.whose)}</p>']
    for question in made.questions:
        if not (chosen := paper.exercises.get(question.exercise)):
            continue
        targets = [chosen._targets[key] for key in chosen._definition.answers]
        results = "; ".join(
            f"${t.quantity.symbol}$ = {with_unit(t.right.value, t.quantity.unit)}" for t in targets
        )
        answers = say("**Answers.** {results}. Seed {seed}.", results=results, seed=chosen.seed)
        working = markup.html(chosen.solution()._repr_markdown_())
        parts.append(_block(made, paper, question, markup.html(answers) if targets else ""))
        parts.append(f'<div class="solution">{working}</div>')
    return "".join([*parts, "</article>"])
