"""Values as JSON text."""

import base64
import dataclasses
import datetime
import decimal
import enum
import json
import uuid

# The one key of an object that stands for bytes. wire.ts has the same.
BYTES = "\0bytes"


class Refusal(Exception):
    """A failure whose message says it all, so that it needs no traceback."""

    def __init__(self, message, status=500):
        super().__init__(message)
        self.status = status


def read(text):
    return json.loads(text, object_hook=lambda part: base64.b64decode(part[BYTES]) if BYTES in part else part)


def write(value, allow_bytes=False):
    def plain(part):
        if allow_bytes and isinstance(part, (bytes, bytearray)):
            return {BYTES: base64.b64encode(part).decode()}
        if isinstance(part, (datetime.date, datetime.time)):
            return part.isoformat()
        if isinstance(part, decimal.Decimal):
            return float(part)
        if isinstance(part, uuid.UUID):
            return str(part)
        if isinstance(part, enum.Enum):
            return part.value
        if isinstance(part, (set, frozenset)):
            return list(part)
        if dataclasses.is_dataclass(part):
            return dataclasses.asdict(part)
        raise TypeError(f"JSON has no form for {type(part).__name__}")

    return json.dumps(value, default=plain, allow_nan=False)
