"""The contracts on whole lists that proved code may carry. Any other is rejected.

Neither checker can read such a contract. So each stands here with the claim that says the same of
the same function, in terms that they can read. That the two agree is for a reader to judge.
"""

_PLACES_THE_TOP = "hold_once(result.placed, result.rest.n + 1, n)"
_IS_A_PARTITION = "is_partition(n, k, t, result)"

RESTATED_BY = {
    "equisum.paper._meander_even": {
        "hold_once(result, 1, n)": "lemma-2.1",
        "each_sums_to(result, t)": "lemma-2.2",
        _IS_A_PARTITION: "theorem-2.1",
    },
    "equisum.paper._figure_2": {"hold_once(result, first, n)": "lemma-2.3"},
    "equisum.paper._meander_odd": {
        "each_sums_to(result, t)": "lemma-2.4",
        _IS_A_PARTITION: "theorem-2.2",
    },
    "equisum.paper._reduce_s": {
        _PLACES_THE_TOP: "reduction-s",
        "each_sums_to(result.placed, t - result.rest.t)": "reduction-s",
    },
    "equisum.paper._reduce_ge": {
        _PLACES_THE_TOP: "reduction-ge",
        "each_sums_to(result.placed[:-1], t)": "reduction-ge",
    },
    "equisum.paper._reduce_go": {
        _PLACES_THE_TOP: "reduction-go",
        "each_sums_to(result.placed, t)": "reduction-go",
    },
    "equisum.paper._descend": {
        "runs.ends_in_its_only_meander([c.case for c in result])": "lemma-4.1",
        "runs.no_s_before_meander([c.case for c in result])": "lemma-4.2",
        "runs.go_leads_to_s_or_meander([c.case for c in result])": "lemma-4.3",
        "runs.opens_with_few_s(start, [c.case for c in result])": "lemma-4.4",
    },
    "equisum.paper._pi_solve": {_IS_A_PARTITION: "figure-3-mended"},
    # The traced phases have the cases of the calls, with each run of s as one.
    "equisum._core.traces.trace_of": {
        "runs.ends_in_its_only_meander([s.case for s in result])": "run-word",
        "runs.no_s_before_meander([s.case for s in result])": "run-word",
        "runs.go_leads_to_s_or_meander([s.case for s in result])": "run-word",
        "runs.are_few_phases(len(result), start.t)": "phase-count",
    },
}
