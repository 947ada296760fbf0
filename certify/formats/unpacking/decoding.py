"""From the bytes of a file to UTF-8, whatever they were saved as."""

import codecs
import re
from collections.abc import Iterable, Iterator

from certify.errors import InputError
from certify.formats.base import LineError, Options, Text, line_ends
from certify.formats.unpacking.opening import COMPRESSED_TWICE, compression_of
from certify.formats.unread_formats import refuse_binary

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_XML_DECLARATION = re.compile(rb"""<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.-]+)""")
_OPTION = "name its encoding with --encoding (encoding= in Python)"
# Windows-1252, with its five gaps filled so that different bytes stay different names.
_WESTERN = "".join(bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(256))
_UNDECODED = {0xDC00 + byte: _WESTERN[byte] for byte in range(128, 256)}


def decode(data: bytes, options: Options, suffix: str) -> Text:
    _refuse_other_content(data)
    text = Text(data, options, suffix)
    encoding = options.encoding or marked_encoding(data)
    if encoding is not None:
        text.data = _recode(data, encoding)
    elif not data.isascii():
        _settle_code_page(text)
    if not text.data.isascii():  # files that were joined keep a byte-order mark each
        text.data = re.sub(rb"(?<![^\r\n])(?:\xef\xbb\xbf)+", b"", text.data)
    text.data = text.data.removesuffix(b"\x1a")  # how DOS marks the end
    if text.data.startswith(b"```") and text.data.rstrip().endswith(b"\n```"):  # from Markdown
        text.data = text.data[text.data.index(b"\n") :].rstrip().removesuffix(b"```")
    if (nul := text.data.find(b"\0")) >= 0:
        cause = f"a zero byte, so this is not a text file; if it is, {_OPTION}"
        raise LineError(text.line_at(nul), cause)
    return text


def decode_blocks(blocks: Iterable[bytes], encoding: str | None = None) -> Iterator[bytes]:
    """For streams whose content is ASCII apart from comments: undoes UTF-16 and the like."""
    decoder = None
    for index, block in enumerate(filter(None, blocks)):
        if index == 0:
            _refuse_other_content(block)
            if encoding := encoding or marked_encoding(block):
                _recode(b"", encoding)
                decoder = codecs.getincrementaldecoder(encoding)("replace")
        try:
            yield decoder.decode(block).lstrip("\ufeff").encode() if decoder else block
        except UnicodeError:
            raise InputError(f"this is not {encoding}; {_OPTION}") from None
    if decoder and decoder.getstate()[0]:
        raise InputError("the file ends in the middle of a character")


def marked_encoding(data: bytes) -> str | None:
    """What a byte-order mark says, or the zero bytes that UTF-16 puts beside ASCII."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + min(len(data) // 4, 64):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _refuse_other_content(data: bytes) -> None:
    refuse_binary(data)
    if compression_of(data):
        raise InputError(COMPRESSED_TWICE)


def _recode(data: bytes, encoding: str) -> bytes:
    try:
        "".encode(encoding)  # unlike decoding nothing, this looks the name up
        return data.decode(encoding).encode()
    except UnicodeDecodeError as error:
        line = line_ends(data[: error.start].decode(encoding, "ignore").encode(errors="ignore")) + 1
        raise LineError(line, f"this is not {encoding} ({error.reason}); {_OPTION}") from None
    except UnicodeError:
        raise InputError(f"this is not {encoding}; {_OPTION}") from None
    except (LookupError, ValueError):
        raise InputError(f"there is no text encoding {encoding!r}") from None


def _settle_code_page(text: Text) -> None:
    declared = _XML_DECLARATION.match(text.data)
    if declared and not declared[1].lower().startswith(b"utf"):
        text.data = _recode(text.data, declared[1].decode())
        return
    try:
        text.data.decode()
    except UnicodeDecodeError as error:
        text.doubt(
            text.line_at(error.start),
            f"not UTF-8, so read as Windows-1252; if names look wrong, {_OPTION}",
        )
        text.data = _as_western(text.data).encode()


def _as_western(data: bytes) -> str:
    """Where most of the text beyond ASCII is UTF-8 after all, only the stray bytes are recoded."""
    valid = data.decode(errors="ignore")
    beyond_ascii = len(valid) - len(valid.encode("ascii", "ignore"))
    if beyond_ascii > len(data) - len(valid.encode()):
        return data.decode(errors="surrogateescape").translate(_UNDECODED)
    return data.decode("latin-1").translate(_WESTERN)
