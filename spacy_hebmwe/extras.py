"""Importing the libraries that only an extra of the package installs."""

import importlib
from types import ModuleType

from .errors import HebmweError


def import_extra(module: str, extra: str, purpose: str) -> ModuleType:
    """`purpose` opens the message if the import fails: "word alignment" needs the extra."""
    try:
        return importlib.import_module(module)
    except (ImportError, OSError) as error:
        package = module.partition(".")[0]
        if isinstance(error, ModuleNotFoundError) and error.name in (module, package):
            cause = f"{purpose} needs the `{extra}` extra: pip install 'spacy-hebmwe[{extra}]'"
        else:
            # Installing the extra again would not help: a dependency or a binary is at fault.
            cause = f"{purpose} needs {package}, which is installed but fails to load: {error}"
        raise HebmweError(cause) from error
