"""The quick questions and the exercises in code on the site."""

import nbformat
import pytest

import solarlib as sl
from publish.render import pages
from solarlib._base.language import say
from tests.publish.outputs import either


def test_a_question_is_answered_by_keyboard_with_no_script(built, visit):
    page = visit(built / "book" / "primer.html", java_script_enabled=False)
    question = page.locator(".quick").first
    assert (
        either("early January", "principios de enero") not in question.inner_text()
        and either("Right", "Correcto") not in question.inner_text()
    )
    question.get_by_text(say("True"), exact=True).press("Enter")
    assert (
        say("Not so.") in question.inner_text()
        and either("early January", "principios de enero") in question.inner_text()
    )
    question.get_by_text(say("False"), exact=True).click()
    assert say("Right.") in question.inner_text()


def test_a_solution_in_code_is_folded_and_ready_to_copy(built, visit):
    exercise = visit(built / "book" / "primer.html").locator("#exercise-c-2")
    assert 'sl.check_code("C.2", sunrise_angle)' in exercise.inner_text()
    assert "acos" not in exercise.inner_text()
    exercise.get_by_text(say("Solution"), exact=True).click()
    assert exercise.locator(".python pre").first.inner_text().startswith("from math import acos")


def test_an_exercise_in_code_with_no_solution_stops_the_build():
    data, about = sl.code_exercise("C.1")._repr_mimebundle_()
    output = nbformat.v4.new_output("display_data", data, metadata=about)
    cell = nbformat.v4.new_code_cell("x", outputs=[output])
    with pytest.raises(ValueError, match="must follow exercise C.1"):
        pages.blocks_of(nbformat.v4.new_notebook(cells=[cell]))
