"""The WSGI server, and the address at which others reach it."""

import ipaddress
import logging
import re
import select
import socket
import sys
from contextlib import suppress

from flask import Flask
from waitress.server import create_server

from manivelle.web.app import MAX_REQUEST_BYTES
from manivelle_base.errors import InputError

_SERVER_ADDRESS = re.compile(r"https?://([\w.-]+|\[[0-9a-f:]+\])(:\d+)?/?", re.IGNORECASE)
_SWITCH_SECONDS = 0.0002
_HAS_POLL = hasattr(select, "poll")
_CONNECTIONS = 900 if _HAS_POLL else 500
"""Each browser keeps one or two open. Windows cannot watch more than 512."""
_THREADS = 32
"""A save holds its thread until it is on disk, so this many at most share the wait for a slow one."""
_OTHER_FILES = 40 + _THREADS
"""The descriptors left for the store, the sheets being read and Python's own imports."""
_LARGEST_PAGE = 16 * 1024 * 1024
"""waitress would hold a larger one in a temporary file, which takes a second descriptor."""


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, UnicodeError) as error:
        reason = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise InputError(
            f"cannot listen on {host}:{port}: {reason}", fix="try another --port or --host"
        ) from None


def is_local(listener: socket.socket) -> bool:
    return ipaddress.ip_address(listener.getsockname()[0]).is_loopback


def address_of(listener: socket.socket, url: str | None) -> str:
    """What the links start with, without a final slash."""
    if url:
        if not _SERVER_ADDRESS.fullmatch(url):
            raise InputError(f"`{url}` is not a server's address", fix="write it as http://192.168.1.20:8000")
        return url.rstrip("/")
    host, port = listener.getsockname()[:2]
    if ipaddress.ip_address(host).is_unspecified:
        host = _own_address()
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _own_address() -> str:
    name = socket.gethostname()
    try:
        addresses = socket.gethostbyname_ex(name)[2]
    except OSError:
        return name
    return next((address for address in addresses if not ipaddress.ip_address(address).is_loopback), name)


def _connection_limit() -> int:
    """As many as the process may open, once it has asked for more: macOS gives 256 descriptors at first.

    With none left, waitress would try to accept the same connection for ever, and log each failure.
    """
    if sys.platform == "win32":
        return _CONNECTIONS
    import resource

    wanted = _CONNECTIONS + _OTHER_FILES
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    allowed, most = (wanted if limit == resource.RLIM_INFINITY else min(limit, wanted) for limit in limits)
    if allowed < most:
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (most, limits[1]))
            allowed = most
    return max(allowed - _OTHER_FILES, allowed // 4)


class _FullOnce(logging.Filter):
    """A full server says so once, not each time that a place is freed and taken."""

    said = False

    def filter(self, record: logging.LogRecord) -> bool:
        if "reached the connection limit" not in str(record.msg):
            return True
        said, self.said = self.said, True
        return not said


def run(app: Flask, listener: socket.socket) -> None:
    """Serves until interrupted."""
    # A class that answers at once queues for a moment, which is no news.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    # Each save gives up the interpreter several times, and by default waits 5 ms to get it back.
    sys.setswitchinterval(_SWITCH_SECONDS)
    logging.getLogger("waitress").addFilter(_FullOnce())
    connections = _connection_limit()
    server = create_server(
        app,
        sockets=[listener],
        threads=_THREADS,
        connection_limit=connections,
        # Where places are few, an idle browser soon gives up its own.
        channel_timeout=30 if connections == _CONNECTIONS else 3,
        cleanup_interval=1,
        outbuf_overflow=_LARGEST_PAGE,
        asyncore_use_poll=_HAS_POLL,
        max_request_body_size=MAX_REQUEST_BYTES,
        max_request_header_size=16 * 1024,
        ident="Manivelle",
    )
    try:
        server.run()
    finally:
        server.close()
