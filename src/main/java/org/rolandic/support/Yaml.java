package org.rolandic.support;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Reads a settings file into a record, and names the line of whatever is wrong. */
public final class Yaml {

    private static final ObjectMapper MAPPER = YAMLMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            // A key without a value keeps its default.
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.SKIP, Nulls.SKIP))
            .build();

    private Yaml() {}

    public static <T> T read(Path file, Class<T> type) {
        String text = Text.read(file);
        try {
            JsonNode tree = MAPPER.readTree(text);
            boolean empty = tree.isMissingNode() || tree.isNull();
            InputException.require(empty || tree.isObject(), file + ": expected lines of the form `key: value`");
            return MAPPER.readValue(empty ? "{}" : text, type);
        } catch (JsonMappingException e) {
            throw new InputException(file + ", line " + lineOf(text, e) + ": " + explain(e), e);
        } catch (JsonProcessingException e) {
            String problem = e.getOriginalMessage()
                    .lines()
                    .filter(line -> !line.startsWith(" ") && !line.isBlank())
                    .collect(Collectors.joining(", "));
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw new InputException(file + ", line " + line + ": not valid YAML (" + problem + ")", e);
        }
    }

    private static String explain(JsonMappingException problem) {
        if (problem instanceof UnrecognizedPropertyException unknown) {
            List<String> known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList();
            return "unknown key '" + unknown.getPropertyName() + "'. Known keys: " + String.join(", ", known);
        }
        if (problem.getCause() instanceof InputException cause) {
            return InputException.reason(cause);
        }
        String key = problem.getPath().stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .reduce("the file", (outer, inner) -> "'" + inner + "'");
        if (problem instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            String found = problem instanceof InvalidFormatException format ? ", not '" + format.getValue() + "'" : "";
            return key + " takes " + describe(mismatch.getTargetType()) + found;
        }
        return key + " cannot be read: " + problem.getOriginalMessage();
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Text.list(List.of(type.getEnumConstants())).toLowerCase(Locale.ROOT);
        }
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "long" -> "a whole number";
            case "double" -> "a number";
            case "boolean" -> "true or false";
            case "string" -> "one piece of text";
            default -> type.isArray() || Collection.class.isAssignableFrom(type) ? "a list" : "`key: value` lines";
        };
    }

    /** Jackson reports where a record ends, not where its key stands, so the key is looked up by its path. */
    private static int lineOf(String text, JsonMappingException problem) {
        JsonPointer target = JsonPointer.empty();
        for (JsonMappingException.Reference step : problem.getPath()) {
            target = step.getFieldName() == null
                    ? target.appendIndex(Math.max(0, step.getIndex()))
                    : target.appendProperty(step.getFieldName());
        }
        try (JsonParser parser = MAPPER.createParser(text)) {
            while (parser.nextToken() != null) {
                if (parser.getParsingContext().pathAsPointer().equals(target)) {
                    return parser.currentTokenLocation().getLineNr();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return problem.getLocation() == null ? 1 : problem.getLocation().getLineNr();
    }
}
