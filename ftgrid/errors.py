"""The failures that ftgrid reports with a message instead of a traceback."""


class FtgridError(Exception):
    """A failure that the user can act on."""

    exit_status = 1


class InputError(FtgridError):
    """A definition, file or option is wrong. The message names the file, the place and the cause."""

    exit_status = 2


class MistypedOperatorError(FtgridError):
    """An operator is not gauge invariant, or its VEV keeps a pole. The message says where."""


class ToolError(FtgridError):
    """A compiler, FORM or a worker is missing, failed or got stuck."""


class ValidityWarning(UserWarning):
    """A result was computed, but there is a reason to doubt it."""
