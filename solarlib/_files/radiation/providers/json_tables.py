"""The table in a JSON file: a list of records, or lists of equal length as Open-Meteo writes."""

import json
import re
from collections.abc import Iterator
from typing import Any

from solarlib._base.errors import InputError
from solarlib._files.radiation import names
from solarlib._files.radiation import table as tables
from solarlib._files.radiation.providers import nasa, pvgis
from solarlib._files.radiation.spreadsheets import cell_text
from solarlib._files.radiation.table import Table

LARGEST = 60_000_000  # characters; parsed, JSON takes ten times its size in memory
_DEEPEST = 4


def is_json(text: str) -> bool:
    return bool(re.match(r'\s*(\{|\[\s*\{\s*")', text[:1000]))


def _tables(node: Any, key: str, parent: Any, context: list[str], depth: int) -> Iterator[Table]:
    if isinstance(node, list) and len(node) > 1 and all(isinstance(each, dict) for each in node):
        header = list(dict.fromkeys(name for record in node for name in record))
        rows = [[cell_text(record.get(name)) for name in header] for record in node]
        yield tables.from_rows(header, rows, context)
    elif isinstance(node, list) and len(node) == 1:
        yield from _tables(node[0], key, parent, context, depth + 1)
    elif isinstance(node, dict) and depth < _DEEPEST:
        single = {k: v for k, v in node.items() if not isinstance(v, list | dict)}
        context = [*context, *(f"{name}: {cell_text(value)}" for name, value in single.items())]
        lists = {k: v for k, v in node.items() if isinstance(v, list)}
        if len(lists) > 1 and len(set(map(len, lists.values()))) == 1:
            stated = parent.get(f"{key}_units", {})
            header = [f"{name} ({stated[name]})" if name in stated else name for name in lists]
            cells = (map(cell_text, values) for values in lists.values())
            yield tables.from_rows(header, list(zip(*cells, strict=True)), context)
        for name, child in node.items():
            yield from _tables(child, name, node, context, depth + 1)


def _table_in(document: Any) -> Table:
    if "outputs" in document and "inputs" in document:
        return pvgis.from_json(document)
    if "properties" in document and "parameter" in document["properties"]:
        return nasa.from_json(document)
    found = list(_tables(document, "", {}, [], 0))
    return sorted(found, key=lambda table: not any(map(names.proposes_radiation, table.header)))[0]


def table_of(text: str) -> Table:
    if len(text) > LARGEST:
        raise InputError(
            "path",
            "It holds {size:.0f} MB of JSON, and the limit is {limit:.0f} MB. Download it as CSV.",
            size=len(text) / 1e6,
            limit=LARGEST / 1e6,
        )
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(
            "path", "It is damaged or cut-off JSON ({error}). Download it again.", error=error
        ) from None
    try:
        return _table_in(document)
    except (KeyError, TypeError, IndexError, StopIteration, AttributeError):
        raise InputError(
            "path", "It is JSON, but not a series of dated values. Download the data as CSV."
        ) from None
