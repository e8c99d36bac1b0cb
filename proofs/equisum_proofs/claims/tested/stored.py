"""Pickles of format 1, of every kind, with the subsets that they must always open to."""

import pickle

from icontract import ensure

from equisum_proofs.trusted.language.marks import tested

FORMAT_1 = {
    b"(Vequal\nI15\nI5\n": [[9, 15], [10, 14], [11, 13], [4, 8, 12], [1, 2, 3, 5, 6, 7]],
    b"(Vdealt\nI15\nI3\n": [[1, 5, 9, 10, 15], [2, 6, 7, 11, 14], [3, 4, 8, 12, 13]],
    b"(Vdealt\nI6\nI2\n": [[1, 4, 6], [2, 3, 5]],
    b"(Vsingles\nI6\nI4\n": [[1, 4], [2, 3], [5], [6]],
    b"(Vcore\nI9\nI2\n((I3\nI5\nt(I1\nI2\nI4\ntt": [[3, 5, 6, 9], [1, 2, 4, 7, 8]],
    b"(Vtable\nI5\n(I5\nI4\nt((I2\nI3\nt(I4\ntt": [[2, 3], [4]],
    b"(Vnearest\nI13\nI4\n": [[10, 13], [11, 12], [1, 3, 4, 6, 9], [2, 5, 7, 8]],
    b"(Vpacked\nI11\nI4\nI16\n": [[5, 11], [6, 10], [7, 9], [1, 3, 4, 8]],
    b"(Vsums\nI11\n(I16\nI16\nt": [[5, 11], [6, 10]],
    b"(Vsums\nI6\n(I7\nI7\nI7\nt": [[1, 6], [2, 5], [3, 4]],
    b"(Vsums\nI7\n(I9\nI10\nI9\nt": [[2, 7], [1, 4, 5], [3, 6]],
    b"(Vsums\nI6\n(I8\nI5\nI8\nt": [[2, 6], [1, 4], [3, 5]],
    b"(Vspaced\nI16\nI10\nI2\nI2\n": [[10, 16], [12, 14]],
    b"(Vstretches\nI19\nI10\nI1\n(I23\nt(((I2\nI4\nttt": [[11, 12]],
    b"(Vnear\nI9\nI2\n((I1\nI3\nI4\nt(I2\nI5\ntt": [[1, 3, 4, 6, 9], [2, 5, 7, 8]],
    # This one does not keep the tiers.
    b"(Vnear\nI7\nI2\n((I1\nI6\nI7\nt(I2\nI3\nI4\nI5\ntt": [[1, 6, 7], [2, 3, 4, 5]],
}


def stored(arguments: bytes) -> bytes:
    """A whole pickle."""
    return b"cequisum._stored\nrestore_v1\n" + arguments + b"tR."


@tested
@ensure(lambda result: result == list(FORMAT_1.values()), "they open with their subsets")
def old_pickles_open() -> list[list[list[int]]]:
    """Each is opened, and stored once more."""
    splits = [pickle.loads(stored(each)) for each in FORMAT_1]
    assert pickle.loads(pickle.dumps(splits)) == splits
    return [each.tolist() for each in splits]
