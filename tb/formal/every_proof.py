"""What `make formal` runs. The file's name keeps it out of `make test`."""

import pytest
from proofs import NAMES, mapper_proof, proof_of
from prover import NotProved, prove
from selects import Selects


@pytest.mark.parametrize("name", NAMES)
def test_proof(name):
    prove(proof_of(name))


def test_a_false_claim_fails():
    with pytest.raises(NotProved, match="false: own_writes;"):
        prove(mapper_proof("konami", Selects(write="6000-BFFE")))
