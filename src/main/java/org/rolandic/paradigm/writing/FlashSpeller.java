package org.rolandic.paradigm.writing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Selection;
import org.rolandic.engine.SelectionBeliefs;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.paradigm.Stage;
import org.rolandic.paradigm.View;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Marker;

/**
 * The P300 speller. It sets the time of each flash ahead, so that all screens flash together, and the decoder hears of
 * a flash only once a page has said when it drew it.
 */
final class FlashSpeller extends Speller {
    private static final double AHEAD_SECONDS = 0.35;

    /** A flash that no page has reported this long after its time was not shown. */
    private static final double REPORT_SECONDS = 1;

    private static final double MOST_EARLY_SECONDS = 0.1;
    private static final double ANSWER_SECONDS = 5;

    /** The language may not be so sure of a symbol that a little noise types it. */
    private static final double MOST_PRIOR = 0.5;

    /** A pause flashes only the last few symbols, one at a time. */
    private static final int SYMBOLS_IN_PAUSE = 8;

    /** {@code time} is when it is due, on the server's clock. */
    record Flash(long id, double time, List<String> symbols) {}

    /**
     * @param flashes those that are still to be drawn
     * @param seconds how long each stays lit
     * @param dropped the frames that the page has dropped while flashing
     * @param missed the flashes that it did not draw in time
     */
    record Flashing(List<Flash> flashes, double seconds, int dropped, int missed) {}

    private final Deque<Flash> planned = new ArrayDeque<>();
    private List<String> symbols = List.of();
    private double[] beliefs = new double[0];
    private FlashPlanner planner;
    private double nextOnset;
    private double lastOnset;
    private double deadline;
    private boolean ended;
    private int dropped;
    private int missed;

    FlashSpeller(SpellerPlan plan, Stage stage) {
        super(plan, stage);
        planner = new FlashPlanner(0, stage.random());
    }

    @Override
    void newSelection() {
        planned.clear();
    }

    @Override
    public void interrupted() {
        super.interrupted();
        newSelection();
    }

    @Override
    public void wake() {
        if (phase != Phase.FLASH) {
            startFlashing();
        } else if (ended) {
            stage.engine().voidTrial("no answer came");
            giveUp("no answer came");
            return;
        }
        double now = stage.now();
        settle(now);
        // After a hitch the flashes go on from now, not in a rush.
        nextOnset = Math.max(nextOnset, now + AHEAD_SECONDS / 2);
        for (; nextOnset <= Math.min(deadline, now + AHEAD_SECONDS); nextOnset += plan.flashIntervalSeconds) {
            planned.add(new Flash(
                    stage.newId(),
                    nextOnset,
                    planner.next(beliefs).stream().map(symbols::get).toList()));
        }
        ended = nextOnset > deadline && planned.isEmpty();
        if (ended) {
            stage.stimulus(new Marker(Math.max(now, lastOnset), new SpellerEvent.End().json()));
            stage.wakeIn(ANSWER_SECONDS);
        } else {
            double untilPlanning = nextOnset > deadline ? plan.flashIntervalSeconds : nextOnset - AHEAD_SECONDS - now;
            boolean ownStamps = !stage.displayed() && !planned.isEmpty();
            stage.wakeIn(ownStamps ? Math.min(untilPlanning, planned.element().time() - now) : untilPlanning);
        }
    }

    private void startFlashing() {
        List<String> all = draft.board().names();
        symbols = draft.asleep() ? all.subList(all.size() - SYMBOLS_IN_PAUSE, all.size()) : all;
        beliefs = draft.asleep()
                ? Rows.filled(symbols.size(), 1.0 / symbols.size())
                : draft.board().atMost(MOST_PRIOR).prior();
        planner = new FlashPlanner(symbols.size(), stage.random());
        Symbol target = label();
        stage.stimulus(new Marker(
                stage.now(), new SpellerEvent.Start(symbols, target == null ? null : target.name(), beliefs).json()));
        phase = Phase.FLASH;
        ended = false;
        lastOnset = stage.now();
        nextOnset = stage.now() + AHEAD_SECONDS;
        deadline = nextOnset + plan.selectionSeconds;
    }

    /** With no page, a flash happens when it is due. With one, it is missed if no report comes. */
    private void settle(double now) {
        while (!planned.isEmpty() && now >= planned.element().time() + (stage.displayed() ? REPORT_SECONDS : 0)) {
            Flash flash = planned.remove();
            if (stage.displayed()) {
                missed++;
            } else {
                show(flash, flash.time());
            }
        }
    }

    @Override
    public void drawn(long id, double time, int frames) {
        if (planned.stream().noneMatch(flash -> flash.id() == id)) {
            return;
        }
        Flash flash = planned.remove();
        for (; flash.id() != id; flash = planned.remove()) {
            missed++;
        }
        dropped += frames;
        if (time >= Math.max(lastOnset, flash.time() - MOST_EARLY_SECONDS)
                && time <= stage.now() + MOST_EARLY_SECONDS) {
            show(flash, time);
        } else {
            missed++;
        }
    }

    private void show(Flash flash, double time) {
        lastOnset = time;
        stage.stimulus(new Marker(time, new SpellerEvent.Flash(flash.symbols()).json()));
    }

    @Override
    public void beliefs(SelectionBeliefs newest) {
        if (phase == Phase.FLASH && newest.p().keySet().containsAll(symbols)) {
            beliefs = inOrder(newest.p());
        }
    }

    @Override
    public void selection(Selection answer) {
        if (phase != Phase.FLASH) {
            return;
        }
        problem = null;
        if (!answer.p().keySet().equals(Set.copyOf(symbols))) {
            giveUp("another program began a selection");
        } else if (!answer.sure()) {
            giveUp(draft.asleep() ? null : answer.quality().equals("ok") ? "not sure" : answer.quality());
        } else if (!draft.asleep()) {
            choose(draft.board().symbols().get(symbols.indexOf(answer.symbol())), inOrder(answer.p()));
        } else if (Symbol.PAUSE.name().equals(answer.symbol())) {
            endPause();
        } else {
            giveUp(null);
        }
    }

    @Override
    public void selectionVoided(String why) {
        if (phase == Phase.FLASH) {
            giveUp(why);
        }
    }

    private void giveUp(@Nullable String why) {
        problem = why;
        newSelection();
        look();
    }

    private double[] inOrder(Map<String, Double> p) {
        return symbols.stream().mapToDouble(name -> p.getOrDefault(name, 0.0)).toArray();
    }

    @Override
    public @Nullable String intent() {
        Symbol symbol = wanted();
        return symbol == null ? null : symbol.name();
    }

    @Override
    public View view() {
        return view(null, null, new Flashing(List.copyOf(planned), plan.flashSeconds, dropped, missed));
    }
}
