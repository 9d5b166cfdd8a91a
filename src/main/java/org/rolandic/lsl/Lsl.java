package org.rolandic.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Loads liblsl: from a setting, from {@code PYLSL_LIB}, from the jar, from the system or from conda, in that order. */
public final class Lsl {
    private static final String ADVICE =
            " Install pip and run `mvn package` again, or install liblsl with conda or from"
                    + " https://github.com/sccn/liblsl/releases. PYLSL_LIB can name the library file.";

    private static @Nullable String origin;

    private Lsl() {}

    /**
     * Loads the library, once, and says where it came from.
     *
     * @param loopbackOnly whether to keep LSL on this computer, unless LSLAPICFG says otherwise
     */
    public static synchronized String load(@Nullable String setting, boolean loopbackOnly) {
        if (origin != null) {
            return origin;
        }
        InputException.require(Native.POINTER_SIZE == Long.BYTES, "LSL needs a 64-bit Java");
        String explicit = setting != null ? setting : System.getenv("PYLSL_LIB");
        List<String> failures = new ArrayList<>();
        for (String place : explicit == null || explicit.isBlank() ? usualPlaces() : List.of(explicit)) {
            try {
                NativeLibrary library = open(place);
                if (loopbackOnly && System.getenv("LSLAPICFG") == null) {
                    keepOnLoopback(library);
                }
                Native.register(LibLsl.class, library);
                int version = LibLsl.lsl_library_version();
                origin = "liblsl " + version / 100 + "." + version % 100 + " (" + place + ")";
                return origin;
            } catch (UnsatisfiedLinkError | IOException e) {
                failures.add(
                        place + ": " + InputException.reason(e).lines().limit(2).collect(Collectors.joining(" ")));
            }
        }
        throw new InputException("liblsl could not be loaded (" + String.join("; ", failures) + ")." + ADVICE);
    }

    private static List<String> usualPlaces() {
        List<String> places = new ArrayList<>(List.of("jar", "system"));
        places.addAll(LibraryPlaces.installed(System.getenv(), Path.of(System.getProperty("user.home"))));
        return places;
    }

    private static void keepOnLoopback(NativeLibrary library) throws IOException {
        try {
            library.getFunction("lsl_set_config_content").invokeVoid(new Object[] {
                new String(Text.resource(Lsl.class, "loopback.cfg"), UTF_8)
            });
        } catch (UnsatisfiedLinkError old) {
            throw new IOException("before version 1.17.7, only LSLAPICFG can keep it on this computer", old);
        }
    }

    public static synchronized boolean loaded() {
        return origin != null;
    }

    private static NativeLibrary open(String place) throws IOException {
        if (!place.equals("jar")) {
            return NativeLibrary.getInstance(place.equals("system") ? "lsl" : place);
        }
        String name = Platform.isWindows() ? "lsl.dll" : Platform.isMac() ? "liblsl.dylib" : "liblsl.so";
        if (!Platform.isMac() && !Platform.ARCH.equals("x86-64")) {
            throw new IOException("it has none for " + Platform.ARCH);
        }
        if (Lsl.class.getResource("native/" + name) == null) {
            throw new IOException("the build packed no " + name);
        }
        File file = Native.extractFromResourcePath("/org/rolandic/lsl/native/" + name, Lsl.class.getClassLoader());
        try {
            return NativeLibrary.getInstance(file.getAbsolutePath());
        } finally {
            // Windows refuses while the library is loaded; JNA then clears its temporary files at the next start.
            if (file.getName().startsWith("jna") && !file.delete()) {
                file.deleteOnExit();
            }
        }
    }

    /** LSL's clock, in seconds. */
    public static double now() {
        return LibLsl.lsl_local_clock();
    }

    /** The streams that answer within this time. They come without channel labels. */
    public static List<StreamHeader> list(double seconds) {
        try (Resolved found = new Resolved(seconds)) {
            return found.headers();
        }
    }

    static StreamHeader headerOf(long info) {
        return StreamHeader.parse(takeString(LibLsl.lsl_get_xml(info)));
    }

    /** Reads a string that liblsl allocated, and frees it. */
    static String takeString(long address) {
        if (address == 0) {
            return "";
        }
        Pointer string = new Pointer(address);
        String text = Text.decodeEightBit(string.getByteArray(0, (int) string.indexOf(0, (byte) 0)));
        LibLsl.lsl_destroy_string(address);
        return text;
    }

    static byte[] cString(String text) {
        return Native.toByteArray(text, UTF_8);
    }
}
