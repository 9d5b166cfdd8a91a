package org.rolandic.paradigm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;
import org.rolandic.support.Yaml;

/**
 * The runs of a sitting, in order. Its JSON, with every default filled in, is part of a session's journal.
 *
 * @param version that of the file's format
 * @param seed fixes the order of the cues and the jitter; without one, each start draws its own
 */
public record Paradigm(@Nullable Integer version, @Nullable Long seed, List<Plan> runs) {
    public static final List<String> BUILT_IN = List.of(
            "cursor",
            "switch",
            "free",
            "speller",
            "baseline",
            "screen",
            "memory-arithmetic",
            "neurofeedback",
            "example-study");

    private static final int VERSION = 1;

    public Paradigm {
        InputException.require(
                version == null || version == VERSION,
                "it has format version " + version + ", and this Rolandic reads version " + VERSION
                        + ". Update Rolandic");
        version = VERSION;
        InputException.require(
                runs != null && !runs.isEmpty() && runs.stream().allMatch(Objects::nonNull),
                "a paradigm needs a list under `runs`, with a `task` in each");
        for (int r = 0; r < runs.size(); r++) {
            try {
                runs.get(r).check();
            } catch (InputException e) {
                throw e.in("run " + (r + 1));
            }
        }
    }

    public static Paradigm builtIn(String name) {
        return Yaml.parse(Text.decode(Text.resource(Paradigm.class, name + ".yaml")), name, Paradigm.class);
    }

    /** The paradigm with other settings: its seed, or a key of a run, which then holds in each run that has it. */
    public Paradigm with(ObjectNode settings) {
        ObjectNode tree = Json.MAPPER.valueToTree(this);
        for (Map.Entry<String, JsonNode> setting : settings.properties()) {
            String key = setting.getKey();
            List<JsonNode> holders = key.equals("seed")
                    ? List.of(tree)
                    : IntStream.range(0, runs.size())
                            .mapToObj(r -> tree.path("runs").get(r))
                            .filter(run -> run.has(key) && !key.equals("task"))
                            .toList();
            InputException.require(!holders.isEmpty(), "No run of this paradigm has the setting '" + key + "'");
            holders.forEach(holder -> ((ObjectNode) holder).set(key, setting.getValue()));
        }
        return Yaml.parse(tree.toString(), "The request", Paradigm.class);
    }
}
