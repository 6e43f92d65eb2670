"""manivelle serve"""

import signal
import threading
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option


def command(
    folder: Annotated[
        Path | None,
        Argument(metavar="DIR", help="A folder made by `manivelle sheet`; none to browse the bank."),
    ] = None,
    practice: Annotated[
        bool, Option("--practice", help="Give verdicts at once, and not when the sheet is closed.")
    ] = False,
    host: Annotated[
        str, Option(metavar="ADDRESS", help="0.0.0.0 lets other computers connect.")
    ] = "127.0.0.1",
    port: Annotated[int, Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 8000,
    url: Annotated[
        str | None,
        Option(metavar="ADDRESS", help="What the links start with, such as http://192.168.1.20:8000."),
    ] = None,
    lang: Annotated[Literal["fr", "en"], Option(help="The language of the bank's first page.")] = "fr",
) -> None:
    """Let students answer in a browser, or browse the bank and practise."""
    from manivelle.web.serving import Serving, serve

    def announce(serving: Serving) -> None:
        if serving.links:
            print(f"Teacher's page (keep it secret): {serving.page}")
            print(f"Students' links: {serving.links}; the teacher's page prints them as slips.")
        else:
            print(f"The bank: {serving.page}")
        if serving.is_local:
            print("Only this computer can connect; add --host 0.0.0.0 to let others in.")
        print("Ctrl+C stops the server.", flush=True)

    _stop_as_on_ctrl_c()
    serve(folder, host=host, port=port, url=url, practice=practice, language=lang, ready=announce)


def _stop_as_on_ctrl_c() -> None:
    """A closed terminal or `kill` then never cuts a save in two. A signal that `nohup` ignores stays so."""
    for name in ("SIGHUP", "SIGTERM") if threading.current_thread() is threading.main_thread() else ():
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, signal.default_int_handler)
