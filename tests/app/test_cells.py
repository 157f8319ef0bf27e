"""A cell in the page gives what a real kernel gives, after the same earlier cells."""

import html
import re

import pytest
from jupyter_client.manager import start_new_kernel

from app import cells

PLT, NP = "import matplotlib.pyplot as plt\n", "import numpy as np\n"
# The last cell of each is compared.
NOTEBOOKS = {
    "method": ["xs = [1, 2, 3]", "xs.pop()", "xs"],
    "function's global": ["def grow():\n    xs.append(2)", "xs = [1]", "grow()", "xs"],
    "global statement": ["n = 0\ndef count():\n    global n\n    n += 1", "count()", "n"],
    "name read at the call": ["def f():\n    return k", "k = 1", "y = f()", "k = 2", "y, f()"],
    "alias": ["xs = [1]\nys = xs", "ys.append(2)", "xs"],
    "deleted name": ["x = 1", "del x", "x"],
    "iterator": ["it = iter([1, 2, 3])", "next(it)", "list(it)"],
    "view": [NP + "a = np.zeros(3)\nb = np.asarray(a)[1:]", "b += 1", "a"],
    "numpy's random": [NP + "np.random.seed(1)", "a = np.random.rand()", "np.random.rand()"],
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
    shown = ""
    for content in (message["content"] for message in messages):
        if "ename" in content:
            shown += content["ename"] + "\n"
        elif "text" in content:  # A printed line may arrive in two messages.
            shown += content["text"]
        elif "image/png" in content.get("data", {}):
            shown += "a figure\n"
        elif "data" in content:
            shown += content["data"]["text/plain"] + "\n"
    return shown.splitlines()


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


def test_earlier_cells_run_once_and_again_after_an_edit(tmp_path):
    log = tmp_path / "runs"
    counted = f"with open({str(log)!r}, 'a') as file:\n    file.write('x')\nxs = [1]"
    for _ in range(3):
        assert in_the_page([counted, "n = 2", "xs.append(n)\nxs"]) == ["[1, 2]"]
    assert in_the_page([counted, "n = 2", "m = 3", "xs + [m]"]) == ["[1, 3]"]
    assert log.read_text() == "x"
    assert in_the_page([counted, "n = 5", "xs.append(n)\nxs"]) == ["[1, 5]"]
    assert in_the_page([counted, "n = 5", "m"]) == ["NameError"]
    assert log.read_text() == "xx"
