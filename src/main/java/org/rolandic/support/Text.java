package org.rolandic.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as people and editors write it. */
public final class Text {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int MOST_LISTED = 24;

    /** Orders {@code run2} before {@code run10}. */
    public static final Comparator<String> NATURAL_ORDER = Comparator.<String, String>comparing(name -> DIGITS.matcher(
                            name.toLowerCase(Locale.ROOT))
                    .replaceAll(run -> "0".repeat(Math.max(0, 20 - run.group().length())) + run.group()))
            .thenComparing(Comparator.naturalOrder());

    private Text() {}

    public static String read(Path file) {
        try {
            return decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    /** Decodes UTF-8 and UTF-16, with or without a byte-order mark, and anything else as Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes, false));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The encoding of a text, or of its start, which may end inside a character. */
    public static Charset charsetOf(byte[] bytes, boolean startOnly) {
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        } else if (bytes.length >= 2 && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        return eightBit(bytes, startOnly);
    }

    public static String decodeEightBit(byte[] bytes) {
        return new String(bytes, eightBit(bytes, false));
    }

    private static Charset eightBit(byte[] bytes, boolean startOnly) {
        boolean malformed = UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), !startOnly)
                .isError();
        return malformed ? Charset.forName("windows-1252") : UTF_8;
    }

    /** Formats with a decimal point in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A number without trailing zeros: 160, 0.5. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** A list for a message, cut short when it is long. */
    public static String list(Collection<?> items) {
        if (items.isEmpty()) {
            return "none";
        }
        String shown = items.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > MOST_LISTED ? shown + " and " + (items.size() - MOST_LISTED) + " more" : shown;
    }

    /** Escapes text for XML and HTML, in elements and in attributes. */
    public static String escapeMarkup(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A short hash that tells contents apart. */
    public static String fingerprint(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, 6);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A file packed beside a class. */
    public static byte[] resource(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
