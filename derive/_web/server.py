"""The application, and the server that listens for it on this machine alone."""

from __future__ import annotations

import logging
import os
import secrets
import signal
import socket
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from flask import Flask, redirect, request, url_for
from waitress.server import create_server
from werkzeug import Response

from derive import Refusal
from derive._api.workbench.serving import TEMPLATES
from derive._web import check, examine, jobs, review, write
from derive._web.bench import Bench
from derive._web.guard import HOST, UPLOAD_BYTES, guard
from derive._web.pages import LANGUAGE_COOKIE, LANGUAGES, error_response

# A browser keeps unsaved drafts by port, so the same one is tried first.
USUAL_PORTS = (*range(8741, 8751), 0)
_A_YEAR = 365 * 86400


def application(bench: Bench, token: str, port: int) -> Flask:
    app = Flask(__name__, static_folder=TEMPLATES / "web" / "static")
    app.extensions["bench"] = bench
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app, token, port)
    app.register_error_handler(Exception, error_response)
    for section in (write, check, examine, review, jobs):
        app.register_blueprint(section.routes)

    @app.get("/")
    def home() -> Response:
        return redirect(url_for("write.editor"))

    @app.post("/language")
    def language() -> Response:
        response = Response(status=204)
        if (chosen := request.form["language"]) in LANGUAGES:
            response.set_cookie(LANGUAGE_COOKIE, chosen, _A_YEAR, samesite="Strict")
        return response

    return app


def serve(folder: Path, port: int | None, listening: Callable[[str], None]) -> None:
    """Until Ctrl-C. `listening` is given the address, token included."""
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a request that waits its turn is no fault
    for ending in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
        if signal.getsignal(ending) == signal.SIG_DFL:
            signal.signal(ending, signal.default_int_handler)  # as Ctrl-C: the temporary files are removed
    with _listener(port) as listener, closing(Bench(folder)) as bench:
        token, port = secrets.token_urlsafe(24), listener.getsockname()[1]
        app = application(bench, token, port)
        # Twice the limit, so that the application refuses a large file in words.
        server = create_server(app, sockets=[listener], threads=8, max_request_body_size=2 * UPLOAD_BYTES)
        listening(f"http://{HOST}:{port}/?token={token}")
        bench.quick.start()
        server.run()


def _listener(port: int | None) -> socket.socket:
    for tried in USUAL_PORTS if port is None else (port,):
        try:
            return socket.create_server((HOST, tried))
        except OSError as error:
            reason = os.strerror(error.errno or 0)
    raise Refusal(f"cannot listen on port {tried}: {reason}. Choose another with --port.")
