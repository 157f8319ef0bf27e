"""Make the xlsx of a button in a form's result. Until then, the page does not load openpyxl."""

import json

from app.forms import report
from app.forms.fields import Answer
from solarlib._files import xlsx


def answer(label: str, name: str, sheets: str) -> Answer:
    """A link to the file, to take the button's place. `sheets` is the button's JSON."""
    content = xlsx.content([xlsx.Sheet(**sheet) for sheet in json.loads(sheets)])
    return {"html": report.download(label, name, content)}
