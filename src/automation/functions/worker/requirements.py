"""Installs pure Python wheels from a simple index (PEP 503 or 691), and else what Pyodide was built with."""

import hashlib
import importlib
import importlib.metadata
import io
import json
import os
import re
import site
import sys
import zipfile
from dataclasses import dataclass
from html.parser import HTMLParser
from urllib.parse import unquote, urldefrag, urljoin

import omni_host

from .versions import PYTHON, VERSION, Requirement, is_final, meets, rank, read_limits
from .wire import Refusal

PURE_WHEEL = re.compile(r"[^-]+-(?P<version>[^-]+)(-\d[^-]*)?-([\w.]+\.)?py3\d*(\.[\w.]+)?-none-any\.whl")

# By URL. None is a file that the server does not have.
downloads = {}
untried_bundled = set(omni_host.bundled_names.split())


class Lack(Exception):
    """Holds the outcome that asks the page for something. The installation then starts over."""


@dataclass
class Link:
    url: str
    sha256: str | None = None
    requires_python: str | None = None
    is_yanked: bool = False

    @property
    def version(self):
        """None unless it is a wheel that runs here."""
        wheel = PURE_WHEEL.fullmatch(unquote(re.split("[?#]", self.url)[0].rpartition("/")[2]))
        suits = all(meets(PYTHON, *limit) for limit in read_limits(self.requires_python or "") or [])
        return wheel["version"] if wheel and suits and VERSION.fullmatch(wheel["version"]) else None


def link_to(address, *facts):
    url, fragment = urldefrag(address)
    return Link(url, fragment.removeprefix("sha256=") if fragment.startswith("sha256=") else None, *facts)


def install(wanted, index, download):
    """None when all is there, and else the outcome that asks for the next file."""
    if download:
        downloads[download["url"]] = download["content"]
    try:
        chosen = {}
        for text in wanted:
            provide(Requirement.read(text), [], index, chosen)
    except Lack as lack:
        return lack.args[0]
    except BaseException:
        downloads.clear()
        raise
    downloads.clear()
    return None


def provide(requirement, parent_extras, index, chosen):
    """`chosen` has, by name, the requirements that this installation has met."""
    if not requirement.applies(parent_extras):
        return
    earlier = chosen.setdefault(requirement.name, [])
    if any(one.text == requirement.text for one in earlier):
        return
    earlier.append(requirement)
    if requirement.url and (version := link_to(requirement.url).version):
        requirement.limits = [("==", version)]
    present = installed(requirement.name)
    if not present or not requirement.allows(present.version):
        present = fetch(earlier, present, index)
    for text in present.requires or []:
        provide(Requirement.read(text), requirement.extras, index, chosen)


def installed(name):
    importlib.invalidate_caches()
    return next(iter(importlib.metadata.distributions(name=name)), None)


def fetch(requirements, present, index):
    """Installs the newest version that meets them all."""
    name, url = requirements[-1].name, requirements[-1].url
    links = [link_to(url)] if url else links_of(name, index) if index else []
    is_pinned = any(sign in ("==", "===") for one in requirements for sign, _ in one.limits)
    usable = [link for link in links if link.version and (is_pinned or not link.is_yanked)]
    fitting = [link for link in usable if all(one.allows(link.version) for one in requirements)]
    if fitting:
        unpack(max(fitting, key=lambda link: (is_final(link.version), rank(link.version))), present)
        if distribution := installed(name):
            return distribution
    elif not present and name in untried_bundled:
        untried_bundled.remove(name)
        raise Lack({"lacksBundled": name})
    wanted = " and ".join(f'"{one.text}"' for one in requirements)
    if url or index:
        raise Refusal(f"no pure Python wheel for {wanted} is at {url or index}.")
    raise Refusal(f'it requires {wanted}, but no package index is set. Give one as the option "python.index".')


def content_of(url):
    if url not in downloads:
        raise Lack({"lacks": url})
    return downloads[url]


def links_of(name, index):
    page = f"{index.rstrip('/')}/{name}/"
    text = (content_of(page) or b"").decode("utf-8-sig", "replace")
    if text.lstrip().startswith("{"):
        return [
            Link(
                urljoin(page, file["url"]),
                file.get("hashes", {}).get("sha256"),
                file.get("requires-python"),
                bool(file.get("yanked")),
            )
            for file in json.loads(text).get("files", [])
        ]
    links = []

    class Anchors(HTMLParser):
        def handle_starttag(self, tag, pairs):
            given = dict(pairs)
            if tag == "a" and given.get("href"):
                address = urljoin(page, given["href"])
                links.append(link_to(address, given.get("data-requires-python"), "data-yanked" in given))

    Anchors().feed(text)
    return links


def unpack(link, replaced):
    content = content_of(link.url)
    if content is None or not zipfile.is_zipfile(io.BytesIO(content)):
        raise Refusal(f"{link.url} is missing, or is no wheel.")
    if link.sha256 and hashlib.sha256(content).hexdigest() != link.sha256.lower():
        raise Refusal(f"{link.url} does not have the SHA-256 that is given for it.")
    if replaced:
        remove(replaced)
    with zipfile.ZipFile(io.BytesIO(content)) as wheel:
        for entry in wheel.infolist():
            entry.filename = re.sub(r"^[^/]+\.data/(purelib|platlib)/(?=.)", "", entry.filename)
            wheel.extract(entry, site.getsitepackages()[0])


def remove(distribution):
    paths = {str(file.locate()) for file in distribution.files or []}
    for name, module in list(sys.modules.items()):
        if getattr(module, "__dict__", {}).get("__file__") in paths:
            del sys.modules[name]
    for path in paths:
        os.remove(path)
    for folder in sorted({os.path.dirname(path) for path in paths}, reverse=True):
        if not os.listdir(folder):
            os.rmdir(folder)
