from importlib.util import find_spec

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from equisum._cli.main import cli
from equisum_proofs.trusted.coq import tools

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("thorough", settings.get_profile("seeded"), max_examples=2000)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def run():
    """Runs `equisum` in this process. An error that it calls a bug fails the test."""

    def invoke(command, stdin=None):
        words = command.split() if isinstance(command, str) else list(map(str, command))
        result = CliRunner().invoke(cli, words, input=stdin, catch_exceptions=False)
        assert result.exit_code != 70, (words, stdin, result.stderr)
        return result

    return invoke


def pytest_addoption(parser):
    parser.addoption("--require-coq", action="store_true", help="Fail if Coq is not installed.")
    parser.addoption("--long", action="store_true", help="Run the mutants and all of Coq too.")


def _left_out(config):
    """For each marker whose tests cannot run, what they are and why."""
    reasons = {
        "coq": not tools.compiler()
        and f"the second checker, since Coq is not installed ({tools.install_command()})",
        "exact": not find_spec("ortools")
        and "the exact solver, since OR-Tools is not installed (it has no build for Python 3.15)",
        "long": not config.getoption("--long") and "mutants, --steps, most of Coq; add --long",
    }
    return {marker: reason for marker, reason in reasons.items() if reason}


def pytest_configure(config):
    if config.getoption("--require-coq") and not tools.compiler():
        raise pytest.UsageError(f"Coq is missing: {tools.install_command()}")


def pytest_collection_modifyitems(config, items):
    for marker, reason in _left_out(config).items():
        for item in (each for each in items if each.get_closest_marker(marker)):
            item.add_marker(pytest.mark.skip(reason))


def pytest_terminal_summary(terminalreporter, config):
    for reason in _left_out(config).values():
        terminalreporter.write_line(f"Left out: {reason}.")
