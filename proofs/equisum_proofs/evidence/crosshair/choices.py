"""When each call is refused: facts about division that Z3 does not find by itself."""

from equisum._core.choices import Choice
from equisum_proofs.claims.choices import balanced_names_the_sum, fits, partition_chooses
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique, triangle_is_exact
from equisum_proofs.trusted.crosshair.transform.lemmas import proves, unfold
from equisum_spec.instance import triangle


@proves(partition_chooses)
def partition_proof(
    n: int, given_k: int, given_t: int, same_size: bool, any_k: int, any_t: int
) -> Choice:
    if fits(n, given_k, given_t, same_size, any_k, any_t):
        triangle_is_exact(n)
        division_is_unique(triangle(n), any_k, any_t)
        division_is_unique(triangle(n), any_t, any_k)
    return unfold()


@proves(balanced_names_the_sum)
def balanced_proof(n: int, k: int, same_size: bool, near_size: bool) -> Choice:
    triangle_is_exact(n)
    return unfold()
