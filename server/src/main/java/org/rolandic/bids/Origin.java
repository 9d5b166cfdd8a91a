package org.rolandic.bids;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.rolandic.recording.Samples;
import org.rolandic.study.Take;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/**
 * Tells where a run came from without naming its file, so that it is exported once.
 *
 * @param start a hash of when a session's part began, or of the samples where the recording is no session
 * @param content a hash of all its samples
 */
record Origin(int version, String start, String content) {
    static final String KEY = "RolandicOrigin";

    static Origin of(Take take) {
        Samples samples = take.recording().samples();
        double[] sample = new double[take.recording().layout().channels().size()];
        ByteBuffer row = ByteBuffer.allocate(sample.length * Float.BYTES);
        MessageDigest digest = sha256();
        for (int i = take.from(); i < take.to(); i++) {
            samples.get(i, sample);
            row.clear();
            for (double value : sample) {
                row.putFloat((float) value);
            }
            digest.update(row.array());
        }
        String content = HexFormat.of().formatHex(digest.digest(), 0, 16);
        String began = take.file().started() + " " + samples.time(take.from());
        return new Origin(1, take.file().session() ? Text.fingerprint(began.getBytes(UTF_8)) : content, content);
    }

    /** Empty for a run that another program wrote. */
    static Optional<Origin> in(Path sidecar) {
        try {
            JsonNode origin = Json.MAPPER.readTree(Text.read(sidecar)).path(KEY);
            return origin.isObject()
                    ? Optional.of(new Origin(
                            origin.path("version").asInt(),
                            origin.path("start").asText(),
                            origin.path("content").asText()))
                    : Optional.empty();
        } catch (JsonProcessingException e) {
            throw new InputException(sidecar + " is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
