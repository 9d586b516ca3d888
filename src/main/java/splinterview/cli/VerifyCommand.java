package splinterview.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.cli.input.Input;
import splinterview.cli.options.SolverOptions;
import splinterview.cli.output.JsonOutput;
import splinterview.cli.output.Output;
import splinterview.cli.output.VerifyOutput;
import splinterview.cli.scheduling.Deadline;
import splinterview.cli.scheduling.Response;
import splinterview.cli.scheduling.Scheduler;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.ProblemFile;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.OpenedFile;
import splinterview.limits.Budget;
import splinterview.logic.Variable;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.Verifier;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.horn.HornReader;
import splinterview.syntax.horn.HornScript;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.itp.ItpFile;
import splinterview.syntax.itp.TypedLoop;
import splinterview.syntax.source.Warning;

@Command(description = "Prove loops or linear Horn clauses safe with an invariant, or unsafe with a trace.")
final class VerifyCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Typed loops or Horn clauses; - is standard input.")
    private List<String> files = List.of();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "text (the default), json (a line for each file) or smtlib (as a Horn solver answers).")
    private InterpolateCommand.Format format = InterpolateCommand.Format.TEXT;

    @Option(names = "--steps", description = "Add each round, with its interpolants and frames.")
    private boolean steps;

    @Option(names = "--check", description = "Say that the answer was checked, which it always is.")
    private boolean check;

    @Option(names = "--rounds", paramLabel = "N", description = "Give up after N rounds; 200 by default.")
    private @Nullable Integer rounds;

    @Option(names = "--jobs", paramLabel = "N", description = "Files to verify at once; one for each core by default.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Mixin
    private SolverOptions options = new SolverOptions();

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (jobs < 1 || (rounds != null && rounds < 1)) {
            throw Failure.badInput(
                    (jobs < 1 ? "--jobs " + jobs : "--rounds " + rounds) + " is out of range; give 1 or more");
        }
        try (Scheduler scheduler = new Scheduler(jobs, options.timeout())) {
            for (int i = 0; i < files.size() && !console.isBroken(); i++) {
                file(files.get(i), scheduler);
            }
            return scheduler.flush();
        }
    }

    private void file(String name, Scheduler scheduler) {
        Output output = format.output(console, name, files.size() > 1);
        try {
            String text = Input.text(name, console);
            scheduler.submit(deadline -> respond(name, text, output, deadline), Duration.ZERO);
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            scheduler.add(Response.failed(Failure.of(thrown), output, ""));
        }
    }

    private Response respond(String name, String text, Output output, Deadline deadline) {
        try {
            return deadline.run(budget -> answer(name, text, output, deadline, budget));
        } catch (Failure failure) {
            if (format == InterpolateCommand.Format.SMTLIB && failure.isLimit()) {
                return new Response(() -> printUnknown(output, failure.reason()), Exit.LIMIT);
            }
            return Response.failed(failure, output, text);
        }
    }

    private void printUnknown(Output output, String reason) {
        console.complain(reason);
        output.print("unknown");
    }

    private Response answer(String name, String text, Output output, Deadline deadline, Budget budget) {
        OpenedFile opening = OpenedFile.of(name, text);
        Exploration file = opening.exploration();
        String program =
                opening.kind() == OpenedFile.Kind.EXPLORATION && file.source() instanceof Source.SingleText saved
                        ? saved.text()
                        : text;
        Optional<HornScript> script =
                file.source().isSmtLib() ? Optional.of(HornReader.read(program, budget)) : Optional.empty();
        Optional<TypedLoop> loop = script.isEmpty() ? Optional.of(Itp.loop(program, budget)) : Optional.empty();
        TransitionSystem system = script.map(clauses -> TransitionSystem.of(clauses, budget))
                .orElseGet(() -> TransitionSystem.of(loop.orElseThrow(), budget));
        List<String> warnings = loop.stream()
                .flatMap(typed -> typed.sourceMap().warnings().stream())
                .map(Warning::message)
                .toList();

        List<Variable> variables = system.locations().stream()
                .flatMap(location -> location.variables().stream())
                .toList();
        Guide guide = options.over(file.source() instanceof Source.Program ? file.guide() : Guide.NONE.withAuto(true));
        Optional<Integer> ofFile =
                opening.kind() == OpenedFile.Kind.PROBLEM ? ProblemFile.rounds(ItpFile.read(text)) : Optional.empty();
        int most = rounds != null ? rounds : ofFile.orElse(Verifier.DEFAULT_ROUNDS);
        Verification result =
                new Verifier(options.over(file.settings(), variables), guide, most).verify(system, budget);

        VerifyOutput writer = new VerifyOutput(result, steps);
        String answer = switch (format) {
            case TEXT -> (files.size() > 1 ? name + ":\n" : "") + writer.text(check);
            case JSON -> new JsonOutput(console, name).line(writer.fields(check, warnings, deadline.elapsed()));
            case SMTLIB ->
                writer.smtLib(
                        script.map(HornScript::queried).orElse(false),
                        script.map(HornScript::asksForModel).orElse(true));
        };
        Optional<String> gaveUp = result.conclusion() instanceof Verification.Undecided undecided
                ? Optional.of(undecided.message())
                : Optional.empty();
        return new Response(
                () -> {
                    warnings.forEach(warning -> console.complain(name + ": warning: " + warning));
                    gaveUp.filter(reason -> format == InterpolateCommand.Format.SMTLIB)
                            .ifPresent(console::complain);
                    output.print(answer);
                },
                gaveUp.isPresent() ? Exit.LIMIT : Exit.ANSWERED);
    }
}
