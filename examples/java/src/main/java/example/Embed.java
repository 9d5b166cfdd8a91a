package example;

import java.util.List;
import java.util.Random;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.TrialResult;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;

/** Runs the engine inside another program. The signal is simulated: a 10 Hz rhythm that fades opposite the cued hand. */
public final class Embed {
    private static final int RATE = 250;

    private Embed() {}

    public static void main(String[] args) {
        Engine engine = new Engine(Model.builtIn("left-right"), Mapping.NONE, new Engine.Listener() {
            @Override
            public void trial(TrialResult trial) {
                System.out.println("cue " + trial.label() + ", predicted " + trial.predicted() + " " + trial.p());
            }
        });
        engine.connect(Layout.of("My amplifier", RATE, List.of("C3", "C4")));

        Random noise = new Random(1);
        Chunk chunk = new Chunk(2, 10);
        boolean left = false;
        for (int sample = 0; sample < 60 * RATE; sample++) {
            double time = (double) sample / RATE;
            if (sample % (5 * RATE) == 0) {
                left = !left;
                engine.mark(new Marker(time, left ? "left" : "right"));
            }
            double rhythm = 10 * Math.sin(2 * Math.PI * 10 * time);
            double c3 = rhythm * (left ? 1 : 0.4) + 5 * noise.nextGaussian();
            double c4 = rhythm * (left ? 0.4 : 1) + 5 * noise.nextGaussian();
            chunk.add(time, new double[] {c3, c4});
            if (chunk.full()) {
                engine.push(chunk);
                chunk.clear();
            }
        }
    }
}
