package org.rolandic.store;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rolandic.decoding.Model;

/** What the models have learned of one person. The engine's thread may call {@link #keep}, which never waits. */
public interface Profile extends AutoCloseable {
    /** Where the person left off with this model. */
    Model resume(ModelLibrary.Choice choice);

    void keep(ModelLibrary.Choice choice, Model adapted);

    /** Keeps a copy of a model that is about to be reset. */
    default void setAside(ModelLibrary.Choice choice, Model adapted) {}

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
            public Model resume(ModelLibrary.Choice choice) {
                return models.getOrDefault(choice.key(), choice.model());
            }

            @Override
            public void keep(ModelLibrary.Choice choice, Model adapted) {
                models.put(choice.key(), adapted);
            }
        };
    }
}
