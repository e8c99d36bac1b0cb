"""Pipes, terminals, full disks and interrupts, in real processes."""

import errno
import os
import signal
import sys
import time
from contextlib import suppress
from subprocess import DEVNULL, PIPE
from types import SimpleNamespace

import pytest

from equisum._cli import output
from equisum._cli.main import main
from processes import started

pty = pytest.importorskip("pty")
resource = pytest.importorskip("resource")


@pytest.fixture
def old_file(tmp_path):
    path = tmp_path / "result.txt"
    path.write_text("old")
    return path


def assert_untouched(path):
    assert (path.read_text(), list(path.parent.iterdir())) == ("old", [path])


def allow_ctrl_c():
    """A shell starts background jobs with the signal ignored."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.mark.parametrize("command", ["solve 10^15 1", "subset 10^100 5 1 --all"])
def test_streams_and_ends_quietly_when_the_reader_leaves(command):
    process = started(*command.split(), stdout=PIPE, stderr=PIPE)
    assert process.stdout.read(2) == b"1 "
    process.stdout.close()
    assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize(("sent", "code"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_an_interrupt_leaves_the_old_file(old_file, sent, code):
    process = started("solve", "10^8", 5, "-o", old_file, stderr=PIPE, preexec_fn=allow_ctrl_c)
    while process.poll() is None and not any(
        p.stat().st_size > 9 for p in old_file.parent.iterdir()
    ):
        time.sleep(0.01)
    process.send_signal(sent)
    assert (process.stderr.read(), process.wait()) == (b"", code)
    assert_untouched(old_file)


def test_a_failed_write_leaves_the_old_file(old_file):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    process = started("solve", "10^6", 5, "-o", old_file, stderr=PIPE, preexec_fn=limit)
    assert b"cannot write" in process.stderr.read()
    assert process.wait() == 2
    assert_untouched(old_file)


def test_more_than_the_disk_holds_is_refused_at_once(run, old_file):
    assert "are free" in run(["solve", "10^17", 5, "-o", old_file]).stderr
    assert_untouched(old_file)


def test_a_link_and_the_permissions_survive(run, old_file):
    link = old_file.with_name("link")
    link.symlink_to(old_file)
    old_file.chmod(0o640)
    assert run(["solve", 3, 2, "-o", link]).exit_code == 0
    assert (link.is_symlink(), old_file.read_text()) == (True, "3\n1 2\n")
    assert old_file.stat().st_mode & 0o777 == 0o640


def test_a_named_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    process = started("solve", 3, 2, "-o", pipe)
    assert (pipe.read_text(), process.wait(), pipe.is_fifo()) == ("3\n1 2\n", 0, True)


def test_a_terminal_gets_progress_and_a_summary():
    ours, theirs = pty.openpty()
    process = started("solve", "10^15", 5, stdout=DEVNULL, stderr=theirs)
    assert b"% of 1,000,000,000,000,000 numbers" in os.read(ours, 200)
    process.kill()
    process.wait()
    assert started("solve", 15, 5, stdout=DEVNULL, stderr=theirs).wait() == 0
    os.close(theirs)
    shown = b""
    with suppress(OSError):
        while more := os.read(ours, 4096):
            shown += more
    assert b"5 subsets of sum 24; run: ge^2 m" in shown


@pytest.mark.parametrize(
    ("command", "closed", "code"),
    [
        ("solve 15 5", 1, 2),
        ("list 9", 1, 2),
        ("solve 3 2 -o /dev/null", 1, 0),
        ("solve 15 5", 2, 0),
        ("check -", 0, 2),
    ],
)
def test_a_closed_stream_gives_no_traceback(command, closed, code):
    process = started(*command.split(), stdout=DEVNULL, preexec_fn=lambda: os.close(closed))
    assert process.wait() == code


@pytest.mark.parametrize("command", ["--help", "solve 15 5", "list 1337"])
def test_a_full_stdout_is_reported(command, tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))

    with (tmp_path / "out").open("w") as full:
        process = started(*command.split(), stdout=full, stderr=PIPE, preexec_fn=limit)
    assert (process.stderr.read(), process.wait()) == (
        b"equisum: cannot go on: File too large\n",
        2,
    )


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "link"])
def test_an_open_descriptor_is_written_to(old_file, name):
    if not os.path.exists("/proc/self/fd") and "proc" in name:  # noqa: PTH110
        pytest.skip("there is no /proc")
    old_file.with_name("link").symlink_to("/dev/stdout")
    with old_file.open("a") as log:
        assert started("solve", 3, 2, "-o", name, stdout=log, cwd=old_file.parent).wait() == 0
    assert old_file.read_text() == "old3\n1 2\n"


def test_the_owner_survives_but_not_setuid_and_a_hard_link_keeps_the_old_text(run, old_file):
    (twin := old_file.with_name("twin")).hardlink_to(old_file)
    if os.geteuid() == 0:
        os.chown(old_file, 1234, 5678)
    old_file.chmod(0o6754)
    before = old_file.stat()
    assert run(["solve", 3, 2, "-o", old_file]).exit_code == 0
    after = old_file.stat()
    assert (after.st_uid, after.st_gid) == (before.st_uid, before.st_gid)
    assert after.st_mode & 0o7777 == 0o754
    assert (old_file.read_text(), twin.read_text()) == ("3\n1 2\n", "old")


@pytest.mark.parametrize("name", ["loop", "loop/x", "new/", "new/."])
def test_what_can_be_no_file(run, tmp_path, name):
    (tmp_path / "loop").symlink_to("loop")
    result = run(["solve", 3, 2, "-o", f"{tmp_path}/{name}"])
    assert (result.exit_code, "cannot write" in result.stderr) == (2, True)
    assert [each.name for each in tmp_path.iterdir()] == ["loop"]


def test_a_closed_pipe_as_windows_reports_it(run, monkeypatch):
    def closed(*_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(output, "write", closed)
    monkeypatch.setattr(sys, "platform", "win32")
    result = run("solve 15 5")
    assert (result.exit_code, result.stderr) == (141, "")


def test_a_long_search_shows_progress_and_obeys_ctrl_c():
    command = "sticks 3e12 4e12 5e12 --n 1e7"
    ours, theirs = pty.openpty()
    process = started(*command.split(), stdout=DEVNULL, stderr=theirs, preexec_fn=allow_ctrl_c)
    assert b"placing: " in os.read(ours, 200)
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130


def test_a_terminal_gets_the_size_and_weight_of_each_team():
    ours, theirs = pty.openpty()
    process = started("teams", "-", 2, stdin=PIPE, stdout=theirs)
    process.communicate(b"Ada\nBo\x1b[2J\nCy\nDi\n")
    shown = os.read(ours, 4096)
    assert b"Team 1: 2 members, total weight 5" in shown
    assert b"\x1b" not in shown


RIGHT, WRONG = b"1 2\n3\n", b"1 3\n2\n"


@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize("stream", ["stdout", "stderr"])
@pytest.mark.parametrize("text", [RIGHT, WRONG, b"?"])
def test_no_failed_write_passes_for_a_verdict(text, stream, unbuffered, monkeypatch):
    monkeypatch.setenv("PYTHONUNBUFFERED", unbuffered)
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        streams = {"stdout": DEVNULL, "stderr": DEVNULL, stream: full}
        process = started("check", "-", stdin=PIPE, **streams)
    process.communicate(text)
    assert process.returncode == 2


@pytest.mark.parametrize(
    ("command", "stream"), [("--help", "stdout"), ("list 9", "stdout"), ("solve 7 3", "stderr")]
)
def test_nor_does_a_closed_pipe(command, stream):
    reader, writer = os.pipe()
    os.close(reader)
    process = started(*command.split(), **{stream: writer})
    os.close(writer)
    assert process.wait() == 141


@pytest.mark.parametrize(
    ("command", "text"), [("teams - 2", b"Ada\nBo\nCy\nDi\n"), ("check -", RIGHT)]
)
def test_memory_follows_the_size_of_the_input(command, text):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (244_000 << 10,) * 2)

    process = started(*command.split(), stdin=PIPE, stdout=DEVNULL, preexec_fn=limit)
    process.communicate(text)
    assert process.returncode == 0


def test_on_windows_only_the_names_of_files_are_expanded(tmp_path, monkeypatch, capfd, run):
    for name in ("1006", "right.txt", "other.txt"):
        (tmp_path / name).write_bytes(RIGHT)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("ANSWER", "right")
    assert run("check r*.txt").exit_code == 2
    monkeypatch.setattr("click.core.os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr("equisum._cli.paths.sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    monkeypatch.setattr(sys, "argv", ["equisum", "owner", "10**6", "5", "5000"])
    with pytest.raises(SystemExit, match="0"):
        main()
    assert capfd.readouterr().out == "1\n"
    for name in ("r*.txt", "~/right.txt", "$ANSWER.txt"):
        assert run(f"check {name}").exit_code == 0
    assert "matches 2 files" in run("check *.txt").stderr
    assert run("solve 3 2 -o r[i]ght.txt").exit_code == 0
    assert ((tmp_path / "right.txt").read_bytes(), (tmp_path / "r[i]ght.txt").exists()) == (
        RIGHT,
        True,
    )
