"""Records of a calc set: sign, verify, diff, review package, archive."""

import logging
import warnings

# These libraries log each fault of a damaged file, with tracebacks. Our verdicts say it once.
for _library in ("bagit", "fontTools", "pyhanko", "pyhanko_certvalidator", "pypdf", "pypdfium2"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
# pyHanko's own imports draw warnings that a user can do nothing about.
warnings.filterwarnings("ignore", module="pyhanko")
