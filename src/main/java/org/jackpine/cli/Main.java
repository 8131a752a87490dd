package org.jackpine.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jackpine.cli.desktop.ConsoleText;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.system.OperatingSystem;
import org.jackpine.io.system.WindowsCommandLine;
import org.jackpine.job.Failure;
import org.jackpine.job.process.EventWriter;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Exit status 0 means done, 2 that the input or the call is wrong, and 1 anything else. */
@Command(
        name = "jackpine",
        mixinStandardHelpOptions = true,
        description = "Projects wildlife populations under management plans, and says which plan keeps the species.",
        footer =
                "%nExample:%n  jackpine init single --out study%n  jackpine run study/scenario.yaml%nEach command has its own --help.")
public final class Main {
    static final List<String> COMMANDS = List.of(
            "open", "init", "check", "run", "patches", "compare", "matrix", "fit", "sweep", "solve", "choose", "worth",
            "merge", "weather", "import", "schema");

    Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // No option is a date, and loading their converters is slow.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(execute(ConsoleText.out(), ConsoleText.err(), WindowsCommandLine.restore(arguments)));
    }

    /** Runs one command and gives its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version("jackpine " + Provenance.VERSION);
        // Reading every command's options takes longer than a small model does, so only the one that is called is read.
        boolean known = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        (known ? List.of(arguments[0]) : COMMANDS).forEach(name -> line.addSubcommand(name, command(name)));
        if (!known) {
            CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
            line.addSubcommand("completion", completion).addSubcommand(new CommandLine.HelpCommand());
            completion
                    .getCommandSpec()
                    .usageMessage()
                    .description("Prints a completion script for bash or zsh.")
                    .footer("%nExample:%n  source <(jackpine completion)");
        }
        configured(line, out, err)
                .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err, arguments));
        line.setParameterExceptionHandler((fault, given) -> {
            if (List.of(given).contains(JobCommand.EVENTS)) {
                new EventWriter(out).failed(new Failure(String.valueOf(fault.getMessage()), true));
            }
            err.println(fault.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
            err.println("See " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
            return Failure.WRONG_INPUT;
        });
        try {
            int status = arguments.length == 0 ? usage(line, err) : line.execute(arguments);
            if (status == Failure.WRONG_INPUT
                    && OperatingSystem.isWindows()
                    && Stream.of(arguments).anyMatch(word -> word.startsWith("'"))) {
                err.println("The Command Prompt does not understand single quotes; use double ones.");
            }
            return status;
        } catch (OutOfMemoryError e) {
            return explain(e, err, arguments);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine configured(CommandLine line, PrintWriter out, PrintWriter err) {
        return line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Main::path);
    }

    private static Path path(String word) {
        try {
            return Path.of(word);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(word + " cannot be a file's name here (" + e.getReason() + ")"
                    + (word.contains("\"") ? "; leave out any backslash that stands just before a closing quote" : ""));
        }
    }

    private static int usage(CommandLine line, PrintWriter err) {
        line.usage(err);
        return Failure.WRONG_INPUT;
    }

    static Object command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "run" -> new RunCommand();
            case "patches" -> new PatchesCommand();
            case "compare" -> new CompareCommand();
            case "matrix" -> new MatrixCommand();
            case "sweep" -> new SweepCommand();
            case "solve" -> new SolveCommand();
            case "choose" -> new ChooseCommand();
            case "open" -> new OpenCommand();
            case "worth" -> new WorthCommand();
            case "fit" -> new FitCommand();
            case "init" -> new InitCommand();
            case "import" -> new ImportCommand();
            case "schema" -> new SchemaCommand();
            case "merge" -> new MergeCommand();
            default -> new WeatherCommand();
        };
    }

    private static int explain(Throwable fault, PrintWriter err, String... arguments) {
        Failure failure = Failure.of(fault);
        err.println(failure.message());
        if (List.of(arguments).contains("--debug")) {
            fault.printStackTrace(err);
        }
        return failure.status();
    }
}
