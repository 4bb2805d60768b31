"""Values as JSON text."""

import base64
import dataclasses
import datetime
import decimal
import enum
import json
import re
import uuid

# The one key of an object that stands for bytes. wire.ts has the same.
BYTES = "\0bytes"
DIGITS = uuid.uuid4().hex


class Refusal(Exception):
    """A failure whose message says it all, so that it needs no traceback."""

    def __init__(self, message, status=500):
        super().__init__(message)
        self.status = status


class LongFloat(float):
    """A decimal with more digits than a float holds. If it is handed back as it is, it keeps them."""

    digits = ""


def read_float(digits):
    if decimal.Decimal(repr(float(digits))) == decimal.Decimal(digits):
        return float(digits)
    number = LongFloat(digits)
    number.digits = digits
    return number


def read_object(part):
    return base64.b64decode(part[BYTES]) if BYTES in part else part


def read(text):
    return json.loads(text, object_hook=read_object, parse_float=read_float)


def mark_digits(part):
    """json writes any float by itself and takes no number as text, so digits pass through it as marked strings."""
    if isinstance(part, LongFloat):
        return DIGITS + part.digits
    if isinstance(part, dict):
        return {key: mark_digits(item) for key, item in part.items()}
    if isinstance(part, (list, tuple)):
        return [mark_digits(item) for item in part]
    return part


def write(value, allow_bytes=False):
    def plain(part):
        if allow_bytes and isinstance(part, (bytes, bytearray)):
            return {BYTES: base64.b64encode(part).decode()}
        if isinstance(part, (datetime.date, datetime.time)):
            return part.isoformat()
        if isinstance(part, decimal.Decimal):
            return DIGITS + str(part) if part.is_finite() else float(part)
        if isinstance(part, uuid.UUID):
            return str(part)
        if isinstance(part, enum.Enum):
            return part.value
        if isinstance(part, (set, frozenset)):
            return list(part)
        if dataclasses.is_dataclass(part):
            return mark_digits(dataclasses.asdict(part))
        raise TypeError(f"JSON has no form for {type(part).__name__}")

    # The first pass refuses what has no JSON, such as a list that holds itself, with json's own message.
    json.dumps(value, default=plain, allow_nan=False)
    text = json.dumps(mark_digits(value), default=plain, allow_nan=False)
    return re.sub(f'"{DIGITS}([^"]+)"', r"\1", text)
