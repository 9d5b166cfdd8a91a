package org.rolandic.recording;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;

/** Tells a run of BCI2000's P3Speller as the markers of a stimulus program: selections and their flashes. */
final class Bci2000Speller {
    private static final long FLASHING_PHASE = 2;

    /** A matrix of symbols, row by row. Stimulus codes count its rows from 1, and go on through its columns. */
    private record Menu(List<String> symbols, int columns) {
        List<String> flashedBy(long code) {
            int rows = symbols.size() / columns;
            InputException.require(code <= rows + columns, "stimulus " + code + " is no row or column of its matrix");
            return IntStream.range(0, symbols.size())
                    .filter(i -> code == i / columns + 1 || code == rows + i % columns + 1)
                    .mapToObj(symbols::get)
                    .toList();
        }
    }

    private final Map<String, StateTrack> states;
    private final double rate;
    private final List<Marker> markers = new ArrayList<>();

    private Bci2000Speller(Map<String, StateTrack> states, double rate) {
        this.states = states;
        this.rate = rate;
    }

    /** No markers if the run is of another task, or if its flashes cannot be told for sure. */
    static List<Marker> markers(
            FileInput in, Bci2000Header header, Map<String, StateTrack> states, double rate, int samples) {
        if (!header.has("NumMatrixColumns") && !header.has("TextToSpell")) {
            return List.of();
        }
        try {
            Bci2000Speller speller = new Bci2000Speller(states, rate);
            speller.selections(menus(header), samples);
            return speller.markers;
        } catch (InputException e) {
            in.warn("its speller's flashes are given as states only, because " + e.getMessage());
            return List.of();
        }
    }

    private static List<Menu> menus(Bci2000Header header) {
        List<String> widths = header.parameter("NumMatrixColumns").list();
        List<Menu> menus = new ArrayList<>();
        for (List<String> shown : header.parameter("TargetDefinitions").firstColumns()) {
            String width = widths.isEmpty() ? "" : widths.get(Math.min(menus.size(), widths.size() - 1));
            InputException.require(
                    width.matches("[1-9]\\d{0,3}") && shown.size() % Integer.parseInt(width) == 0,
                    "its " + shown.size() + " symbols do not fill rows of '" + width + "'");
            menus.add(new Menu(distinct(shown), Integer.parseInt(width)));
        }
        return menus;
    }

    /** Icons have no text, and a text may stand twice, so such cells get their number too. */
    private static List<String> distinct(List<String> shown) {
        return IntStream.range(0, shown.size())
                .mapToObj(i -> shown.get(i).isEmpty() || Collections.frequency(shown, shown.get(i)) > 1
                        ? shown.get(i) + "#" + (i + 1)
                        : shown.get(i))
                .toList();
    }

    private void selections(List<Menu> menus, int samples) {
        var phases = state("PhaseInSequence").changes();
        phases.forEach((start, phase) -> {
            if (phase == FLASHING_PHASE) {
                long menu = menus.size() == 1 ? 1 : state("SpellerMenu").at(start);
                InputException.require(menu >= 1 && menu <= menus.size(), "it has no menu " + menu);
                selection(menus.get((int) menu - 1), start, requireNonNullElse(phases.higherKey(start), samples));
            }
        });
    }

    private void selection(Menu menu, int start, int end) {
        List<Marker> flashes = new ArrayList<>();
        List<String> targets = new ArrayList<>(menu.symbols());
        boolean copying = false;
        for (var change : state("StimulusCode").changes().subMap(start, end).entrySet()) {
            if (change.getValue() == 0) {
                continue;
            }
            List<String> lit = menu.flashedBy(change.getValue());
            flashes.add(marker(change.getKey(), message("flash").putPOJO("symbols", lit)));
            // The flashes name the target even where TextToSpell and what was spelled have parted.
            boolean hit = state("StimulusType").at(change.getKey()) != 0;
            targets.removeIf(symbol -> lit.contains(symbol) != hit);
            copying |= hit;
        }
        InputException.require(!copying || !targets.isEmpty(), "they do not go by the rows and columns of its matrix");
        if (flashes.isEmpty()) {
            return;
        }
        ObjectNode opening = message("selection.start").putPOJO("symbols", menu.symbols());
        markers.add(marker(start, copying && targets.size() == 1 ? opening.put("target", targets.get(0)) : opening));
        markers.addAll(flashes);
        markers.add(marker(end - 1, message("selection.end")));
    }

    private StateTrack state(String name) {
        InputException.require(states.containsKey(name), "it lacks the state " + name);
        return requireNonNull(states.get(name));
    }

    private static ObjectNode message(String type) {
        return Json.MAPPER.createObjectNode().put("type", type);
    }

    private Marker marker(int sample, ObjectNode message) {
        return new Marker(sample / rate, Json.text(message));
    }
}
