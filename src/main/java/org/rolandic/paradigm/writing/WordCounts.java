package org.rolandic.paradigm.writing;

import java.text.Collator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rolandic.support.InputException;

/**
 * What a language file says.
 *
 * @param counts how often each word occurs, and each run of two or three words, joined by spaces
 */
record WordCounts(String alphabet, Map<String, Double> counts) {
    static final int LONGEST_PHRASE = 3;

    private static final int MOST_LETTERS = 80;
    private static final double RAREST_LETTER = 2e-5;
    private static final Pattern ALPHABET = Pattern.compile("(?i)#\\s*alphabet\\s*:(.*)");
    private static final Pattern COUNTED =
            Pattern.compile("(.{1,200}?)[\\s,;\"]++(\\d+(?:[.,]\\d+)?(?:E[-+]?\\d+)?)\"?");

    /** A file is a list if this share of its lines look like one, which leaves room for a heading. */
    private static final double MOSTLY = 0.8;

    /** Reads words with their counts, words alone with the commonest first, or running text. */
    static WordCounts parse(String file) {
        List<String> lines = new ArrayList<>();
        String declared = "";
        for (String line : Words.capitals(file, file.contains("ı"))
                .lines()
                .map(String::strip)
                .toList()) {
            Matcher alphabet = ALPHABET.matcher(line);
            if (alphabet.matches()) {
                declared = alphabet.group(1);
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                lines.add(line);
            }
        }
        Map<String, Double> counts = count(lines);
        String alphabet = declared.isBlank() ? lettersOf(counts) : distinctLetters(declared);
        int letters = alphabet.codePointCount(0, alphabet.length());
        InputException.require(
                letters <= MOST_LETTERS,
                "It has " + letters + " letters, and the board holds " + MOST_LETTERS
                        + ". Name those to use in a line like '# alphabet: ABC'");
        String allowed = alphabet + "' " + Words.EDGE;
        counts.keySet().removeIf(phrase -> phrase.codePoints().anyMatch(c -> allowed.indexOf(c) < 0));
        InputException.require(
                counts.keySet().stream()
                        .anyMatch(phrase -> Words.isLetter(phrase.codePointAt(0)) && !phrase.contains(" ")),
                declared.isBlank() ? "It holds no words" : "It holds no words in the alphabet " + alphabet);
        return new WordCounts(alphabet, counts);
    }

    private static Map<String, Double> count(List<String> lines) {
        Map<String, Double> counts = new HashMap<>();
        List<String> uncounted = new ArrayList<>();
        for (String line : lines) {
            if (!addCounted(line, counts)) {
                uncounted.add(line);
            }
        }
        if (!counts.isEmpty() && lines.size() - uncounted.size() >= MOSTLY * lines.size()) {
            // The first line may be a heading. Others are words that somebody added, such as names.
            uncounted.remove(lines.get(0));
            double usual = counts.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sorted()
                    .toArray()[counts.size() / 2];
            Words.of(String.join(" ", uncounted)).forEach(word -> counts.putIfAbsent(word, usual));
            return counts;
        }
        counts.clear();
        if (lines.stream().filter(line -> !line.contains(" ")).count() >= MOSTLY * lines.size()) {
            addRanked(Words.of(String.join(" ", lines)), counts);
        } else {
            addText(Words.of(Words.EDGE + String.join(" ", lines)), counts);
        }
        return counts;
    }

    private static boolean addCounted(String line, Map<String, Double> counts) {
        Matcher counted = COUNTED.matcher(line);
        if (!counted.matches()) {
            return false;
        }
        List<String> words = Words.of(counted.group(1));
        if (words.size() > LONGEST_PHRASE) {
            return false;
        }
        double count = Double.parseDouble(counted.group(2).replace(',', '.'));
        InputException.require(count < 1e18, "The count in '" + line + "' is too large");
        if (count > 0 && !words.isEmpty()) {
            counts.merge(String.join(" ", words), count, Double::sum);
        }
        return true;
    }

    /** Zipf's law stands in for the counts, unless the order is only that of a dictionary. */
    private static void addRanked(List<String> words, Map<String, Double> counts) {
        int rising = 0;
        for (int i = 1; i < words.size(); i++) {
            rising += words.get(i - 1).compareTo(words.get(i)) <= 0 ? 1 : 0;
        }
        boolean sorted = rising >= MOSTLY * words.size();
        for (int rank = 0; rank < words.size(); rank++) {
            counts.merge(words.get(rank), sorted ? 1 : 1.0 / (rank + 3), Double::sum);
        }
    }

    private static void addText(List<String> words, Map<String, Double> counts) {
        for (int end = 1; end <= words.size(); end++) {
            for (int start = Math.max(0, end - LONGEST_PHRASE); start < end; start++) {
                counts.merge(String.join(" ", words.subList(start, end)), 1.0, Double::sum);
            }
        }
    }

    /** The letters in use. A text in Latin letters gets all of A to Z, which names need. */
    private static String lettersOf(Map<String, Double> counts) {
        Map<String, Double> uses = new HashMap<>();
        counts.forEach((phrase, count) -> phrase.codePoints()
                .filter(c -> Words.isLetter(c) && !phrase.contains(" "))
                .forEach(c -> uses.merge(Character.toString(c), count, Double::sum)));
        double total = uses.values().stream().mapToDouble(Double::doubleValue).sum();
        Collator collator = Collator.getInstance(Locale.ROOT);
        Set<String> letters = new TreeSet<>((a, b) -> collator.equals(a, b) ? a.compareTo(b) : collator.compare(a, b));
        List<String> latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                .chars()
                .mapToObj(Character::toString)
                .toList();
        boolean isLatin =
                latin.stream().mapToDouble(c -> uses.getOrDefault(c, 0.0)).sum() > total / 2;
        uses.forEach((letter, count) -> {
            if (count >= RAREST_LETTER * total) {
                letters.add(letter);
            }
        });
        if (isLatin) {
            letters.addAll(latin);
        }
        return String.join("", letters);
    }

    private static String distinctLetters(String text) {
        return text.codePoints()
                .filter(Words::isLetter)
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
