"""How large a definition may be. docs/definitions.md lists the same figures."""

FILE_BYTES = 10_000_000  # also the characters of a sum together with all that it uses
YAML_DEPTH = 8
YAML_ALIASES = 100
YAML_VALUES = 200_000
NAME_BYTES = 100

LOOPS = 6
FLOW_TIMES = 6
LINES = 24
TERMS = 20_000
DEFINITIONS = 5_000
SUM_DEPTH = 20

TOKENS = 1_000_000
BRACKET_DEPTH = 40
POWER = 64
DIGITS = 150
DEGREE = 128
MONOMIALS = 100_000
DIVISOR_MONOMIALS = 1_000
DIVISOR_DEGREE = 24

# All the reading and algebra of one definition, in steps of about a microsecond.
STEPS = 500_000
STEPS_PER_SYMBOL = 500  # added for each symbol of a formula, so that the work is linear in the text


class LimitError(Exception):
    """A limit is passed. Whoever knows the place in the file turns this into an InputError."""


class Budget:
    """The work left for one definition and all that it uses. Being counted, it is alike on all machines."""

    def __init__(self) -> None:
        self.left = STEPS

    def allow_for(self, symbols: int) -> None:
        self.left += STEPS_PER_SYMBOL * symbols

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise LimitError(f"too large: multiplying out passes the limit of {STEPS:,} steps")
