import pytest

from publish.commands import errors


def path_of(length):
    return "C:\\Ana's libro" + "\\deep" * 40 + "x" * (length - 214)


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(errors, "_ON_WINDOWS", True)


@pytest.mark.parametrize(
    "error, is_long",
    [
        (OSError("[WinError 206] The filename or extension is too long"), True),
        (OSError(f"[WinError 3] Le chemin d'accès est introuvable: {path_of(260)!r}"), True),
        (FileNotFoundError(2, "No such file or directory", path_of(260)), True),
        (FileNotFoundError(2, "No such file or directory", "C:\\a", None, path_of(260)), True),
        (FileNotFoundError(2, "No such file or directory", "a" * 259), True),  # from a folder
        (FileNotFoundError(2, "No such file or directory", path_of(259)), False),
        (PermissionError(13, "Permission denied", path_of(260)), False),
        (ValueError("There is no page 'Long Path'."), False),
    ],
)
def test_the_advice_comes_only_for_a_long_path(windows, error, is_long):
    advice = f"\n{errors.LONG_PATH}" if is_long else ""
    assert errors.explain(error) == f"Error: {error}{advice}"


def test_elsewhere_a_missing_file_is_only_missing(monkeypatch):
    monkeypatch.setattr(errors, "_ON_WINDOWS", False)
    error = FileNotFoundError(2, "No such file or directory", "/deep" * 60)
    assert errors.explain(error) == f"Error: {error}"
