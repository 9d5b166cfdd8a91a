package org.rolandic.store;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rolandic.decoding.Model;

/** What the models have learned of one person. The engine's thread may call {@link #keep}, which never waits. */
public interface Profile extends AutoCloseable {
    /** Where the person left off with this model. */
    Model resume(ModelChoice choice);

    void keep(ModelChoice choice, Model adapted);

    /** Keeps a copy of a model that is about to be reset. */
    default void setAside(ModelChoice choice, Model adapted) {}

    @Override
    default void close() {}

    /** That of a person without an ID, which lasts as long as their session. */
    static Profile inMemory() {
        int mostRemembered = 8;
        Map<String, Model> models = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<String, Model> eldest) {
                return size() > mostRemembered;
            }
        });
        return new Profile() {
            @Override
            public Model resume(ModelChoice choice) {
                return models.getOrDefault(choice.key(), choice.model());
            }

            @Override
            public void keep(ModelChoice choice, Model adapted) {
                models.put(choice.key(), adapted);
            }
        };
    }
}
