"""The record as one HTML page that needs no network."""

import re
import shlex

from jinja2 import Environment, PackageLoader, StrictUndefined
from latex2mathml.converter import convert
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from equisum_proofs.claims.slips import SLIPS
from equisum_proofs.report.figures import depth_plot
from equisum_proofs.report.record import Record
from equisum_proofs.trusted.claim import KINDS

_FORMATTER = HtmlFormatter(nowrap=True)


def _highlighted(source: str) -> Markup:
    return Markup(highlight(source, PythonLexer(), _FORMATTER))


def _mathematics(formula: str) -> Markup:
    """A narrow screen can wrap it at each \\quad, and before each later link of a chain."""
    chains = []
    for part in formula.split(r"\quad"):
        sides = re.split(r"(?<= )(?== )", part)
        links = ["".join(sides[:2]), *sides[2:]]
        chains.append("".join(convert(rf"\displaystyle {link}") for link in links))
    return Markup("".join(f"<span>{chain}</span>" for chain in chains))


def as_html(record: Record) -> str:
    """Text is escaped by the template; only the libraries' own markup is let through."""
    environment = Environment(
        loader=PackageLoader("equisum_proofs.report", "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        highlighted=_highlighted, mathematics=_mathematics, shell=shlex.quote
    )
    results = {each.claim.id: each for each in record.results}
    # The plot runs the library, which is only safe to do once the audit has passed it.
    has_plot = "theorem-4.1a" in results and record.ok
    return environment.get_template("page.html.jinja").render(
        record=record,
        summary=record.summary,
        results=results,
        findings=[each for each in record.results if each.claim.finding],
        kinds=KINDS,
        slips=SLIPS,
        plot=Markup(depth_plot()) if has_plot else None,
        code_style=Markup(_FORMATTER.get_style_defs("pre")),  # type: ignore[no-untyped-call]
    )
