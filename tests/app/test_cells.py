"""A cell in the page gives what a real kernel gives, after the same earlier cells."""

import ast
import html
import re

import pytest
from jupyter_client.manager import start_new_kernel

from app import cells, program
from publish.notebooks import contents
from publish.render import pages

PLT, NP = "import matplotlib.pyplot as plt\n", "import numpy as np\n"
# The last cell of each is compared.
NOTEBOOKS = {
    "method": ["xs = [1, 2, 3]", "xs.pop()", "xs"],
    "method whose result is kept": ["xs = [1, 2, 3]", "last = xs.pop()", "xs"],
    "method inside a print": ["xs = [1, 2, 3]", "print(f'{xs.pop()}')", "xs"],
    "method inside a comprehension": ["xs = [1, 2, 3]", "ys = [xs.pop() for _ in 'ab']", "xs"],
    "bound method": ["xs = [1, 2, 3]\ntake = xs.pop", "take()", "xs"],
    "function": ["xs = [1]\ndef grow(items):\n    items.append(2)", "grow(xs)", "xs"],
    "function's global": ["def grow():\n    xs.append(2)", "xs = [1]", "grow()", "xs"],
    "global statement": ["n = 0\ndef count():\n    global n\n    n += 1", "count()", "n"],
    "global that is only set": ["def start():\n    global n\n    n = 5", "start()", "n"],
    "function of a function": [
        "def a():\n    b()\ndef b():\n    xs.clear()", "xs = [1]", "a()", "xs",
    ],
    "name read at the call": ["def f():\n    return k", "k = 1", "y = f()", "k = 2", "y, f()"],
    "default": ["x = 4", "def f(x=x, seen=[]):\n    seen.append(x)\n    return seen", "f()", "f()"],
    "module's function": ["import heapq\nxs = [3, 1]", "heapq.heapify(xs)", "xs"],
    "alias": ["xs = [1]\nys = xs", "ys.append(2)", "xs"],
    "alias, the other way": ["xs = [1]\nys = xs", "xs += [2]\nxs = None", "ys"],
    "container": ["xs = [1]\nd = {}\nd['k'] = xs", "d['k'][0] = 9", "xs"],
    "loop variable": ["rows = [[1], [2]]", "for row in rows:\n    row[0] = 0", "rows"],
    "deleted item": ["d = {1: 2, 3: 4}\ne = d", "del e[1]", "d"],
    "deleted name": ["x = 1", "del x", "x"],
    "object": [
        "class Box:\n    n = 0\n    def sum(self):\n        self.n += 1\nb = Box()", "b.sum()",
        "b.n",
    ],
    "iterator": ["it = iter([1, 2, 3])", "next(it)", "list(it)"],
    "generator": ["squares = (n * n for n in range(3))", "print(sum(squares))", "list(squares)"],
    "view": [NP + "a = np.zeros(3)\nb = np.asarray(a)[1:]", "b += 1", "a"],
    "numpy in place": [NP + "a = np.ones(2)", "np.put(a, 0, 5)\nb = np.add(a, 1, out=a)", "a"],
    "pandas in place": [
        "import pandas as pd\ns = pd.Series([1, None])", "s.fillna(0, inplace=True)", "s",
    ],
    "random": [
        "import random\nrandom.seed(1)", "a = random.random()",
        "from random import random as draw\ndraw()",
    ],
    "numpy's random": [NP + "np.random.seed(1)", "a = np.random.rand()", "np.random.rand()"],
    "setting": [
        NP + "a = np.array([1 / 3])", "np.set_printoptions(precision=2)",
        "text = str(a)\nnp.set_printoptions(precision=8)\ntext",
    ],
    "file": ["with open('n.txt', 'w') as f:\n    f.write('7')", "open('n.txt').readline()"],
    "branch not taken": ["x = 1", "if x > 5:\n    y = 0", "y = 2", "if x > 5:\n    y = 3\ny"],
    "loop that never runs": ["x = 1", "for x in []:\n    pass", "x"],
    "walrus": ["[(y := n) for n in (1, 2)]", "y"],
    "eval": ["x = 3", "eval('x')"],
    "plot and value": [PLT + "plt.plot([1, 2])\n6 * 7"],
    "show between prints": [PLT + "print('a')\nplt.plot([1])\nplt.show()\nprint('b')\n3"],
    "earlier plot": [PLT + "xs = [1]\nplt.plot(xs)", "plt.get_fignums(), xs"],
    "figure as the value": [PLT + "fig, ax = plt.subplots()", "ax.plot([1])\nfig"],
    "plot and fault": ["%matplotlib inline\n" + PLT, "print('a')\nplt.plot([1])\n1 / 0"],
    "display": ["display(0)", "print('a')\ndisplay(1, 'b')\nprint('c')\n2"],
    "display, imported": ["from IPython.display import display\ndisplay([1])"],
    "semicolon": ["print('ñ'); 'ñ' ;  # hush"],
    "semicolon after a plot": [PLT + "plt.plot([1]);"],
    "semicolon in a comment": ["1 + 1  # two;"],
    "long values": ["{'a': list(range(40)), 'b': ({30, 1, 200},), 'c': type(1)}"],
}  # fmt: skip


