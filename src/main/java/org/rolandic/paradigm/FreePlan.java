package org.rolandic.paradigm;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Window;
import org.rolandic.support.InputException;

/** A cursor without cues, which learns no label. */
@JsonTypeName("free")
public final class FreePlan extends Plan {
    /** How long it lasts. Without a length, it goes on until it is stopped. */
    public @Nullable Double seconds;

    /** What the page draws: the targets, and the newest of so many decisions. */
    record Details(Map<String, Point> targets, @Nullable String decision, int decisions) {}

    @Override
    protected void check() {
        super.check();
        requireSeconds("seconds", requireNonNullElse(seconds, 1.0), 1);
        InputException.require(
                feedback == Feedback.ON, "a free cursor is nothing but feedback, so `feedback` must be on");
    }

    @Override
    protected Task task(Stage stage) {
        Targets targets = new Targets(stage.imageryModel().classes());
        return new Task() {
            private Details details = new Details(targets.named(), null, 0);
            private double left = requireNonNullElse(seconds, Double.POSITIVE_INFINITY);
            private double since;

            @Override
            public void begin() {
                since = stage.now();
                stage.wakeIn(left);
            }

            @Override
            public void interrupted() {
                left -= stage.now() - since;
            }

            @Override
            public void wake() {
                stage.finish();
            }

            @Override
            public void decision(Decision decision) {
                details = new Details(targets.named(), decision.label(), details.decisions() + 1);
            }

            @Override
            public Point cursor(Window window) {
                return targets.cursor(window::evidence);
            }

            @Override
            public View view() {
                return View.of("free", details);
            }
        };
    }
}
