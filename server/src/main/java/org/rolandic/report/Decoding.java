package org.rolandic.report;

import java.util.List;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.P300Decoder;
import org.rolandic.features.FeatureSpec;

/** What a report says of a model, without its weights. */
record Decoding(String model, String method, List<String> classes, boolean openToEyes, boolean openToMuscle) {
    static final Decoding NONE = new Decoding("none", "none", List.of(), false, false);

    private static final double HIGHEST_SAFE_HERTZ = 45;

    static Decoding of(Model model) {
        FeatureSpec features = model.pipeline().features();
        return new Decoding(
                model.name(),
                model.pipeline().method(),
                model.classes(),
                features.openToEyes(),
                features.blocks().stream()
                        .flatMap(block -> block.bands().stream())
                        .anyMatch(band -> band.high() > HIGHEST_SAFE_HERTZ || band.low() >= 30));
    }

    boolean spells() {
        return method.equals(P300Decoder.NAME);
    }

    /** Such as "left / right". */
    String task() {
        return classes.isEmpty() ? "not decoded" : spells() ? "P300" : String.join(" / ", classes);
    }

    @Override
    public String toString() {
        return model.equals(method) ? model : model + " (" + method + ")";
    }
}
