"""Templates: an item with `{placeholders}`, which an item with `pattern=` fills in."""

import re
from copy import deepcopy
from functools import cache

from ...errors import LexiconError
from ...files import DATA_DIR
from ...text.xml import Element, line_of, read_xml
from .xml_reader import ITEM_ATTRIBUTES

TEMPLATES_FILE = DATA_DIR / "expressions" / "templates.xml"

_PLACEHOLDER = re.compile(r"\{(\w+)(?::([^{}]*))?\}")  # {name} or {name:default}


def read_templates(root: Element, path: str) -> dict[str, Element]:
    """The items of a file's templates, by the names of their constructions."""
    templates: dict[str, Element] = {}
    for template in root.iterchildren("template"):
        name = template.get("construction", "").strip()
        if not name or [child.tag for child in template] != ["item"]:
            cause = 'a <template> needs a name, construction="...", and exactly one <item> inside'
        elif name in templates:
            cause = f"the template {name!r} is defined twice"
        else:
            templates[name] = template[0]
            continue
        raise LexiconError(cause, path=path, line=line_of(template))
    return templates


@cache
def built_in_templates() -> dict[str, Element]:
    return read_templates(read_xml(TEMPLATES_FILE), str(TEMPLATES_FILE))


def expand(instance: Element, templates: dict[str, Element]) -> Element:
    """The full item. An attribute that is just a placeholder with no value is left out."""
    values = {str(name): str(value) for name, value in instance.items()}
    name = values.pop("pattern").strip()
    if name not in templates:
        raise LexiconError(f"unknown pattern {name!r}, expected one of: {', '.join(templates)}")
    if len(instance):
        raise LexiconError("an item with a pattern has no elements inside")
    item, used = deepcopy(templates[name]), set[str]()

    def value_of(found: re.Match[str]) -> str:
        if found[1] not in values and found[2] is None:
            raise LexiconError(f"the pattern {name!r} needs the attribute {found[1]}")
        return values.get(found[1], found[2])

    for element in item.iter():
        for attribute, text in element.items():
            used.update(found[1] for found in _PLACEHOLDER.finditer(str(text)))
            whole = _PLACEHOLDER.fullmatch(str(text))
            if whole and whole[1] not in values and whole[2] is None:
                del element.attrib[attribute]
            else:
                element.set(attribute, _PLACEHOLDER.sub(value_of, str(text)))
    for attribute, value in values.items():
        if attribute in ITEM_ATTRIBUTES:
            item.set(attribute, value)
        elif attribute not in used:
            raise LexiconError(f"the pattern {name!r} has no parameter {attribute!r}")
    return item
