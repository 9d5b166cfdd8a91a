package org.rolandic.support;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something that the user can mend. The message says what was found and what to do, and is shown as it is. */
@Stable
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    @Internal
    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException(message);
        }
    }

    /** Explains a failed file operation, such as {@code of("read", path, e)}. */
    @Internal
    public static InputException of(String verb, Path path, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            reason = "a file is in the way";
        } else if (cause instanceof FileSystemException problem && problem.getReason() != null) {
            reason = problem.getReason();
        } else {
            reason = reason(cause);
        }
        return new InputException("Cannot " + verb + " " + path + ": " + reason, cause);
    }

    @Internal
    public static String reason(Throwable problem) {
        return requireNonNullElse(problem.getMessage(), problem.getClass().getSimpleName());
    }

    /** The same problem, placed in a file, a stream or a model. */
    @Internal
    public InputException in(Object place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
