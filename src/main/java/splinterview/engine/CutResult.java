package splinterview.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import splinterview.engine.InterpolationMethod.Source;
import splinterview.engine.guide.GuidedQuery;
import splinterview.interpolation.simplify.CeilingElimination;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.search.Steering;

/**
 * The answer at one cut, with the pair that was proved and the method that ran. A long sequence would fill the memory
 * with proofs, so it keeps none: the search repeats exactly, and {@link #proof} runs it again.
 *
 * @param pairs builds the pair, for the same reason
 * @param unrestored the answer to that pair, in its own variables. It differs from the answer only under a guide.
 * @param answer in the user's variables
 * @param guideFacts the conjuncts of the interpolant that the automatic guide found to hold at every turn
 * @param ran empty for the guide's formula until its proof has run
 */
public record CutResult(
        Supplier<CutPair> pairs,
        SolverSettings settings,
        Answer unrestored,
        Answer answer,
        List<Formula> guideFacts,
        Optional<InterpolationMethod> ran,
        Optional<CutProof> kept) {

    /** Proves a pair and interpolates. The search of an earlier proof is reused if this one would repeat it. */
    static CutProof solve(
            Supplier<CutPair> pair, Source source, SolverSettings settings, Optional<CutProof> earlier, Budget budget) {
        return read(pair, source, settings, Prover.search(pair.get().problem(), settings, earlier, budget), budget);
    }

    static CutProof read(
            Supplier<CutPair> pair, Source source, SolverSettings settings, Prover.Search search, Budget budget) {
        Interpolator.Reading reading = new Interpolator(search.run(), settings, budget).reading();
        InterpolationMethod method = new InterpolationMethod(
                reading.isElimination() ? Source.ELIMINATION : source, search.strategy(), reading.system());
        return new CutResult(
                        pair,
                        settings,
                        reading.answer(),
                        reading.answer(),
                        List.of(),
                        Optional.of(method),
                        Optional.empty())
                .with(search, reading);
    }

    /** The guide's formula, whose proof is left until it is asked for. */
    static CutResult guided(Supplier<CutPair> pair, SolverSettings settings, AutomaticGuide.GuidedInterpolant found) {
        Answer answer = new Answer.Interpolant(found.interpolant(), found.interpolant());
        return new CutResult(pair, settings, answer, answer, found.facts(), Optional.empty(), Optional.empty());
    }

    /** The result of a proof, which it keeps. */
    static CutResult keeping(CutProof proof) {
        CutResult own = proof.result();
        return new CutResult(
                own.pairs, own.settings, own.unrestored, own.answer, own.guideFacts, own.ran, Optional.of(proof));
    }

    private CutProof with(Prover.Search search, Interpolator.Reading reading) {
        return new CutProof(this, search.run(), reading.annotation(), reading.resolution());
    }

    /** With the guide's terms in place of their fresh variables, and the hidden variables in place of their copies. */
    CutResult restored(GuidedQuery guided, Budget budget) {
        Answer restored = unrestored;
        if (unrestored instanceof Answer.Interpolant found) {
            Formula formula = guided.restore(found.formula(), budget);
            if (!formula.equals(found.formula())) {
                formula =
                        settings.system() == InterpolationSystem.PAPER ? formula : Simplifier.simplify(formula, budget);
                formula = settings.strides() ? CeilingElimination.of(formula, budget) : formula;
            }
            restored = new Answer.Interpolant(formula, guided.restore(found.raw(), budget));
        } else if (unrestored instanceof Answer.Unsound unsound) {
            restored = new Answer.Unsound(guided.restore(unsound.candidate(), budget), unsound.message());
        }
        return new CutResult(pairs, settings, unrestored, restored, guideFacts, ran, kept);
    }

    /** For a model of the transformed query, when the query itself has none. */
    CutResult refused(Answer why) {
        return new CutResult(pairs, settings, unrestored, why, guideFacts, ran, kept);
    }

    /** Of a cut whose answer is an interpolant. */
    public Formula interpolant() {
        return ((Answer.Interpolant) answer).formula();
    }

    public CutPair pair() {
        return pairs.get();
    }

    public Source source() {
        return ran.map(InterpolationMethod::source).orElse(Source.GUIDE);
    }

    /** For the guide's formula, this may have to run the search. */
    public InterpolationMethod method(Budget budget) {
        return ran.orElseGet(() -> new InterpolationMethod(
                Source.GUIDE, Prover.strategy(pair().problem(), settings, budget), settings.system()));
    }

    /** If the budget ends before the proof is built, the proof's answer is {@link Answer.Unknown}. */
    public CutProof proof(Budget budget) {
        return proof(settings.steering(), Optional.empty(), budget);
    }

    /**
     * With the user's moves, which may lead to another interpolant than this result's.
     *
     * @param earlier its search is reused if this one would repeat it
     */
    public CutProof proof(Steering moves, Optional<CutProof> earlier, Budget budget) {
        boolean steered = !moves.equals(settings.steering());
        if (kept.isPresent() && !steered) {
            return new CutProof(
                    this, kept.get().run(), kept.get().annotation(), kept.get().resolution());
        }
        return DeepStack.call(() -> {
            SolverSettings used = settings.withSteering(moves);
            Prover.Search search = Prover.search(pair().problem(), used, earlier, budget);
            Interpolator interpolator = new Interpolator(search.run(), used, budget);
            if (search.run().outcome() instanceof Outcome.Stopped) {
                return read(pairs, source(), used, search, budget);
            }
            if (source() == Source.GUIDE) {
                InterpolationMethod method = new InterpolationMethod(Source.GUIDE, search.strategy(), used.system());
                return new CutResult(pairs, used, answer, answer, guideFacts, Optional.of(method), Optional.empty())
                        .with(search, interpolator.confirming(interpolant()));
            }
            if (!steered) {
                Interpolator.Reading again = interpolator.repeating(unrestored);
                return again.answer() instanceof Answer.Unknown limit
                        ? read(pairs, source(), used, search.stopped(limit.reason()), budget)
                        : with(search, again);
            }
            return reread(search, used, budget);
        });
    }

    /** The answer that other settings give for a search of this pair. */
    CutProof reread(Prover.Search search, SolverSettings other, Budget budget) {
        return DeepStack.call(() -> {
            Source source = source() == Source.ELIMINATION || source() == Source.GUIDE ? Source.PROOF : source();
            CutResult fresh = keeping(read(pairs, source, other, search, budget));
            boolean refused = unrestored instanceof Answer.Satisfiable && answer instanceof Answer.Unknown;
            return (refused ? fresh.refused(answer) : fresh.restored(pair().guided(), budget)).proof(budget);
        });
    }
}
