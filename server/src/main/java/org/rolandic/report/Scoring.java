package org.rolandic.report;

import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.stream.Mapping;

/**
 * How to score the recordings that are not sessions.
 *
 * @param model starts every folder; without it, a folder starts from the other people's
 * @param method what is then trained, or null for the default
 * @param frozen whether the labels are kept from the decoder
 * @param stream the EEG stream of an XDF file that has several
 */
public record Scoring(
        @Nullable Model model,
        @Nullable Pipeline method,
        boolean frozen,
        Mapping mapping,
        @Nullable String stream) {
    public static final Scoring USUAL = new Scoring(null, null, false, Mapping.NONE, null);
}
