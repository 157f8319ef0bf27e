from itertools import count

import pytest

from tests.solarlib._assessment import by_command


@pytest.fixture
def folders(monkeypatch, tmp_path):
    """Gives a new folder's path at each call. With no browser, no sheet is printed."""
    monkeypatch.setenv("SOLARLIB_BROWSER", str(tmp_path / "absent"))
    numbers = count()
    return lambda: tmp_path / f"made-{next(numbers)}"


@pytest.fixture
def make_exam(folders, tmp_path):
    """Makes an exam of exercise 3.1, or as the options say, for the text of a class list."""

    def make(class_list, *options):
        (tmp_path / "class.csv").write_text(class_list, encoding="utf-8")
        folder = folders()
        usual = "--exam", "--seed", 7, "--exercises", "3.1", "--roster", tmp_path / "class.csv"
        by_command.run("sheets", *usual, *options, "--output", folder)
        return folder

    return make


@pytest.fixture
def mark(folders, tmp_path):
    """Marks a file, or rows, and gives the folder of the marks."""

    def marked(responses, key, *options):
        if isinstance(responses, list):
            responses = by_command.write_csv(tmp_path / "typed.csv", responses)
        folder = folders()
        by_command.run("mark", responses, "--key", key, *options, "--output", folder)
        return folder

    return marked
