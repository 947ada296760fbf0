"""The many ways to write one document as bytes, and ways to damage those."""

import json
import struct

from checkers.core.encoding import MAGIC
from tests.checkers.corpus import with_graph
from tests.checkers.symmetries import shuffled

INTEGERS = [0, 7, -1, 2**31, -(2**63), 2**63 - 1]
TEXTS = ["", "a", "a b", "1", "it's", '"', "'\"", "\\", "/", "é", "東京", "😀"]
UNPRINTABLE = ["\n", "\t\r", "\0", "\x1b[2J", "\x7f", "\x85", "\xa0", "\u2028", "\u202e", "\ud800"]
OTHERS = [None, True, False, 10**30, 2.5, -0.0, 1e22, 1e-7, [], [1, ["x", None]], {}, {"a": 1}]
LABELS = [INTEGERS, TEXTS, TEXTS + UNPRINTABLE, INTEGERS + TEXTS + OTHERS]
TOKENS = [
    *(bytes([byte]) for byte in b' \t\n\r\f\v\0,:[]{}"\\-+.0189eE/\x7f\x80\xc0\xff'),
    *(b"-0", b".0", b"e0", b"1e999", b"null", b"true", b"NaN", b"-Infinity", b"[]", b"{}", b'""'),
    *(b"\\u0061", b"\\u00", b"\\ud800", b"\\udc00", b"\\x41", b"\\'", b"//", b"/**/", bytes(8)),
    *(b"\xef\xbb\xbf", b"\xc2\xa0", b"\xc0\xaf", b"\xed\xa0\x80", b"\xf4\x90\x80\x80"),
    *(b"2147483648", b"4294967296", b"18446744073709551616", b'"kind":"bridge",', b'"order":1,'),
]


def labelled(document, chance):
    labels = chance.choices(chance.choice(LABELS), k=document["graph"]["order"])
    return with_graph(document, labels=labels)


def plain_json(value):
    return json.dumps(value).encode()


def odd_json(value, chance, spaces=" \t\r\n"):
    """With white space, members in any order, needless escapes, -0, and a byte-order mark."""

    def space():
        return chance.choice(spaces) * chance.choice([0, 0, 0, 1, 2])

    def letter(character):
        if chance.random() < 0.1 and character <= "\uffff":
            return chance.choice(["\\u%04x", "\\u%04X"]) % ord(character)
        is_escaped = chance.random() < 0.5 or character == "\ud800"
        return "\\/" if character == "/" and is_escaped else quoted(character, is_escaped)[1:-1]

    def quoted(text, is_escaped):
        return json.dumps(text, ensure_ascii=is_escaped)

    def spelled(value):
        if type(value) is dict:
            members = shuffled(list(value.items()), chance)
            text = "{" + ",".join(f"{spelled(k)}:{spelled(v)}" for k, v in members) + space() + "}"
        elif type(value) is list:
            text = "[" + ",".join(map(spelled, value)) + space() + "]"
        elif type(value) is str:
            text = '"' + "".join(map(letter, value)) + '"'
        else:
            text = json.dumps(value)
        return space() + ("-0" if text == "0" and chance.random() < 0.1 else text) + space()

    return ("\ufeff" * (chance.random() < 0.1) + spelled(value)).encode()


def packed(envelope, body=b""):
    """A .certb file with these bytes."""
    envelope += b" " * (-len(envelope) % 8)
    return MAGIC + len(envelope).to_bytes(8, "little") + envelope + body


def binary(document, chance, spell=plain_json):
    """As .certb, with the columns in any order. Some lists stay in the envelope."""
    envelope = {key: dict(part) if type(part) is dict else part for key, part in document.items()}
    parts = [part for part in envelope.values() if type(part) is dict]
    lists = [(part, key) for part in parts for key in part if type(part[key]) is list]
    body = b""
    for part, key in shuffled(lists, chance):
        if chance.random() < 0.9 and (column := _column(key, part[key], chance)):
            kind, data = column
            part[key] = {"type": kind, "offset": len(body), "bytes": len(data)}
            body += data + bytes(-len(data) % 8)
    return packed(spell(envelope), body)


def _column(key, values, chance):
    """Now and then of a type that may not stand for this list."""
    kinds = ["int32", "int64", "json-lines", "json-lines"] if key == "labels" else ["int32"]
    kind = chance.choice(kinds if chance.random() < 0.995 else ["int64", "float64", "json-lines"])
    if kind == "json-lines":
        cut = chance.randint(0, len(values))
        lines = [odd_json(part, chance, " \t\r") for part in (values[:cut], values[cut:])]
        return kind, (b"\n" * chance.randint(1, 2)).join(lines) + b"\n" * chance.randrange(2)
    try:
        code = {"int32": "i", "int64": "q", "float64": "d"}[kind]
        return kind, struct.pack(f"<{len(values)}{code}", *values)
    except struct.error:
        return None


def damaged(data, chance):
    """A few bytes inserted, replaced, dropped or repeated, most often beside a mark."""
    marks = [at for at, byte in enumerate(data) if byte in b',:[]{}"']
    near = chance.choice(marks) + chance.randrange(2)
    at = chance.choice([near, near, chance.randint(0, len(data)), chance.choice([0, len(data)])])
    flipped = bytes(byte ^ 1 << chance.randrange(8) for byte in data[at : at + 1])
    token = chance.choice(TOKENS)
    new, dropped = chance.choice(
        [
            *[(token, 0), (token, 0), (token, 1), (token, len(token)), (flipped, 1), (flipped, 1)],
            *[(b"", chance.choice([1, 8, len(data)])), (data[at : at + chance.randint(1, 30)], 0)],
        ]
    )
    return data[:at] + new + data[at + dropped :]


def respelled(document, chance):
    """In either encoding, and half of the time damaged: the file, or only its envelope."""
    spell = chance.choice([plain_json, lambda value: odd_json(value, chance)])
    data = chance.choice([spell, lambda value: binary(value, chance, spell)])(document)
    if chance.random() < 0.15:
        return binary(document, chance, lambda value: damaged(spell(value), chance))
    return damaged(data, chance) if chance.random() < 0.4 else data
