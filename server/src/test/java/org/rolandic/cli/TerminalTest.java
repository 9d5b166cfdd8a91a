package org.rolandic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TerminalTest {
    @Test
    void aTerminalThatTakesNothingHoldsUpNobodyAndSaysWhatItLeftOut() {
        CompletableFuture<Void> unblocked = new CompletableFuture<>();
        CompletableFuture<String> shown = new CompletableFuture<>();
        Terminal terminal = new Terminal(new PrintStream(
                new ByteArrayOutputStream() {
                    @Override
                    public synchronized void write(byte[] bytes, int from, int length) {
                        unblocked.join();
                        super.write(bytes, from, length);
                        if (new String(bytes, from, length, UTF_8).contains("left out")) {
                            shown.complete(toString(UTF_8));
                        }
                    }
                },
                true,
                UTF_8));
        PrintStream log = new PrintStream(terminal, true, UTF_8);
        IntStream.range(0, 30_000).forEach(line -> log.print(line + "\n"));
        unblocked.complete(null);
        assertThat(shown.orTimeout(60, TimeUnit.SECONDS).join())
                .startsWith("0\n1\n2\n")
                .contains("took no output");
    }
}
