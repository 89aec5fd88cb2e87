"""The groups that commands register with, and the one place where errors become messages."""

import importlib
import io
import os
import pkgutil
import signal
import sys
import warnings
from collections.abc import Sequence
from typing import Annotated, NoReturn

import typer

from ..about import __version__
from ..errors import HebmweError
from . import commands
from .help import PlainHelpTyper

# What a shell reports for a process that the signal ended.
INTERRUPTED, PIPE_CLOSED, TERMINATED = 130, 141, 143


def _group(description: str) -> typer.Typer:
    return PlainHelpTyper(
        help=description,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


app = _group("Hebrew words, their analyses, and multiword expressions.")
lexicon_app = _group("Check, compile, grow and learn lexicons.")
extract_app = _group("Find new expressions in a corpus.")
app.add_typer(lexicon_app, name="lexicon")
app.add_typer(extract_app, name="extract")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"hebmwe {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass


def load_commands() -> None:
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}")


def main(arguments: Sequence[str] | None = None) -> None:
    """Run a command. Always ends with SystemExit."""
    if arguments is None:
        _restart_for_hebrew_arguments()
    _write_utf8()
    # As an exception, termination too removes the draft of an output file.
    previous_handler = signal.signal(signal.SIGTERM, lambda *_: sys.exit(TERMINATED))
    try:
        try:
            with warnings.catch_warnings():
                warnings.showwarning = _show_warning
                load_commands()
                app(args=arguments, prog_name="hebmwe")
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except BrokenPipeError:
        _discard_output()
        sys.exit(PIPE_CLOSED)
    except HebmweError as error:
        _fail(str(error))
    except OSError as error:
        cause = error.strerror or str(error)
        _fail(f"{os.fsdecode(error.filename)}: {cause}" if error.filename else cause)
    finally:
        signal.signal(signal.SIGTERM, previous_handler)


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    print("hebmwe:", message, file=sys.stderr)


def _write_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _restart_for_hebrew_arguments() -> None:
    """Under an ASCII locale, only Python's UTF-8 mode can read them."""
    if sys.getfilesystemencoding() == "ascii" and not "".join(sys.argv[1:]).isascii():
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])


def _discard_output() -> None:
    """Python flushes standard output at exit, which would fail once more."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: str) -> NoReturn:
    print("hebmwe:", " ".join(message.splitlines()), file=sys.stderr)
    try:
        sys.stdout.flush()
    except OSError:
        _discard_output()
    sys.exit(1)
