package org.rolandic.paradigm;

import com.fasterxml.jackson.annotation.JsonTypeName;

/** Cued trials in which the cursor shows the decoder's evidence. */
@JsonTypeName("cursor")
public final class CursorPlan extends CuedPlan {
    @Override
    Steering steering(Stage stage, Targets targets) {
        return Steering.byDecoder(targets);
    }
}
