package splinterview.ui.editor;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import splinterview.engine.Outcome;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Rewriter;
import splinterview.logic.Side;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Hypothesis;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;
import splinterview.proof.resolution.Resolution;
import splinterview.syntax.source.Conjunct;

/** The conjuncts of the user's query that the steps of one proof rest on. */
final class StepSupport {
    private final SolvedExploration solved;
    private final SolutionSteps steps;
    private final List<Conjunct> conjuncts;
    private final ConjunctIndex index;
    private final BitSet partsOfA;
    private final Map<Integer, BitSet> byLine = new HashMap<>();
    private final Map<Variable, Formula> meanings;
    /** The conjunct of each input clause or hypothesis that has been looked up. */
    private final Map<Object, BitSet> sources = new HashMap<>();

    StepSupport(SolvedExploration solved, SolutionSteps steps, Budget budget) {
        this.solved = solved;
        this.steps = steps;
        conjuncts = solved.result().guided().conjuncts();
        index = new ConjunctIndex(conjuncts.stream().map(Conjunct::formula).toList(), budget);
        partsOfA = solved.query().subtree(solved.cut());
        for (int i = 0; i < conjuncts.size(); i++) {
            byLine.computeIfAbsent(conjuncts.get(i).assertion().line(), line -> new BitSet())
                    .set(i);
        }
        meanings = steps.solution().run().outcome() instanceof Outcome.Resolved resolved
                ? resolved.proof().clauses().meanings()
                : Map.of();
    }

    SolutionSteps steps() {
        return steps;
    }

    /** A lemma is valid by itself, so for it and its steps they are conjuncts with the literals that it refutes. */
    synchronized List<Conjunct> of(Place place, Budget budget) {
        BitSet found = new BitSet();
        Optional<Clause> clause = steps.clause(place);
        if (clause.isPresent() && clause.get() instanceof Clause.Lemma lemma) {
            BitSet all = new BitSet();
            all.set(0, conjuncts.size());
            lemma.literals()
                    .forEach(literal ->
                            found.or(index.having(original(literal.negate().formula(), budget), all)));
        } else if (clause.isPresent()) {
            for (Clause ancestor : Resolution.ancestry(clause.get(), new HashSet<>())) {
                if (ancestor instanceof Clause.Input input
                        && steps.sources().assumption(input).isEmpty()) {
                    Supplier<List<Formula>> literals = () ->
                            input.literals().stream().map(Literal::formula).toList();
                    found.or(source(input, literals, input.side(), input.line(), budget));
                }
            }
        } else {
            for (Hypothesis used : steps.timeline(place.lemma()).hypotheses(place.step())) {
                if (place.lemma() != Place.MAIN
                        || steps.sources().assumption(used).isEmpty()) {
                    found.or(source(used, () -> List.of(used.source()), used.side(), used.line(), budget));
                }
            }
        }
        return found.stream().mapToObj(conjuncts::get).toList();
    }

    private BitSet source(Object input, Supplier<List<Formula>> literals, Side side, int line, Budget budget) {
        budget.tick();
        return sources.computeIfAbsent(input, key -> {
            BitSet among = new BitSet();
            byLine.getOrDefault(line, new BitSet()).stream()
                    .filter(i -> isOn(conjuncts.get(i), side))
                    .forEach(among::set);
            List<Formula> original = literals.get().stream()
                    .map(literal -> original(literal, budget))
                    .toList();
            // An unrolled loop has no lines, so there a single literal must match a conjunct exactly.
            return line == 0 && original.size() == 1
                    ? index.having(original.get(0), among)
                    : index.source(original, among);
        });
    }

    /** A literal of the proof in the user's terms: without gates, the encoding's σ, or a guide's variables. */
    private Formula original(Formula literal, Budget budget) {
        Formula atom = literal instanceof Formula.Not not ? not.body() : literal;
        Formula meant =
                atom instanceof Formula.Proposition gate ? meanings.getOrDefault(gate.variable(), literal) : literal;
        Formula pure = new Rewriter(budget) {
            @Override
            protected Term rewrite(Symbol symbol) {
                return symbol instanceof Variable sigma
                                && meanings.get(sigma) instanceof Constraint definition
                                && definition.isEquality()
                                && definition.term().coefficient(sigma).equals(BigInteger.ONE)
                        ? apply(Term.of(sigma).minus(definition.term()))
                        : super.rewrite(symbol);
            }
        }.apply(meant);
        return solved.result().guided().restore(pure, budget);
    }

    private boolean isOn(Conjunct conjunct, Side side) {
        return conjunct.part() == Conjunct.BACKGROUND || partsOfA.get(conjunct.part()) == (side == Side.A);
    }
}
