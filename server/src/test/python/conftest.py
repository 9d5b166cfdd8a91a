import uuid
from contextlib import ExitStack, closing

import pytest
from lab import Server


@pytest.fixture
def keep():
    """Closes what it is given when the test ends."""
    with ExitStack() as stack:
        yield lambda thing: stack.enter_context(closing(thing))


@pytest.fixture
def name():
    return "Test-" + uuid.uuid4().hex[:8]


@pytest.fixture
def serve(tmp_path, keep, name):
    """Starts a server that reads only this test's streams."""
    return lambda *flags, **options: keep(
        Server(tmp_path, "serve", "--stream", name, "--markers", f"{name}-Markers", *flags, **options)
    )


@pytest.fixture
def demo(tmp_path, keep):
    return lambda *flags, **options: keep(Server(tmp_path, "demo", "--no-browser", *flags, **options))
