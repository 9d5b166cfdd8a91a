package org.rolandic.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rolandic.study.StudyFile;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** What the recordings read so far have shown. */
final class Findings {
    final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Person> people = new TreeMap<>(Text.NATURAL_ORDER);
    private final Consumer<String> out;
    private int unread;

    Findings(Consumer<String> out) {
        this.out = out;
    }

    /** Says it once, now and on the page. */
    void warn(String warning) {
        if (warnings.add(warning)) {
            out.accept(warning);
        }
    }

    void warn(StudyFile file, String warning) {
        warn(file.person() + ", " + (file.day().isEmpty() || file.session() ? "" : file.day() + ", ") + file.name()
                + ": " + warning);
    }

    /** One damaged file does not cost the report of the others. */
    void attempt(StudyFile file, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            unread++;
            warn(file, "the reading stopped. " + InputException.reason(e).replace(file.path() + ": ", ""));
        }
    }

    int unread() {
        return unread;
    }

    Person person(String name) {
        return people.computeIfAbsent(name, Person::new);
    }

    /** Ends the reading. */
    List<Person> finish() {
        people.values().forEach(Person::finish);
        return people.values().stream()
                .filter(person -> !person.runs().isEmpty())
                .toList();
    }
}
