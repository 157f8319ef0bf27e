"""The script that the GitHub workflow runs, with stand-ins for the programs that it calls."""

import os
import shutil
import subprocess

import pytest

from publish.paths import ROOT

pytestmark = pytest.mark.skipif(os.name != "posix", reason="It is a script for bash.")


@pytest.mark.parametrize("package", ["webkitgtk-webdriver", "webkit2gtk-driver"])
def test_it_asks_for_webkit_by_the_name_that_the_runner_has(package, tmp_path):
    stand_ins = {
        "apt-cache": f'case {package} in "$2"*) echo {package};; esac',
        "apt-get": f'case "$*" in *" {package} "*) echo found;; *webkit*) exit 100;; esac',
        "id": "echo 0",
        "firefox": "",
        "python3": "",
    }
    for name, script in stand_ins.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)
    for name in ("dirname", "env", "grep"):
        (tmp_path / name).symlink_to(shutil.which(name))
    variables = {"PATH": str(tmp_path), "SOLARLIB_BROWSER": "chrome"}
    command = [shutil.which("bash"), str(ROOT / ".ci" / "run")]
    run = subprocess.run(command, env=variables, capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (0, "found\n"), run.stderr
