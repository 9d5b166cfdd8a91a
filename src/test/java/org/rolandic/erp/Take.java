package org.rolandic.erp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.signal.Rows;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;

/** A run of EEG that starts at time zero, with a speller's markers, and the harm that tests do to it. */
public record Take(List<String> labels, double rate, double[][] eeg, List<Marker> markers) {
    public static final List<String> EIGHT = Sites.ALL.subList(0, 8);
    public static final List<String> MATRIX = "ABCDEFGHIJKLMNOPQRSTUVWXYZ123456789_"
            .chars()
            .mapToObj(Character::toString)
            .toList();

    public static List<Take> of(Path folder) {
        return Recordings.list(folder).stream()
                .flatMap(file -> Recordings.read(file).stream())
                .map(Take::of)
                .toList();
    }

    private static Take of(Recording run) {
        double[][] eeg =
                new double[run.samples().size()][run.layout().channels().size()];
        IntStream.range(0, eeg.length).forEach(i -> run.samples().get(i, eeg[i]));
        return new Take(
                        run.layout().labels().stream().map(Electrode::canonical).toList(),
                        run.layout().rate(),
                        eeg,
                        run.markers())
                .delayed(run.samples().time(0));
    }

    /** Rows and columns of the matrix in shuffled rounds, from 5 s on, with 2 s between two letters. */
    public static List<Marker> rowsAndColumns(String text, int rounds, double interval, long seed) {
        Random random = new Random(seed);
        List<Marker> markers = new ArrayList<>();
        List<Integer> lines = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
        double time = 5;
        for (int letter = 0; letter < text.length(); letter++) {
            markers.add(new Marker(time, new SpellerEvent.Start(MATRIX, text.substring(letter, letter + 1)).json()));
            for (int round = 0; round < rounds; round++) {
                Collections.shuffle(lines, random);
                for (int line : lines) {
                    List<String> lit = IntStream.range(0, 6)
                            .mapToObj(i -> MATRIX.get(line < 6 ? 6 * line + i : 6 * i + line - 6))
                            .toList();
                    markers.add(new Marker(time, new SpellerEvent.Flash(lit).json()));
                    time += interval;
                }
            }
            markers.add(new Marker(time, new SpellerEvent.End().json()));
            time += 2;
        }
        return markers;
    }

    /** A simulated subject who sees these flashes, and attends to the targets at the times that pass the test. */
    public static Take simulated(List<String> labels, double rate, List<Marker> markers, DoublePredicate attends) {
        SimulatedSubject subject = new SimulatedSubject(labels, rate, 0, 1);
        double[][] eeg = new double[(int) ((markers.get(markers.size() - 1).time() + 1) * rate)][labels.size()];
        String target = "";
        for (int i = 0, m = 0; i < eeg.length; i++) {
            for (; m < markers.size() && markers.get(m).time() <= i / rate; m++) {
                SpellerEvent event = SpellerEvent.parse(markers.get(m).label()).orElseThrow();
                if (event instanceof SpellerEvent.Start start) {
                    target = String.valueOf(start.target());
                } else if (event instanceof SpellerEvent.Flash flash) {
                    subject.flash(
                            i / rate - markers.get(m).time(),
                            attends.test(i / rate) && flash.symbols().contains(target));
                }
            }
            subject.next(eeg[i]);
        }
        return new Take(labels, rate, eeg, markers);
    }

    public Layout layout() {
        return Layout.of("Take", rate, labels);
    }

    public double seconds() {
        return eeg.length / rate;
    }

    public Take with(List<Marker> others) {
        return new Take(labels, rate, eeg, others);
    }

    /** With as many selections laid over it as fit. */
    public Take underFlashes(int rounds, double interval, long seed) {
        int letters = (int) ((seconds() - 4) / (12 * rounds * interval + 2));
        return with(rowsAndColumns("A".repeat(letters), rounds, interval, seed));
    }

    /** The EEG comes this much after the markers. */
    public Take delayed(double seconds) {
        return with(markers.stream()
                .map(marker -> new Marker(marker.time() - seconds, marker.label()))
                .toList());
    }

    /** With another run straight after it, as `play` sends a folder. */
    public Take then(Take next) {
        return new Take(
                labels,
                rate,
                Stream.concat(Arrays.stream(eeg), Arrays.stream(next.eeg)).toArray(double[][]::new),
                Stream.concat(markers.stream(), next.delayed(-seconds()).markers.stream())
                        .toList());
    }

    public Take only(List<String> kept) {
        int[] places = kept.stream().mapToInt(labels::indexOf).toArray();
        return new Take(
                kept,
                rate,
                Arrays.stream(eeg).map(row -> Rows.pick(row, places)).toArray(double[][]::new),
                markers);
    }

    /** At a lower rate, by linear interpolation. The shared recordings hold little above 30 Hz. */
    public Take at(double lower) {
        double[][] slower = new double[(int) ((eeg.length - 1) / rate * lower)][];
        Arrays.setAll(slower, i -> {
            double place = i * rate / lower;
            return Rows.combine(
                    List.of(eeg[(int) place], eeg[(int) place + 1]), new double[] {1 - place % 1, place % 1});
        });
        return new Take(labels, lower, slower, markers);
    }

    /** Gives a value anew from its time, its channel and itself. */
    public interface Harm {
        double apply(double time, String channel, double value);
    }

    public Take harmed(Harm harm) {
        double[][] changed = new double[eeg.length][labels.size()];
        for (int i = 0; i < eeg.length; i++) {
            for (int c = 0; c < labels.size(); c++) {
                changed[i][c] = harm.apply(i / rate, labels.get(c), eeg[i][c]);
            }
        }
        return new Take(labels, rate, changed, markers);
    }

    /** With blinks of 150 microvolts at Fz, which halve every two rows, and peak at these times. */
    public Take blinking(double[] peaks) {
        double[] wave = new double[eeg.length];
        for (double peak : peaks) {
            for (int i = (int) Math.max(0, (peak - 0.3) * rate); i < Math.min(wave.length, (peak + 0.3) * rate); i++) {
                wave[i] += 150 * Math.exp(-Math.pow((i / rate - peak) / 0.07, 2) / 2);
            }
        }
        double[] shares = labels.stream()
                .mapToDouble(
                        label -> Math.pow(2, Electrode.of(label).orElseThrow().row() / 2 - 1))
                .toArray();
        return harmed((time, channel, value) ->
                value + shares[labels.indexOf(channel)] * wave[(int) Math.round(time * rate)]);
    }

    /** Blinks at random, this many seconds apart on average. */
    public Take blinkingEvery(double mean) {
        return blinking(
                new Random(1).doubles((long) (seconds() / mean), 0, seconds()).toArray());
    }
}
