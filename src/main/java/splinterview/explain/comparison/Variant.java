package splinterview.explain.comparison;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationMethod;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.QuerySolver;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.engine.VerdictFields;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.search.Steering;
import splinterview.syntax.source.ParsedQuery;

/** One way to get an interpolant, named by what sets it apart. */
public record Variant(String name, SolverSettings settings) {
    /** The quick ones come first. */
    private static final List<InterpolationSystem> SYSTEMS = List.of(
            InterpolationSystem.GUARDED,
            InterpolationSystem.ROUNDING,
            InterpolationSystem.DUAL,
            InterpolationSystem.PAPER,
            InterpolationSystem.STRONGEST,
            InterpolationSystem.WEAKEST,
            InterpolationSystem.SIMPLEST);

    /** With more variables than this, the Omega test, which alone follows an order, seldom finishes. */
    private static final int MOST_ORDERS = 12;

    private static final String ORDER = "order ";

    /** The systems, then the labellings or the orders. */
    public static List<Variant> all(SolvedExploration solved) {
        SolverSettings plain = solved.exploration().settings().withSlack(BigInteger.ZERO);
        List<Variant> variants = new ArrayList<>();
        for (InterpolationSystem system : SYSTEMS) {
            variants.add(of(plain.withSystem(system)));
        }
        SolverSettings guarded = plain.withSystem(InterpolationSystem.GUARDED);
        Problem problem = solved.truePair();
        if (solved.solution().run().outcome() instanceof Outcome.Resolved) {
            for (Labelling labelling : Labelling.values()) {
                variants.add(new Variant(name(labelling), guarded.withLabelling(labelling)));
            }
        } else if (problem.variables().size() <= MOST_ORDERS) {
            for (List<String> order : EliminationOrders.of(problem, MOST_ORDERS)) {
                SolverSettings reordered = guarded.withOrder(order)
                        .withStrategy(SearchStrategy.OMEGA)
                        .withSteering(Steering.NONE);
                variants.add(new Variant(ORDER + String.join(", ", order), reordered));
            }
        }
        return variants;
    }

    /** The name of an exploration's answer. It is a variant's name only if that variant gives the same interpolant. */
    public static String nameOfAnswer(SolvedExploration solved) {
        Exploration exploration = solved.exploration();
        Variant own = of(exploration.settings());
        if (solved.solution().result().source() == InterpolationMethod.Source.GUIDE) {
            return "guide";
        }
        Guide guide = solved.result().solver().guide();
        boolean chosenByGuide =
                guide.auto() && !(guide.only().isEmpty() && guide.forbid().isEmpty());
        if (chosenByGuide
                || (own.settings.eliminates() && solved.result().guided().isTransformed())) {
            return own.name + ", guided";
        }
        if (!own.isInductive(solved)) {
            return own.name + ", inductive";
        }
        boolean losesMoves = !own.in(exploration).settings().equals(exploration.settings());
        return losesMoves && !own.settings.eliminates() ? own.name + ", steered" : own.name;
    }

    /** A name, and if bounds took the place of its system, that too. */
    public static String label(String name, CutProof proof) {
        return proof.method().source() == InterpolationMethod.Source.BOUNDS ? name + ", by bounds" : name;
    }

    /** Named by its system and its slack. */
    public static Variant of(SolverSettings settings) {
        String system = name(settings.system());
        boolean moved = settings.slack().signum() > 0 && Slack.moves(settings.system());
        return new Variant(!moved ? system : system + ", slack " + settings.slack(), settings);
    }

    public static String name(InterpolationSystem system) {
        return VerdictFields.word(system);
    }

    private static String name(Labelling labelling) {
        return switch (labelling) {
            case MCMILLAN -> "McMillan";
            case PUDLAK -> "Pudlák";
            case DUAL -> "dual McMillan";
        };
    }

    /** The weakest interpolants of two siblings need not contradict their parent together, so no tree has them all. */
    boolean isInductive(SolvedExploration solved) {
        return settings.system() != InterpolationSystem.WEAKEST
                || !solved.result().guided().original().hasFork();
    }

    /** The automatic guide would give every variant the same formula, and any guide hides the strongest and the weakest. */
    private Guide guide(Guide inForce) {
        return settings.eliminates() ? Guide.NONE.withVersions(inForce.versions()) : inForce.withAuto(false);
    }

    /** The exploration whose answers are this variant's. */
    public Exploration in(Exploration exploration) {
        return exploration.withSettings(settings).withGuide(guide(exploration.guide()));
    }

    public SolvedExploration solve(SolvedExploration base, Budget budget) {
        return base.under(settings, this::guide, budget);
    }

    /** Its proof at the cut on show. The strongest and the weakest come from the true pair alone. */
    CutProof prove(SolvedExploration base, Budget budget) {
        if (!settings.eliminates() || base.query().cuts() == 1) {
            return solve(base, budget).solution();
        }
        QuerySolver solver = base.result().solver().with(settings.withSteering(Steering.NONE), Guide.NONE);
        return solver.solve(ParsedQuery.of(Query.of(base.truePair())), budget)
                .cuts()
                .get(0)
                .proof(budget);
    }

    boolean isOrder() {
        return isOrder(name);
    }

    static boolean isOrder(String name) {
        return name.startsWith(ORDER);
    }

    /** Whether it reads the same search as these settings. */
    boolean sharesSearch(SolverSettings other) {
        return settings.order().equals(other.order())
                && settings.strategy() == other.strategy()
                && settings.steering().equals(other.steering());
    }
}
