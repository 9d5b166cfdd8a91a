package org.rolandic.bids;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.XdfParser;
import org.rolandic.stream.StreamHeader;

/** Takes folders and the names of computers out of markers and notes, as in the path of a stimulus's picture. */
final class Discretion {
    private static final String ROOT =
            "(?:file:/+(?:[A-Za-z]:)?|[A-Za-z]:[\\\\/]|\\\\\\\\(?=[\\\\\\w])|~[\\\\/]|/(?=[^/\\s\"]+/))";
    private static final Pattern FOLDERS =
            Pattern.compile("(?<![\\w/\\\\.])(?<!\\w:(?=//))" + ROOT + "(?:[^\"<>|*?,;:\\t\\n]*[\\\\/])?");
    private static final Pattern ADDRESS = Pattern.compile("(?<=://)[^/\\s\"]+");
    private static final Pattern OSC_EVENT = Pattern.compile("(?i)/(muse|marker)/[\\w/]+");

    private final Pattern hosts;

    Discretion(Set<String> hostNames) {
        String names = hostNames.stream()
                .flatMap(host -> Stream.of(host, host.matches("[\\d.]+") ? host : host.replaceFirst("\\..*", "")))
                .filter(host -> !host.isBlank())
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        hosts = Pattern.compile(names.isEmpty() ? "(?!)" : "(?i)(?<![\\p{L}\\d])(?:" + names + ")(?![\\p{L}\\d])");
    }

    /** Knows this computer, and those whose streams are in the file. */
    static Discretion of(Path file) {
        Set<String> hosts = Stream.of("HOSTNAME", "COMPUTERNAME")
                .map(System::getenv)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        if (Recordings.nameOf(file).matches("(?is).*\\.xdf(z|\\.gz)?")) {
            XdfParser.parse(file, new XdfParser.Visitor() {
                @Override
                public void stream(int id, StreamHeader header) {
                    hosts.add(header.host());
                }

                @Override
                public void numbers(int id, double time, double[] values) {}

                @Override
                public void texts(int id, double time, String[] values) {}
            });
        }
        return new Discretion(hosts);
    }

    String clean(String text) {
        if (OSC_EVENT.matcher(text).matches()) {
            return text;
        }
        String bare = ADDRESS.matcher(FOLDERS.matcher(text).replaceAll("")).replaceAll("host");
        return hosts.matcher(bare).replaceAll("host");
    }
}
