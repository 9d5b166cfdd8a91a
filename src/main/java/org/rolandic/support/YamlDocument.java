package org.rolandic.support;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** The keys and values of a YAML text, with aliases and merges written out, since Jackson takes an alias for text. */
final class YamlDocument {
    private static final int MOST_NODES = 100_000;
    private static final int DEEPEST = 100;

    private static final String INVISIBLE = "[\\p{Z}\\p{Cf}&&[^ ]]";

    /** What word processors and web pages put in the place of a space, a quote, a hyphen or a colon. */
    private static final Pattern LOOKALIKE = Pattern.compile(INVISIBLE + "|[‘’“”„‐‑–—−\\uFF01-\\uFF5E]");

    /** Where a lookalike in unquoted text is surely meant as punctuation. */
    private static final Pattern MISPLACED =
            Pattern.compile("(?:^-?|[:,])" + INVISIBLE + "|" + INVISIBLE + "(?:$|#)|^[‘“„].*[’”“]$");

    private final String text;
    private final Object place;
    private final MappingNode root;
    private int nodes;

    YamlDocument(String text, Object place) {
        this.text = text;
        this.place = place;
        List<Node> documents = documents();
        if (documents.size() > 1) {
            throw problem(lineOf(documents.get(1)), "a second document begins. Remove the `---` before it");
        }
        Node whole = documents.isEmpty() ? mapping(List.of()) : expand(documents.get(0), 0);
        if (!(whole instanceof MappingNode keys)) {
            throw new InputException(place + ": expected lines of the form `key: value`" + lookalikeIn(lineOf(whole)));
        }
        root = keys;
    }

    private List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        try {
            new org.yaml.snakeyaml.Yaml().composeAll(new StringReader(text)).forEach(documents::add);
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            // A line that lacks its colon is often noticed only on the next.
            int suspect = line;
            while (suspect > 0 && lookalikeIn(suspect).isEmpty()) {
                suspect--;
            }
            String context = e.getContext() == null ? "" : e.getContext() + ", ";
            throw new InputException(
                    place + ", line " + line + ": not valid YAML (" + context + e.getProblem() + ")"
                            + (suspect > 0 ? lookalikeIn(suspect) : ""),
                    e);
        } catch (ReaderException e) {
            int line = (int) (text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))) + ".")
                    .lines()
                    .count();
            throw new InputException(place + ", line " + line + ": YAML does not allow " + name(e.getCodePoint()), e);
        } catch (YAMLException e) {
            throw new InputException(place + ": not valid YAML (" + e.getMessage() + ")", e);
        }
        documents.removeIf(YamlDocument::isNull);
        return documents;
    }

    private Node expand(Node node, int depth) {
        if (++nodes > MOST_NODES || depth > DEEPEST) {
            throw problem(lineOf(node), "an alias holds itself, or the aliases grow to too many values");
        }
        if (node instanceof ScalarNode scalar) {
            if (scalar.isPlain() && MISPLACED.matcher(scalar.getValue()).find()) {
                throw problem(lineOf(node), "'" + scalar.getValue() + "' would be misread");
            }
            return new ScalarNode(
                    node.getTag(), scalar.getValue(), node.getStartMark(), node.getEndMark(), scalar.getScalarStyle());
        } else if (node instanceof SequenceNode list) {
            List<Node> items = list.getValue().stream()
                    .map(item -> expand(item, depth + 1))
                    .collect(Collectors.toList());
            return new SequenceNode(Tag.SEQ, true, items, node.getStartMark(), null, DumperOptions.FlowStyle.BLOCK);
        }
        List<NodeTuple> entries = entries((MappingNode) node, depth + 1);
        return new MappingNode(Tag.MAP, true, entries, node.getStartMark(), null, DumperOptions.FlowStyle.BLOCK);
    }

    /** A mapping's own keys win over those that {@code <<} brings, and the earlier of those over the later. */
    private List<NodeTuple> entries(MappingNode mapping, int depth) {
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple entry : mapping.getValue()) {
            Node key = expand(entry.getKeyNode(), depth);
            Node value = expand(entry.getValueNode(), depth);
            if (key.getTag().equals(Tag.MERGE)) {
                merged.addAll(value instanceof SequenceNode several ? several.getValue() : List.of(value));
            } else if (entries.put(word(key), new NodeTuple(key, value)) != null) {
                throw problem(lineOf(key), "the key '" + word(key) + "' is given twice");
            }
        }
        for (Node source : merged) {
            if (!(source instanceof MappingNode keys)) {
                throw problem(lineOf(mapping), "`<<` takes `key: value` lines, or an alias of them");
            }
            keys.getValue().forEach(entry -> entries.putIfAbsent(word(entry.getKeyNode()), entry));
        }
        return new ArrayList<>(entries.values());
    }

    private String word(Node key) {
        if (key instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw problem(lineOf(key), "a key must be one piece of text");
    }

    private static MappingNode mapping(List<NodeTuple> entries) {
        return new MappingNode(Tag.MAP, entries, DumperOptions.FlowStyle.FLOW);
    }

    private static boolean isNull(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    boolean setsNothing() {
        return root.getValue().stream().map(NodeTuple::getValueNode).allMatch(YamlDocument::isNull);
    }

    String expanded() {
        StringWriter out = new StringWriter();
        new org.yaml.snakeyaml.Yaml().serialize(root, out);
        return out.toString();
    }

    /** The line that a path of keys and list indices leads to, or the last that it reaches. */
    int lineOf(List<Object> path) {
        Node node = root;
        int line = lineOf(root);
        for (Object step : path) {
            if (node instanceof SequenceNode list && step instanceof Integer index) {
                node = index < list.getValue().size() ? list.getValue().get(index) : node;
                line = lineOf(node);
            } else if (node instanceof MappingNode keys) {
                for (NodeTuple entry : keys.getValue()) {
                    if (word(entry.getKeyNode()).equals(step)) {
                        node = entry.getValueNode();
                        line = lineOf(entry.getKeyNode());
                    }
                }
            }
        }
        return line;
    }

    private static int lineOf(Node node) {
        return node.getStartMark() == null ? 1 : node.getStartMark().getLine() + 1;
    }

    InputException problem(int line, String what) {
        return new InputException(place + ", line " + line + ": " + what + lookalikeIn(line));
    }

    private String lookalikeIn(int line) {
        String content = text.lines().skip(line - 1L).findFirst().orElse("").replaceFirst("(^|\\s)#.*", "");
        Matcher found = LOOKALIKE.matcher(content);
        return found.find()
                ? ". Line " + line + " has " + name(content.codePointAt(found.start())) + " in column "
                        + (found.start() + 1) + ": delete it, or type the plain character in its place"
                : "";
    }

    private static String name(int character) {
        String name = Character.getName(character);
        return (name == null ? "a character" : "a " + name.toLowerCase(Locale.ROOT))
                + Text.format(" (U+%04X)", character);
    }
}
