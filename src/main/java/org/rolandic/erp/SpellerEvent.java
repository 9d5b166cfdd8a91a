package org.rolandic.erp;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Cueing;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/** What a stimulus program tells, as the JSON text of a marker. */
public sealed interface SpellerEvent {
    int MOST_SYMBOLS = 500;

    /** The marker's text. */
    String json();

    /**
     * A selection begins.
     *
     * @param target the symbol that the person was asked for, in copy spelling
     * @param prior a weight for each symbol, such as a language model gives; empty for none
     */
    record Start(List<String> symbols, @Nullable String target, double[] prior) implements SpellerEvent {
        /** No prior rules a symbol out, so that the person can always choose it. */
        private static final double EVEN_SHARE = 0.01;

        public Start {
            InputException.require(
                    symbols.size() >= 2 && symbols.size() <= MOST_SYMBOLS,
                    "it needs from 2 to " + MOST_SYMBOLS + " symbols, not " + symbols.size());
            InputException.require(Set.copyOf(symbols).size() == symbols.size(), "its symbols are not distinct");
            InputException.require(
                    target == null || symbols.contains(target), "its target '" + target + "' is none of its symbols");
            InputException.require(
                    prior.length == 0 || (prior.length == symbols.size() && areWeights(prior)),
                    "its prior must give the symbols weights of 0 or more, and not all 0");
        }

        public Start(List<String> symbols, @Nullable String target) {
            this(symbols, target, new double[0]);
        }

        private static boolean areWeights(double[] prior) {
            double sum = Arrays.stream(prior).sum();
            return sum >= Double.MIN_NORMAL
                    && Double.isFinite(sum)
                    && Arrays.stream(prior).allMatch(weight -> weight >= 0);
        }

        /** Each symbol's probability before any flash. */
        double[] chances() {
            double[] chances = Rows.filled(symbols.size(), (prior.length == 0 ? 1 : EVEN_SHARE) / symbols.size());
            if (prior.length > 0) {
                Rows.addScaled(chances, (1 - EVEN_SHARE) / Arrays.stream(prior).sum(), prior);
            }
            return chances;
        }

        @Override
        public String json() {
            ObjectNode json = object("selection.start").putPOJO("symbols", symbols);
            if (target != null) {
                json.put("target", target);
            }
            if (prior.length > 0) {
                json.putPOJO("prior", prior);
            }
            return Json.text(json);
        }
    }

    /** These symbols light up. */
    record Flash(List<String> symbols) implements SpellerEvent {
        @Override
        public String json() {
            return Json.text(object("flash").putPOJO("symbols", symbols));
        }
    }

    /** No more flashes will come. */
    record End() implements SpellerEvent {
        @Override
        public String json() {
            return Json.text(object("selection.end"));
        }
    }

    /**
     * The event in a marker's text, or none if it is some other marker.
     *
     * @throws InputException if it has a speller's type and is malformed
     */
    static Optional<SpellerEvent> parse(String marker) {
        if (Cueing.spellerType(marker) == null) {
            return Optional.empty();
        }
        JsonNode json;
        try {
            json = Json.MAPPER.readTree(marker);
        } catch (JsonProcessingException e) {
            throw new InputException("it is not whole JSON", e);
        }
        return switch (json.path("type").asText()) {
            case "selection.start" -> Optional.of(start(json));
            case "flash" -> Optional.of(new Flash(symbols(json)));
            case "selection.end" -> Optional.of(new End());
            default -> Optional.empty();
        };
    }

    private static Start start(JsonNode json) {
        List<String> symbols = symbols(json);
        return new Start(
                symbols,
                json.hasNonNull("target") ? symbol(json.get("target")) : null,
                json.hasNonNull("prior") ? prior(json.get("prior"), symbols) : new double[0]);
    }

    private static List<String> symbols(JsonNode json) {
        InputException.require(json.path("symbols").isArray(), "it needs a list of symbols");
        List<String> symbols = new ArrayList<>();
        json.get("symbols").forEach(symbol -> symbols.add(symbol(symbol)));
        return symbols;
    }

    private static String symbol(JsonNode json) {
        InputException.require(json.isTextual() || json.isIntegralNumber(), "a symbol must be a text");
        return json.asText();
    }

    private static double[] prior(JsonNode json, List<String> symbols) {
        List<String> unknown = new ArrayList<>();
        json.fieldNames().forEachRemaining(unknown::add);
        unknown.removeAll(symbols);
        InputException.require(
                unknown.isEmpty(), "its prior names " + Text.list(unknown) + ", which it does not offer");
        double[] prior = new double[json.isArray() ? json.size() : symbols.size()];
        Arrays.setAll(prior, s -> {
            JsonNode weight = json.isArray() ? json.get(s) : json.path(symbols.get(s));
            return weight.isNumber() || weight.isMissingNode() ? weight.asDouble() : Double.NaN;
        });
        return prior;
    }

    private static ObjectNode object(String type) {
        return Json.MAPPER.createObjectNode().put("type", type);
    }
}
