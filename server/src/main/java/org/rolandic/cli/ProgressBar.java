package org.rolandic.cli;

import java.io.Console;
import java.io.PrintStream;
import org.rolandic.report.Progress;
import org.rolandic.support.Text;

/** A bar that is redrawn in place on a terminal. In a log it takes a line for each tenth. */
final class ProgressBar implements Progress {
    private static final int WIDTH = 30;
    private static final int LONGEST_NAME = 38;

    private final PrintStream out = System.err;
    private final boolean terminal = onTerminal();
    private int shown = -1;
    private boolean open;

    /** Java 22 to 24 have a console even where there is no terminal, and a method that says so. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    @Override
    public synchronized void at(double share, String what) {
        int percent = (int) (100 * share);
        if (percent <= shown || (!terminal && shown >= 0 && percent / 10 == shown / 10)) {
            return;
        }
        shown = percent;
        int filled = WIDTH * percent / 100;
        String bar = Text.format(
                "[%s%s] %3d%% %-" + LONGEST_NAME + "." + LONGEST_NAME + "s",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                percent,
                what);
        out.print(terminal ? "\r" + bar : bar.stripTrailing() + System.lineSeparator());
        open = terminal;
    }

    /** Ends the bar's line, so that something else can be printed. */
    synchronized void endLine() {
        if (open) {
            out.println();
            open = false;
        }
    }
}
