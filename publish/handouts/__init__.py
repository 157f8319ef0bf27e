"""What is shown in class or given out: slides, the PDF, sheets and the workbook."""

__all__ = [
    "browser", "downloads", "illustrated", "marks", "pdf", "sheets", "slides", "takeaways", "wheel",
    "workbook",
]  # fmt: skip
