import os

# icontract reads this once, as it is imported.
os.environ["ICONTRACT_SLOW"] = "true"

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from equisum._cli.main import cli
from equisum_proofs.coq import tools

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
    """Runs `equisum` in this process. An error that would be a traceback fails the test."""

    def invoke(command, stdin=None):
        words = command.split() if isinstance(command, str) else list(map(str, command))
        return CliRunner().invoke(cli, words, input=stdin, catch_exceptions=False)

    return invoke


def pytest_addoption(parser):
    parser.addoption("--require-coq", action="store_true", help="Fail if Coq is not installed.")


def pytest_configure(config):
    config.addinivalue_line("markers", "coq: needs Coq, and is skipped without it")
    if config.getoption("--require-coq") and not tools.is_installed():
        raise pytest.UsageError(f"Coq is missing: {tools.INSTALL}")


def pytest_runtest_setup(item):
    if item.get_closest_marker("coq") and not tools.is_installed():
        pytest.skip("Coq is not installed")


def pytest_terminal_summary(terminalreporter):
    if not tools.is_installed():
        terminalreporter.write_line(
            f"Left out: the second checker, since Coq is not installed ({tools.INSTALL})."
        )
