package org.rolandic.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rolandic.support.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends OSC 1.0 messages with string and float arguments over UDP. It never blocks, and never receives. */
public final class OscSender implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OscSender.class);

    private final InetSocketAddress target;
    private final DatagramChannel socket;
    private boolean warned;

    public OscSender(String hostAndPort) {
        Matcher parts = Pattern.compile("(.+):(\\d{1,5})").matcher(hostAndPort);
        InputException.require(
                parts.matches() && Integer.parseInt(parts.group(2)) <= 65_535,
                "--osc takes HOST:PORT, such as 127.0.0.1:9000, not " + hostAndPort);
        target = new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2)));
        InputException.require(!target.isUnresolved(), "The OSC host " + parts.group(1) + " is not known");
        try {
            socket = DatagramChannel.open();
            socket.configureBlocking(false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void send(String address, List<?> arguments) {
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        write(packet, address);
        write(
                packet,
                arguments.stream()
                        .map(argument -> argument instanceof Number ? "f" : "s")
                        .collect(Collectors.joining("", ",", "")));
        arguments.forEach(argument -> write(packet, argument));
        try {
            socket.send(ByteBuffer.wrap(packet.toByteArray()), target);
        } catch (IOException e) {
            if (!warned) {
                LOG.warn("OSC cannot be sent to {}: {}", target, e.getMessage());
            }
            warned = true;
        }
    }

    private static void write(ByteArrayOutputStream packet, Object value) {
        if (value instanceof Number number) {
            packet.writeBytes(ByteBuffer.allocate(Float.BYTES)
                    .putFloat(number.floatValue())
                    .array());
        } else {
            byte[] text = value.toString().getBytes(UTF_8);
            packet.writeBytes(Arrays.copyOf(text, text.length / 4 * 4 + 4));
        }
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
