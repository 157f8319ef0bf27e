"""Wrap a file of Python's as a script, which python.js unwraps.

A page that is opened from disk may load a script and nothing else, and some hosts refuse a `.whl`.
So one script serves everywhere.
"""

import base64
import gzip
import json
import re
from dataclasses import dataclass
from pathlib import Path

from publish import files

_USUAL_LEVEL = 6


@dataclass(frozen=True)
class Wrapped:
    """The file's own `name`, the name of its `script` on the site, and that script's `text`."""

    name: str
    script: str
    text: bytes


def wrap(name: str, content: bytes) -> Wrapped:
    letters = base64.b64encode(gzip.compress(content, _USUAL_LEVEL, mtime=0)).decode()
    text = f'book.arrived({json.dumps(name)}, "{letters}");'.encode()
    without_version = re.sub(r"-\d.*", "", name)
    stem = without_version.replace(".", "-")
    # The name changes with the content, so that no browser runs an old copy.
    return Wrapped(name, f"{stem}-{files.digest(text)[:12]}.js", text)


def source() -> bytes:
    """This module, for the fingerprint of what it has made."""
    return Path(__file__).read_bytes()
