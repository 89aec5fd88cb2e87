"""The `hebmwe` script."""

import os
import signal

_INTERRUPTED = 130


def main() -> None:
    # Importing spaCy takes a second, in which Ctrl-C would print a traceback. There is nothing to
    # clean up yet, and an exception could be swallowed by whatever is being imported.
    usual = signal.getsignal(signal.SIGINT)
    if usual is signal.default_int_handler:
        signal.signal(signal.SIGINT, lambda *_: os._exit(_INTERRUPTED))
    from spacy_hebmwe import cli

    signal.signal(signal.SIGINT, usual)
    cli.main()
