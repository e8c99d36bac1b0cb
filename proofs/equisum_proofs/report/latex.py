"""The steps' formulas in plain Unicode. This knows just the LaTeX that they use.

General converters write a fraction as a+b/c, which changes its meaning.
"""

import re
from collections.abc import Iterator

_COMMANDS = {
    **{"cap": "∩", "cup": "∪", "sqcup": "⊔", "bigcup": "⋃", "setminus": "∖", "emptyset": "∅"},
    **{"in": "∈", "subseteq": "⊆", "le": "≤", "ge": "≥", "mid": "|", "Rightarrow": "⇒", "pm": "±"},
    **{"Delta": "Δ", "rho": "ρ", "beta": "β", "kappa": "κ", "nu": "ν", "ell": "ℓ", "sum": "Σ"},
    **{"dots": "…", "cdot": "·", "log": "log", "{": "{", "}": "}", "#": "#"},
    **{"quad": " ", ",": " ", "left": "", "right": ""},
}
_SIGNS = {"-": "−", "'": "′"}
_SCRIPTS = {
    "_": dict(zip("0123456789ijknst′,=+−", "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙₛₜ′,₌₊₋", strict=True)),
    "^": dict(zip("0123456789m()+*", "⁰¹²³⁴⁵⁶⁷⁸⁹ᵐ⁽⁾⁺*", strict=True)),
}
_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|.")


def as_unicode(latex: str) -> str:
    """For example, (n + 1)/2k ≤ t′. Raises `KeyError` for an unknown command."""
    text = _group(iter(_TOKEN.findall(latex)))
    return " ".join(re.sub(r"(?<=[\w)′]) ?([+−]) ?(?=[\w(])", r" \1 ", text).split())


def _group(tokens: Iterator[str]) -> str:
    """Up to the closing brace, or the end."""
    parts = []
    for token in tokens:
        if token == "}":
            break
        parts.append(_item(token, tokens))
    return "".join(parts)


def _item(token: str, tokens: Iterator[str]) -> str:
    def argument() -> str:
        return _item(next(tokens), tokens)

    match token:
        case "{":
            return _group(tokens)
        case "_" | "^":
            return _script(token, argument())
        case r"\frac":
            return f"{_bracketed(argument())}/{_bracketed(argument())}"
        case r"\sqrt":
            inner = argument()
            return f"√{inner}" if len(inner) == 1 else f"√({inner})"
        case r"\text":
            return argument()
    return _COMMANDS[token[1:]] if token.startswith("\\") else _SIGNS.get(token, token)


def _script(sign: str, text: str) -> str:
    small = _SCRIPTS[sign]
    if set(text) <= small.keys():
        return "".join(small[each] for each in text)
    return f"{sign}{text}" if len(text) == 1 or text == "(ℓ)" else f"{sign}[{text}]"


def _bracketed(text: str) -> str:
    """A sum needs brackets above or below a fraction's bar."""
    outside = re.sub(r"\([^()]*\)", "", text)
    return f"({text})" if re.search("[+−]", outside) else text
