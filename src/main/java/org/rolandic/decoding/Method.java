package org.rolandic.decoding;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.support.InputException;

/** A way to decode: its usual pipeline, and how it is trained. */
public record Method(Pipeline pipeline, Trainer trainer) {
    public interface Trainer {
        /** Learns from one list of trials per task. The tasks may be none. */
        Decoder train(Pipeline pipeline, int classes, List<List<Trial>> tasks);

        default Set<Setting> reads() {
            return Set.of(Setting.FORGET);
        }
    }

    /** A method with the usual trial settings. */
    public static Method of(String name, FeatureSpec features, Trainer trainer) {
        return new Method(Pipeline.of(name, Pipeline.Trials.AUTO, features), trainer);
    }

    /** Refuses features that the method cannot read. */
    void check(Pipeline other) {
        List<Block> usual = pipeline.features().blocks();
        List<Block> given = other.features().blocks();
        String name = pipeline.method();
        if (name.endsWith("-fd")) {
            InputException.require(
                    given.size() == 1
                            && given.get(0).bearsAbsence()
                            && !given.get(0).kinds().contains(Kind.TANGENT),
                    name + " takes one block of am, fm or power");
        } else if (usual.get(0).bearsAbsence()) {
            InputException.require(
                    given.stream().allMatch(Block::bearsAbsence), name + " takes the kinds am, fm, power and tangent");
        } else {
            List<List<Kind>> kinds = usual.stream().map(Block::kinds).toList();
            InputException.require(
                    kinds.equals(given.stream().map(Block::kinds).toList()),
                    name + " takes blocks of the kinds " + kinds.toString().toLowerCase(Locale.ROOT));
            InputException.require(
                    usual.get(0).bands().size() > 1 || given.get(0).bands().size() == 1, name + " takes one band");
            InputException.require(
                    given.stream()
                                    .map(block -> List.of(block.channels(), block.limit()))
                                    .distinct()
                                    .count()
                            == 1,
                    name + " takes the same channels in each block");
        }
    }
}
