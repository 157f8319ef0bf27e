"""The one way from a file's bytes to its text."""

# Given every encoding, the library takes a Windows ñ for a letter of another language.
_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252"]


def decoded(content: bytes) -> str | None:
    """Decode text that was saved as Unicode or by Windows. Return None if it is neither."""
    from charset_normalizer import from_bytes  # a page loads it only when it has a file

    # A table is not prose, and may look untidy in its true encoding. So none is ruled out for that.
    best = from_bytes(content, cp_isolation=_ENCODINGS, threshold=1).best()
    return None if best is None else str(best).removeprefix("\N{BYTE ORDER MARK}")
