"""All that the pages' scripts say. `book.say` fills in the named places."""

import json

from solarlib._base.language import say

WORDS = {
    # explorer.js and typed-values.js
    "link": "Link to this case",
    "still": "The sliders cannot start in this browser, so the figure stands still. They work in "
    "Chrome or Edge 80, Safari 16.4, Firefox 113, and later versions.",
    "typeValue": "Type a value",
    "compute": "Compute",
    "exactly": "The link has values between the steps: compute them exactly",
    "cutOff": "Part of this figure now lies outside its axes. The numbers are right.",
    # python.js
    "loading": "Loading Python: {done} of {total} MB",
    "starting": "Starting Python…",
    "running": "Running…",
    "stop": "Stop",
    "stopped": "Stopped.",
    "consent": "This copy of the book has no Python of its own. Load {total} MB of it from {host}? "
    "Nothing of yours is sent there.",
    "load": "Load Python",
    "notLoaded": "Python could not be loaded ({cause}). Check the connection, and try again.",
    "broken": "Python failed in this page: {cause}",
    # forms.js
    "choose": "Choose…",
    "stale": "The data have changed. Press the button for their result.",
    "fromLink": "These data came with the link. Press the button for their result.",
    "tooLarge": "The file is over the limit of {limit} MB. Download a shorter period.",
    "unreadable": "The file cannot be opened. If it has changed or moved, choose it again.",
    # cells.js
    "edit": "Edit and run",
    "write": "Write it here",
    "run": "Run",
    "check": "Check my function",
    "reset": "Reset",
    "undoReset": "Bring my code back",
    "editor": "Python code. Shift and Enter runs it, and Escape leaves it.",
    "edited": "You have changed this cell.",
    "noOutput": "It ran, and has nothing to show.",
    # exercise.js
    "previous": "Back",
    "seed": "Seed on your sheet",
    "useSeed": "Use it",
    # slides.js
    "previousSlide": "Previous slide",
    "nextSlide": "Next slide",
    # progress.js
    "solved": "Solved",
    "progress": "{solved} of {total} exercises solved",
    "kept": "Your answers and your code are kept in this browser, and nowhere else. Save them to a "
    "file to take them to another.",
    "notKept": "This browser does not let the page keep anything. Save your work to a file before "
    "you leave.",
    "save": "Save to a file",
    "open": "Load a file",
    "clear": "Clear",
    "sure": "Clear all your answers, marks and code, in every chapter? If in doubt, save first.",
    "conflict": "The file and this browser differ in {count} of your answers or cells. Take the "
    "file's? Cancel keeps this browser's, and adds only what is new.",
    "notProgress": "That is not a file of progress from this book. Nothing was changed.",
    "tooNew": "That file is from a later edition of the book. Nothing was changed.",
}


def script(settings: object = None) -> str:
    """It starts `book`, which the other scripts add to."""
    words = json.dumps({key: say(text) for key, text in WORDS.items()}, ensure_ascii=False)
    return f"window.book = {{ words: {words}, settings: {json.dumps(settings)} }};"
