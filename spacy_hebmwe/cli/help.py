"""Help pages that name arguments plainly: `FILE...`, with no braces or Python types."""

from typing import Any

import typer
from typer.core import TyperArgument, TyperCommand


class PlainHelpTyper(typer.Typer):
    def command(self, *arguments: Any, **settings: Any) -> Any:
        return super().command(*arguments, **{"cls": PlainCommand, **settings})


class PlainCommand(TyperCommand):
    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return ["[OPTIONS]", *map(_shown_name, self._arguments())]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        options = (one for one in self.get_params(ctx) if not isinstance(one, TyperArgument))
        sections = {
            "Arguments": [(_shown_name(one), one.help or "") for one in self._arguments()],
            "Options": list(filter(None, (one.get_help_record(ctx) for one in options))),
        }
        for title, rows in sections.items():
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)

    def _arguments(self) -> list[TyperArgument]:
        return [one for one in self.params if isinstance(one, TyperArgument)]


def _shown_name(argument: TyperArgument) -> str:
    name = (argument.metavar or str(argument.name).upper()).strip("[].")
    return (name if argument.required else f"[{name}]") + "..." * (argument.nargs == -1)
