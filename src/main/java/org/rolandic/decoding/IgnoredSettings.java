package org.rolandic.decoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rolandic.features.Block;
import org.rolandic.features.Kind;

/** Finds what a pipeline file sets to no effect. */
final class IgnoredSettings {
    private IgnoredSettings() {}

    /** One sentence for each such setting. */
    static List<String> of(PipelineFile file, Method method, Pipeline pipeline) {
        Pipeline usual = method.pipeline();
        List<Block> blocks = pipeline.features().blocks();
        List<String> found = new ArrayList<>();
        Arrays.stream(Setting.values())
                .filter(setting -> !method.trainer().reads().contains(setting)
                        && !setting.of(pipeline).equals(setting.of(usual)))
                .forEach(setting -> found.add(pipeline.method() + " ignores `" + setting.key + "`"));
        if (pipeline.features().recentre() != usual.features().recentre()
                && blocks.stream().flatMap(block -> block.kinds().stream()).noneMatch(Kind::centred)) {
            found.add(pipeline.method() + " ignores `recentre`, because its features have no running centre");
        }
        if (blocks.stream()
                .anyMatch(block -> block.bands().size() > 1
                        && (block.kinds().contains(Kind.SLOW) || block.kinds().contains(Kind.SPECTRUM)))) {
            found.add("The kinds slow and spectrum read the first of `bands` and ignore the others");
        }
        List<PipelineFile.BlockFile> written = file.blocks() == null ? List.of() : file.blocks();
        if (file.bands() != null && written.stream().anyMatch(block -> block.bands() != null)) {
            found.add("A block's own `bands` are ignored, because the `bands` beside `blocks` replace them");
        }
        if (file.channels() != null
                && written.stream().anyMatch(block -> block.channels() != null || block.limit() > 0)) {
            found.add(
                    "A block's own `channels` and `limit` are ignored, because the `channels` beside `blocks` replace them");
        }
        boolean recordings = file.eyesClosed() != null || file.eyesOpen() != null;
        if (!file.namesAlpha() && (recordings || file.alphaPeak() != null)) {
            found.add("`alphaPeak`, `eyesClosed` and `eyesOpen` are ignored, because no band is `alpha`");
        } else if (recordings && file.alphaPeak() != null) {
            found.add("`eyesClosed` and `eyesOpen` are ignored, because `alphaPeak` is given");
        }
        return found;
    }
}
