package org.rolandic.net;

import java.awt.AWTError;
import java.awt.AWTException;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;

/** Types the speller's text, in small letters, into the window that has the keyboard. One thread calls it, and never waits. */
public final class ActiveWindow implements AutoCloseable {
    private static final int KEY_MILLISECONDS = 10;

    /** Nothing tells when a window has fetched what was pasted. */
    private static final int PASTE_MILLISECONDS = 400;

    private static final int PASTE_KEY =
            System.getProperty("os.name").startsWith("Mac") ? KeyEvent.VK_META : KeyEvent.VK_CONTROL;

    private final Robot robot;
    private final Consumer<String> problems;
    private final ExecutorService typist = Executors.newSingleThreadExecutor(Threads.named("typist"));
    private @Nullable String shown;

    /** How many characters at the end of the text came from here. Delete never reaches further. */
    private int typed;

    /** @throws InputException if this computer has no desktop to type into */
    public ActiveWindow(Consumer<String> problems) {
        this.problems = problems;
        try {
            robot = new Robot();
        } catch (AWTException | AWTError | LinkageError e) {
            throw new InputException(
                    "Typing into the active window needs a desktop, and a Java that is not headless: "
                            + InputException.reason(e),
                    e);
        }
        robot.setAutoDelay(KEY_MILLISECONDS);
    }

    /**
     * Takes the running speller's whole text and types what has changed, or takes null when none runs. What a run
     * starts with is not typed.
     */
    public void follow(@Nullable String text) {
        String before = shown;
        shown = text;
        if (before == null || text == null) {
            typed = 0;
            return;
        }
        int same = 0;
        while (same < before.length() && same < text.length() && before.codePointAt(same) == text.codePointAt(same)) {
            same = before.offsetByCodePoints(same, 1);
        }
        int deleted = Math.min(typed, before.codePointCount(same, before.length()));
        String added = text.substring(same);
        typed += added.codePointCount(0, added.length()) - deleted;
        if (deleted > 0 || !added.isEmpty()) {
            typist.execute(() -> type(deleted, added));
        }
    }

    private void type(int deleted, String added) {
        try {
            for (int i = 0; i < deleted; i++) {
                press(KeyEvent.VK_BACK_SPACE);
            }
            for (int character : added.codePoints().toArray()) {
                // Only these keys give the same character on every Latin keyboard layout.
                if (character == ' ' || (character >= 'A' && character <= 'Z')) {
                    press(KeyEvent.getExtendedKeyCodeForChar(character));
                } else {
                    paste(Character.toString(Character.toLowerCase(character)));
                }
            }
        } catch (IllegalArgumentException | IllegalStateException | IOException | UnsupportedFlavorException e) {
            problems.accept("'" + added.toLowerCase(Locale.ROOT) + "' could not be typed into the active window: "
                    + InputException.reason(e));
        }
    }

    private void press(int key) {
        robot.keyPress(key);
        robot.keyRelease(key);
    }

    private void paste(String text) throws IOException, UnsupportedFlavorException {
        Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
        Transferable earlier = clipboard.isDataFlavorAvailable(DataFlavor.stringFlavor)
                ? new StringSelection((String) clipboard.getData(DataFlavor.stringFlavor))
                : clipboard.getContents(null);
        clipboard.setContents(new StringSelection(text), null);
        robot.keyPress(PASTE_KEY);
        try {
            press(KeyEvent.VK_V);
        } finally {
            robot.keyRelease(PASTE_KEY);
        }
        robot.delay(PASTE_MILLISECONDS);
        if (earlier != null) {
            clipboard.setContents(earlier, null);
        }
    }

    @Override
    public void close() {
        Threads.finish(typist);
    }
}
