package org.rolandic.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Window;
import org.rolandic.support.Json;

/** Writes the one frequent message straight from a window, with the names escaped once per model. */
final class ProbabilitiesJson {
    private final StringBuilder text = new StringBuilder();
    private @Nullable Model model;
    private String name = "";
    private String[] keys = {};

    byte[] encode(Window window, long seq, long sample) {
        if (window.model() != model) {
            model = window.model();
            name = Json.text(window.model().name());
            keys = window.model().classes().stream()
                    .map(label -> Json.text(label) + ":")
                    .toArray(String[]::new);
        }
        text.setLength(0);
        text.append("{\"type\":\"probabilities\",\"seq\":")
                .append(seq)
                .append(",\"sample\":")
                .append(sample)
                .append(",\"time\":")
                .append(number(window.time()))
                .append(",\"model\":")
                .append(name)
                .append(",\"p\":");
        for (int k = 0; k < keys.length; k++) {
            text.append(k == 0 ? '{' : ',').append(keys[k]).append(number(window.probability(k)));
        }
        text.append("},\"evidence\":");
        for (int k = 0; k < keys.length; k++) {
            text.append(k == 0 ? '{' : ',').append(keys[k]).append(number(window.evidence(k)));
        }
        text.append("},\"control\":")
                .append(number(window.control()))
                .append(",\"quality\":")
                .append(window.quality().equals("ok") ? "\"ok\"" : Json.text(window.quality()))
                .append('}');
        return text.toString().getBytes(UTF_8);
    }

    /** Jackson's way is several times quicker than that of Java 17. */
    private static String number(double value) {
        return NumberOutput.toString(value, true);
    }
}
