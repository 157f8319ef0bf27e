"""A form as a page shows it. forms.js sends it to Python, and shows the answer."""

from html import escape

from app.forms import skyline_chart
from app.forms.fields import Field, Form, Group
from solarlib._assessment import selection
from solarlib._base.language import say
from solarlib._html import markup


def _when(condition: str) -> str:
    return f' data-when="{condition}"' if condition else ""


def _exercises_to_pick() -> str:
    """List every exercise with its statement. picker.js keeps its boxes in step with the field."""
    items = []
    for each in selection.offered():
        definition, needs = each._definition, selection.needs(each)
        answers = (
            say("Answers: {count}", count=len(definition.answers)) if definition.answers else ""
        )
        facts = escape(" · ".join(filter(None, [say(definition.level), answers])))
        warning = f' <strong class="needs">{escape(needs)}</strong>' if needs else ""
        items.append(
            f'<li><label><input type="checkbox" value="{each.number}"><span><b>{each.number} '
            f"{escape(say(definition.title))}</b> <small>{facts}</small>{warning}</span></label>"
            f"{markup.html(each.statement)}</li>"
        )
    summary = escape(say("Choose from the list"))
    return (
        f'<details class="picker"><summary>{summary}</summary><ul>{"".join(items)}</ul></details>'
    )


def _input(described: Field, common: str) -> str:
    plain = f'{common} autocomplete="off" autocapitalize="off" spellcheck="false"'
    plain += " data-secret" if described.is_secret else ""
    if described.kind == "menu":
        options = "".join(
            f'<option value="{value}"{" selected" if value == described.start else ""}>'
            f"{escape(say(label))}</option>"
            for value, label in described.options.items()
        )
        return f"<select {common}>{options}</select>"
    if described.kind == "question":
        return f'<select {common} data-about="{described.about}"></select>'
    if described.kind == "file" and described.limit:
        refusal = escape(described.limit.too_large(say("The file")))
        common += f' data-largest="{described.limit.size}" data-refusal="{refusal}"'
    if described.kind == "file":
        return f'<input type="file" {common}>'
    if described.kind == "drawing":
        return f'<input type="hidden" {common}>{skyline_chart.chart()}'
    if described.kind in ("table", "numbers", "lines"):
        if described.kind == "table":
            plain += " data-private"  # too long for an address
        return f'<textarea rows="2" {plain}>{escape(described.start)}</textarea>'
    return f'<input type="text" {plain} value="{escape(described.start)}">'


def _field(form: Form, described: Field) -> str:
    if described.kind == "hidden":
        held = f'data-private name="{described.name}" value="{escape(described.start)}"'
        return f'<div class="field hidden"><input type="hidden" {held}><p class="error"></p></div>'
    identity = f"{form.identity}-{described.name}"
    label = say(described.label) + (f", {described.unit}" if described.unit else "")
    common = f'id="{identity}" name="{described.name}" aria-describedby="{identity}-about"'
    hint = f'<p class="help">{escape(say(described.help))}</p>' if described.help else ""
    picker = _exercises_to_pick() if described.kind == "exercises" else ""
    return (
        f'<div class="field {described.kind}"{_when(described.when)}>'
        f'<label for="{identity}">{escape(label)}</label>{_input(described, common)}'
        f'<div id="{identity}-about"><p class="error"></p>{hint}</div>{picker}</div>'
    )


def _group(form: Form, group: Group, number: int) -> str:
    fields = f'<div class="fields">{"".join(_field(form, each) for each in group.fields)}</div>'
    if not group.title:
        return fields
    title = escape(say(group.title).format(number=number))
    if group.is_folded:
        return f"<details{_when(group.when)}><summary>{title}</summary>{fields}</details>"
    return f"<fieldset{_when(group.when)}><legend>{title}</legend>{fields}</fieldset>"


def render(form: Form, result: str = "") -> str:
    """`result` is that of the values that the form starts with, if it is known."""
    groups = "".join(_group(form, group, number) for number, group in enumerate(form.groups, 1))
    return (
        f'<form class="tool" id="{form.identity}" data-task="{form.task}" data-name="{form.name}" '
        f'novalidate>{groups}<p class="actions"><button type="submit" class="go">'
        f'{escape(say(form.button))}</button> <button type="button" class="print">'
        f'{escape(say("Print"))}</button> <a class="link">{escape(say("Link to this case"))}</a>'
        f'</p><p class="error whole" role="alert"></p>'
        f'<div class="result working">{result}</div></form>'
    )
