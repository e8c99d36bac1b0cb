"""Section 2: the sets of Figures 1 and 2, as `equisum.paper` builds them, for any set T_j."""

from icontract import ensure, require

from equisum import paper
from equisum_proofs.claims.listing import summarize_all
from equisum_proofs.claims.logic import one_if, within
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.crosshair.transform.comprehensions import with_one_set
from equisum_proofs.trusted.language.decorators import on
from equisum_proofs.trusted.language.marks import as_printed, only_cases
from equisum_proofs.trusted.language.reflection import figure_of
from equisum_spec.cases import even_meander_applies, odd_meander_applies
from equisum_spec.instance import is_instance
from equisum_spec.partition import cover

# Each takes the figure's arguments, then j and x. It counts the sets, and summarizes T_j.
even_set = with_one_set(summarize_all, figure_of(paper.meander_even))
odd_set = with_one_set(summarize_all, figure_of(paper.meander_odd))
figure_2_set = with_one_set(summarize_all, paper._figure_2)


def set_of(k: int, place: int) -> int:
    """The j for which T_j takes the number at this place, counted from 0."""
    return min(place % (2 * k), 2 * k - 1 - place % (2 * k)) + 1


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda k, x: 1 <= set_of(k, x - 1) <= k, "x belongs to one of the k sets")
@ensure(
    lambda n, k, j, x, result: one_if(result, within(1, x, n + 1) & (set_of(k, x - 1) == j)),
    "each of 1..n is inserted once, into that set, and nothing else is inserted",
)
def even_meander_covers_every_number(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often `meander_even` inserts x into T_j, which is one of just k sets."""
    sets, summary = even_set(n, k, t, j, x)
    assert sets == k
    return summary.copies


LEMMA_2_1 = Claim(
    "lemma-2.1",
    "The even meander covers 1..n",
    "When 2k divides n, Figure 1 puts each of 1..n into exactly one set, and nothing else.",
    (even_meander_covers_every_number,),
    formula=r"T_1 \sqcup \dots \sqcup T_k = \{1, \dots, n\}",
    decorators=on(paper._meander_even, "hold_once(result, 1, n)"),
)


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda t, result: result == t, "T_j sums to t")
def even_meander_sums_to_t(n: int, k: int, t: int, j: int) -> int:
    """The sum of T_j of `meander_even`."""
    return even_set(n, k, t, j, 0).value.total


LEMMA_2_2 = Claim(
    "lemma-2.2",
    "The even meander has equal sums",
    "When 2k divides n, each set of Figure 1 sums to t.",
    (even_meander_sums_to_t,),
    formula=r"\sum_{x \in T_j} x = t",
    decorators=on(paper._meander_even, "each_sums_to(result, t)"),
)


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda n, k, result: k * result == n, "the k sets get n numbers in all")
def even_meander_insertions(n: int, k: int, t: int, j: int) -> int:
    """How many numbers Figure 1 inserts into any one of its k sets."""
    return even_set(n, k, t, j, 0).value.size


THEOREM_2_1 = Claim(
    "theorem-2.1",
    "The even meander is right",
    "When 2k divides n, Figure 1 gives a (k, t)-partition. Its sets hold n numbers. That each"
    " takes constant time to insert is read off the loop, and is not proved.",
    (even_meander_covers_every_number, even_meander_sums_to_t, even_meander_insertions),
    decorators=on(paper._meander_even, "is_partition(n, k, t, result)"),
)


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda k, x: 1 <= set_of(k, x) <= k, "x belongs to one of the k sets")
@ensure(
    lambda n, k, j, x, result: one_if(result, within(0, x, n + 1) & (set_of(k, x) == j)),
    "each of 0..n is inserted once, into that set, and nothing else is inserted",
)
def odd_meander_covers_every_number(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often Figure 2 inserts x into T_j, which is one of just k sets."""
    sets, summary = figure_2_set(n, k, 0, j, x)
    assert sets == k
    return summary.copies


@as_printed(n=3, k=2, t=3)
@require(lambda n, k, t: is_instance(n, k, t) and odd_meander_applies(n, k))
@ensure(lambda n, result: cover(result, 0, n), "Lemma 2.3 says that the sets cover 0..n")
def figure_2(n: int, k: int, t: int) -> list[set[int]]:
    """The odd meander with i running to n/2k."""
    rows = range(1, n // (2 * k) + 1)
    return [
        {x for i in rows for x in (2 * k * i - j, 2 * k * (i - 1) + (j - 1))}
        for j in range(1, k + 1)
    ]


FIGURE_2 = Claim(
    "figure-2",
    "The odd meander as printed",
    "Figure 2, with i running to n/2k, places every number.",
    (figure_2, odd_meander_covers_every_number),
    "refuted",
    finding=Finding(
        "misprint",
        "In Figure 2, i runs from 1 to n/2k.",
        "n is odd here, so that loop stops one row early, and Π(3, 2, 3) gets no numbers."
        " Equations (9) and (10) have the limit (n + 1)/2k, which is the one meant.",
        "With that limit, the odd meander is right.",
        "theorem-2.2",
        printed=r"1 \le i \le \frac{n}{2k}",
        should_read=r"1 \le i \le \frac{n+1}{2k}",
    ),
)


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(
    lambda n, k, j, x, result: one_if(result, within(1, x, n + 1) & (set_of(k, x) == j)),
    "each of 1..n is kept once, in that set, and nothing else is kept",
)
def odd_meander_drops_just_the_helper(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often `meander_odd` keeps x in T_j, which is one of just k sets."""
    sets, summary = odd_set(n, k, t, j, x)
    assert sets == k
    return summary.copies


LEMMA_2_3 = Claim(
    "lemma-2.3",
    "The odd meander covers 0..n",
    "When 2k divides n + 1, the corrected Figure 2 puts each of 0..n into exactly one set."
    " The 0 is the helper of Remark 2.1.",
    (odd_meander_covers_every_number, odd_meander_drops_just_the_helper),
    formula=r"T_1 \sqcup \dots \sqcup T_k = \{0, \dots, n\}",
    decorators=on(paper._figure_2, "hold_once(result, first, n)"),
)


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda t, result: result == t, "T_j sums to t")
def odd_meander_sums_to_t(n: int, k: int, t: int, j: int) -> int:
    """The sum of T_j of `meander_odd`."""
    return odd_set(n, k, t, j, 0).value.total


LEMMA_2_4 = Claim(
    "lemma-2.4",
    "The odd meander has equal sums",
    "When 2k divides n + 1, each set of the corrected Figure 2 sums to t.",
    (odd_meander_sums_to_t,),
    formula=r"\sum_{x \in T_j} x = t",
    decorators=on(paper._meander_odd, "each_sums_to(result, t)"),
)


@as_printed(n=3, k=2, t=3)
@require(lambda n, k, t: is_instance(n, k, t) and odd_meander_applies(n, k))
@ensure(lambda t, result: result == t, "the proof of Lemma 2.4 says that this is t")
def lemma_2_4_proof(n: int, k: int, t: int) -> int:
    """The middle of the proof's chain of equations, whose sum runs to n/2k."""
    return 2 * k * sum(2 * i - 1 for i in range(1, n // (2 * k) + 1)) - (n + 1) // (2 * k)


LEMMA_2_4_PROOF = Claim(
    "lemma-2.4-proof",
    "The sum in the proof of Lemma 2.4",
    "The expression in the middle of the proof, with its sum running to n/2k, equals t.",
    (lemma_2_4_proof, odd_meander_sums_to_t),
    "refuted",
    r"2k \sum_{i=1}^{n/2k} (2i - 1) - \frac{n+1}{2k} = t",
    Finding(
        "misprint",
        "In the second line of the proof of Lemma 2.4, the sum runs to n/2k.",
        "Taken literally, that line is −1 for Π(3, 2, 3). The line above it has the limit"
        " (n + 1)/2k, and what follows is computed with that one.",
        "With that limit the proof goes through, and the lemma is true.",
        "lemma-2.4",
        printed=r"2k \sum_{i=1}^{n/2k} (2i-1) - \frac{n+1}{2k}",
        should_read=r"2k \sum_{i=1}^{(n+1)/2k} (2i-1) - \frac{n+1}{2k}",
    ),
)


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda n, k, result: k * result == n + 1, "the k sets get n + 1 numbers in all")
def odd_meander_insertions(n: int, k: int, t: int, j: int) -> int:
    """How many numbers Figure 2 inserts into any one of its k sets."""
    return figure_2_set(n, k, 0, j, 0).value.size


THEOREM_2_2 = Claim(
    "theorem-2.2",
    "The odd meander is right",
    "When 2k divides n + 1, the corrected Figure 2 gives a (k, t)-partition. Its sets hold"
    " n + 1 numbers with the helper. That each takes constant time to insert is read off the"
    " loop, and is not proved.",
    (
        odd_meander_covers_every_number,
        odd_meander_drops_just_the_helper,
        odd_meander_sums_to_t,
        odd_meander_insertions,
    ),
    decorators=on(paper._meander_odd, "is_partition(n, k, t, result)"),
)
