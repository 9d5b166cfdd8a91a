package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The kinds of recording, in the order in which copies of one run are preferred. */
enum Format {
    XDF("XDF:.*", "xdfz?"),
    EDF("\\s*0\\s{7}.*|.BIOSEMI.*", "edf|bdf"),
    GDF("GDF .*", "gdf"),
    BRAINVISION("Brain ?Vision[^\\n]*Header.*", "vhdr"),
    BCI2000("(BCI2000V|HeaderLen)=.*", "dat"),
    FIF("\\x00{3}d\\x00{3}\\x1f.*", "fif"),
    EEGLAB("MATLAB \\d.*", "set"),
    TEXT("(?!)", "csv|tsv|txt");

    static final String NAMES = "XDF, EDF, BDF, GDF, BrainVision, BCI2000, EEGLAB, FIF or text";
    private static final int START_BYTES = 512;

    private final Pattern start;
    private final Pattern extensions;

    Format(String start, String extensions) {
        this.start = Pattern.compile(start, Pattern.DOTALL);
        this.extensions = Pattern.compile(extensions);
    }

    /** The format that a file's name suggests. Hidden files have none. */
    static Optional<Format> named(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.extensions.matcher(extension(file)).matches()
                        && !Recordings.nameOf(file).startsWith("."))
                .findFirst();
    }

    /** The format that a file's first bytes show, whatever it is called. */
    static Format of(FileInput in, Path file) throws IOException {
        String start = in.peek(START_BYTES);
        InputException.require(!start.isEmpty(), "the file is empty");
        Optional<Format> named = named(file);
        return Arrays.stream(values())
                .filter(format -> format.start.matcher(start).matches())
                // Text may begin as EDF does, with a zero and spaces.
                .filter(format -> format != EDF || !named.equals(Optional.of(TEXT)))
                .findFirst()
                .or(() -> named.filter(format -> format == BRAINVISION || format == TEXT))
                .or(() -> Optional.of(TEXT).filter(text -> mayBeText(file, start)))
                .orElseThrow(() -> new InputException("it does not begin as an " + NAMES
                        + " file does. For BrainVision give the .vhdr file, and for EEGLAB the .set file"));
    }

    private static boolean mayBeText(Path file, String start) {
        return named(file).orElse(BCI2000) == BCI2000
                && !List.of("vmrk", "eeg", "fdt").contains(extension(file))
                && Text.decode(start.getBytes(ISO_8859_1)).chars().noneMatch(c -> c < '\t');
    }

    /** In lower case, and without {@code .gz}. */
    static String extension(Path file) {
        return Recordings.nameOf(file)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.gz$", "")
                .replaceFirst("(?s)^[^.]*$|.*\\.", "");
    }

    /** The name without its extensions. */
    static String stem(Path file) {
        return Recordings.nameOf(file).replaceFirst("(?i)(\\.[a-z]+)(\\.gz)?$", "");
    }
}
