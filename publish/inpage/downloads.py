"""Make the xlsx of a button in a form's result. Until then, the page does not load openpyxl."""

import json

from publish.inpage import report
from publish.inpage.fields import Answer
from solarlib._spreadsheets import writing


def answer(label: str, name: str, sheets: str) -> Answer:
    """A link to the file, to take the button's place. `sheets` is the button's JSON."""
    content = writing.content([writing.Sheet(**sheet) for sheet in json.loads(sheets)])
    return {"html": report.download(label, name, content)}
