"""Runs the experiments, and writes their plots and tables into docs/experiments.md."""

import argparse

from . import branching, normal_forms, phase_transition, pigeonhole

EXPERIMENTS = {
    "phase-transition": phase_transition.run,
    "branching": branching.run,
    "pigeonhole": pigeonhole.run,
    "normal-forms": normal_forms.run,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m experiments", description=__doc__)
    parser.add_argument("only", nargs="?", choices=EXPERIMENTS, help="run just this one")
    only = parser.parse_args().only
    for name, run in EXPERIMENTS.items():
        if only in (None, name):
            run()


main()
