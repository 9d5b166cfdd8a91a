package org.rolandic.paradigm;

import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Selection;
import org.rolandic.engine.SelectionBeliefs;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;

/**
 * The state machine of one run. It acts through its {@link Stage}, and takes time and chance from nowhere else, so that
 * a replay repeats it.
 */
public interface Task {
    /** Begins a trial afresh: at the start, and after each {@link #interrupted}. */
    void begin();

    /** The run is paused or stopped. The stage has made the open trial void, and has dropped the alarm. */
    default void interrupted() {}

    /** The time that it gave to {@link Stage#wakeIn} has come. */
    void wake();

    /** The trial that it cued has ended. */
    default void trial(TrialResult trial) {}

    default void decision(Decision decision) {}

    default void selection(Selection selection) {}

    default void beliefs(SelectionBeliefs beliefs) {}

    /** The engine has given up the open selection. */
    default void selectionVoided(String why) {}

    /** A page has drawn something that the task numbered with {@link Stage#newId}, and dropped so many frames. */
    default void drawn(long id, double time, int dropped) {}

    /** Where the cursor is after a window, or null for none. It is called in mid-chunk, and must not act on the stage. */
    default @Nullable Point cursor(Window window) {
        return null;
    }

    /** What a person who follows the task imagines or attends to now, for the simulated subject. */
    default @Nullable String intent() {
        return view().cue();
    }

    View view();
}
