package splinterview.explain.exploration;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationMethod;
import splinterview.engine.QueryResult;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.Verifier;
import splinterview.search.Steering;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.source.GuideHeaders;
import splinterview.syntax.source.ParsedQuery;

/**
 * What an exploration gives: the rounds of a loop, the results at all cuts of the query, and the proof at the current
 * cut. The result depends on the exploration alone; an earlier result only saves work, and an "unknown" is not reused.
 */
public final class SolvedExploration {
    /** All that the rounds of a loop, or the answers at the cuts of a sequence, depend on. */
    private record Question(Source source, SolverSettings settings, Guide guide, int mostRounds, int proofVersion) {
        static Question of(Exploration exploration) {
            Source source = exploration.source();
            return new Question(
                    source.at(source.address().withRound(0).withCut(0)),
                    exploration.settings().withSteering(Steering.NONE),
                    exploration.guide().isEmpty() ? Guide.NONE : exploration.guide(),
                    exploration.mostRounds(),
                    exploration.proofVersion());
        }
    }

    /** A query, with the guide that its script asks for. */
    private record Asked(ParsedQuery query, GuideHeaders guides) {
        static Asked of(Source source, Budget budget) {
            if (source instanceof Source.Script script) {
                Script read = Script.read(script.text(), budget);
                return new Asked(
                        read.parsed(script.query(), script.dealtToA()),
                        script.asked(read).map(Script.QueryCommand::guides).orElse(GuideHeaders.NONE));
            }
            return new Asked(source.parsed(budget), GuideHeaders.NONE);
        }
    }

    /** Model checking leaves the rest of the time for the proof of a cut. */
    private static final int QUARTERS_FOR_ROUNDS = 3;

    private final Exploration exploration;
    private final Optional<Verification> verification;
    private final GuideHeaders guides;
    private final QueryResult result;
    private final int cut;
    private final CutProof solution;
    private final Problem truePair;

    private SolvedExploration(
            Exploration exploration,
            Optional<Verification> verification,
            GuideHeaders guides,
            QueryResult result,
            Optional<CutProof> earlier,
            Budget budget) {
        this.exploration = exploration;
        this.verification = verification;
        this.guides = guides;
        this.result = result;
        this.cut = Math.min(exploration.source().address().cut(), result.cuts().size() - 1);
        this.solution = result.cuts().get(cut).proof(exploration.settings().steering(), earlier, budget);
        this.truePair = result.query().pair(cut);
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
        Asked asked = sameText.map(old -> new Asked(old.result.guided().original(), old.guides))
                .orElseGet(() -> Asked.of(wanted.source(), budget));
        // Moves change the answer of a pair. In a sequence they change only the proof of their own cut.
        QueryResult result = sameQuestion
                .filter(old -> old.query().cuts() > 1)
                .map(SolvedExploration::result)
                .orElseGet(() -> asSaved(
                        wanted,
                        wanted.solver()
                                .withDefaults(asked.guides())
                                .solve(asked.query(), sameText.map(SolvedExploration::solution), budget)));
        return new SolvedExploration(wanted, Optional.empty(), asked.guides(), result, Optional.empty(), budget);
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
        QueryResult result = earlier.filter(old -> old.round() == round)
                .map(SolvedExploration::result)
                .orElseGet(() -> asSaved(placed, verified.sequence(round, placed.solver(), budget)));
        return new SolvedExploration(
                placed, Optional.of(verified), GuideHeaders.NONE, result, Optional.empty(), budget);
    }

    /** Version 2 had other proofs for the automatic guide's interpolants, and for those of any guide in a loop. */
    private static QueryResult asSaved(Exploration exploration, QueryResult result) {
        boolean loop = exploration.source() instanceof Source.Program;
        boolean differs = result.cuts().get(0).source() == InterpolationMethod.Source.GUIDE
                || (loop && result.guided().isTransformed());
        return exploration.proofVersion() == 2 && differs && result.isComplete()
                ? result.asSavedInVersion2(loop)
                : result;
    }

    /**
     * The query on show under other settings and a changed guide, at the same cut. For a loop that is the unrolling of
     * the round, which is not model checked again. A search that would be repeated is shared.
     */
    public SolvedExploration under(SolverSettings settings, UnaryOperator<Guide> change, Budget budget) {
        Exploration other = exploration.withSettings(settings).withGuide(change.apply(exploration.guide()));
        QueryResult next =
                result.under(other.settings(), change.apply(result.solver().guide()), budget);
        return new SolvedExploration(other, verification, guides, next, Optional.of(solution), budget);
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
        return solution.answer() instanceof Answer.Unknown
                || result.last() instanceof Answer.Unknown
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
        return result.query();
    }

    /** Of a sequence, the same object while only the cut or its moves change. */
    public QueryResult result() {
        return result;
    }

    /** One for each cut, up to the first that is not an interpolant. Moves at a cut of a sequence do not change them. */
    public List<Answer> answers() {
        return result.answers();
    }

    /** The exploration's cut, or the last that has an answer. */
    public int cut() {
        return cut;
    }

    /** The proof at the cut. Its pair may have other cuts' interpolants in place of their parts. */
    public CutProof solution() {
        return solution;
    }

    /** The user's own pair at the cut: the parts up to it against the rest. */
    public Problem truePair() {
        return truePair;
    }
}
