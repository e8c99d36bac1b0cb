"""The audit as one HTML page that needs no network."""

import re
import shlex
from collections.abc import Sequence

from jinja2 import Environment, PackageLoader, StrictUndefined
from latex2mathml.converter import convert
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from equisum_proofs.claims.slips import SLIPS
from equisum_proofs.claims.steps.walk import WalkEntry
from equisum_proofs.report import facts, walk
from equisum_proofs.report.figures import depth_plot
from equisum_proofs.trusted.audit import Audit
from equisum_proofs.trusted.claim import KINDS
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import name_of, place_of, source_of

_FORMATTER = HtmlFormatter(nowrap=True)


def _highlighted(function: Function) -> Markup:
    return Markup(highlight(source_of(function), PythonLexer(), _FORMATTER))


def _mathematics(formula: str) -> Markup:
    """A narrow screen can wrap it at each \\quad, and before each later link of a chain."""
    chains = []
    for part in formula.split(r"\quad"):
        sides = re.split(r"(?<= )(?== )", part)
        links = ["".join(sides[:2]), *sides[2:]]
        chains.append("".join(convert(rf"\displaystyle {link}") for link in links))
    return Markup("".join(f"<span>{chain}</span>" for chain in chains))


def as_html(audit: Audit, entries: Sequence[WalkEntry] = ()) -> str:
    """Text is escaped by the template; only the libraries' own markup is let through."""
    environment = Environment(
        loader=PackageLoader("equisum_proofs.report", "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        dotted=name_of,
        place=lambda function: "{}:{}".format(*place_of(function)),
        highlighted=_highlighted,
        mathematics=_mathematics,
        statement=facts.statement,
        shell=shlex.quote,
    )
    verdicts = {verdict.claim.id: verdict for verdict in audit.verdicts}
    # The plot runs the library, which is only safe to do once the audit has passed it.
    has_plot = "theorem-4.1a" in verdicts and verdicts["theorem-4.1a"].ok and audit.ok
    return environment.get_template("page.html.jinja").render(
        audit=audit,
        verdicts=verdicts,
        kinds=KINDS,
        slips=SLIPS,
        findings=[each for each in audit.verdicts if each.claim.finding],
        facts=facts,
        vocabulary=facts.vocabulary(),
        shortfalls=facts.shortfalls(audit),
        walk=walk,
        steps=walk.walked(audit, entries),
        conclusion=facts.conclusion(audit),
        tally=facts.tally(audit),
        versions=facts.versions(audit),
        plot=Markup(depth_plot()) if has_plot else None,
        code_style=Markup(_FORMATTER.get_style_defs("pre")),  # type: ignore[no-untyped-call]
    )
