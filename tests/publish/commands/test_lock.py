"""requirements.lock against the lists that it is made from. docs/setup.md says how to renew it."""

import re
import runpy
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from publish.paths import ROOT

LOCK = (ROOT / "requirements.lock").read_text(encoding="utf-8")
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
RUN = runpy.run_path(str(ROOT / "run.py"))
SYSTEMS = [
    {"sys_platform": "linux", "os_name": "posix", "platform_machine": "x86_64"},
    {"sys_platform": "darwin", "os_name": "posix", "platform_machine": "arm64"},
    {"sys_platform": "darwin", "os_name": "posix", "platform_machine": "x86_64"},
    {"sys_platform": "win32", "os_name": "nt", "platform_machine": "AMD64"},
]
MACHINES = [
    system | {"python_version": f"3.{minor}", "python_full_version": f"3.{minor}.0"}
    for system in SYSTEMS
    for minor in range(RUN["OLDEST"][1], RUN["NEWEST"][1] + 1)
]


def packages_in(text):
    return re.findall(r"^\w[^#\n]*", text, re.M)


def for_machine(lines, machine):
    return [r for r in map(Requirement, lines) if not r.marker or r.marker.evaluate(machine)]


def names(lines):
    return {canonicalize_name(Requirement(line).name) for line in lines}


LISTED = packages_in((ROOT / "requirements.txt").read_text(encoding="utf-8"))
LIBRARY = PROJECT["project"]["dependencies"]


def test_the_lock_meets_every_requirement_on_every_machine():
    wanted = [*LISTED, *LIBRARY, *PROJECT["build-system"]["requires"]]
    for machine in MACHINES:
        locked = {
            pin.name: str(pin.specifier).removeprefix("==")
            for pin in for_machine(packages_in(LOCK), machine)
        }
        for requirement in for_machine(wanted, machine):
            version = locked.get(canonicalize_name(requirement.name))
            assert version and version in requirement.specifier, f"Renew the lock: {requirement}"


@pytest.mark.parametrize("source, lines", [("-r requirements.txt", LISTED), ("solarlib", LIBRARY)])
def test_the_lock_was_made_from_the_present_list(source, lines):
    """Under each pin, the lock says what asked for it. So a line that was removed shows too."""
    entries = re.findall(r"^(\w.*)\n((?: +#.*\n)*)", LOCK, re.M)
    asked_for = [pin for pin, askers in entries if f" {source}\n" in askers]
    assert names(asked_for) == names(lines)


def test_the_lock_holds_exact_versions_and_no_address_or_path():
    for line in LOCK.splitlines():
        assert re.fullmatch(r"([\w.-]+==[\w.]+( ; .+)?| *#.*)?", line)
        assert "/" not in line and "\\" not in line
