package org.rolandic.study;

import java.util.List;
import org.rolandic.recording.Recording;

/**
 * One person's unbroken part of a recording.
 *
 * @param from its first sample
 * @param to one past its last sample
 * @param events in the order of their times
 */
public record Take(StudyFile file, String person, Recording recording, int from, int to, List<Event> events) {}
