package org.rolandic.cli;

import org.jspecify.annotations.Nullable;
import org.rolandic.api.Settings;
import org.rolandic.lsl.Lsl;
import org.rolandic.lsl.LslSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Decode an LSL stream, and serve the results and the console.",
        footer = "  rolandic serve --model left-right --subject P01 --events T1=left,T2=right")
final class ServeCommand implements Runnable {
    @Mixin
    final ServerOptions server = new ServerOptions();

    @Mixin
    final MappingOptions input = new MappingOptions();

    @Option(
            names = "--markers",
            paramLabel = "NAME",
            description = "The LSL marker stream. Without a name, the only one of its type is taken; so is the EEG.")
    @Nullable
    String markers;

    @Override
    public void run() {
        Settings settings = input.over(server.settings());
        settings.markers = markers == null ? settings.markers : markers;
        Lsl.load(settings.liblsl, false);
        ServerOptions.serve(settings, new LslSource(settings.stream, settings.markers), started -> {});
    }
}
