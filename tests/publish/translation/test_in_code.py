"""What is marked is extracted, and nothing else."""

import pytest

from publish.translation import in_code


@pytest.mark.parametrize(
    "source, texts",
    [
        ('say("module temperature rises")', ["module temperature rises"]),
        ('LABEL = later("low")', ["low"]),
        ('InputError("tilt", "{argument} is low")', ["{argument} is low"]),
        ('language.say("low")', ["low"]),
        ('say("Two "\n    r"lines, $\\phi$ φ")', ["Two lines, $\\phi$ φ"]),
        ('say("In {unit}", unit="Some unit")', ["In {unit}"]),
        ("f\"<b>{say('Hint')}</b>\"", ["Hint"]),
        ('say("Of {both}", both=", ".join([say("one"), say("two")]))', ["Of {both}", "one", "two"]),
        ('say(MESSAGES["first" if is_first else "second"])', []),
        ('say(getattr(site, "name"))', []),
        ('print("This reads like a sentence.")', []),
    ],
)
def test_the_marked_texts_are_extracted(source, texts):
    assert in_code.marked_in(source, "new.py") == texts


@pytest.mark.parametrize("marker", ["say", "later"])
@pytest.mark.parametrize(
    "text, kind",
    [
        ('f"It has {count} days"', "an f-string"),
        ('"It has " + days', "a text made of parts"),
        ('"It has %d days" % count', "a text made of parts"),
        ('"It has {} days".format(count)', "a text made of parts"),
        ('"day" if count == 1 else "days"', "a text made of parts"),
        ('("day", "days")[count > 1]', "a text made of parts"),
    ],
)
def test_a_built_text_is_refused_with_its_place(marker, text, kind):
    with pytest.raises(ValueError, match=f"new.py, line 2: {kind} cannot be translated"):
        in_code.marked_in(f"count = 2\n{marker}({text})", "new.py")


def test_a_new_module_is_found_by_itself(monkeypatch, tmp_path):
    files = ["solarlib/_new/text.py", "publish/new.py"]
    for file in files:
        (tmp_path / file).parent.mkdir(parents=True)
        (tmp_path / file).write_text('say("Tilt β")', encoding="utf-8")
    monkeypatch.setattr(in_code, "ROOT", tmp_path)
    assert list(in_code.messages()) == [("Tilt β", file) for file in files]
