package org.rolandic.paradigm.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rolandic.signal.Rows;
import org.rolandic.support.Text;

/** How likely each word is after the words before it. It is immutable. */
final class Language {
    /** Taken off the count of each phrase, for the words that were never seen in its place. */
    private static final double DISCOUNT = 0.75;

    private static final double LEAST_UNSEEN = 0.05;

    /** People come back to their own words, names above all. */
    private static final double OWN_WORDS = 0.01;

    private static final int OWN_CHARACTERS = 2000;

    private record Follower(int word, double count) {}

    /** A word, or {@link Words#EDGE}, and its probability. */
    record Guess(String word, double p) {}

    private final String alphabet;
    private final String[] words;
    private final double[] shares;
    private final Map<String, Double> counts;
    private final Map<String, List<Follower>> followers = new HashMap<>();
    private final Spelling spelling;

    private Language(WordCounts source) {
        alphabet = source.alphabet();
        counts = source.counts();
        words = counts.keySet().stream()
                .map(phrase -> phrase.substring(phrase.lastIndexOf(' ') + 1))
                .distinct()
                .sorted()
                .toArray(String[]::new);
        double[] alone = Arrays.stream(words)
                .mapToDouble(word -> counts.getOrDefault(word, 0.0))
                .toArray();
        double total = Arrays.stream(alone).sum();
        shares = Rows.times(alone, 1 / total);
        counts.forEach((phrase, count) -> {
            int cut = phrase.lastIndexOf(' ');
            if (cut > 0) {
                followers
                        .computeIfAbsent(phrase.substring(0, cut), unused -> new ArrayList<>())
                        .add(new Follower(
                                Arrays.binarySearch(words, phrase.substring(cut + 1)),
                                count < 1 ? count : count - DISCOUNT));
            }
        });
        spelling = new Spelling(Arrays.asList(words), alphabet.length() + 2);
    }

    /** The built-in language. The first call reads it, so make that one away from the engine's thread. */
    static Language english() {
        return English.LANGUAGE;
    }

    /** A language from the content of a word list or of any text. */
    static Language of(String file) {
        return new Language(WordCounts.parse(file));
    }

    List<Symbol> letters() {
        return Symbol.characters(alphabet);
    }

    Spelling spelling() {
        return spelling;
    }

    String capitals(String text) {
        return Words.capitals(text, alphabet.contains("İ"));
    }

    /** The words that may follow a text and start as given. Over all beginnings, their probabilities add up to one. */
    List<Guess> after(String text, String beginning) {
        List<String> before = Words.of(Words.EDGE + text.substring(Math.max(0, text.length() - OWN_CHARACTERS)));
        double[] p = shares.clone();
        for (int length = 1; length < WordCounts.LONGEST_PHRASE && length <= before.size(); length++) {
            refine(p, String.join(" ", before.subList(before.size() - length, before.size())));
        }
        Map<String, Double> unlisted = new TreeMap<>();
        for (int i = 0; i < p.length; i++) {
            p[i] *= 1 - OWN_WORDS;
        }
        for (String own : before) {
            int index = Arrays.binarySearch(words, own);
            if (index >= 0) {
                p[index] += OWN_WORDS / before.size();
            } else if (own.startsWith(beginning)) {
                unlisted.merge(own, OWN_WORDS / before.size(), Double::sum);
            }
        }
        List<Guess> guesses = new ArrayList<>();
        unlisted.forEach((word, share) -> guesses.add(new Guess(word, share)));
        int first = Arrays.binarySearch(words, beginning);
        for (int i = first < 0 ? -first - 1 : first; i < words.length && words[i].startsWith(beginning); i++) {
            guesses.add(new Guess(words[i], p[i]));
        }
        return guesses;
    }

    /** p(word | context) = count(context, word) / count(context) + what is left * p(word | shorter context). */
    private void refine(double[] p, String context) {
        List<Follower> seen = followers.getOrDefault(context, List.of());
        double listed = seen.stream().mapToDouble(Follower::count).sum();
        if (listed > 0) {
            double total = Math.max(counts.getOrDefault(context, 0.0), listed / (1 - LEAST_UNSEEN));
            for (int i = 0; i < p.length; i++) {
                p[i] *= 1 - listed / total;
            }
            seen.forEach(follower -> p[follower.word()] += follower.count() / total);
        }
    }

    private static final class English {
        static final Language LANGUAGE = of(Text.decode(Text.resource(Language.class, "english.txt")));
    }
}
