package org.rolandic.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.XdfParser;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;

/** Tells whose a recording is and of which day: a session says so, and any other file by its name and its folders. */
final class Whereabouts {
    static final String UNNAMED = "unnamed";

    private static final Pattern XDF = Pattern.compile("(?i).*\\.xdf(z|\\.gz)?");
    private static final Pattern BIDS_PERSON = Pattern.compile("(?:^|_)sub-([^_.]+)");
    private static final Pattern BIDS_DAY = Pattern.compile("(?:^|_)ses-([^_.]+)");
    private static final Pattern DATE = Pattern.compile("(\\d{4}-[01]\\d-[0-3]\\d)");
    private static final Pattern DAY_FOLDER =
            Pattern.compile("(?i)(day|ses|session|visit|week)[ _-]?\\d+|ses-.+|\\d{4}-[01]\\d-[0-3]\\d|20\\d{6}");

    private Whereabouts() {}

    /** The subject stands for the person wherever no session names one. */
    static StudyFile of(Path file, @Nullable String subject) {
        return begin(file).map(begin -> session(file, begin, subject)).orElseGet(() -> other(file, subject));
    }

    private static StudyFile session(Path file, JsonNode begin, @Nullable String subject) {
        Instant started;
        try {
            started = Instant.parse(begin.path("started").asText());
        } catch (DateTimeParseException e) {
            throw new InputException(file + ": its journal does not say when the session began", e);
        }
        // The file's name has the date where it was recorded, whatever zone this computer is in.
        String day = found(DATE, Recordings.nameOf(file))
                .orElse(LocalDate.ofInstant(started, ZoneId.systemDefault()).toString());
        return new StudyFile(
                file,
                begin.path("subject").asText(subject == null ? UNNAMED : subject),
                day,
                started,
                begin.path("version").asInt(),
                begin.path("simulated").asBoolean());
    }

    private static StudyFile other(Path file, @Nullable String subject) {
        String name = Recordings.nameOf(file);
        String day = found(BIDS_DAY, name).or(() -> found(DATE, name)).orElse("");
        Path folder = file.toAbsolutePath().normalize().getParent();
        for (; folder != null && folder.getFileName() != null; folder = folder.getParent()) {
            String own = Recordings.nameOf(folder);
            if (DAY_FOLDER.matcher(own).matches()) {
                day = day.isEmpty() ? own.replaceFirst("^ses-", "") : day;
            } else if (!own.equalsIgnoreCase("eeg")) {
                break;
            }
        }
        String home = folder == null || folder.getFileName() == null
                ? UNNAMED
                : Recordings.nameOf(folder).replaceFirst("^sub-(?=.)", "");
        return new StudyFile(
                file, subject == null ? found(BIDS_PERSON, name).orElse(home) : subject, day, null, 0, false);
    }

    private static Optional<String> found(Pattern pattern, String name) {
        Matcher match = pattern.matcher(name);
        return match.find() ? Optional.of(match.group(1)) : Optional.empty();
    }

    /** The first entry of a session's journal, which comes before any sample. */
    private static Optional<JsonNode> begin(Path file) {
        if (!XDF.matcher(Recordings.nameOf(file)).matches()) {
            return Optional.empty();
        }
        List<JsonNode> first = new ArrayList<>();
        SessionStreams streams = new SessionStreams(new SessionStreams.Listener() {
            @Override
            public void command(double time, JsonNode command, String model) {
                first.add(command);
            }
        });
        try {
            XdfParser.parse(file, new XdfParser.Visitor() {
                @Override
                public void stream(int id, StreamHeader header) {
                    streams.stream(id, header);
                }

                @Override
                public void numbers(int id, double time, double[] values) {
                    throw new Enough();
                }

                @Override
                public void texts(int id, double time, String[] values) {
                    streams.texts(id, time, values);
                    throw new Enough();
                }
            });
        } catch (Enough expected) {
            // The rest of the file is not needed yet.
        }
        return first.stream().findFirst();
    }

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
