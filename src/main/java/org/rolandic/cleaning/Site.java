package org.rolandic.cleaning;

import java.util.function.Predicate;
import org.rolandic.stream.Electrode;

/** A channel that cleaning reads: an EEG electrode, or an EOG channel. */
public record Site(String name, boolean eog) {
    private boolean is(Predicate<Electrode> test) {
        return Electrode.of(name).filter(test).isPresent();
    }

    /** EOG, the Fp and AF rows, and F7 and F8. */
    boolean atEyes() {
        return eog || is(place -> place.row() >= 3 || (place.row() == 2 && Math.abs(place.column()) >= 4));
    }

    boolean frontal() {
        return eog || is(Electrode::nearEyes);
    }

    /** Over the muscles of the forehead, the jaw or the neck. */
    boolean atRim() {
        return is(place -> Math.abs(place.row()) >= 3 || Math.abs(place.column()) >= 4);
    }
}
