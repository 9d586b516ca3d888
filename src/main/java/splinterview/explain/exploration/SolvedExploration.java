package splinterview.explain.exploration;

import java.util.List;
import java.util.Optional;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.guide.Guide;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.modelcheck.guide.QueryResult;
import splinterview.modelcheck.guide.QuerySolver;
import splinterview.search.Steering;
import splinterview.syntax.smtlib.Script;

/**
 * What an exploration gives: the answers at all cuts of its query, and the proof at its current cut. The result depends
 * on the exploration alone; an earlier result only saves work.
 */
public final class SolvedExploration {
    /** All that the answers at the cuts depend on. */
    private record Question(Source source, Settings settings, Guide guide, boolean inOrder) {
        static Question of(Exploration exploration) {
            Source source = exploration.source();
            return new Question(
                    source.at(source.address().withCut(0)),
                    exploration.settings().withSteering(Steering.NONE),
                    exploration.guide().isEmpty() ? Guide.NONE : exploration.guide(),
                    exploration.inOrder());
        }
    }

    /** A query, with the command that asks it if it is a script's. That has the script's names and its own guide. */
    private record Parsed(Query query, Optional<Script.Asked> asked) {
        static Parsed of(Source source, Budget budget) {
            if (source instanceof Source.Script script) {
                Script read = Script.read(script.text(), budget);
                return new Parsed(script.chosen(read), script.asked(read));
            }
            return new Parsed(source.query(budget), Optional.empty());
        }

        QuerySolver solver(Question question) {
            QuerySolver solver = new QuerySolver(question.settings())
                    .withGuide(question.guide())
                    .withInOrder(question.inOrder());
            return asked.map(solver::withDefaults).orElse(solver);
        }
    }

    private final Exploration exploration;
    private final Parsed parsed;
    private final Optional<QueryResult> allCuts;
    private final int cut;
    private final Solution solution;
    private final Problem truePair;

    private SolvedExploration(Exploration wanted, Optional<SolvedExploration> earlier, Budget budget) {
        exploration = wanted;
        Question question = Question.of(wanted);
        Optional<SolvedExploration> sameText =
                earlier.filter(old -> Question.of(old.exploration).source().equals(question.source()));
        parsed = sameText.map(old -> old.parsed).orElseGet(() -> Parsed.of(wanted.source(), budget));
        Query query = parsed.query();
        QuerySolver solver = parsed.solver(question);
        if (query.cuts() == 1 && solver.guide().isEmpty()) {
            allCuts = Optional.empty();
            cut = 0;
            truePair = query.pair(0);
            solution = Engine.interpolate(
                    sameText.filter(old -> old.hasSearchFor(wanted.settings()))
                            .map(old -> old.solution.run())
                            .orElseGet(() -> Engine.prove(truePair, wanted.settings(), budget)),
                    wanted.settings(),
                    budget);
        } else {
            QueryResult all = earlier.filter(old -> Question.of(old.exploration).equals(question) && !old.isUnknown())
                    .flatMap(SolvedExploration::allCuts)
                    .orElseGet(() -> solver.solve(query, budget));
            allCuts = Optional.of(all);
            cut = Math.min(wanted.source().address().cut(), all.answers().size() - 1);
            truePair = query.pair(cut);
            Steering moves = wanted.settings().steering();
            solution = moves.moves().isEmpty() ? all.solution(cut, budget) : all.steered(cut, moves, budget);
        }
    }

    /**
     * Solves it afresh.
     *
     * @throws splinterview.syntax.SyntaxError if the text has a fault
     * @throws splinterview.engine.guide.GuideError if the guide names what the query lacks
     */
    public static SolvedExploration of(Exploration exploration, Budget budget) {
        return of(exploration, Optional.empty(), budget);
    }

    /** Reuses what it can of an earlier result. An "unknown" is never reused. */
    public static SolvedExploration of(Exploration exploration, Optional<SolvedExploration> earlier, Budget budget) {
        return new SolvedExploration(exploration, earlier, budget);
    }

    private boolean hasSearchFor(Settings next) {
        return allCuts.isEmpty()
                && !isUnknown()
                && searchSettings(exploration.settings()).equals(searchSettings(next));
    }

    /** The settings that the search reads. The paper's rules ask for the paper's procedure; other systems share one. */
    private static Settings searchSettings(Settings settings) {
        Settings search = Settings.DEFAULT
                .withStrategy(settings.strategy())
                .withOrder(settings.order())
                .withSteering(settings.steering());
        return settings.system() == InterpolationSystem.PAPER ? search.withSystem(InterpolationSystem.PAPER) : search;
    }

    /** Whether this is the result of the other exploration too. */
    public boolean solves(Exploration other) {
        return isSameQuestion(exploration, other);
    }

    /** Whether the two have the same result, as they differ at most in notes and the like. */
    public static boolean isSameQuestion(Exploration one, Exploration other) {
        return one.source().equals(other.source())
                && one.settings().equals(other.settings())
                && Question.of(one).equals(Question.of(other));
    }

    /** Whether a limit was reached, at this cut or at another. */
    public boolean isUnknown() {
        List<Answer> answers = answers();
        return solution.answer() instanceof Answer.Unknown || answers.get(answers.size() - 1) instanceof Answer.Unknown;
    }

    public Exploration exploration() {
        return exploration;
    }

    public Query query() {
        return parsed.query();
    }

    /** The same object while only the cut or its moves change. Empty for a pair with no guide. */
    public Optional<QueryResult> allCuts() {
        return allCuts;
    }

    /** One for each cut, up to the first that is not an interpolant. Moves at a cut of a sequence do not change them. */
    public List<Answer> answers() {
        return allCuts.map(QueryResult::answers).orElseGet(() -> List.of(solution.answer()));
    }

    /** The exploration's cut, or the last that has an answer. */
    public int cut() {
        return cut;
    }

    /** The proof at the cut. Its pair may have other cuts' interpolants in place of their parts. */
    public Solution solution() {
        return solution;
    }

    /** The user's own pair at the cut: the parts up to it against the rest. */
    public Problem truePair() {
        return truePair;
    }
}
