package org.rolandic.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.rolandic.api.Settings;
import org.rolandic.decoding.Model;
import org.rolandic.lsl.Lsl;
import org.rolandic.store.DataFolder;
import org.rolandic.store.ModelLibrary;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "doctor",
        description = "Check liblsl, the ports, the data folder and the model.",
        footer = "  rolandic doctor --port 8470")
final class DoctorCommand implements Callable<Integer> {
    private static final long ENOUGH_BYTES = 1L << 30;

    @Mixin
    final ServerOptions server = new ServerOptions();

    @Override
    public Integer call() {
        Settings settings = server.settings();
        Path root = Path.of(settings.dataDir);
        Map<String, Supplier<String>> checks = new LinkedHashMap<>();
        checks.put(
                "Java",
                () -> Runtime.version() + " on " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        checks.put(
                "LSL",
                () -> Lsl.load(settings.liblsl, false)
                        + (System.getenv("LSLAPICFG") == null ? "" : ", configured by " + System.getenv("LSLAPICFG")));
        checks.put("Port", () -> free(settings, settings.port));
        if (settings.tcpPort != null) {
            checks.put("TCP port", () -> free(settings, requireNonNull(settings.tcpPort)));
        }
        checks.put("Data folder", () -> {
            long free = DataFolder.open(root).root().toFile().getUsableSpace();
            String found = Text.format("%s has %.1f GB free", root.toAbsolutePath(), free / 1e9);
            InputException.require(free >= ENOUGH_BYTES, found + ". An hour of 64 channels at 500 Hz takes 0.5 GB");
            return found;
        });
        checks.put("Model", () -> {
            Model model =
                    ModelLibrary.open(new DataFolder(root), settings.model).model();
            return model.name() + " tells " + String.join(", ", model.classes()) + " from "
                    + String.join(", ", model.channels());
        });
        int failures = 0;
        for (Map.Entry<String, Supplier<String>> check : checks.entrySet()) {
            try {
                System.out.println(
                        "ok      " + check.getKey() + ": " + check.getValue().get());
            } catch (InputException e) {
                System.out.println("FAILED  " + check.getKey() + ": " + e.getMessage());
                failures++;
            }
        }
        return failures == 0 ? 0 : 1;
    }

    private static String free(Settings settings, int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, settings.access().address())) {
            return settings.address + ":" + socket.getLocalPort() + " is free";
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    settings.address + ":" + port + " cannot be used (" + e.getMessage()
                            + "). Stop the program that holds it, or choose another port",
                    e);
        }
    }
}
