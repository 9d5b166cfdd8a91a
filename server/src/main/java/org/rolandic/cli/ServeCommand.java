package org.rolandic.cli;

import org.rolandic.api.Settings;
import org.rolandic.lsl.Lsl;
import org.rolandic.lsl.LslSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "serve",
        description = "Decode an LSL stream, and serve the results and the console.",
        footer = "  rolandic serve --model left-right --subject P01 --events T1=left,T2=right")
final class ServeCommand implements Runnable {
    @Mixin
    final ServerOptions server = new ServerOptions();

    @Mixin
    final MappingOptions input = new MappingOptions();

    @Override
    public void run() {
        Settings settings = input.over(server.settings());
        Lsl.load(settings.liblsl, false);
        ServerOptions.serve(settings, new LslSource(settings.mapping(), settings.stream), started -> {});
    }
}
