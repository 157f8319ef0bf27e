"""Where things are in a checkout."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BOOK = ROOT / "book"
BUILD = ROOT / "_build"
CACHE = BUILD / "cache"
SITE = BUILD / "html"
APP = ROOT / "app"
STATIC = APP / "static"
PACKAGES = ("solarlib", "app", "publish")
LICENCES = "_static/licences/index.html"  # inside the folder of each edition
# It is in the library, since notebooks use it too.
SCENE_SCRIPT = ROOT / "solarlib" / "_teaching" / "scenes" / "scene.js"
