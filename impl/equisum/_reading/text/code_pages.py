"""Guesses a legacy encoding: the first in which every word is spelled as in some one language.

The detecting libraries need running text. On a few names they take Windows-1252 for something else.
"""

import re

_CODE_PAGES = ("cp1252", "mac_roman", "cp850", "cp1250", "cp1254", "cp1251")
# The letters with accents, for a language each.
_LETTERS = "àâæçéèêëîïôœùûüÿ äöüßé áéíóúüñ áàâãçéêíóôõú àèéìíòóù åæøäöéü áðéíóúýþæö ąćęłńóśźż"
_LETTERS += " áčďéěíňóřšťúůýžľĺŕôä áéíóöőúüű čćđšž ăâîşţ çğıöşüâ"
_ALPHABETS = list(map(set, _LETTERS.split()))
_CYRILLIC = re.compile(r"[а-яёіїєґ]+")
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
# Marks that may stand in or beside a word. Quotation marks may only open or close it.
_JOINERS, _OUTSIDE = re.compile(r"(?<=\w)’(?=\w)|(?<=\w)–(?=[A-Z])"), "\xa0“”„«»–—•·°€£§×Σ…"
_WORDS_TRIED = 5000


def likeliest_code_page(data: bytes) -> str | None:
    """None if no candidate gives plausible words."""
    words = {word for word in _WORD.findall(data[: 1 << 22]) if not word.isascii()}
    sample = sorted(words)[:_WORDS_TRIED]
    for name in _CODE_PAGES:
        texts = (word.decode(name, errors="replace") for word in sample)
        if all(map(_is_plausible, texts)):
            return name
    return None


def _is_plausible(text: str) -> bool:
    if not text.strip(_OUTSIDE) or text[0] + text[-1] in ("“”", "„“", "«»"):
        text = text.strip(_OUTSIDE)
    words = re.split(r"\xa0(?=[A-Z])", _JOINERS.sub("\xa0", text))
    return all(map(_is_a_word, words if "\xa0" in text else _JOINERS.split(text)))


def _is_a_word(word: str) -> bool:
    small = word.replace("İ", "i").lower()
    accented = [letter for letter in small if not letter.isascii()]
    # A capital with an accent inside a small word is the usual sign of a wrong code page.
    has_stray_capital = not word.isupper() and any(x.isupper() for x in word[1:] if x > "\x7f")
    starts_small = word[:1].islower() and not word[:1].isascii() and any(map(str.isupper, word[1:]))
    if has_stray_capital or starts_small:
        return False
    if _CYRILLIC.fullmatch(small):
        return True
    is_mostly_accents = len(accented) == len(word) > 2
    return not is_mostly_accents and any(letters.issuperset(accented) for letters in _ALPHABETS)
