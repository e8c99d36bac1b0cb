from collections import namedtuple
from importlib.metadata import version
from importlib.util import find_spec

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from equisum._cli.main import cli
from equisum_proofs.trusted.coq import tools
from extras import READS_WORKBOOKS

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("quick", settings.get_profile("seeded"), max_examples=15)
settings.register_profile("thorough", settings.get_profile("seeded"), max_examples=2000)

# click 8.1 mixes stderr into stdout unless it is told not to.
_STREAMS_APART = {"mix_stderr": False} if version("click").startswith("8.1.") else {}


# The tests that use one of these fixtures stay on one worker, so that it runs once.
_SHARED_RUNS = {"audited", "answered", "by_name", "site", "trapped"}

Ending = namedtuple("Ending", "exit_code stdout stderr output")


@pytest.fixture(scope="session")
def run():
    """Runs `equisum` in this process. An error that it calls a bug fails the test."""

    def invoke(command, stdin=None, program=cli):
        words = command.split() if isinstance(command, str) else list(map(str, command))
        result = CliRunner(**_STREAMS_APART).invoke(
            program, words, input=stdin, catch_exceptions=False
        )
        assert result.exit_code != 70, (words, stdin, result.stderr)
        # With the streams apart, its `output` lacks stderr.
        return Ending(result.exit_code, result.stdout, result.stderr, result.stdout + result.stderr)

    return invoke


def pytest_addoption(parser):
    parser.addoption("--require-coq", action="store_true", help="Fail if Coq is not installed.")
    parser.addoption("--long", action="store_true", help="Run the exhaustive tests too.")


def _left_out(config):
    """For each marker whose tests cannot run, what they are and why."""
    reasons = {
        "coq": not tools.compiler()
        and f"the second checker, since Coq is not installed ({tools.install_command()})",
        "exact": not find_spec("ortools")
        and "the exact solver, since OR-Tools is not installed (it has no build for Python 3.15)",
        "sheets": not READS_WORKBOOKS and "workbooks, since python-calamine does not load",
        "long": not config.getoption("--long")
        and "the whole audit, the mutants and other exhaustive runs; add --long",
    }
    return {marker: reason for marker, reason in reasons.items() if reason}


def pytest_configure(config):
    usual = "seeded" if config.getoption("--long") else "quick"
    settings.load_profile(config.getoption("--hypothesis-profile") or usual)
    if config.getoption("--require-coq") and not tools.compiler():
        raise pytest.UsageError(f"Coq is missing: {tools.install_command()}")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    for item in items:
        for name in _SHARED_RUNS.intersection(item.fixturenames):
            item.add_marker(pytest.mark.xdist_group(name))
    for marker, reason in _left_out(config).items():
        for item in (each for each in items if each.get_closest_marker(marker)):
            item.add_marker(pytest.mark.skip(reason))


def pytest_terminal_summary(terminalreporter, config):
    for reason in _left_out(config).values():
        terminalreporter.write_line(f"Left out: {reason}.")
