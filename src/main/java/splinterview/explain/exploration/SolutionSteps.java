package splinterview.explain.exploration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import splinterview.engine.Assumption;
import splinterview.engine.CutProof;
import splinterview.engine.Outcome;
import splinterview.engine.blame.AtomSource;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.resolution.Clause;

/**
 * Every step of a solution, by {@link Place}. The main steps are those of the arithmetic search or, for a problem with
 * Boolean structure, the clauses of the resolution proof, whose lemmas have steps of their own. Safe to use from any
 * thread.
 */
public final class SolutionSteps {
    private final CutProof solution;
    private final HypothesisSources sources;
    private final Problem truePair;
    private final Timeline main;
    private final List<Clause> clauses;
    private final Map<Clause, Integer> indices = new HashMap<>();
    private final List<List<Integer>> clausePremises = new ArrayList<>();
    private final List<Origin> clauseOrigins = new ArrayList<>();
    private final Map<Integer, Timeline> lemmas = new ConcurrentHashMap<>();

    private SolutionSteps(CutProof solution) {

        this.solution = solution;
        this.sources = new HypothesisSources(solution);
        this.truePair = sources.pair().truePair();
        this.main = Timeline.of(solution, sources);
        this.clauses = solution.run().outcome() instanceof Outcome.Resolved resolved
                ? resolved.proof().nodes()
                : List.of();
        clauses.forEach(this::index);
    }

    private void index(Clause clause) {
        List<Integer> used =
                clause.premises().stream().map(this::indexOf).distinct().toList();
        Origin own = clause instanceof Clause.Input input ? Origin.of(input.side()) : Origin.NEITHER;
        indices.put(clause, indices.size());
        clausePremises.add(used);
        clauseOrigins.add(used.stream().map(clauseOrigins::get).reduce(own, Origin::with));
    }

    public static SolutionSteps of(CutProof solution) {
        return new SolutionSteps(solution);
    }

    public HypothesisSources sources() {
        return sources;
    }

    /** The pair that the user asked about. */
    public Problem truePair() {
        return truePair;
    }

    public CutProof solution() {
        return solution;
    }

    /** The main steps of a resolution proof, premises first; none for any other run. */
    public List<Clause> clauses() {
        return clauses;
    }

    /** The clause at a main step of a resolution proof. */
    public Optional<Clause> clause(Place place) {
        return place.lemma() == Place.MAIN ? clause(place.step()) : Optional.empty();
    }

    public Optional<Clause> clause(int step) {
        return step >= 0 && step < clauses.size() ? Optional.of(clauses.get(step)) : Optional.empty();
    }

    /** Whether the steps of a lemma, or of {@link Place#MAIN}, are clauses. */
    public boolean isResolution(int lemma) {
        return lemma == Place.MAIN && !clauses.isEmpty();
    }

    /** The fact that a step derives or assumes. */
    public Optional<Fact> fact(Place place) {
        return isResolution(place.lemma())
                ? Optional.empty()
                : timeline(place.lemma()).fact(place.step());
    }

    /** What a step concludes: a clause, a fact as the system writes it, or ⊥. Empty if the step is no inference. */
    public Optional<Formula> conclusion(Place place) {
        if (isResolution(place.lemma())) {
            return clause(place).map(Clause::formula);
        }
        Timeline timeline = timeline(place.lemma());
        Optional<Formula> fact = timeline.fact(place.step()).map(timeline::written);
        return fact.or(() -> timeline.node(place.step()).map(node -> Formula.FALSE));
    }

    /** The steps whose results a step uses directly. */
    public List<Integer> premises(Place place) {
        return isResolution(place.lemma())
                ? clausePremises.get(place.step())
                : timeline(place.lemma()).premises(place.step());
    }

    /** Whose hypotheses or input clauses a step rests on. */
    public Origin origin(Place place) {
        return isResolution(place.lemma())
                ? clauseOrigins.get(place.step())
                : timeline(place.lemma()).origin(place.step());
    }

    /** Whether the system gives partial interpolants to the steps of a lemma, or to the main steps. */
    public boolean isAnnotated(int lemma) {
        return isResolution(lemma)
                ? solution.resolution().isPresent()
                : timeline(lemma).annotation().isPresent();
    }

    /** The partial interpolant of a clause or a node, as the rules give it. Empty at any other step. */
    public Optional<Formula> interpolant(Place place, Budget budget) {
        if (isResolution(place.lemma())) {
            return solution.resolution().map(system -> system.interpolant(clauses.get(place.step()), budget));
        }
        Timeline timeline = timeline(place.lemma());
        return timeline.node(place.step())
                .flatMap(node -> timeline.annotation().map(system -> system.interpolant(node, budget)));
    }

    /** For a hypothesis or an input clause that is not the user's, what it comes from. */
    public Optional<Assumption> assumption(Place place) {
        if (place.lemma() != Place.MAIN) {
            return Optional.empty();
        }
        return clauses.isEmpty()
                ? main.hypothesis(place.step()).flatMap(sources::assumption)
                : clause(place)
                        .flatMap(clause ->
                                clause instanceof Clause.Input input ? sources.assumption(input) : Optional.empty());
    }

    /** The main step of a clause of the proof. */
    public int indexOf(Clause clause) {
        return Objects.requireNonNull(indices.get(clause));
    }

    /** The step at which an atom enters the interpolant. */
    public Place place(AtomSource source) {
        int clause = source.clause().map(this::indexOf).orElse(Place.MAIN);
        if (source.facts().isEmpty() && source.node().isEmpty()) {
            return Place.at(clause);
        }
        Timeline timeline = timeline(clause);
        return new Place(
                clause,
                source.node()
                        .map(timeline::indexOf)
                        .orElseGet(() -> timeline.indexOf(
                                source.facts().get(source.facts().size() - 1))));
    }

    public boolean isLemma(int step) {
        return lemma(step).isPresent();
    }

    private Optional<Clause.Lemma> lemma(int step) {
        return clause(step).filter(Clause.Lemma.class::isInstance).map(Clause.Lemma.class::cast);
    }

    /** The arithmetic steps of a lemma, or of {@link Place#MAIN}. It has none where there are none. */
    public Timeline timeline(int lemma) {
        if (lemma == Place.MAIN) {
            return main;
        }
        return lemma(lemma)
                .map(clause ->
                        lemmas.computeIfAbsent(lemma, step -> DeepStack.call(() -> Timeline.of(solution, clause))))
                .orElse(Timeline.EMPTY);
    }

    /** What the arithmetic steps of a lemma, or of {@link Place#MAIN}, start from. */
    public Optional<Conjunction> conjunction(int lemma) {
        if (lemma != Place.MAIN) {
            return lemma(lemma).map(Clause.Lemma::conjunction);
        }
        return solution.run().outcome() instanceof Outcome.Refuted refuted
                ? Optional.of(refuted.conjunction())
                : Conjunction.of(solution.run().problem());
    }

    /** The number of steps in a lemma, or of main steps. */
    public int size(int lemma) {
        return isResolution(lemma) ? clauses.size() : timeline(lemma).size();
    }

    public boolean has(Place place) {
        return place.step() >= 0 && place.step() < size(place.lemma());
    }

    /** The place, if the run has it; else the nearest step of its lemma, or with no such lemma the last of all. */
    public Place nearest(Place place) {
        Place within = place.lemma() == Place.MAIN || isLemma(place.lemma()) ? place : Place.END;
        return within.withStep(Math.max(0, Math.min(within.step(), size(within.lemma()) - 1)));
    }
}
