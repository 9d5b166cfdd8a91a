package org.rolandic.lsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;

class MarkerChoiceTest {
    private static final Mapping EVENTS = Mapping.ofEvents(Map.of("1", "left", "3", "right"));
    private static final StreamHeader CUES = stream("Cues", "");
    private static final StreamHeader BUTTONS = stream("Buttons", "");

    private MarkerChoice choice = new MarkerChoice(null);
    private Cueing cueing = Cueing.ofClasses(EVENTS, List.of());
    private double time;

    private static StreamHeader stream(String name, String... columns) {
        List<Channel> channels =
                Arrays.stream(columns).map(label -> new Channel(label, "", "")).toList();
        return StreamHeader.of(name, "Markers", 0, SampleFormat.STRING, channels)
                .withUid(name);
    }

    private String send(StreamHeader stream, String... values) {
        Marker marker = choice.take(stream, ++time, List.of(values), cueing);
        return marker == null ? "" : marker.label();
    }

    @Test
    void theStreamThatCuesIsTaken() {
        choice.streams(List.of(BUTTONS, CUES));
        assertThat(send(BUTTONS, "9")).isEqualTo("(Buttons: 9)");
        assertThat(choice.taken()).isNull();
        assertThat(send(CUES, "1")).isEqualTo("1");
        assertThat(choice.take(BUTTONS, time + 0.04, List.of("1"), cueing)).isNull();
        assertThat(List.of(send(BUTTONS, "9"), send(CUES, "end"), choice.question()))
                .containsExactly("", "end", "");
        assertThat(choice.taken()).isEqualTo(CUES);
    }

    @Test
    void whileTwoStreamsCueNeitherDoes() {
        choice.streams(List.of(BUTTONS, CUES));
        send(CUES, "1");
        assertThat(List.of(send(BUTTONS, "Stimulus/1"), send(CUES, "3")))
                .allMatch(label -> cueing.meaningOf(label) == null && !label.isEmpty());
        assertThat(choice.question()).contains("Buttons, Cues", "--markers");
        choice.streams(List.of(CUES));
        assertThat(List.of(send(CUES, "3"), choice.question())).containsExactly("3", "");
    }

    @Test
    void severalStreamsMayBeAskedFor() {
        choice = new MarkerChoice("Cues,Buttons");
        choice.streams(List.of(BUTTONS, CUES));
        assertThat(List.of(send(CUES, "1"), send(BUTTONS, "3"), choice.question()))
                .containsExactly("1", "3", "");
    }

    @Test
    void aNewOutletSucceedsAStaleOneButNotOneThatStillCues() {
        StreamHeader again = CUES.withUid("again");
        choice.streams(List.of(CUES));
        send(CUES, "1");
        choice.streams(List.of(CUES, again));
        assertThat(send(again, "3")).isEqualTo("3");
        assertThat(send(CUES, "1")).isEqualTo("(Cues: 1)");
        assertThat(choice.question()).contains("Cues@Cues, Cues@again");
    }

    @Test
    void theColumnThatCuesIsTakenAndTwoAreAskedAbout() {
        StreamHeader labelled = stream("Cues", "trial", "kind", "code");
        choice.streams(List.of(labelled));
        assertThat(List.of(send(labelled, "1", "cue", "3"), send(labelled, "3", "end", "9")))
                .containsExactly("3", "3 end 9");

        StreamHeader bare = stream("Bare", "", "");
        choice.streams(List.of(bare));
        assertThat(cueing.meaningOf(send(bare, "1", "3"))).isNull();
        assertThat(choice.question()).contains("Bare:1, Bare:2");
        choice = new MarkerChoice("Bare:2");
        choice.streams(List.of(bare));
        assertThat(send(bare, "1", "3")).isEqualTo("3");
    }

    @Test
    void aPortThatIsSampledAsAStreamGivesEachCodeOnceAtItsOnset() {
        StreamHeader port = CUES.withRate(200);
        choice.streams(List.of(port));
        String levels = "0".repeat(20) + "1333333310000001000";
        assertThat(IntStream.range(0, levels.length())
                        .mapToObj(i -> choice.take(port, i / 200.0, List.of(levels.substring(i, i + 1)), cueing))
                        .filter(marker -> marker != null && !marker.label().equals("0"))
                        .map(marker -> marker.label() + "@" + Math.round(marker.time() * 200)))
                .containsExactly("3@20", "1@35");
        assertThat(send(port, "3")).isEqualTo("3");
    }

    @Test
    void aSpellerTakesTheStreamOfFlashes() {
        String flash = "{\"symbols\":[\"A\"], \"type\": \"flash\"}";
        choice.streams(List.of(BUTTONS, CUES));
        send(BUTTONS, "1");
        cueing = Cueing.ofSpeller(EVENTS);
        assertThat(List.of(send(CUES, flash), send(BUTTONS, "1"), choice.question()))
                .containsExactly(flash, "", "");
    }

    @Test
    void aTriggerChannelGoesBeforeAStreamThatNobodyNamed() {
        cueing = Cueing.ofClasses(new Mapping(EVENTS.events(), List.of(), List.of(), "Status", null), List.of());
        choice.streams(List.of(BUTTONS));
        assertThat(send(BUTTONS, "1")).isEqualTo("(Buttons: 1)");
        assertThat(choice.question()).contains("--markers Buttons");
    }
}
