import sys

from .command import program

sys.exit(program())
