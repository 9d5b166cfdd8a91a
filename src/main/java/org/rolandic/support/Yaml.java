package org.rolandic.support;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Reads a settings file into a record, and names the line of whatever is wrong. */
public final class Yaml {

    private static final ObjectMapper MAPPER = YAMLMapper.builder()
            .enable(YAMLParser.Feature.PARSE_BOOLEAN_LIKE_WORDS_AS_STRINGS)
            .addHandler(new YesAndNo())
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            // A key without a value keeps its default.
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.SKIP, Nulls.SKIP))
            .build();

    private Yaml() {}

    /** An empty file keeps every default. */
    public static <T> T read(Path file, Class<T> type) {
        return parse(Text.read(file), file, type);
    }

    /** For a file that would be pointless empty, and is then more likely the wrong one or not yet saved. */
    public static <T> T readNonEmpty(Path file, Class<T> type) {
        YamlDocument document = new YamlDocument(Text.read(file), file);
        InputException.require(
                !document.setsNothing(), file + " is empty: it sets nothing. Write lines of the form `key: value`");
        return bind(document, type);
    }

    /** The place names the text in messages. */
    public static <T> T parse(String text, Object place, Class<T> type) {
        return bind(new YamlDocument(text, place), type);
    }

    private static <T> T bind(YamlDocument document, Class<T> type) {
        try {
            return MAPPER.readValue(document.expanded(), type);
        } catch (JsonMappingException e) {
            List<Object> path = e.getPath().stream()
                    .map(step ->
                            step.getFieldName() == null ? (Object) Math.max(0, step.getIndex()) : step.getFieldName())
                    .toList();
            throw document.problem(document.lineOf(path), explain(e));
        } catch (JsonProcessingException e) {
            String key = e.getProcessor() instanceof JsonParser parser
                    ? parser.getParsingContext().pathAsPointer().toString()
                    : "";
            List<Object> path = Arrays.stream(key.split("/"))
                    .map(step -> step.matches("\\d{1,9}") ? (Object) Integer.valueOf(step) : step)
                    .toList();
            throw document.problem(document.lineOf(path), e.getOriginalMessage());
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
        if (problem instanceof InvalidTypeIdException kind) {
            return explainKind(kind);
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

    private static String explainKind(InvalidTypeIdException problem) {
        Class<?> base = problem.getBaseType().getRawClass();
        JsonTypeInfo info = base.getAnnotation(JsonTypeInfo.class);
        String key = "'" + (info == null ? "type" : info.property()) + "'";
        SerializationConfig config = MAPPER.getSerializationConfig();
        List<String> known = MAPPER
                .getSubtypeResolver()
                .collectAndResolveSubtypesByClass(
                        config, config.introspectClassAnnotations(base).getClassInfo())
                .stream()
                .map(NamedType::getName)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        return problem.getTypeId() == null
                ? key + " is missing. It takes one of " + Text.list(known)
                : key + " takes one of " + Text.list(known) + ", not '" + problem.getTypeId() + "'";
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

    /** Words such as `on` stay words, except where true or false belongs. */
    private static final class YesAndNo extends DeserializationProblemHandler {
        @Override
        public Object handleWeirdStringValue(DeserializationContext context, Class<?> type, String word, String why) {
            boolean yes = word.matches("(?i)y|yes|on");
            return (type == boolean.class || type == Boolean.class) && (yes || word.matches("(?i)n|no|off"))
                    ? (Object) yes
                    : NOT_HANDLED;
        }
    }
}
