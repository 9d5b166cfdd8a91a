package org.rolandic.paradigm;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;

/** An unbroken stretch of rest. After a pause it starts again. */
@JsonTypeName("baseline")
public final class BaselinePlan extends Plan {
    public double seconds = 60;

    @Override
    protected void check() {
        super.check();
        requireSeconds("seconds", seconds, 1);
    }

    @Override
    protected Task task(Stage stage) {
        return new Task() {
            @Override
            public void begin() {
                stage.wakeIn(seconds);
            }

            @Override
            public void wake() {
                stage.finish();
            }

            @Override
            public View view() {
                return View.of("rest", Map.of("seconds", seconds));
            }
        };
    }
}
