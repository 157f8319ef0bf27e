"""A build that has loaded its packages, and waits for a line on its input before it starts.

Loading them takes as long as building a page. The book's own code is loaded only afterwards, so
that the build sees every edit.
"""

import sys
from importlib import import_module

from publish import workers

if __name__ == "__main__":
    try:
        workers.warm_up()
        import_module("publish.slow_packages")
        is_wanted = bool(sys.stdin.readline())  # nothing comes if the preview has ended
    except KeyboardInterrupt:
        is_wanted = False
    if is_wanted:
        import_module("publish.__main__").main(["book"])
