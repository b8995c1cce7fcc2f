"""Runs nennform and other programs."""

import os
import subprocess
from pathlib import Path

PHRASES = Path(__file__).with_name("phrases.tsv")
ROOT = Path(__file__).parents[2]
SAMPLE = ROOT / "lexicon-samples" / "de-pl.csv"
ENGLISH_SAMPLE = ROOT / "lexicon-samples" / "de-en.tsv"


def run(*command: str | Path, stdin: str = "") -> str:
    """Returns the output of a command, which must succeed."""
    environment = os.environ | {"LC_ALL": "C.UTF-8"}
    done = subprocess.run(
        command, input=stdin, capture_output=True, encoding="utf-8", env=environment, check=False
    )
    if done.returncode != 0:
        raise AssertionError(f"{command} exited with {done.returncode}: {done.stderr}")
    return done.stdout


def nennform(*arguments: str | Path) -> str:
    return run(os.environ["NENNFORM"], *arguments)
