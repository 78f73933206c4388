"""The command that serves the web page."""

from __future__ import annotations

from importlib.util import find_spec
from typing import TYPE_CHECKING

from cranedrive.cli import options
from cranedrive.cli.options import Arguments
from cranedrive.errors import refuse

if TYPE_CHECKING:
    from cranedrive.cli.options import Commands


def add_to(commands: Commands) -> None:
    parser = options.add_command(commands, "serve", "serve a web page and a JSON API on this computer", _serve)
    parser.add_argument(
        "--host", default="127.0.0.1", help="the address to listen on (%(default)s: only this computer)"
    )
    parser.add_argument("--port", type=int, default=8000, help="%(default)s unless given; 0 picks a free one")
    about = "for each answer (%(default)s)"
    parser.add_argument("--time-limit", metavar="SECONDS", type=options.seconds, default=30, help=about)
    options.add_files(parser)


def _serve(arguments: Arguments) -> int:
    if missing := [name for name in ("fastapi", "uvicorn") if find_spec(name) is None]:
        cause = f"the web page needs {' and '.join(missing)}"
        raise refuse("serve", cause, 'Install the extra: pip install "cranedrive[web]".')
    from cranedrive.web import server
    from cranedrive.web.app import create_app
    from cranedrive.web.guard import is_loopback
    from cranedrive.web.offer import Offer

    with server.listen(arguments.host, arguments.port) as listener:
        offer = Offer(options.sources_of(arguments))
        for name, error in offer.left_out.items():
            options.tell(f"The problem {name} is not served, as your files do not fit it. {error.faults[0]}")
        if not is_loopback(listener.getsockname()[0]):
            options.tell("Anyone who can reach this address can use the page and see your prices: it has no login.")
        app = create_app(offer, arguments.host, arguments.time_limit)
        print(f"Serving on {server.url_of(listener)} (Ctrl-C stops it)", flush=True)
        server.run(app, listener)
    options.tell("Stopped.")
    return 0
