package org.rolandic.cleaning;

import java.util.List;

/** A search for artefacts, done in pieces so that no sample waits long. */
interface Fit {
    /** Works for about as long as one sample of a stream at this rate can spare, and returns whether it is done. */
    default boolean advance(double rate) {
        return true;
    }

    List<Component> artefacts();
}
