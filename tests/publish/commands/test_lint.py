"""The linters of scripts and of imports, on a folder with the project's settings."""

import shutil
import subprocess

import pytest

from publish.commands import lint
from publish.paths import PACKAGES, ROOT

pytestmark = pytest.mark.skipif(not lint.HAS_DENO, reason="Deno has no build for this machine.")

NEW = "app/static/new.js"
SOUND = '(() => {\n  "use strict";\n  book.title = () => document.title;\n})();\n'
UNUSED = "const unused = 1;"


def check(folder, name, script):
    shutil.copy(ROOT / "deno.jsonc", folder)
    (folder / "sound.js").write_text(SOUND)  # with no script at all, the linter fails
    (folder / name).parent.mkdir(parents=True)
    (folder / name).write_text(script)
    [command] = [command for command in lint.commands() if "deno" in command]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize(
    "name, script, rule",
    [
        (NEW, SOUND.replace("document.title", "document.title == 1"), "eqeqeq"),
        (NEW, SOUND.replace("book.title", "const title"), "no-unused-vars"),
        ("publish/site/other/helpers.js", UNUSED, "no-unused-vars"),
        ("tests/new.js", "() => ({ a: 1, a: 2 });", "no-dupe-keys"),
    ],
)
def test_a_new_faulty_script_fails(tmp_path, name, script, rule):
    result = check(tmp_path, name, script)
    assert result.returncode == 1 and rule in result.stderr


@pytest.mark.parametrize(
    "name, script",
    [
        (NEW, SOUND),
        ("tests/new.js", "() => document.title;"),
        ("app/static/helpers.js", UNUSED),
        (".venv/lib/theirs.js", UNUSED),
        ("_build/html/built.js", UNUSED),
    ],
)
def test_a_sound_or_ignored_script_passes(tmp_path, name, script):
    result = check(tmp_path, name, script)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.slow
def test_an_import_past_a_packages_bounds_fails(tmp_path):
    for name in (*PACKAGES, "tools"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    (tmp_path / "app" / "new.py").write_text(
        "from publish import paths\nfrom solarlib._files import ods\nods._MOST_CELLS"
    )
    [command] = [command for command in lint.commands() if "--no-logo" in command]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    said = " ".join(result.stdout.split())
    assert result.returncode == 1
    assert "app.new imports solarlib._files.ods, which is not in its __all__" in said
    assert "reads another package's _MOST_CELLS" in said and "app.new -> publish.paths" in said
