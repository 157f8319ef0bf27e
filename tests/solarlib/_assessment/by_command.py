"""Run the lecturer's commands in this process, and read what they write."""

import csv
import io

import openpyxl

from publish.__main__ import main


def run(*arguments):
    main([str(each) for each in arguments])


def rows_of(path, sheet=0):
    return [list(row) for row in openpyxl.load_workbook(path).worksheets[sheet].values]


def write_csv(path, rows, encoding="utf-8-sig"):
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(rows)
    path.write_bytes(text.getvalue().encode(encoding, "replace"))
    return path


def read_csv(path):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig"))))


def marks_in(folder):
    """Each student's name and mark, in the lecturer's own table."""
    _, *rows = rows_of(folder / "marks.xlsx")
    return [(row[0], row[3] if row[3] is None else round(row[3], 2)) for row in rows]


def gradebook_in(folder):
    _, *rows = read_csv(folder / "marks.csv")
    return {row[1] or row[2] or row[0]: row[3] for row in rows}


def answered(folder):
    """The blank of a set, with every answer copied from its key."""
    headings, *rows = rows_of(folder / "key" / "blank.xlsx")
    _, *answers = rows_of(folder / "key" / "answers.xlsx")
    for row in rows:
        values = [each[5] for each in answers if each[0] == row[0]]
        row[4 : 4 + len(values)] = values
    return [headings, *rows]
