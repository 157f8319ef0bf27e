from solarlib._chapters import catalogue
from solarlib._teaching.explorers import definition as explorer_model
from solarlib._teaching.figures import definition as figure_model


def test_each_chapter_lists_just_what_it_defines():
    exercises = catalogue.exercises().values()
    catalogue.figures(), catalogue.explorers()
    for folder, held in catalogue.CONTENTS.items():
        home = f"solarlib._chapters.{folder}."
        figures = {n for n, d in figure_model.REGISTRY.items() if home in d.draw.__module__}
        explorers = {n for n, d in explorer_model.REGISTRY.items() if home in d.compute.__module__}
        course = {d.course for d in exercises if d.number.split(".")[0] == held.number}
        assert figures == {*held.figures, *held.sketches, *held.maps}
        assert explorers == {*held.explorers, *held.map_explorer}
        assert course - {None} == set(held.course)
