"""What the scripts of a deck say."""

from solarlib._base.language import later

WORDS = {
    # slides.js
    "previousSlide": later("Previous slide"),
    "nextSlide": later("Next slide"),
    # deck-notes.js
    "planned": later("Plan: minute {start} to {end}"),
    "lastSlide": later("There is none."),
    "noWindow": later(
        "The browser blocked the notes. Allow pop-up windows for this page, and try again."
    ),
    # deck-editor.js
    "deckTotal": later("{count} slides, {minutes} min."),
    "deckCount": later("{count} slides."),
    "slideMinutes": later("{minutes} min"),
    "moveUp": later("Move up: {title}"),
    "moveDown": later("Move down: {title}"),
    "showSlide": later("Show: {title}"),
    "editSlide": later("Edit"),
    "deleteSlide": later("Delete"),
    "sureToDelete": later("Delete your slide “{title}”? To keep its text, hide it instead."),
    "lineTooLong": later("That has {count} characters, and there is room for {most}. Shorten it."),
    "textTooLong": later(
        "A slide has room for {lines} lines and {most} characters. Share this between two slides."
    ),
    "linkTooLong": later(
        "The link would be too long to open. Shorten your slides, or add this one in PowerPoint."
    ),
    "linkCopied": later("The link is copied."),
    "copyByHand": later("The link is selected. Copy it with Ctrl+C, or ⌘C on a Mac."),
}
