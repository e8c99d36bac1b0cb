"""The headings and labels that rosters use. Each pattern matches a whole cell, in lower case."""

import re

# Headings of the column of names. The first kind is never a value in a row; the second may be.
_WHOSE = "full|display|user|nick|player|players|student|member|participant|athlete|.*your(?: full)?"
NAME = f"(?:(?:{_WHOSE})(?: s)? ?)?names?|namen|nom|nombre|nome|naam|navn|namn|nimi|imię|имя|who"
PERSON = (
    "(?:player|student|member|participant|person|entrant|candidate|athlete|golfer|runner|bowler"
    "|swimmer|rider|driver|competitor|attendee|pupil|employee|speler|joueur)s?"
    "|people|spieler|teilnehmer|jugador|jogador|giocatore|spelare|spiller|zawodnik|игрок"
)
PART_OF_A_NAME = (
    "(?:first|last|given|family|sur|fore|vor|nach) ?name|first|last|prénom|apellidos?|cognome"
    "|voornaam|achternaam|nazwisko"
)

# Headings of other columns.
# The best has the highest rating, the lowest rank, and either end of a measure.
RATING = "rating|elo|score|points|pts|punkte|wertung|punten|puntos|pontos|punti|poäng"
RANK = "rank|ranking|seed|place|rang|platz"
MEASURE = (
    "pos|position|pick|level|skill|strength|grade|handicap|hcp|index|wins|goals|total|average"
    "|time|finish|stärke|sterkte|niveau|nivel"
)
NO_RATING = "#|no|nr|id|number|age|year|born|shirt|phone|zip"
DATE = "timestamp|date|joined"
FIGURE = f"{RATING}|{RANK}|{MEASURE}|{NO_RATING}|{DATE}|e ?mail"
DETAIL = (
    ".+ name|team|club|position|role|group|tier|division|class|school|city|town|country|gender"
    "|paid|status|notes?|comments?|remarks?|e ?mail|id|level|skill|verein"
)

# What stands in for a missing value.
NO_VALUE = "|n a|na|nan|none|null|tbd|tba|tbc|unknown|unrated|unranked|new|dnf|dns|dq|absent|x"

# Labels of rows that hold no player.
TOTAL = (
    "(?:(?:grand|sub|overall|team) ?)?(?:totals?|averages?)(?: players)?|avg|median|overall|count"
    "|all together|totaal|totale|totalt|summe|somme|gesamt|gesamtsumme|insgesamt|yhteensä|razem"
    "|celkem|toplam|összesen|итого|всего|合計|合计|durchschnitt|moyenne|promedio|gemiddelde"
)
TOTAL_OR_NAME = "sum|suma|summa|soma|mean"
SECTION = (
    "reserves?|subs|substitutes?|starters|wait(?:ing)? ?list|standby|late entries|confirmed|maybes?"
    "|seniors|juniors|men|women|boys|girls|beginners|intermediates?|advanced|guests|captains"
    "|goalkeepers|goalies|keepers|defenders|midfielders|forwards|attackers"
)
_INDEX = r"(?:\d{1,2}|[a-h]|i{1,3}|iv|one|two|three|four)"
TIER = f"(?:tier|group|division|div|pool|level|flight|section|band|pot|round) {_INDEX}"
TEAM = f"team {_INDEX}"
SECTION_OR_NAME = "gold|silver|bronze|platinum|bench"

# Words of a title, and of a line such as 'Season,2026' above a header.
TITLE = (
    "ladder|roster|league|tournament|championships?|rankings?|standings|squad|players|teams"
    "|lineup|sign ?ups?|results|season|export|exported|report|generated|updated|printed|created"
)
SETTING = f"{TITLE}|title|event|venue|date|year|week|round|as of|source|version|page"


def _words_of(cell: str) -> str:
    return " ".join(re.findall(r"[^\W_]+|^#$", cell.lower()))


def is_one_of(pattern: str, cell: str) -> bool:
    """Whether the cell is wholly such a word, whatever its case and punctuation."""
    return re.fullmatch(pattern, _words_of(cell)) is not None


def holds_one_of(pattern: str, cell: str) -> bool:
    """Whether such a word is among those of the cell."""
    return re.search(rf"(?<!\S)(?:{pattern})(?!\S)", _words_of(cell)) is not None


def is_a_heading(cell: str) -> bool:
    """Whether the cell is a known heading of any column."""
    return is_one_of(f"{NAME}|{PERSON}|{PART_OF_A_NAME}|{FIGURE}|{DETAIL}", cell)
