package org.rolandic.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.api.Settings;
import org.rolandic.evaluation.Folder;
import org.rolandic.recording.Recording;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that takes EEG in. */
final class MappingOptions {
    @Option(
            names = "--events",
            split = ",",
            paramLabel = "MARKER=CLASS",
            description = "The markers that cue trials, such as T1=left,T2=right.")
    List<String> events = new ArrayList<>();

    @Option(
            names = "--channels",
            split = ",",
            paramLabel = "NAME",
            description = "Names the first channels by position, and drops the rest.")
    List<String> channels = new ArrayList<>();

    @Option(
            names = "--pick",
            split = ",",
            paramLabel = "NAME",
            description = "Uses only the channels with these names.")
    List<String> pick = new ArrayList<>();

    @Option(
            names = "--trigger",
            paramLabel = "CHANNEL",
            description = "A channel whose steps are markers, by name or by number from 1.")
    @Nullable
    String trigger;

    @Option(
            names = "--trigger-mask",
            paramLabel = "N",
            converter = Bits.class,
            description = "The bits of a trigger that hold its code, such as 255 or 0xFF.")
    @Nullable
    Long triggerMask;

    @Option(names = "--rate", paramLabel = "HZ", description = "The true rate, where the declared one is wrong.")
    @Nullable
    Double rate;

    @Option(
            names = "--stream",
            paramLabel = "NAME",
            description = "The EEG stream, on LSL or in an XDF file: NAME, NAME@HOST or NAME@SOURCE_ID.")
    @Nullable
    String stream;

    @Option(
            names = "--markers",
            paramLabel = "NAME",
            description =
                    "The marker stream, named likewise; NAME:COLUMN for one of its columns. Without a name, the one whose markers cue.")
    @Nullable
    String markers;

    static final class Bits implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            if (!text.matches("\\d{1,18}|0[xX]\\p{XDigit}{1,15}")) {
                throw new TypeConversionException("'" + text + "' is no whole number such as 255 or 0xFF");
            }
            return text.matches("\\d+") ? Long.valueOf(text) : Long.decode(text);
        }
    }

    /** Overrides the settings with the options that were given. */
    Settings over(Settings settings) {
        Map<String, String> classes = new LinkedHashMap<>();
        for (String event : events) {
            int sign = event.lastIndexOf('=');
            InputException.require(
                    sign > 0, "--events takes MARKER=CLASS, such as T1=left,T2=right, not '" + event + "'");
            InputException.require(
                    classes.put(event.substring(0, sign), event.substring(sign + 1)) == null,
                    "--events names the marker " + event.substring(0, sign) + " twice");
        }
        settings.events = events.isEmpty() ? settings.events : classes;
        settings.channels = channels.isEmpty() ? settings.channels : channels;
        settings.pick = pick.isEmpty() ? settings.pick : pick;
        settings.trigger = trigger == null ? settings.trigger : trigger;
        settings.rate = rate == null ? settings.rate : rate;
        settings.stream = stream == null ? settings.stream : stream;
        settings.markers = markers == null ? settings.markers : markers;
        settings.triggerMask = triggerMask == null ? settings.triggerMask : triggerMask;
        return settings;
    }

    Mapping mapping() {
        return over(new Settings()).mapping();
    }

    List<Folder> folders(List<Path> paths) {
        Set<Path> seen = new HashSet<>();
        paths.forEach(
                path -> InputException.require(seen.add(path.toAbsolutePath().normalize()), path + " is given twice"));
        return paths.stream()
                .map(path -> Folder.of(path, mapping(), stream, MappingOptions::warn))
                .toList();
    }

    /** The runs of some files, with their warnings on standard error. */
    List<Recording> runs(List<Path> files) {
        return files.stream()
                .map(Folder.reader(stream, mapping(), MappingOptions::warn))
                .flatMap(List::stream)
                .toList();
    }

    static void warn(String warning) {
        System.err.println("Warning: " + warning);
    }
}
