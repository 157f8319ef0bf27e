"""All that the pages' scripts say. `book.say` fills in the named places."""

import json

from publish.render import deck_messages, study_messages
from solarlib._base.language import later, say

WORDS = {
    # explorer.js and typed-values.js
    "link": later("Link to this case"),
    "still": later(
        "The sliders cannot start in this browser, so the figure stands still. They work in "
        "Chrome or Edge 80, Safari 16.4, Firefox 113, and later versions."
    ),
    "typeValue": later("Type a value"),
    "compute": later("Compute"),
    "exactly": later("The link has values between the steps: compute them exactly"),
    "cutOff": later("Part of this figure now lies outside its axes. The numbers are right."),
    # links.js and search.js
    "predictFirst": later("Choose your prediction above, and the answer appears."),
    "copied": later("The link is copied."),
    "found": later("Sections found: {count}."),
    "nothingFound": later("Nothing was found. Check the spelling, or try fewer words."),
    # givens.js
    "toBeFound": later("To be found"),
    "ifGiven": later("Only if it is given"),
    # play.js
    "play": later("Play or pause"),
    # skyline.js
    "erase": later("Erase"),
    # chooser.js
    "anotherForm": later("↑ Choose another form"),
    # printable.js
    "noWindow": later("The browser did not open the window. Allow pop-ups for this page."),
    "notPrinted": later("The pages could not be set. Check the connection, and try again."),
    # python.js
    "loading": later("Loading Python: {done} of {total} MB"),
    "starting": later("Starting Python…"),
    "running": later("Running…"),
    "stop": later("Stop"),
    "stopped": later("Stopped."),
    "consent": later(
        "This copy of the book has no Python of its own. Load {total} MB of it from {host}? "
        "Nothing of yours is sent there."
    ),
    "load": later("Load Python"),
    "notLoaded": later(
        "Python could not be loaded ({cause}). Check the connection, and try again."
    ),
    "broken": later("Python failed in this page: {cause}"),
    # updates.js
    "republished": later(
        "The book has been updated since you opened this page. Reload the page, and try again."
    ),
    "outdated": later("There is a newer version of this page. Your answers and code are kept."),
    "reload": later("Reload the page"),
    # offline.js
    "offline": later("Read with no network"),
    "keepOffline": later("Keep the book on this device ({size} MB)"),
    "withPython": later("With Python, which the forms and the code need ({size} MB of that)"),
    "keepingOffline": later("Keeping the book: {done} of {total} MB"),
    "keptOffline": later("✓ The book is kept on this device"),
    "howOffline": later("It opens at this address with no network, and updates itself with one."),
    "howToInstall": later(
        "To install it on a phone, choose “Add to Home Screen” in the browser's menu. On an iPhone "
        "or an iPad, the installed book has its own storage: keep it there too, and take your "
        "answers to it in a file."
    ),
    "removeOffline": later("Remove the copy"),
    "sureOffline": later(
        "Remove the book from this device? You will need a network to open it again. Your answers "
        "and code stay."
    ),
    "offlineNoRoom": later(
        "This device has no room for the book. Free some space, or leave Python out."
    ),
    "offlineCut": later(
        "The download did not finish. Check the connection, and press the button to go on. If the "
        "book is being updated just now, wait a few minutes."
    ),
    "offlineRefused": later(
        "The book cannot be kept from here. Open it in a tab of its own, not a private one, at an "
        "address that begins with https."
    ),
    # forms.js
    "choose": later("Choose…"),
    "stale": later("The data have changed. Press the button for their result."),
    "fromLink": later("These data came with the link. Press the button for their result."),
    "tooLarge": later("The file is over the limit of {limit} MB. Download a shorter period."),
    "unreadable": later("The file cannot be opened. If it has changed or moved, choose it again."),
    # file-fields.js
    "removeFile": later("Remove this file"),
    # cells.js
    "edit": later("Edit and run"),
    "write": later("Write it here"),
    "run": later("Run"),
    "check": later("Check my function"),
    "reset": later("Reset"),
    "editor": later("Python code. Shift and Enter runs it, and Escape leaves it."),
    "edited": later("You have changed this cell."),
    "noOutput": later("It ran, and has nothing to show."),
    # earlier.js
    "earlier": later("Earlier versions ({count})"),
    "undoReset": later("Bring my code back"),
    "undoAnswer": later("Bring my answer back"),
    # exercise.js
    "previous": later("Back"),
    "seed": later("Seed on your sheet"),
    "useSeed": later("Use it"),
    "resume": later("You were working with seed {seed}. Press “Use it” to go back to it."),
    # progress.js
    "solved": later("Solved"),
    "progress": later("{solved} of {total} exercises solved"),
    "unfiled": later("Not yet saved to a file"),
    "kept": later(
        "Your answers and your code are kept in this browser, on this device, and nowhere else. "
        "They go if you clear its data or close a private window, and may go if the device runs "
        "out of space. Safari, and any browser on an iPhone or iPad, may erase them after seven "
        "days without a visit. A file keeps them safe, and takes them to another browser."
    ),
    "save": later("Save to a file"),
    "open": later("Load a file"),
    "clear": later("Clear"),
    "undoClear": later("Bring it all back"),
    "sure": later(
        "Clear all your answers, marks and code? This clears every chapter, in both languages, in "
        "every copy of the book at {host}. If in doubt, save first."
    ),
    "sureOnDisk": later(
        "Clear all your answers, marks and code? This clears every chapter, in both languages, and "
        "may clear any other copy of the book on this computer. If in doubt, save first."
    ),
    "cleared": later("It is all cleared. You can bring it back until you leave this page."),
    "broughtBack": later("It is all back."),
    "loadedFile": later("The file's work has been loaded."),
    "conflict": later(
        "The file and this browser differ in {count} of your answers or cells. Take the "
        "file's? Cancel keeps this browser's, and adds only what is new."
    ),
    "notProgress": later("That is not a file of progress from this book. Nothing was changed."),
    "tooNew": later("That file is from a later edition of the book. Nothing was changed."),
    # safekeeping.js
    "notKept": later(
        "This browser does not let the page keep anything. Save your work to a file before "
        "you leave."
    ),
    "framed": later(
        "The book is inside another site's page, where your browser may not keep your work. "
        "Save it to a file before you leave, or work in a tab of its own."
    ),
    "ownTab": later("Open the book in its own tab"),
    "asText": later(
        "If no file arrived, copy this into a plain text file. “Load a file” will read it."
    ),
    "reminder": later(
        "Some of your work is only in this browser, which may erase it, as Safari does after "
        "seven days without a visit. A file keeps it safe."
    ),
    "notNow": later("Not now"),
    **study_messages.WORDS,
    **deck_messages.WORDS,
}


def script(settings: object = None) -> str:
    """It starts `book`, which the other scripts add to."""
    words = json.dumps({key: say(text) for key, text in WORDS.items()}, ensure_ascii=False)
    return f"window.book = {{ words: {words}, settings: {json.dumps(settings)} }};"
