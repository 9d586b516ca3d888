package splinterview.explain.exploration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.Run;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuidedQuery;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.modelcheck.GuidedSequence;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.Verifier;
import splinterview.modelcheck.guide.QueryResult;
import splinterview.modelcheck.guide.QuerySolver;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.search.Steering;
import splinterview.syntax.smtlib.Script;

/**
 * What an exploration gives: the rounds of a loop, the answers at all cuts of the query, and the proof at the current
 * cut. The result depends on the exploration alone; an earlier result only saves work, and an "unknown" is not reused.
 */
public final class SolvedExploration {
    /** All that the rounds of a loop, or the answers at the cuts of a query, depend on. */
    private record Question(Source source, Settings settings, Guide guide, int mostRounds, boolean inOrder) {
        static Question of(Exploration exploration) {
            Source source = exploration.source();
            return new Question(
                    source.at(source.address().withRound(0).withCut(0)),
                    exploration.settings().withSteering(Steering.NONE),
                    exploration.guide().isEmpty() ? Guide.NONE : exploration.guide(),
                    exploration.mostRounds(),
                    exploration.inOrder());
        }
    }

    /** A query, with the command that asks it if it is a script's. That has the script's names and its own guide. */
    private record Parsed(Query query, Optional<Script.QueryCommand> asked) {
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

    /** Model checking leaves the rest of the time for the proof of a cut. */
    private static final int QUARTERS_FOR_ROUNDS = 3;

    private final Exploration exploration;
    private final Optional<Verification> verification;
    private final Parsed parsed;
    private final Optional<QueryResult> allCuts;
    private final int cut;
    private final Solution solution;
    private final Problem truePair;

