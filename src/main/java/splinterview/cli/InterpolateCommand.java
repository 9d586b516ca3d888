package splinterview.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.cli.input.CommandQueue;
import splinterview.cli.input.Dialogue;
import splinterview.cli.input.Input;
import splinterview.cli.options.AnswerOptions;
import splinterview.cli.options.SolverOptions;
import splinterview.cli.output.DialogueState;
import splinterview.cli.output.JsonOutput;
import splinterview.cli.output.Output;
import splinterview.cli.output.Reply;
import splinterview.cli.output.SmtOutput;
import splinterview.cli.output.TextOutput;
import splinterview.cli.scheduling.Deadline;
import splinterview.cli.scheduling.Response;
import splinterview.cli.scheduling.Scheduler;
import splinterview.engine.QuerySolver;
import splinterview.limits.Budget;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.smtlib.SolverCommand;

@Command(description = "Print the interpolants of each query, or a model.")
final class InterpolateCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        SMTLIB;

        Output output(Console console, String file, boolean oneOfSeveral) {
            return switch (this) {
                case TEXT -> new TextOutput(console, file, oneOfSeveral);
                case JSON -> new JsonOutput(console, file);
                case SMTLIB -> new SmtOutput(console);
            };
        }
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

    InterpolateCommand(Console console, Runnable awaitProver, PlainArguments plain) {
        this(console, awaitProver);
        files = plain.files();
        format = plain.format().orElse(format);
        options = new SolverOptions(plain.timeout().orElse(options.timeout()));
    }

    @Override
    public Integer call() {
        if (jobs < 1) {
            throw Failure.badInput("--jobs " + jobs + " is out of range; give 1 or more");
        }
        boolean oneScript = format == Format.SMTLIB && files.size() == 1;
        try (Scheduler scheduler = new Scheduler(oneScript ? 1 : jobs, options.timeout())) {
            for (int i = 0; i < files.size() && !console.isBroken(); i++) {
                file(files.get(i), scheduler);
            }
            return scheduler.flush();
        }
    }

    private void file(String name, Scheduler scheduler) {
        Output output = format.output(console, name, files.size() > 1);
        String text = "";
        try {
            if (name.equals("-")) {
                scheduler.flush();
            }
            Optional<Dialogue> dialogue =
                    name.equals("-") && format == Format.SMTLIB ? Dialogue.on(console.in()) : Optional.empty();
            text = dialogue.isPresent() ? dialogue.get().next().orElse("") : Input.text(name, console);
            String read = text;
            CommandQueue commands =
                    new CommandQueue(() -> options.open(name, read), format != Format.SMTLIB, options.timeout());
            boolean begun = false;
            do {
                for (Optional<CommandQueue.Read> next = commands.next(); next.isPresent(); next = commands.next()) {
                    // A solver's response depends on the commands before it in its script.
                    if (begun && format == Format.SMTLIB) {
                        scheduler.flush();
                    }
                    begun = true;
                    submit(next.get(), commands, name, output, scheduler);
                }
                if (dialogue.isPresent()) {
                    scheduler.flush();
                }
            } while (dialogue.isPresent() && commands.resume(dialogue.get()));
            if (!commands.input().hasAsked() && (cut != null || format != Format.SMTLIB)) {
                if (begun) {
                    scheduler.flush();
                }
                CommandQueue.Read dealt = new CommandQueue.Read(commands.input().dealt(cut), commands.lastReading());
                submit(dealt, commands, name, output, scheduler);
            } else if (cut != null) {
                String unused = name + ": --cut was not used, as the file says itself what A and B are";
                scheduler.add(new Response(() -> console.complain(unused), Exit.ANSWERED));
            }
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            scheduler.add(Response.failed(Failure.of(thrown), output, text));
        }
    }

    private void submit(
            CommandQueue.Read read, CommandQueue commands, String name, Output output, Scheduler scheduler) {
        awaitProver.run();
        Input input = commands.input();
        CommandQueue.Read after = commands.peek().orElse(null);
        if (after == null
                || !(after.command() instanceof Script.QueryCommand asked)
                || !(read.command() instanceof SolverCommand.CheckSat check)
                || !DialogueState.haveSameAssertions(check, asked.query())) {
            scheduler.submit(deadline -> respond(read.command(), name, input, output, deadline), read.time());
            return;
        }
        // One search answers a check-sat and a query on the same assertions, if the query goes first.
        commands.next();
        Supplier<Response> verdict = () -> output.recall(check)
                .map(known -> new Response(() -> output.print(known), Exit.ANSWERED))
                .orElseGet(() -> respond(check, name, input, output, Deadline.after(read.time(), options.timeout())));
        scheduler.submit(
                deadline -> respond(asked, name, input, output, deadline).after(verdict), after.time());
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
