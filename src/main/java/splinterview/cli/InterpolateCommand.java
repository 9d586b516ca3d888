package splinterview.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import splinterview.limits.Budget;
import splinterview.modelcheck.guide.QuerySolver;
import splinterview.syntax.smtlib.Script;

@Command(description = "Print the interpolants of each query, or a model.")
final class InterpolateCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        SMTLIB
    }

    private final Console console;
    private final Runnable awaitProver;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Problems or SMT-LIB scripts; - is standard input.")
    private List<String> files = List.of();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "text (the default), json (a line for each query) or smtlib (as a solver answers).")
    private Format format = Format.TEXT;

    @Mixin
    private AnswerOptions additions = new AnswerOptions();

    @Option(names = "--jobs", paramLabel = "N", description = "Queries to solve at once; one for each core by default.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--cut", paramLabel = "N", description = "In a script with no query, A is the first N assertions.")
    private @Nullable Integer cut;

    @Mixin
    private SolverOptions options = new SolverOptions();

    InterpolateCommand(Console console, Runnable awaitProver) {
        this.awaitProver = awaitProver;
        this.console = console;
    }

    @Override
    public Integer call() {
        if (jobs < 1) {
            throw Failure.badInput("--jobs " + jobs + " is out of range; give 1 or more");
        }
        // A solver's response depends on the commands before it.
        try (Scheduler scheduler = new Scheduler(format == Format.SMTLIB ? 1 : jobs, options.timeout())) {
            for (int i = 0; i < files.size() && !console.isBroken(); i++) {
                file(files.get(i), scheduler);
            }
            return scheduler.flush();
        }
    }

    private void file(String name, Scheduler scheduler) {
        Output output = switch (format) {
            case TEXT -> new TextOutput(console, name, files.size() > 1);
            case JSON -> new JsonOutput(console, name);
            case SMTLIB -> new SmtOutput(console);
        };
        String text = "";
        try {
            if (name.equals("-")) {
                scheduler.flush();
            }
            Optional<Dialogue> dialogue =
                    name.equals("-") && format == Format.SMTLIB ? Dialogue.on(console.in()) : Optional.empty();
            text = dialogue.isPresent() ? dialogue.get().next().orElse("") : Input.text(name, console);
            String read = text;
            Deadline reading = new Deadline(options.timeout());
            Input input = reading.run(budget -> options.open(name, read));
            Consumer<Script.Command> answer = command -> {
                Duration spent = reading.elapsed();
                awaitProver.run();
                scheduler.submit(deadline -> respond(command, name, input, output, deadline), spent);
                reading.restart();
            };
            do {
                for (Optional<Script.Command> next = reading.run(budget -> next(input, budget));
                        next.isPresent();
                        next = reading.run(budget -> next(input, budget))) {
                    answer.accept(next.get());
                }
            } while (dialogue.isPresent() && input.resume(dialogue.get(), reading));
            if (!input.hasAsked() && (cut != null || format != Format.SMTLIB)) {
                answer.accept(input.dealt(cut));
            } else if (cut != null) {
                String unused = name + ": --cut was not used, as the file says itself what A and B are";
                scheduler.add(new Response(() -> console.complain(unused), Exit.ANSWERED));
            }
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            scheduler.add(Response.failed(Failure.of(thrown), output, text));
        }
    }

    /** The next command that this format answers. */
    private Optional<Script.Command> next(Input input, Budget budget) {
        Optional<Script.Command> next = input.next(budget);
        while (format != Format.SMTLIB && next.isPresent() && !(next.get() instanceof Script.QueryCommand)) {
            next = input.next(budget);
        }
        return next;
    }

    /** A command that fails does not end its file. */
    private Response respond(Script.Command command, String name, Input input, Output output, Deadline deadline) {
        try {
            return deadline.run(budget -> {
                if (command instanceof Script.QueryCommand asked) {
                    return answer(asked, name, input, output, deadline, budget);
                }
                String text =
                        output.respond(command, options.over(input.exploration().settings(), List.of()), budget);
                return new Response(() -> output.print(text), Exit.ANSWERED);
            });
        } catch (Failure failure) {
            return Response.failed(failure, output, "");
        }
    }

    private Response answer(
            Script.QueryCommand asked, String name, Input input, Output output, Deadline deadline, Budget budget) {
        QuerySolver solver = options.solver(input.exploration(), asked);
        Reply reply = additions.reply(asked, solver, output, budget);
        List<String> proof = additions.steps(reply, budget);
        List<String> warnings = new ArrayList<>();
        reply.warnings().forEach(warning -> warnings.add(name + ": warning: " + warning));
        additions.omissions(reply).forEach(omission -> warnings.add(name + ": " + omission));
        List<String> unknown = SolverOptions.unknownInOrder(solver.settings(), asked.declared());
        if (format == Format.TEXT && !unknown.isEmpty()) {
            warnings.add("the order names " + String.join(", ", unknown) + ", which the problem lacks");
        }
        String text = output.answer(reply, proof, deadline.elapsed(), budget);
        return new Response(
                () -> {
                    warnings.forEach(console::complain);
                    output.print(text);
                },
                reply.exitCode());
    }
}
