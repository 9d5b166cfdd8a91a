package org.rolandic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Set;
import org.rolandic.api.Server;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code rolandic} command. */
@Command(
        name = "rolandic",
        description = "A real-time brain-computer interface server. Research software, not a medical device.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  rolandic demo")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            ServeCommand.class,
            StreamsCommand.class,
            DoctorCommand.class,
            PlayCommand.class,
            InspectCommand.class,
            TrainCommand.class,
            EvaluateCommand.class,
            BenchmarkCommand.class,
            ReplayCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            Main.Completion.class);

    private Main() {}

    public static void main(String[] args) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        if (Runtime.version().feature() >= 24) {
            // These releases warn about sun.misc.Unsafe, which Netty can do without.
            System.setProperty("io.netty.noUnsafe", "true");
        }
        if (args.length > 0 && Set.of("serve", "demo").contains(args[0])) {
            Threads.start("preload", Server::preload);
        }
        System.exit(run(args));
    }

    /** Reading a command's options takes a while, so a command that is named is the only one read. */
    private static CommandLine commandLine(String named) {
        List<Class<?>> chosen = COMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(named))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (chosen.isEmpty() ? COMMANDS : chosen).forEach(line::addSubcommand);
        return line;
    }

    static int run(String... args) {
        return commandLine(args.length == 0 ? "" : args[0])
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, arguments) -> {
                    System.err.println(problem.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(problem, System.err);
                    System.err.println(
                            "See `" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
                    return 2;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (!(problem instanceof InputException || problem instanceof InvalidPathException)) {
                        throw problem;
                    }
                    System.err.println(problem.getMessage());
                    return 1;
                })
                .execute(args);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "rolandic " + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }

    @Command(
            name = "completion",
            description = "Print a completion script for bash or zsh.",
            footer = "  source <(rolandic completion)")
    static final class Completion implements Runnable {
        @Override
        public void run() {
            System.out.println(AutoComplete.bash("rolandic", commandLine("")));
        }
    }
}
