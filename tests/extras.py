"""Which of the optional libraries work on this machine."""

from importlib import import_module


def loads(name):
    """A library may be installed and still fail to load, as python-calamine does under Wine."""
    try:
        import_module(name)
    except ImportError:
        return False
    return True


READS_WORKBOOKS = loads("python_calamine")
