"""The ways in which people and their programs save a file again."""

import csv
import io
import re
import zipfile

import openpyxl
import pandas as pd

from tests.solarlib._files.radiation.layouts import MONTHS

SPANISH = [
    "Enero",
    "Febrero",
    "Marzo",
    "Abril",
    "Mayo",
    "Junio",
    "Julio",
    "Agosto",
    "Septiembre",
    "Octubre",
    "Noviembre",
    "Diciembre",
]


def cells(text):
    separator = next(
        mark
        for mark in "\t;,"
        if mark in text.splitlines()[-4 if "\n\n" in text else -1] or mark == ","
    )
    rows = csv.reader(text.splitlines(), delimiter=separator)
    return [[re.sub(r"^(\d+),(\d+)$", r"\1.\2", cell) for cell in row] for row in rows]


def saved(rows, separator, **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, **options).writerows(rows)
    return text.getvalue()


def decimal_commas(text):
    return [[re.sub(r"^(-?\d+)\.(\d+)$", r"\1,\2", cell) for cell in row] for row in cells(text)]


def zipped(text):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("datos.csv", text.encode("utf-16-le"))
        archive.writestr("__MACOSX/._datos.csv", "")
    return buffer.getvalue()


def spreadsheet(text):
    def typed(cell):
        if re.fullmatch(r"\d{4}-\d\d-\d\d( \d\d:\d\d)?", cell):
            return pd.Timestamp(cell).to_pydatetime()
        return float(cell) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell

    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in cells(text):
        book.active.append(list(map(typed, row)))
    book.save(buffer)
    return buffer.getvalue()


def in_spanish(text):
    return re.sub(
        rf"(?i)\b({'|'.join(MONTHS)})\b", lambda m: SPANISH[MONTHS.index(m[0].title())], text
    )


ENCODINGS = {
    name: lambda text, name=name: text.encode(name)
    for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
}


FORMS = ENCODINGS | {
    "zip": zipped,
    "xlsx": spreadsheet,
    "commas": lambda text: saved(cells(text), ","),
    "semicolons": lambda text: saved(cells(text), ";"),
    "tabs": lambda text: saved(cells(text), "\t"),
    "decimal commas": lambda text: saved(decimal_commas(text), ";"),
    "quoted decimal commas": lambda text: saved(decimal_commas(text), ",", quoting=csv.QUOTE_ALL),
    "quoted lines": lambda text: saved(
        [[line] for line in text.splitlines()], ",", quoting=csv.QUOTE_ALL
    ),
    "padded": lambda text: saved([row + [""] * (40 - len(row)) for row in cells(text)], ";"),
    "title": lambda text: "Datos de mi estación, 2019\n\n" + text,
    "empty rows": lambda text: text.replace("\n", "\n\n;;;\r\n"),
    "upper case": str.upper,
    "lower case": str.lower,
    "Spanish months": in_spanish,
    "day first": lambda text: re.sub(
        r"(?<![/\d])(\d{4})[-/](\d\d)[-/](\d\d)(?![T\d])", r"\3/\2/\1", text
    ),
}
