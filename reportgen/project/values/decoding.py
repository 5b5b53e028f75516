"""Bytes to text, however Windows saved them."""

import codecs
import re
import unicodedata

from reportgen.project.values.refusal import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_BREAK = re.compile("\r\r\n|\r\n?|[\u2028\u2029\x85]")
_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ACCENT_IN_UTF8 = re.compile(rb"[\xc2\xc3][\xa0-\xbf]|\xe2\x80[\x90-\xbf]")
# No Western text has four different high bytes in a row, or DOS's é and ñ (‚ and ¤ here) inside a word.
_OTHER_CODE_PAGE = re.compile(rb"([\xa1-\xff])(?!\1)[\xa1-\xff]{3}|[A-Za-z][\x82\xa4\xa5][A-Za-z]")
_FENCE = re.compile(r"(?m)^ {0,3}(?:`{3,}|~{3,}) ?[\w+-]*[ ,;\t]*$")
_RESAVE = "Save the file again as UTF-8 text."


def decode(data: bytes) -> str:
    """The text, with plain line ends and spaces."""
    encoding = encoding_of(data)
    if encoding == "cp1252" and (foreign := _OTHER_CODE_PAGE.search(data)):
        line = data.count(b"\n", 0, foreign.start()) + 1
        raise Refusal("the file is not text in UTF-8, UTF-16 or Windows-1252.", _RESAVE, line)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "ignore").count("\n") + 1
        raise Refusal("the file is not text, or mixes two encodings.", _RESAVE, line) from None
    text = _plain(text.rstrip("\x1a\x00").replace("\f", ""))
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        cause = f"the file holds a control character (U+{ord(control[0]):04X}), or is not text."
        raise Refusal(cause, f"Retype this line. {_RESAVE}", line)
    return text


def without_fences(text: str) -> str:
    """Without the Markdown fences of a table copied from a page. Lines keep their numbers."""
    return _FENCE.sub("", text)


def clean(text: str) -> str:
    """Text from a cell or a YAML escape, without what cannot be printed."""
    return _CONTROL.sub("", _plain(text)).replace("\t", " ").strip()


def _plain(text: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACE.sub(" ", _BREAK.sub("\n", text))))


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:200]
    if head.count(0) > len(head) // 3:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode()
    except UnicodeDecodeError:
        return "utf-8" if _ACCENT_IN_UTF8.search(data) else "cp1252"
    return "utf-8"