    private SolvedExploration(
            Exploration exploration,
            Optional<Verification> verification,
            Parsed parsed,
            Optional<QueryResult> allCuts,
            int cut,
            Solution solution) {
        this.exploration = exploration;
        this.verification = verification;
        this.parsed = parsed;
        this.allCuts = allCuts;
        this.cut = cut;
        this.solution = solution;
        this.truePair = parsed.query().pair(cut);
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

    /** Reuses what it can of an earlier result. */
    public static SolvedExploration of(Exploration exploration, Optional<SolvedExploration> earlier, Budget budget) {
        return of(exploration, earlier, round -> {}, budget);
    }

    /** The listener hears of each new round of a loop, on any thread. */
    public static SolvedExploration of(
            Exploration wanted, Optional<SolvedExploration> earlier, Consumer<Round> listener, Budget budget) {
        Question question = Question.of(wanted);
        // Going to another cut shows what was found, even if a limit was reached. Asking for the same one tries again.
        Optional<SolvedExploration> sameQuestion = earlier.filter(
                old -> Question.of(old.exploration).equals(question) && !(old.isUnknown() && old.solves(wanted)));
        if (wanted.source() instanceof Source.Program program) {
            Verification verified = sameQuestion
                    .flatMap(SolvedExploration::verification)
                    .orElseGet(() -> verify(program, question, listener, budget));
            return ofRound(wanted, verified, sameQuestion, budget);
        }
        Optional<SolvedExploration> sameText =
                earlier.filter(old -> Question.of(old.exploration).source().equals(question.source()));
        Parsed parsed = sameText.map(old -> old.parsed).orElseGet(() -> Parsed.of(wanted.source(), budget));
        QuerySolver solver = parsed.solver(question);
        if (parsed.query().cuts() == 1 && solver.guide().isEmpty()) {
            Run run = sameText.filter(old -> old.hasSearchFor(wanted.settings()))
                    .map(old -> old.solution.run())
                    .orElseGet(() -> Engine.prove(parsed.query().pair(0), wanted.settings(), budget));
            return new SolvedExploration(
                    wanted,
                    Optional.empty(),
                    parsed,
                    Optional.empty(),
                    0,
                    Engine.interpolate(run, wanted.settings(), budget));
        }
        QueryResult all =
                sameQuestion.flatMap(SolvedExploration::allCuts).orElseGet(() -> solver.solve(parsed.query(), budget));
        return ofCut(wanted, Optional.empty(), parsed, all, budget);
    }

    private static Verification verify(
            Source.Program program, Question question, Consumer<Round> listener, Budget budget) {

        return new Verifier(question.settings(), question.guide(), question.mostRounds())
                .verify(
                        program.system(budget),
                        budget.part(budget.left().dividedBy(4).multipliedBy(QUARTERS_FOR_ROUNDS)),
                        listener);
    }

    private static SolvedExploration ofRound(
            Exploration wanted, Verification verified, Optional<SolvedExploration> earlier, Budget budget) {
        CutAddress address = wanted.source().address();
        int round = Math.max(0, Math.min(address.round(), verified.rounds().size() - 1));
        Exploration placed = address.round() == CutAddress.LAST_ROUND ? wanted.at(address.withRound(round)) : wanted;
        if (verified.rounds().isEmpty()) {
            Problem none = new Problem(List.of(), List.of());
            String reason = "the loop was not unrolled";
            Run run = new Run(none, none.locality(), new Outcome.Stopped(reason), List.of());
            return new SolvedExploration(
                    placed,
                    Optional.of(verified),
                    new Parsed(Query.of(none), Optional.empty()),
                    Optional.empty(),
                    0,
                    Engine.interpolate(run, placed.settings(), budget));
        }
        QueryResult all = earlier.filter(old -> old.round() == round)
                .flatMap(SolvedExploration::allCuts)
                .orElseGet(() -> result(verified.rounds().get(round).sequence(), budget));
        return ofCut(placed, Optional.of(verified), new Parsed(all.query(), Optional.empty()), all, budget);
    }

    private static QueryResult result(GuidedSequence sequence, Budget budget) {
        Query query = sequence.query();
        List<List<Formula>> facts = IntStream.range(0, query.cuts())
                .mapToObj(cut ->
                        sequence.facts(cut).stream().map(InductiveFact::formula).toList())
                .toList();
        return new QueryResult(
                query,
                GuidedQuery.of(query, Guide.NONE, Map.of(), budget),
                sequence.solved(),
                sequence.answers(),
                facts,
                Optional.empty(),
                false);
    }

    private static SolvedExploration ofCut(
            Exploration wanted, Optional<Verification> verified, Parsed parsed, QueryResult all, Budget budget) {
        int cut = Math.min(wanted.source().address().cut(), all.answers().size() - 1);
        Steering moves = wanted.settings().steering();
        return new SolvedExploration(
                wanted,
                verified,
                parsed,
                Optional.of(all),
                cut,
                moves.moves().isEmpty() ? all.solution(cut, budget) : all.steered(cut, moves, budget));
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

    /** Whether a limit was reached, here or at another cut or round. */
    private boolean isUnknown() {
        List<Answer> answers = answers();
        return solution.answer() instanceof Answer.Unknown
                || answers.get(answers.size() - 1) instanceof Answer.Unknown
                || verification
                        .filter(verified -> verified.conclusion() instanceof Verification.Undecided)
                        .isPresent();
    }

    /** As it was asked, but with the number of the round in place of {@link CutAddress#LAST_ROUND}. */
    public Exploration exploration() {
        return exploration;
    }

    /** For a loop; the same object while only the round, the cut or its moves change. */
    public Optional<Verification> verification() {
        return verification;
    }

    /** The exploration's round, or the last there is; 0 where there are none. */
    public int round() {
        int rounds = verification.map(verified -> verified.rounds().size()).orElse(0);
        return Math.max(0, Math.min(exploration.source().address().round(), rounds - 1));
    }

    /** For a loop, the unrolling of the round. */
    public Query query() {
        return parsed.query();
    }

    /** The same object while only the cut or its moves change. Empty for a pair with no guide, and a loop with no round. */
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
