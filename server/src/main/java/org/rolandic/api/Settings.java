package org.rolandic.api;

import static java.util.Objects.requireNonNullElse;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Engine;
import org.rolandic.net.Access;
import org.rolandic.store.DataFolder;
import org.rolandic.store.ModelChoice;
import org.rolandic.store.ModelLibrary;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import org.rolandic.support.Yaml;

/** The server's settings, with their defaults. {@code config/rolandic.yaml} explains each. */
public final class Settings {
    public @Nullable String stream;
    public @Nullable String markers;
    public Map<String, String> events = Map.of();
    public List<String> channels = List.of();
    public List<String> pick = List.of();
    public @Nullable String trigger;
    public @Nullable Long triggerMask;
    public @Nullable Double rate;
    public String model = "left-right";
    public List<String> classes = List.of();
    public @Nullable String subject;
    public double threshold = Engine.USUAL_THRESHOLD;
    public String dataDir = "rolandic-data";
    public String address = "127.0.0.1";
    public int port = 8470;
    public @Nullable Integer tcpPort;
    public @Nullable String osc;
    public boolean outlets = true;
    public boolean typeIntoWindow;
    public @Nullable String token;
    public List<String> origins = List.of();
    public @Nullable String tlsCertificate;
    public @Nullable String tlsKey;
    public @Nullable String liblsl;

    /** The given file, or else {@code config/rolandic.yaml} of the installation, or else the defaults. */
    public static Settings read(@Nullable Path file) {
        String home = System.getProperty("rolandic.home");
        Path usual = home == null ? null : Path.of(home, "config", "rolandic.yaml");
        Settings settings = file != null
                ? Yaml.read(file, Settings.class)
                : usual != null && Files.exists(usual) ? Yaml.read(usual, Settings.class) : new Settings();
        String secret = System.getenv("ROLANDIC_TOKEN");
        settings.token = secret == null || secret.isEmpty() ? settings.token : secret;
        return settings.withHome();
    }

    /** Expands a leading {@code ~} in each path, as a shell would have. */
    public Settings withHome() {
        dataDir = inHome(dataDir);
        model = inHome(model);
        tlsCertificate = tlsCertificate == null ? null : inHome(tlsCertificate);
        tlsKey = tlsKey == null ? null : inHome(tlsKey);
        liblsl = liblsl == null ? null : inHome(liblsl);
        return this;
    }

    private static String inHome(String path) {
        return path.matches("(?s)~([/\\\\].*)?")
                ? requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")) + path.substring(1)
                : path;
    }

    /** Forgets what the settings say about the lab's stream. */
    public Settings withoutInput() {
        events = Map.of();
        channels = List.of();
        pick = List.of();
        markers = null;
        trigger = null;
        triggerMask = null;
        rate = null;
        return this;
    }

    /** The model that the server starts with. */
    public ModelChoice firstModel(DataFolder data) {
        return classes.isEmpty() ? ModelLibrary.open(data, model) : ModelChoice.blank(classes);
    }

    public Mapping mapping() {
        return new Mapping(events, channels, pick, trigger, rate, markers, triggerMask, false);
    }

    public Access access() {
        InputException.require(
                (tlsCertificate == null) == (tlsKey == null), "TLS needs both tlsCertificate and tlsKey");
        try {
            return new Access(
                    InetAddress.getByName(address),
                    token,
                    origins,
                    tlsCertificate == null || tlsKey == null
                            ? null
                            : Access.tls(Path.of(tlsCertificate), Path.of(tlsKey)));
        } catch (UnknownHostException e) {
            throw new InputException("The address '" + address + "' is not known", e);
        }
    }
}
