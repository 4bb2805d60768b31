"""What a function gets as its `pipeforce` argument. Scripts import this module as `pipeforce`."""

import omni_host
from pyodide.ffi import can_run_sync, run_sync

from . import wire

CANNOT_WAIT = (
    "This browser cannot make Python wait for a command, as it lacks JavaScript Promise Integration. "
    'Write the function as "async def", and await pipeforce.run_command_async() or run_pipeline_async().'
)


class PipeforceError(Exception):
    """A command or pipeline has failed. `code` and `status` are those of its OmniError."""

    def __init__(self, message, code=None, status=None):
        super().__init__(message)
        self.code = code
        self.status = status


class PipeforceClient:
    """Runs commands and pipelines for the user who has called the function."""

    def __init__(self, call):
        self._call = call

    def run_command(self, name, params=None):
        return self._wait_for({"command": str(name), "parameters": dict(params or {})})

    def run_pipeline(self, pipeline):
        return self._wait_for({"pipeline": pipeline})

    async def run_command_async(self, name, params=None):
        return await self._ask({"command": str(name), "parameters": dict(params or {})})

    async def run_pipeline_async(self, pipeline):
        return await self._ask({"pipeline": pipeline})

    async def _ask(self, question):
        return _value_of(await omni_host.ask(self._call, wire.write(question, allow_bytes=True)))

    def _wait_for(self, question):
        text = wire.write(question, allow_bytes=True)
        if omni_host.ask_and_block:
            return _value_of(omni_host.ask_and_block(self._call, text))
        if not can_run_sync():
            raise PipeforceError(CANNOT_WAIT, "unsupported")
        return _value_of(run_sync(omni_host.ask(self._call, text)))


PipeforceError.__module__ = PipeforceClient.__module__ = "pipeforce"


def _value_of(text):
    answer = wire.read(text)
    if "failure" in answer:
        raise PipeforceError(answer["failure"], answer["code"], answer.get("status"))
    return answer["value"]
