"""Remakes the spellers' English word list from the language model that CMU ships in PocketSphinx.

Sessions replay with the built-in list, so a changed list shows in older ones as differing screens.

pip install pocketsphinx==5.1.1 && python build/english_words.py
"""

import heapq
import math
import re
from collections.abc import Iterator
from pathlib import Path

from pocketsphinx import NGramModel, get_model_path

OUT = Path(__file__).parents[1] / "src/main/resources/org/rolandic/paradigm/writing/english.txt"
HEADER = """\
# English words, pairs and triples, with their frequency in 100 million words. A full stop is a sentence's edge.
# Taken from the US English language model of PocketSphinx 5.1.1 by build/english_words.py.
# Copyright (c) 1999-2016 Carnegie Mellon University. BSD-2-Clause: see LICENSE-pocketsphinx.txt.
# alphabet: ABCDEFGHIJKLMNOPQRSTUVWXYZ
"""
TOTAL = 100_000_000
EDGE = "."
WORDS = 20_000
FOLLOWERS = 5_000
CONTEXTS = 3_000
KEPT_OF_EACH_LENGTH = 30_000

# One wrong selection must not put a slur into a person's mouth. They can still be spelled.
SLURS = re.compile("nigg(er|a)s?|fag(got)?s?|retard(ed|s)?|kikes?|spics?|chinks?|gooks?|cunts?|dykes?")

Phrase = tuple[str, ...]
model = NGramModel.readfile(get_model_path("en-us/en-us.lm.bin"))


def probability(word: str, before: Phrase = ()) -> float:
    history = ["<s>" if earlier == EDGE else earlier for earlier in reversed(before)]
    return math.pow(1.0001, model.prob(["</s>" if word == EDGE else word, *history]))


def commonest(shares: dict[Phrase, float], count: int) -> list[Phrase]:
    return sorted(shares, key=lambda phrase: (-shares[phrase], phrase))[:count]


def extensions(shares: dict[Phrase, float], followers: list[str]) -> Iterator[tuple[float, Phrase, float]]:
    """Each phrase that is one word longer, with how much it adds to what the shorter context predicts."""
    for context in commonest(shares, CONTEXTS):
        if EDGE not in context[1:]:
            for word in followers:
                p, shorter = probability(word, context), probability(word, context[1:])
                if p > shorter:
                    yield shares[context] * p * math.log(p / shorter), (*context, word), shares[context] * p


def main() -> None:
    dictionary = Path(get_model_path("en-us/cmudict-en-us.dict")).read_text(encoding="utf-8")
    spelled = re.findall(r"^([a-z]+(?:'[a-z]+)?) ", dictionary, re.MULTILINE)
    every: dict[Phrase, float] = {(word,): probability(word) for word in [EDGE, *spelled]}
    words = {word: every[word] for word in commonest(every, WORDS)}
    followers = [word for (word,) in commonest(words, FOLLOWERS)]
    pairs = {phrase: share for _, phrase, share in heapq.nlargest(KEPT_OF_EACH_LENGTH, extensions(words, followers))}
    triples = {phrase: share for _, phrase, share in heapq.nlargest(KEPT_OF_EACH_LENGTH, extensions(pairs, followers))}
    lines = [
        f"{' '.join(phrase)} {max(1, round(TOTAL * shares[phrase]))}\n"
        for shares in (words, pairs, triples)
        for phrase in sorted(shares)
        if not any(map(SLURS.fullmatch, phrase))
    ]
    OUT.write_text(HEADER + "".join(lines), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
