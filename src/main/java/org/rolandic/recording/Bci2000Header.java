package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rolandic.support.InputException;

/** The text at the start of a BCI2000 file: the sizes, the states and the parameters. */
record Bci2000Header(
        int channels, int stateBytes, ValueType type, List<State> states, Map<String, String> parameterLines) {
    private static final int FIRST_LINE_BYTES = 256;
    private static final int MOST_FIELDS = 1 << 16;
    private static final Pattern STATE = Pattern.compile("(\\S+)\\s+(\\d{1,2})\\s+\\S+\\s+(\\d{1,6})\\s+([0-7])\\s*");
    private static final Pattern PARAMETER = Pattern.compile("(?s)\\S+\\s+\\S+\\s+([^\\s=]+)=(.*)");

    /** A run of bits in the state vector, lowest first. */
    record State(String name, int bits, int firstByte, int firstBit) {
        int bytes() {
            return (firstBit + bits + 7) / 8;
        }
    }

    static Bci2000Header read(FileInput in) throws IOException {
        String first = in.peek(FIRST_LINE_BYTES).lines().findFirst().orElse("");
        int channels = size(first, "SourceCh");
        int stateBytes = size(first, "StatevectorLen(?:gth)?");
        InputException.require(
                channels > 0 && channels <= MOST_FIELDS && stateBytes <= MOST_FIELDS,
                "its header claims " + channels + " channels and " + stateBytes + " bytes of states");
        String text = new String(in.header(size(first, "HeaderLen")).array(), ISO_8859_1);
        InputException.require(text.endsWith("\n"), "its header does not end where its HeaderLen says");
        List<State> states = new ArrayList<>();
        Map<String, String> parameters = new HashMap<>();
        boolean inStates = true;
        for (String line : text.lines().skip(1).filter(line -> !line.isBlank()).toList()) {
            Matcher parameter = PARAMETER.matcher(line);
            if (line.startsWith("[")) {
                inStates = line.contains("State");
            } else if (inStates) {
                states.add(state(line, stateBytes));
            } else if (parameter.matches()) {
                parameters.put(parameter.group(1).toLowerCase(Locale.ROOT), parameter.group(2));
            }
        }
        return new Bci2000Header(channels, stateBytes, type(first), states, parameters);
    }

    private static State state(String line, int stateBytes) {
        Matcher parts = STATE.matcher(line);
        InputException.require(parts.matches(), "its header has a damaged line among its states");
        State state = new State(
                parts.group(1),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                Integer.parseInt(parts.group(4)));
        InputException.require(
                state.firstByte() + state.bytes() <= stateBytes,
                "its state " + state.name() + " lies outside the state vector");
        return state;
    }

    private static int size(String line, String key) {
        Matcher value = Pattern.compile("(?i)" + key + "=\\s*(\\d{1,9})\\b").matcher(line);
        InputException.require(value.find(), "its first line lacks " + key.replaceFirst("\\(.*", ""));
        return Integer.parseInt(value.group(1));
    }

    private static ValueType type(String line) {
        Matcher format = Pattern.compile("DataFormat=\\s*(\\S*)").matcher(line);
        return switch (format.find() ? format.group(1) : "int16") {
            case "int16" -> ValueType.INT16;
            case "int32" -> ValueType.INT32;
            case "float32" -> ValueType.FLOAT32;
            default -> throw new InputException("the data format '" + format.group(1) + "' is not supported");
        };
    }

    boolean has(String parameter) {
        return parameterLines.containsKey(parameter.toLowerCase(Locale.ROOT));
    }

    Bci2000Parameter parameter(String name) {
        String line = parameterLines.get(name.toLowerCase(Locale.ROOT));
        if (line == null) {
            throw new InputException("its header lacks the parameter " + name);
        }
        return new Bci2000Parameter(name, line);
    }
}
