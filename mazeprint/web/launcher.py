"""mazeprint-web: the page with no console. With no Ctrl-C, it stops once the page is closed."""

from mazeprint.web.server import serve

_PATIENCE_SECONDS = 600  # a browser lets a hidden page call only once a minute


def main() -> None:
    serve(patience=_PATIENCE_SECONDS)
