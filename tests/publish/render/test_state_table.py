from publish.render import state_table
from solarlib._base import language
from solarlib._base.language import say
from solarlib._teaching.explorers.definition import Control, Definition, Frame, Reading


def test_the_second_edition_reuses_the_numbers_and_has_its_own_words():
    computed = []

    def compute(count):
        computed.append(count)
        return Frame([], [Reading("Count", count or say("outside"), "days")])

    control = Control("count", "Count", (0, 3), 0, str)
    definition = Definition("counting", "", [control], (), (), compute)
    texts = {}
    for code in ("en", "es"):
        with language.using(code):
            texts[code] = state_table.table(definition, lambda *_: [], 2)["texts"]
    assert texts == {"en": [["outside", "3\xa0days"]], "es": [["fuera", "3\xa0días"]]}
    assert computed == [0, 3, 0]
