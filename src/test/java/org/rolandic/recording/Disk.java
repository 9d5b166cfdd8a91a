package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.rolandic.stream.Mapping;

/** A folder in memory that behaves as Windows does, which is the stricter about paths. */
final class Disk {
    final Path folder = Jimfs.newFileSystem(Configuration.windows()).getPath("C:\\work");

    Path write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    Recording read(String name, byte[] content) throws IOException {
        return read(name, content, Mapping.NONE);
    }

    Recording read(String name, byte[] content, Mapping mapping) throws IOException {
        return Recordings.read(write(name, content), ReadOptions.of(mapping)).get(0);
    }

    static Mapping told(Double rate, String trigger, String... channels) {
        return new Mapping(Map.of(), List.of(channels), List.of(), trigger, rate);
    }
}
