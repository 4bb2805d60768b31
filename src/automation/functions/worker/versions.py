"""Versions (PEP 440) and requirements (PEP 508). The packaging library would itself need an index to come from."""

import ast
import math
import operator
import os
import platform
import re
import sys
from dataclasses import dataclass

from .wire import Refusal

VERSION = re.compile(
    r"v?(?:(?P<epoch>\d+)!)?(?P<release>\d+(?:\.\d+)*)"
    r"(?:[-_.]?(?P<stage>a|b|rc|c|alpha|beta|pre|preview)[-_.]?(?P<pre>\d*))?"
    r"(?:[-_.]?post[-_.]?(?P<post>\d*))?(?:[-_.]?dev[-_.]?(?P<dev>\d*))?(?:\+[\w.]+)?",
    re.IGNORECASE,
)
REQUIREMENT = re.compile(
    r"\s*(?P<name>\w[\w.-]*)\s*(?:\[(?P<extras>[^\]]*)\])?\s*"
    r"(?:@\s*(?P<url>\S+)\s*|\(?(?P<limits>[^;()]*)\)?\s*)(?:;(?P<marker>.*))?"
)
LIMIT = re.compile(r"\s*(~=|===?|!=|<=?|>=?)\s*(\S+)\s*")
COMPARE = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
SIGNS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
FINAL = (3, 0)

PYTHON = platform.python_version()
ENVIRONMENT = {
    "python_version": PYTHON.rpartition(".")[0],
    "python_full_version": PYTHON,
    "implementation_version": PYTHON,
    "implementation_name": sys.implementation.name,
    "platform_python_implementation": platform.python_implementation(),
    "os_name": os.name,
    "sys_platform": sys.platform,
    "platform_system": "Emscripten",
    "platform_machine": "wasm32",
}


def canonical(name):
    return re.sub(r"[-_.]+", "-", name.strip()).lower()


def numbers(version):
    return [int(part) for part in VERSION.fullmatch(version)["release"].split(".")]


def rank(version):
    """What versions sort by."""
    parts = VERSION.fullmatch(version)
    release = numbers(version)
    while release and release[-1] == 0:
        release.pop()
    if parts["stage"]:
        stage = ({"a": 0, "b": 1}.get(parts["stage"][0].lower(), 2), int(parts["pre"] or 0))
    else:
        stage = (-1, 0) if parts["dev"] is not None and parts["post"] is None else FINAL
    post = -1 if parts["post"] is None else int(parts["post"] or 0)
    dev = math.inf if parts["dev"] is None else int(parts["dev"] or 0)
    return int(parts["epoch"] or 0), release, stage, post, dev


def is_final(version):
    _, _, stage, _, dev = rank(version)
    return stage == FINAL and dev == math.inf


def starts_with(version, prefix):
    return (numbers(version) + [0] * len(prefix))[: len(prefix)] == prefix


def meets(version, sign, bound):
    if sign == "===":
        return version == bound
    if bound.endswith(".*"):
        return starts_with(version, numbers(bound[:-2])) != (sign == "!=")
    if sign == "~=":
        return rank(version) >= rank(bound) and starts_with(version, numbers(bound)[:-1])
    return COMPARE[sign](rank(version), rank(bound))


def read_limits(text):
    """Each sign with its version, or None if one cannot be read."""
    limits = [LIMIT.fullmatch(part) for part in text.split(",") if part.strip()]
    is_sound = all(limit and VERSION.fullmatch(limit[2].removesuffix(".*")) for limit in limits)
    return [limit.groups() for limit in limits] if is_sound else None


def holds(node, environment):
    """A marker has the syntax of a Python expression. It is read as one, and never run."""
    if isinstance(node, ast.BoolOp):
        combine = all if isinstance(node.op, ast.And) else any
        return combine(holds(part, environment) for part in node.values)
    sides = (node.left, node.comparators[0])
    left, right = (environment.get(side.id, "") if isinstance(side, ast.Name) else side.value for side in sides)
    kind = type(node.ops[0])
    if kind in (ast.In, ast.NotIn):
        return (left in right) == (kind is ast.In)
    if VERSION.fullmatch(left) and VERSION.fullmatch(right.removesuffix(".*")):
        return meets(left, SIGNS[kind], right)
    return COMPARE[SIGNS[kind]](canonical(left), canonical(right))


@dataclass
class Requirement:
    text: str
    name: str
    extras: list
    limits: list
    url: str | None
    marker: str | None

    @staticmethod
    def read(text):
        parts = REQUIREMENT.fullmatch(text)
        limits = read_limits(parts["limits"] or "") if parts else None
        if limits is None:
            raise Refusal(f'"{text}" is not a requirement. Write it like "name>=1.2" or "name @ URL".')
        extras = [canonical(extra) for extra in (parts["extras"] or "").split(",") if extra.strip()]
        return Requirement(text.strip(), canonical(parts["name"]), extras, limits, parts["url"], parts["marker"])

    def allows(self, version):
        return all(meets(version, sign, bound) for sign, bound in self.limits)

    def applies(self, extras):
        if not self.marker:
            return True
        try:
            tree = ast.parse(self.marker.strip(), mode="eval").body
            return any(holds(tree, {**ENVIRONMENT, "extra": extra}) for extra in ["", *extras])
        except (SyntaxError, AttributeError, KeyError, TypeError):
            raise Refusal(f'the marker of the requirement "{self.text}" cannot be read.') from None
