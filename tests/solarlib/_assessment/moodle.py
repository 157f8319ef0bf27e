"""As much of Moodle as the tests need: importing a bank, marking a gap, and the Responses report.

It shares no code with the book. verdicts.csv and responses.csv hold what a real Moodle 4.3.2 did
with a trial bank and simulated students, and test_bank.py holds this model to them.
"""

import csv
import html
import io
import re
from dataclasses import dataclass
from xml.etree import ElementTree

GAP = re.compile(r"\{(\d*):NUMERICAL:(.*?)\}")
_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_ALTERNATIVE = re.compile(rf"(=|%0%)(?:({_NUMBER}):({_NUMBER})|\*)(?:#(.*))?")
WORDS = {
    "en": ("Last name", "First name", "Email address", "Grade/10.00", "Question", "Response",
           "Right answer", "part {}: ", "True", "False"),
    "es": ("Apellido(s)", "Nombre", "Dirección de correo", "Calificación/10,00", "Pregunta",
           "Respuesta", "Respuesta correcta", "parte {}: ", "Verdadero", "Falso"),
    # Nothing in these is known to the book.
    "hu": ("Vezetéknév", "Keresztnév", "E-mail cím", "Pont/10,00", "Kérdés", "Válasz",
           "Helyes válasz", "{}. rész : ", "Igaz", "Hamis"),
}  # fmt: skip
MAY = {"en": "May", "es": "de mayo de", "hu": "május"}


@dataclass(frozen=True)
class Question:
    kind: str
    category: str
    identity: str
    text: str
    solution: str
    is_true: bool

    @property
    def gaps(self):
        return [alternatives(body) for _, body in GAP.findall(self.text)]


def alternatives(body):
    """Each as (is right, value, tolerance, feedback). One that Moodle could not parse fails."""
    parsed = (_ALTERNATIVE.fullmatch(each).groups() for each in body.split("~"))
    return [
        (worth == "=", value and float(value), width and float(width), html.unescape(said or ""))
        for worth, value, width, said in parsed
    ]


def imported(content):
    questions, category = [], ""
    for each in ElementTree.fromstring(content):
        if each.get("type") == "category":
            category = each.findtext("category/text")
            continue
        texts = (
            each.findtext(tag) for tag in ("idnumber", "questiontext/text", "generalfeedback/text")
        )
        is_true = each.findtext("answer[@fraction='100']/text") == "true"
        questions.append(Question(each.get("type"), category, *texts, is_true))
    return questions


def number(typed, language):
    """With deferred feedback. A unit after the number is ignored."""
    text = typed.replace(" ", "")
    has_decimal_comma = language in ("es", "hu") and "." not in text
    text = text.replace(",", "." if has_decimal_comma else "")
    found = re.match(_NUMBER, text)
    return float(found[0]) if found else None


def verdict(gap, typed, language="en"):
    """Whether it is right, and the feedback."""
    value = number(typed, language)
    for is_right, centre, width, said in gap:
        if value is not None and (centre is None or abs(value - centre) <= width):
            return is_right, said
    return False, ""


def _as_text(text):
    spaced = re.sub(r"</p>", "      ", GAP.sub("_____", text))
    return html.unescape(re.sub(r"<[^>]*>", "", spaced)).strip()


def responses(attempts, language, shows=("question", "right")):
    """The report's rows. An attempt is a surname, an email, and pairs of a question and answers."""
    *who, grade, question, response, right, part, true, false = WORDS[language]
    comma = "," if "," in grade else "."

    def parts(values):
        return "; ".join(part.format(i) + value for i, value in enumerate(values, 1)).strip()

    def shown(*cells):
        return [cells[0]] * ("question" in shows) + [cells[1]] + [cells[2]] * ("right" in shows)

    slots = range(1, len(attempts[0][2]) + 1)
    headings = [
        each for n in slots for each in shown(*(f"{w} {n}" for w in (question, response, right)))
    ]
    rows = [[*who, "State", "Started", "Completed", grade, *headings]]
    for place, (surname, email, answered) in enumerate(attempts):
        cells, points = [], []
        for asked, typed in answered:
            if asked.kind == "truefalse":
                words = {True: true, False: false, None: "-"}
                cells += shown(_as_text(asked.text), words[typed], words[asked.is_true])
                points.append(typed == asked.is_true)
                continue
            correct = [f"{gap[0][1]:.7g}".replace(".", comma) for gap in asked.gaps]
            cells += shown(
                _as_text(asked.text), parts(typed) if any(typed) else "-", parts(correct)
            )
            points += [verdict(*pair, language)[0] for pair in zip(asked.gaps, typed, strict=True)]
        mark = f"{10 * sum(points) / len(points):.2f}".replace(".", comma)
        time = f"3 {MAY[language]} 2026  {9 + place // 60}:{place % 60:02}"
        rows.append([surname, "S", email, "Finished", time, time, mark, *cells])
    return rows


def as_csv(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode("utf-8-sig")
