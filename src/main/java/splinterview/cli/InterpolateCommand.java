package splinterview.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import splinterview.Splinterview.Verdict;
import splinterview.engine.Settings;
import splinterview.limits.Budget;
import splinterview.syntax.smtlib.Script;

@Command(description = "Print the interpolants of each query, or a model.")
final class InterpolateCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        SMTLIB
    }

    /** What a command came to. */
    private record Response(String text, String warning, int exitCode) {}

    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Problems or SMT-LIB scripts; - is standard input.")
    private List<String> files = List.of();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "text (the default), json (a line for each query) or smtlib (as a solver answers).")
    private Format format = Format.TEXT;

    @Option(names = "--steps", description = "Add the proof, step by step.")
    private boolean steps;

    @Option(names = "--cut", paramLabel = "N", description = "In a script with no query, A is the first N assertions.")
    private @Nullable Integer cut;

    @Mixin
    private SolverOptions options = new SolverOptions();

    InterpolateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        int exitCode = Exit.ANSWERED;
        try (Deadline deadline = new Deadline(options.timeout())) {
            for (int i = 0; i < files.size() && !console.isBroken(); i++) {
                exitCode = Math.max(exitCode, file(files.get(i), deadline));
            }
        }
        return exitCode;
    }

    private int file(String name, Deadline deadline) {
        Output output = switch (format) {
            case TEXT -> new TextOutput(console, name, files.size() > 1);
            case JSON -> new JsonOutput(console, name);
            case SMTLIB -> new SmtOutput(console);
        };
        int exitCode = Exit.ANSWERED;
        String text = "";
        try {
            Optional<Dialogue> dialogue =
                    name.equals("-") && format == Format.SMTLIB ? Dialogue.on(console.in()) : Optional.empty();
            text = dialogue.isPresent() ? dialogue.get().next().orElse("") : Input.text(name, console);
            String read = text;
            deadline.restart();
            Input input = deadline.run(budget -> new Input(name, read));
            do {
                for (Optional<Script.Command> next = deadline.run(input::next);
                        next.isPresent();
                        next = deadline.run(input::next)) {
                    exitCode = Math.max(exitCode, command(next.get(), input, output, deadline));
                }
            } while (dialogue.isPresent() && input.resume(dialogue.get(), deadline));
            if (!input.hasAsked() && (cut != null || format != Format.SMTLIB)) {
                return Math.max(exitCode, command(input.dealt(cut), input, output, deadline));
            }
            if (cut != null) {
                console.complain(name + ": --cut was not used, as the file says itself what A and B are");
            }
            return exitCode;
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            Failure failure = Failure.of(thrown);
            output.fail(failure, text);
            return Math.max(exitCode, failure.exitCode());
        }
    }

    /** A command that fails does not end its file. */
    private int command(Script.Command command, Input input, Output output, Deadline deadline) {
        if (format != Format.SMTLIB && !(command instanceof Script.Asked)) {
            return Exit.ANSWERED;
        }
        try {
            Response response =
                    deadline.run(budget -> respond(command, input.exploration().settings(), output, deadline, budget));
            if (!response.warning().isEmpty()) {
                console.complain(response.warning());
            }
            output.print(response.text());
            return response.exitCode();
        } catch (Failure failure) {
            output.fail(failure, "");
            return failure.exitCode();
        } finally {
            deadline.restart();
        }
    }

    private Response respond(Script.Command command, Settings file, Output output, Deadline deadline, Budget budget) {
        if (!(command instanceof Script.Asked asked)) {
            return new Response(output.respond(command, options.over(file, List.of()), budget), "", Exit.ANSWERED);
        }
        Settings settings = options.over(file, asked.declared());
        Reply reply = Reply.to(asked, settings, budget);
        List<String> proof = steps && reply.result().verdict() != Verdict.UNKNOWN ? Steps.of(reply, budget) : List.of();
        List<String> strangers =
                format == Format.TEXT ? SolverOptions.strangers(settings, asked.declared()) : List.of();
        return new Response(
                output.answer(reply, proof, deadline.elapsed(), budget),
                strangers.isEmpty()
                        ? ""
                        : "the order names " + String.join(", ", strangers) + ", which the problem lacks",
                reply.exitCode());
    }
}
