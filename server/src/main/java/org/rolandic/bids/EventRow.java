package org.rolandic.bids;

import java.util.List;
import org.rolandic.support.Text;

/**
 * A row of an events table.
 *
 * @param sample its place among the exported samples, from 0 and with a fraction
 * @param detail the marker as it was sent, why a trial is void, or a note
 */
record EventRow(double sample, double seconds, String type, String detail) {
    static final List<String> COLUMNS = List.of("onset", "duration", "trial_type", "sample", "detail");

    List<String> cells(double rate, int samples) {
        long nearest = Math.round(sample);
        return List.of(
                rounded(sample / rate),
                rounded(Math.max(0, seconds)),
                Tsv.text(type),
                nearest >= 0 && nearest < samples ? Long.toString(nearest) : "",
                Tsv.text(detail));
    }

    private static String rounded(double seconds) {
        return Text.number(Math.rint(seconds * 1e6) / 1e6);
    }
}
