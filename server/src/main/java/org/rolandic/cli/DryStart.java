package org.rolandic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Scanner;
import java.util.stream.Stream;
import org.rolandic.support.Threads;

/** Starts a demo that touches nothing of the user's, and leaves, so that Java can archive the classes of a start. */
public final class DryStart {
    private static final int MOST_TRIES = 600;
    private static final String HANDSHAKE = """
            GET /api/stream HTTP/1.1
            Host: 127.0.0.1
            Upgrade: websocket
            Connection: Upgrade
            Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==
            Sec-WebSocket-Version: 13

            """;

    private DryStart() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("rolandic-start");
        Path settings = Files.writeString(folder.resolve("settings.yaml"), "outlets: false");
        int port;
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        Threads.start(
                "demo",
                () -> Main.run(
                        "demo",
                        "--no-browser",
                        "--config",
                        settings.toString(),
                        "--data-dir",
                        folder.toString(),
                        "--port",
                        String.valueOf(port)));
        boolean heard = false;
        for (int tries = 0; !heard && tries < MOST_TRIES; tries++) {
            Threads.pause(0.2);
            heard = hearsProbabilities(port);
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        System.exit(heard ? 0 : 1);
    }

    private static boolean hearsProbabilities(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(HANDSHAKE.replace("\n", "\r\n").getBytes(UTF_8));
            return new Scanner(socket.getInputStream(), StandardCharsets.ISO_8859_1)
                            .findWithinHorizon("probabilities", 0)
                    != null;
        } catch (IOException notYet) {
            return false;
        }
    }
}
