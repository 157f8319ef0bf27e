"""The library loads no more than is asked for."""

import subprocess
import sys


def printed(program):
    command = [sys.executable, "-c", f"import sys, solarlib as sl\n{program}"]
    return subprocess.check_output(command, text=True).strip()


def test_importing_and_simulating_load_nothing_heavy():
    program = (
        "sl.simulate(latitude=0, irradiation=[5000] * 12, mount=sl.TwoAxis())\n"
        "print({'matplotlib', 'pandas', 'pvlib', 'scipy'} & set(sys.modules))"
    )
    assert printed(program) == "set()"


def test_homework_needs_numpy_alone_and_loads_one_chapter():
    program = (
        "sys.modules |= dict.fromkeys('pandas matplotlib pvlib ipywidgets IPython PIL'.split())\n"
        "working = sl.working.components(latitude=40, day=261, irradiation=2700)\n"
        "print(round(working['Dd']), any('_chapters' in name for name in sys.modules))\n"
        "print(sl.check('3.1', Dd=1686, Bd=1014).solved)\n"
        "print([name for name in sys.modules if '_chapters' in name and name.endswith('ises')])"
    )
    assert printed(program).splitlines() == [
        "1686 False", "True", "['solarlib._chapters.components.exercises']",
    ]  # fmt: skip


def test_the_atlas_needs_numpy_alone():
    program = (
        "sys.modules |= dict.fromkeys('pandas matplotlib pvlib PIL babel'.split())\n"
        "place = sl.place('Sevilla')\n"
        "print(sl.simulate(latitude=place.latitude, irradiation=place, mount=sl.TwoAxis()).source)"
    )
    assert printed(program) == "the modelled atlas at Sevilla, Spain"


def test_no_data_set_is_read_at_import():
    program = (
        "opened = []\n"
        "sys.addaudithook(lambda event, args: event == 'open' and opened.append(str(args[0])))\n"
        "from solarlib._chapters import catalogue\n"
        "catalogue.figures(), catalogue.explorers(), catalogue.exercises()\n"
        "print(sum(name.lower().endswith('.csv') for name in opened))\n"
        "sl.data.sites()\n"
        "print(sum(name.lower().endswith('.csv') for name in opened))"
    )
    assert printed(program).split() == ["0", "1"]