@pytest.fixture(scope="module")
def kernel(tmp_path_factory):
    manager, client = start_new_kernel(cwd=str(tmp_path_factory.mktemp("kernel")))
    client.execute_interactive("%matplotlib inline", timeout=120)
    yield client
    client.stop_channels()
    manager.shutdown_kernel(now=True)


def in_jupyter(kernel, sources):
    for source in ["%reset -f", *sources]:
        messages = []
        kernel.execute_interactive(source, output_hook=messages.append, timeout=120)
    shown = []
    for content in (message["content"] for message in messages):
        if "ename" in content:
            shown.append(content["ename"])
        elif "text" in content:
            shown += content["text"].splitlines()
        elif "image/png" in content.get("data", {}):
            shown.append("a figure")
        elif "data" in content:
            shown += content["data"]["text/plain"].splitlines()
    return shown


def in_the_page(sources):
    page = cells.answer(sources[:-1], sources[-1])["html"]
    page = re.sub("<svg.*?</svg>", "<pre>a figure</pre>", page)
    page = re.sub(r'<pre class="fault">.*?(\w+Error).*?</pre>', r"<pre>\1</pre>", page)
    texts = re.findall("<pre>(.*?)</pre>", page, re.S)
    return [line for text in texts for line in html.unescape(text).splitlines()]


@pytest.mark.slow
@pytest.mark.usual
@pytest.mark.xdist_group("they share a kernel")
@pytest.mark.filterwarnings("ignore::ResourceWarning")
@pytest.mark.parametrize("name", NOTEBOOKS)
def test_a_cell_gives_what_jupyter_gives(kernel, name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert in_the_page(NOTEBOOKS[name]) == in_jupyter(kernel, NOTEBOOKS[name]) != []


def test_an_endless_display_is_cut_short():
    page = cells.answer([], "for n in range(10**4): display(n)")["html"]
    assert page.count("<pre>") < 300 and "The rest is not shown" in page


def test_no_cell_waits_for_the_survey_of_the_world():
    """It takes many seconds in a page, and shares names such as `tilt` with later cells."""
    sources = list(pages._program(contents.source("6-static-systems")).values())
    [survey] = [place for place, source in enumerate(sources) if "winners = " in source]
    modules = [ast.parse(source) for source in sources]
    for place in range(survey + 1, len(modules)):
        assert program.needed(modules[:place], modules[place])[survey] == [], sources[place]


def test_an_exercise_does_not_repeat_the_checks_of_earlier_ones():
    earlier = 'import solarlib as sl\ndef f(day):\n    return 1\nsl.check_code("C.1", f)'
    [kept] = program.needed([ast.parse(earlier)], ast.parse("f(1)"))
    assert [type(statement) for statement in kept] == [ast.FunctionDef]
