package splinterview.cli;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.launch.OpenCommand;
import splinterview.cli.options.GuideOptions;
import splinterview.cli.options.SolverOptions;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SearchStrategy;
import splinterview.engine.VerdictFields;
import splinterview.explain.exploration.Detail;
import splinterview.explain.export.Export;
import splinterview.explain.figure.Palette;
import splinterview.interpolation.Labelling;
import splinterview.syntax.smtlib.Unlisted;

/** Parses the arguments with picocli, and runs their command or prints its help. */
final class CommandParser {
    private static final List<String> GUIDE_FLAGS = List.of("--only", "--ignore");

    private CommandParser() {}

    /** Returns the exit code. */
    static int execute(Console console, List<String> given, Runnable awaitProver) {
        List<String> arguments = new ArrayList<>(given);
        protectMinusSigns(arguments);
        StringWriter help = new StringWriter();
        int exitCode = commandLine(console, arguments.get(0), awaitProver)
                .setOut(new PrintWriter(help))
                .execute(arguments.toArray(String[]::new));
        if (!help.toString().isEmpty()) {
            console.print(help.toString().replace(System.lineSeparator(), "\n").stripTrailing());
        }
        return exitCode;
    }

    /** A formula such as {@code -head + tail >= 0} is no flag, which a space in front of it makes plain. */
    private static void protectMinusSigns(List<String> arguments) {
        for (int i = 1; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            boolean formula =
                    arguments.get(0).equals("check") && argument.matches("(?s)--?[^=\\s]*[\\s<>≤≥≠|∣].*|-[^-].*=.*");
            boolean guide = GUIDE_FLAGS.contains(arguments.get(i - 1)) && argument.matches("(?s)-[^-].*");
            if (guide || (formula && !new File(argument).exists())) {
                arguments.set(i, " " + argument);
            }
        }
    }

    /** Inspecting a command takes time, so only the one that is called is added. */
    private static CommandLine commandLine(Console console, String called, Runnable awaitProver) {
        // None of picocli's converters for dates, networks and databases is used, and loading them is slow.
        System.setProperty("picocli.converters.excludes", "java.(time|sql|nio).*");
        CommandSpec root = withHelp(CommandSpec.create().name("splinterview"));
        root.usageMessage()
                .description("Shows how a Craig interpolant for integer arithmetic comes out of an Omega-test proof."
                        + " With no command, it opens the window.")
                .footer(
                        "%nA FILE is a problem (.itp), an SMT-LIB script or a saved exploration; - is standard input.",
                        "Exit codes: 0 answered; 1 not an interpolant; 2 bad input; 3 a limit reached.");
        for (String name : Main.COMMANDS.contains(called) ? List.of(called) : Main.COMMANDS) {
            root.addSubcommand(name, withHelp(CommandSpec.forAnnotatedObject(command(name, console, awaitProver))));
        }
        CommandLine line = new CommandLine(root)
                .registerConverter(Duration.class, CommandParser::seconds)
                .setExecutionStrategy(parsed -> {
                    // The prover's classes load outside any timeout. Interpolate reads its first query meanwhile.
                    if (!called.equals("interpolate")) {
                        awaitProver.run();
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((mistake, arguments) -> usageError(console, mistake))
                .setExecutionExceptionHandler((thrown, command, parsed) -> Main.report(console, thrown));
        // A formula may start with a minus sign.
        line.setUnmatchedOptionsArePositionalParams(called.equals("check"));
        choices(line, InterpolationSystem.class);
        choices(line, SearchStrategy.class);
        choices(line, Labelling.class);
        choices(line, InterpolateCommand.Format.class);
        choices(line, GuideOptions.Mode.class);
        choices(line, Detail.class);
        choices(line, Unlisted.class);
        choices(line, Export.View.class);
        choices(line, Palette.class);
        return line;
    }

    private static Object command(String name, Console console, Runnable awaitProver) {
        return switch (name) {
            case "open" -> new OpenCommand(console);
            case "check" -> new CheckCommand(console);
            case "compare" -> new CompareCommand(console);
            case "verify" -> new VerifyCommand(console);
            case "export" -> new ExportCommand(console);
            default -> new InterpolateCommand(console, awaitProver);
        };
    }

    private static CommandSpec withHelp(CommandSpec command) {
        String version = Main.class.getPackage().getImplementationVersion();
        command.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
        return command.version("Splinterview " + (version == null ? "(not packaged)" : version))
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
    }

    private static int usageError(Console console, ParameterException mistake) {
        String message = String.valueOf(mistake.getMessage());
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        if (command.parent() == null && mistake instanceof CommandLine.UnmatchedArgumentException unmatched) {
            message = "`" + unmatched.getUnmatched().get(0) + "` is no command; start with "
                    + String.join(", ", Main.COMMANDS);
        }
        console.complain("splinterview: " + message + "\nSee `" + command.qualifiedName() + " --help`.");
        return Exit.BAD_INPUT;
    }

    private static <E extends Enum<E>> void choices(CommandLine line, Class<E> type) {
        line.registerConverter(type, text -> {
            List<String> names = Arrays.stream(type.getEnumConstants())
                    .map(VerdictFields::word)
                    .toList();
            int index = names.indexOf(text.toLowerCase(Locale.ROOT).replace('á', 'a'));
            if (index < 0) {
                throw new TypeConversionException("`" + text + "` is not one of " + String.join(", ", names));
            }
            return type.getEnumConstants()[index];
        });
    }

    private static Duration seconds(String text) {
        return SolverOptions.seconds(text)
                .orElseThrow(() -> new TypeConversionException(
                        "`" + text + "` is not a positive number of seconds, such as 60 or 0.5"));
    }
}
