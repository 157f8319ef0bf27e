"""A notebook that has been run, as blocks of HTML that the site and the handouts share."""

__all__ = [
    "form_html", "language_switch", "lesson_html", "pages", "plain_page", "practice_html",
    "references", "results", "script_messages", "wide_steps",
]  # fmt: skip
