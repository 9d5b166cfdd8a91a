package org.rolandic.paradigm;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Set;
import org.rolandic.signal.Band;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Cued trials in which the cursor shows a band's power against the session's baseline. */
@JsonTypeName("neurofeedback")
public final class NeurofeedbackPlan extends CuedPlan {
    private static final double LONGEST_SMOOTHING_SECONDS = 8;

    public Band band = new Band(1, 5);
    public List<String> channels = List.of("Pz", "P1", "P2", "POz", "CPz");
    public double smoothSeconds = 5;
    public double baselineSeconds = 60;

    @Override
    protected void check() {
        super.check();
        InputException.require(!channels.isEmpty(), "`channels` names none");
        InputException.require(
                smoothSeconds >= 1 && smoothSeconds <= LONGEST_SMOOTHING_SECONDS,
                "smoothSeconds must be from 1 to " + Text.number(LONGEST_SMOOTHING_SECONDS) + ", not "
                        + Text.number(smoothSeconds));
        requireSeconds("baselineSeconds", baselineSeconds, 2 * smoothSeconds);
    }

    @Override
    Steering steering(Stage stage, Targets targets) {
        InputException.require(
                targets.named().keySet().equals(Set.of(BandSteering.UP, BandSteering.DOWN)),
                "Neurofeedback needs `classes: [up, down]`, not "
                        + Text.list(targets.named().keySet()));
        return new BandSteering(this, stage);
    }
}
