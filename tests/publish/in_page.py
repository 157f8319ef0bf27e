"""What the tests of a page's forms, cells and exercises share."""

import base64
import gzip

PATIENCE_MS = 180_000
_POLLING_MS = 40  # unless it is told a time, Playwright asks for a new frame, again and again
_KIND_AND_FOLD = "(field) => [field.type, Boolean(field.closest('form details:not([open])'))]"


def unwrapped(script):
    """The file that a script in the site's folder of Python holds."""
    return gzip.decompress(base64.b64decode(script.read_text().split('"')[-2]))


def find(page, css):
    """As `page.locator`, for a locator that is used many times on a long page.

    That one searches every element for a shadow tree at each use, and the book has none.
    """
    return page.locator(f":light({css})")


def solver(page, name):
    """The form of a working, which its link in the page's index shows."""
    find(page, f'.chooser a[href="#solver-{name}"]').click()
    return find(page, f"#solver-{name}")


def fill(form, **typed):
    for name, value in typed.items():
        field = form.locator(f"[name={name}]")
        kind, is_folded = field.evaluate(_KIND_AND_FOLD)
        if is_folded:
            form.locator(f"details:has([name={name}]) > summary").click()
        if kind == "file":
            field.set_input_files(value)
        elif kind == "select-one":
            field.select_option(value)
        else:
            field.fill(str(value))


def settled(element):
    """Waits until Python has answered, and returns the element."""
    handle = element.element_handle()
    done = "root => !root.matches('[aria-busy]') && !root.querySelector('[aria-busy]')"
    element.page.wait_for_function(done, arg=handle, polling=_POLLING_MS, timeout=PATIENCE_MS)
    return element


def submit(form, **typed):
    """The result of a form, for what is typed into it."""
    fill(form, **typed)
    form.locator("button.go").click()
    return settled(form).locator(".result")


def errors(form):
    fields = form.locator(".field:has([aria-invalid])").all()
    return {
        each.locator("[name]").get_attribute("name"): each.locator(".error").inner_text()
        for each in fields
    }


def open_editor(cell):
    """Opens the editor of a cell or an exercise, and returns it once it is shown.

    Its script takes a moment to load, and Playwright's `press` does not wait for that.
    """
    opener, editor = cell.locator(".runnable button:is(.edit, .write)"), cell.locator(".editor")
    if opener.is_visible():
        opener.click()
    editor.wait_for()
    return editor


def run(cell, source=None):
    """Opens the editor of a cell or an exercise, runs it, and returns its output."""
    editor = open_editor(cell)
    if source is not None:
        replace = "(box, text) => { box.textContent = text; box.dispatchEvent(new Event('input')) }"
        editor.evaluate(replace, source)
    cell.locator(".runnable button:is(.run, .check)").click()
    return settled(cell).locator(".run-output")


def loaded(page):
    """What the page takes from the folder of Python, from now on."""
    names = []
    page.on("request", lambda r: "/python/" in r.url and names.append(r.url.rpartition("/")[2]))
    return names
