package org.rolandic.study;

import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.Recordings;

/**
 * A recording that was found but not yet read.
 *
 * @param person whom it begins with; a session of format 1 may go on with others
 * @param day a date such as {@code 2026-03-01}, a name such as "day2", or empty where nothing tells it
 * @param started when the session began, or null for a recording that Rolandic did not make
 * @param format the version of a session's format
 */
public record StudyFile(
        Path path, String person, String day, @Nullable Instant started, int format, boolean simulated) {
    public boolean session() {
        return started != null;
    }

    /** Its size, as a measure of the work that it is. */
    public long bytes() {
        return Math.max(1, path.toFile().length());
    }

    /** The file's name, without its folders. */
    public String name() {
        return Recordings.nameOf(path);
    }
}
