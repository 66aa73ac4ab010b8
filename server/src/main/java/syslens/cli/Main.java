package syslens.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import syslens.eval.functions.Library;
import syslens.lsp.StdioServer;
import syslens.syntax.Parser;

/** The {@code syslens} command. */
@Command(
        name = "syslens",
        description = "Evaluates .sys files: linear systems, with how far each answer can be trusted.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:fine", "1:an error in a file, or a refuted assertion", "2:wrong usage"})
public final class Main {
    static final int FINE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            EvalCommand.class,
            CheckCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            FormatCommand.class,
            LspCommand.class,
            PrepareCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        ClassArchive.configured().ifPresent(ClassArchive::renewAtExit);
        // Editors wait for the server, and reading its usual arguments with picocli would cost a tenth of a second.
        if (List.of(List.of("lsp"), List.of("lsp", "--stdio")).contains(List.of(arguments))) {
            System.exit(StdioServer.run());
        }
        new Thread(Main::preload, "syslens-preload").start();
        System.exit(run(arguments, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
    }

    /** Loads the parser and the table of built-ins on another core, while picocli reads the arguments. */
    private static void preload() {
        Parser.parse("x = f([1 2])");
        Library.all();
    }

    /** Runs one command and returns its exit status. */
    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Main());
        commands(arguments).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, given) -> wrongUsage(problem));
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            err.println("syslens: "
                    + (failure instanceof CommandFailure ? failure.getMessage() : "internal error: " + failure));
            return FAILED;
        });
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            err.println("syslens: the result is too large to write in the memory that Java was given.");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the command that is named, if one is, since picocli inspects every command that it is given. */
    private static List<Class<?>> commands(String[] arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && arguments[0].equals(
                                command.getAnnotation(Command.class).name()))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static int wrongUsage(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("syslens: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return WRONG_USAGE;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "syslens "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(development build)")
            };
        }
    }
}
