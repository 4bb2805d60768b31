/** Functions that wait for the backend, and for one another. A page and Node do that in different ways. */
export const RELAY = `
import asyncio
from pipeforce import PipeforceClient, PipeforceError

def factorial(n, pipeforce: PipeforceClient):
    return n * pipeforce.run_command("shop:relay:factorial", {"n": n - 1})["value"] if n else 1

def endless(pipeforce):
    return pipeforce.run_command("shop:relay:endless")

def missing(pipeforce: NotImported):
    try:
        pipeforce.run_command("property.value.get", {"key": "global/none"})
    except PipeforceError as error:
        return error.status

def file(pipeforce, text):
    pipeforce.run_command("drive.save", {"path": "a.bin", "content": b"\\xff" + text.encode()})
    return list(pipeforce.run_command("drive.read", {"path": "a.bin"}))

def piped(pipeforce):
    return pipeforce.run_pipeline("pipeline:\\n  - body.set:\\n      value: \${@function.run('shop:relay:factorial', {3}).value}")

async def both(pipeforce):
    calls = [pipeforce.run_command_async("shop:relay:factorial", {"n": n}) for n in (0, 0)]
    return [result["value"] for result in await asyncio.gather(*calls)]
`;
