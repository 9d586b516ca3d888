package splinterview.cli.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import splinterview.cli.console.Failure;
import splinterview.cli.input.Input;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.QuerySolver;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Exploration;
import splinterview.interpolation.Labelling;
import splinterview.logic.Variable;
import splinterview.search.Steering;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.smtlib.Unlisted;

/** The flags that decide an answer. Each overrides what the file says. */
public final class SolverOptions {
    @Option(
            names = "--system",
            paramLabel = "NAME",
            description = "guarded (the default), rounding, paper, dual, strongest, weakest or simplest.")
    private @Nullable InterpolationSystem system;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "auto (the default: omega while the proof stays readable), omega or fast.")
    private @Nullable SearchStrategy strategy;

    @Option(
            names = "--labelling",
            paramLabel = "NAME",
            description = "For Boolean structure: mcmillan (the default), pudlak or dual.")
    private @Nullable Labelling labelling;

    @Option(names = "--order", paramLabel = "X,Y", description = "The variables to project first.")
    private @Nullable String order;

    @Option(names = "--strides", description = "Give the result in the paper's language, with no ceilings.")
    private boolean strides;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each query; 60 by default.")
    private Duration timeout = Duration.ofMinutes(1);

    @Option(
            names = "--unlisted",
            paramLabel = "NAME",
            description = "Where an assertion in no partition goes: background (the default) or last.")
    private @Nullable Unlisted unlisted;

    @Mixin
    private GuideOptions guides = new GuideOptions();

    public SolverOptions() {}

    public SolverOptions(Duration timeout) {
        this.timeout = timeout;
    }

    /** Empty unless the text is a positive number of seconds. */
    public static Optional<Duration> seconds(String text) {
        BigDecimal seconds =
                text.matches("[0-9]*\\.?[0-9]+s?") ? new BigDecimal(text.replace("s", "")) : BigDecimal.ZERO;
        long millis =
                seconds.min(BigDecimal.valueOf(1_000_000_000)).movePointRight(3).longValue();
        return seconds.signum() == 0 ? Optional.empty() : Optional.of(Duration.ofMillis(Math.max(1, millis)));
    }

    public Input open(String name, String text) {
        return new Input(name, text, unlisted);
    }

    public Guide over(Guide file) {
        return guides.over(file);
    }

    /** The solver for a query of a file. */
    public QuerySolver solver(Exploration file, Script.QueryCommand asked) {
        QuerySolver solver = file.solver().withDefaults(asked.guides());
        Guide guide = over(solver.guide());
        for (String name : guide.versions().keySet()) {
            if (!file.versions().containsKey(name) && !has(asked.declared(), name)) {
                throw Failure.badInput("--versions: the problem has no variable " + name);
            }
        }
        return solver.with(over(file.settings(), asked.declared()), guide);
    }

    public Duration timeout() {
        return timeout;
    }

    public SolverSettings over(SolverSettings file, Collection<Variable> variables) {
        SolverSettings settings = file.withSystem(system == null ? file.system() : system)
                .withStrategy(strategy == null ? file.strategy() : strategy)
                .withLabelling(labelling == null ? file.labelling() : labelling)
                .withOrder(order == null ? file.order() : names(order, variables))
                .withStrides(strides || file.strides());
        boolean sameSearch = settings.order().equals(file.order()) && settings.strategy() == file.strategy();
        return sameSearch ? settings : settings.withSteering(Steering.NONE);
    }

    /** A name is taken as it stands if the problem has it, as SMT-LIB's may hold any sign; else x₁ means x_1. */
    private static List<String> names(String list, Collection<Variable> variables) {
        List<String> names = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            String name = item.strip().replace("|", "");
            try {
                names.addAll(has(variables, name) ? List.of(name) : Itp.names(name));
            } catch (SyntaxError notPlain) {
                names.add(name);
            }
        }
        return names;
    }

    /** The names in the elimination order that are no variables. */
    public static List<String> unknownInOrder(SolverSettings settings, Collection<Variable> variables) {
        return settings.order().stream()
                .filter(name -> !has(variables, name) && !name.startsWith("σ"))
                .toList();
    }

    private static boolean has(Collection<Variable> variables, String name) {
        return variables.stream().anyMatch(variable -> variable.name().equals(name));
    }
}
