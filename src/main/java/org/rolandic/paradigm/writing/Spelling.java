package org.rolandic.paradigm.writing;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** How a language spells, for words that are on no list: each letter given the two before it, smoothed as by Witten and Bell. */
final class Spelling {
    private static final int CONTEXT = 2;

    private final Map<String, Map<String, Integer>> followers = new HashMap<>();
    private final int characters;

    /** {@code characters} is how many there are, with the space that ends a word. */
    Spelling(Collection<String> words, int characters) {
        this.characters = characters;
        for (String word : words) {
            String padded = " " + word;
            for (int at = 1; at <= padded.length(); at++) {
                String next = Words.next(padded, at);
                for (int from = Math.max(0, at - CONTEXT); from <= at; from++) {
                    followers
                            .computeIfAbsent(padded.substring(from, at), unused -> new HashMap<>())
                            .merge(next, 1, Integer::sum);
                }
            }
        }
    }

    /** The probability of a character after the beginning of a word. */
    double of(String next, String beginning) {
        String padded = " " + beginning;
        double p = 1.0 / characters;
        for (int from = padded.length(); from >= Math.max(0, padded.length() - CONTEXT); from--) {
            Map<String, Integer> seen = followers.get(padded.substring(from));
            if (seen != null) {
                int total = seen.values().stream().mapToInt(Integer::intValue).sum();
                p = (seen.getOrDefault(next, 0) + seen.size() * p) / (total + seen.size());
            }
        }
        return p;
    }
}
