"""One thread renders at a time."""

import threading

#: matplotlib's settings, WeasyPrint's log, the fonts' date and our patches at import belong to the process.
RENDERING = threading.RLock()
