package org.rolandic.paradigm.writing;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Pipeline;
import org.rolandic.paradigm.Feedback;
import org.rolandic.paradigm.Plan;
import org.rolandic.paradigm.Stage;
import org.rolandic.paradigm.Task;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The settings of a speller, whose kind follows from the model. {@code speller.yaml} explains each. */
@JsonTypeName("speller")
public final class SpellerPlan extends Plan {
    private static final int LONGEST_TEXT = 20_000;

    /** With the flashes that a symbol sits out, this keeps each below three a second. */
    private static final double SHORTEST_FLASH_INTERVAL = 0.12;

    public @Nullable String copy;
    public String text = "";
    public @Nullable String language;

    /** What was read from {@link #language}, so that a replay needs no file. */
    public @Nullable String wordList;

    public @Nullable String voice;
    public int words = Board.MOST_WORDS;
    public double lookSeconds = 2.5;
    public double restSeconds = 1;
    public double answerSeconds = 4;
    public double flashSeconds = 0.1;
    public double flashIntervalSeconds = 0.175;
    public double selectionSeconds = 30;

    private @Nullable Language loaded;

    @Override
    protected void check() {
        super.check();
        InputException.require(feedback == Feedback.ON, "a speller's feedback is its text, so it must be on");
        InputException.require(
                text != null && text.length() <= LONGEST_TEXT && (copy == null || copy.length() <= LONGEST_TEXT),
                "text and copy must each be a text of at most " + LONGEST_TEXT + " characters");
        InputException.require(
                words >= 0 && words <= Board.MOST_WORDS,
                "words must be from 0 to " + Board.MOST_WORDS + ", not " + words);
        requireSeconds("lookSeconds", lookSeconds, 0);
        requireSeconds("restSeconds", restSeconds, 0);
        requireSeconds("selectionSeconds", selectionSeconds, 2);
        requireWithin("answerSeconds", answerSeconds, 0.5, Pipeline.LONGEST_TRIAL_SECONDS);
        requireWithin("flashIntervalSeconds", flashIntervalSeconds, SHORTEST_FLASH_INTERVAL, 1);
        requireWithin("flashSeconds", flashSeconds, 0.03, Math.round(1000 * flashIntervalSeconds - 20) / 1000.0);
    }

    private static void requireWithin(String key, double value, double least, double most) {
        InputException.require(
                value >= least && value <= most,
                key + " must be from " + Text.number(least) + " to " + Text.number(most) + ", not "
                        + Text.number(value));
    }

    @Override
    public void prepare(Path dataFolder) {
        if (language != null) {
            wordList = LanguageFile.read(dataFolder.resolve("languages"), language);
        }
        goal();
    }

    Language languageModel() {
        if (loaded == null) {
            loaded = wordList == null ? Language.english() : Language.of(wordList);
        }
        return loaded;
    }

    String firstText() {
        return languageModel().capitals(text);
    }

    /** What to copy, or null in free spelling. */
    @Nullable
    Goal goal() {
        String written = firstText();
        return copy == null ? null : Goal.of(written, copy, languageModel());
    }

    @Override
    protected Task task(Stage stage) {
        if (stage.engine().model().spells()) {
            return new FlashSpeller(this, stage);
        }
        return new AnswerSpeller(this, stage);
    }
}
