"""Does the jobs that protocol.ts describes."""

import annotationlib
import ast
import asyncio
import inspect
import linecache
import os
import sys
import traceback
import types

from . import client, wire
from .wire import Refusal

MAX_SUMMARY = 500
MAX_TRACEBACK = 20_000
OWN_FOLDER = os.path.dirname(__file__)

sys.modules["pipeforce"] = client

# By script name: its edition, and its module.
loaded = {}


def run(call, text, may_await):
    """The outcome as JSON, or a future of it."""
    try:
        job = wire.read(text)
        module = load(job)
        if isinstance(module, dict):
            return wire.write(module)
        value = perform(job, module, call)
        if not inspect.iscoroutine(value):
            return success(value)
        if may_await:
            return asyncio.ensure_future(finish(value))
        value.close()
        raise Refusal('here, a function that is "async def" must be called with run_command_async().')
    except BaseException as error:
        return failure(error)


async def finish(coroutine):
    try:
        return success(await coroutine)
    except BaseException as error:
        return failure(error)


def load(job):
    """The script's module, or else the outcome that asks for what its requirements lack."""
    script = job["script"]
    name, path, code = script["name"], script["path"], script["code"]
    os.environ.update(script["env"])
    edition, module = loaded.get(name, (None, None))
    if edition == script["edition"]:
        return module

    linecache.cache[path] = (len(code), None, code.splitlines(keepends=True), path)
    tree = ast.parse(code, path)
    if wanted := requirements_of(tree, path):
        from . import requirements

        if lack := requirements.install(wanted, job.get("index"), job.get("download")):
            return lack
    module = sys.modules[name] = types.ModuleType(name)
    module.__file__ = path
    exec(compile(tree, path, "exec"), vars(module))
    loaded[name] = (script["edition"], module)
    return module


def requirements_of(tree, path):
    """Asks on_requirements() before the script runs, since that may import what is still to be installed."""
    if not any(getattr(node, "name", None) == "on_requirements" for node in tree.body):
        return []
    names = {}
    for node in filter(is_declaration, tree.body):
        try:
            exec(compile(ast.Module([node], []), path, "exec"), names)
        except Exception:
            # It needs one of the requirements. Any other fault shows when the script runs.
            continue
    wanted = names["on_requirements"]() or []
    if not isinstance(wanted, (list, tuple, set)) or not all(isinstance(one, str) for one in wanted):
        raise Refusal("on_requirements() must return a list of strings.")
    return list(wanted)


def is_declaration(node):
    if isinstance(node, (ast.Assign, ast.AnnAssign)):
        return not any(isinstance(part, ast.Call) for part in ast.walk(node))
    return isinstance(node, (ast.Import, ast.ImportFrom, ast.FunctionDef))


def perform(job, module, call):
    action, member = job["action"], job.get("member")
    own = [name for name, one in vars(module).items() if inspect.isfunction(one) and one.__module__ == module.__name__]
    if action == "tests":
        return [name for name in own if name.startswith("test_")]
    function = vars(module).get(member)
    if action == "load" or (action == "hook" and function is None):
        return None
    if not callable(function):
        raise Refusal(f'the script has no function "{member}". It has: {", ".join(own) or "none"}.', 404)
    value = invoke(function, job.get("positional") or [], job.get("named") or {}, call)
    return value if action == "call" or inspect.iscoroutine(value) else None


def invoke(function, positional, named, call):
    signature = inspect.signature(function, annotation_format=annotationlib.Format.FORWARDREF)
    if parameter := signature.parameters.get("pipeforce"):
        place = list(signature.parameters).index("pipeforce")
        if parameter.kind != parameter.KEYWORD_ONLY and place <= len(positional):
            positional.insert(place, client.PipeforceClient(call))
        else:
            named["pipeforce"] = client.PipeforceClient(call)
    try:
        signature.bind(*positional, **named)
    except TypeError as error:
        raise Refusal(f"the arguments do not fit ({', '.join(signature.parameters)}): {error}.", 400) from None
    return function(*positional, **named)


def success(value):
    try:
        return wire.write({"value": value})
    except (TypeError, ValueError, RecursionError) as error:
        raise Refusal(f"what it returned is not JSON: {error}.") from None


def failure(error):
    if isinstance(error, Refusal):
        return wire.write({"failure": str(error), "status": error.status})
    report = traceback.TracebackException.from_exception(error)
    is_syntax = isinstance(error, SyntaxError)
    hidden = (OWN_FOLDER, ast.__file__) if is_syntax else OWN_FOLDER
    report.stack[:] = [frame for frame in report.stack if not frame.filename.startswith(hidden)]
    words = str(report).partition("\n")[0][:MAX_SUMMARY]
    return wire.write(
        {
            "failure": type(error).__name__ + (f": {words}" if words else ""),
            "status": 500,
            "traceback": "".join(report.format())[-MAX_TRACEBACK:].rstrip(),
        }
    )
