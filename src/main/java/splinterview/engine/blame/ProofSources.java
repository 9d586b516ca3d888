package splinterview.engine.blame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import splinterview.engine.CutProof;
import splinterview.engine.Outcome;
import splinterview.engine.blame.AtomIndex.Likeness;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.DualAnnotation;
import splinterview.interpolation.Handover;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.interpolation.simplify.NegationNormalForm;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Rewriter;
import splinterview.logic.Side;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;

/** The places where atoms enter the interpolant of one solution. Not safe for use by several threads. */
public final class ProofSources {
    /**
     * A literal that a source takes from its side.
     *
     * @param line that of its assertion
     * @param alternative whether it only serves another case of the proof than the first
     */
    record Premise(Formula literal, int line, boolean alternative) {}

    private record Entry(Side side, Supplier<AtomSource> source) {}

    private final CutProof solution;
    private final BiFunction<Formula, Budget, Formula> restore;
    private final boolean goalInB;
    private final AtomIndex<Entry> entries = new AtomIndex<>();
    /** The input clauses and lemmas of a resolution proof that have each literal. */
    private final Map<Formula, List<Clause>> leaves = new HashMap<>();

    /**
     * Finds the places.
     *
     * @param restore translates the proof's formulas into the variables that the user sees
     * @param goalInB whether B is only the negation of the interpolant, so that A gives every atom
     */
    ProofSources(CutProof solution, BiFunction<Formula, Budget, Formula> restore, boolean goalInB, Budget budget) {
        this.goalInB = goalInB;
        this.solution = solution;
        this.restore = restore;
        if (solution.run().outcome() instanceof Outcome.Refuted refuted) {
            solution.annotation().ifPresent(rules -> add(refuted.proof(), rules, Optional.empty(), budget));
        }
        solution.resolution()
                .ifPresent(labelled -> labelled.proof().nodes().forEach(clause -> {
                    if (clause instanceof Clause.Input input) {
                        add(input, labelled, budget);
                    } else if (clause instanceof Clause.Lemma lemma) {
                        add(lemma.refutation(), labelled.annotation(lemma), Optional.of(lemma), budget);
                    }
                    if (clause.premises().isEmpty()) {
                        clause.literals()
                                .forEach(literal -> leaves.computeIfAbsent(literal.formula(), key -> new ArrayList<>())
                                        .add(clause));
                    }
                }));
    }

    public static ProofSources of(CutProof solution, Budget budget) {
        return DeepStack.call(() -> new ProofSources(solution, (formula, unused) -> formula, false, budget));
    }

    CutProof solution() {
        return solution;
    }

    /** The atoms of an interpolant, each with the sign that it has there, in the order of writing. */
    public static List<Formula> atoms(Formula interpolant) {
        return DeepStack.call(() -> NegationNormalForm.literals(interpolant));
    }

    /**
     * Where an atom of the simplified interpolant enters the proof. If the simplifier made it from other atoms, these
     * are the places of the nearest ones. The two projections read no proof, and have none.
     */
    public List<AtomSource> sources(Formula atom, Budget budget) {
        return sources(atom, Likeness.COMMON_VARIABLE, entry -> true, budget);
    }

    /** Those of one side. If only the other side wrote the atom, this side's bounds in the same direction. */
    List<AtomSource> sources(Formula atom, Side side, Budget budget) {
        List<AtomSource> own = sources(atom, budget).stream()
                .filter(source -> source.side() == side)
                .toList();
        return own.isEmpty() ? sources(atom, Likeness.SAME_DIRECTION, entry -> entry.side() == side, budget) : own;
    }

    private List<AtomSource> sources(Formula atom, Likeness loosest, Predicate<Entry> wanted, Budget budget) {
        return NegationNormalForm.literals(atom).stream()
                .flatMap(literal -> entries.closest(literal, loosest, wanted, budget).stream())
                .distinct()
                .map(entry -> entry.source().get())
                .toList();
    }

    private void add(Clause.Input input, ResolutionAnnotation labelled, Budget budget) {
        for (Literal literal : input.literals()) {
            if (!labelled.label(literal).equals(Optional.of(input.side()))) {
                Formula raw = input.side() == Side.A ? literal.formula() : Formula.not(literal.formula());
                AtomSource source = new AtomSource(raw, input.side(), Optional.of(input), Optional.empty(), List.of());
                entries.add(restore.apply(raw, budget), new Entry(input.side(), () -> source), budget);
            }
        }
    }

    private void add(Refutation proof, Annotation rules, Optional<Clause> lemma, Budget budget) {
        Set<Formula> guards = new HashSet<>();
        BiConsumer<AtomSource, List<Fact>> add = (place, roots) -> entries.add(
                restore.apply(place.raw(), budget),
                new Entry(
                        place.side(),
                        () -> new AtomSource(
                                place.raw(),
                                place.side(),
                                lemma,
                                place.node(),
                                contributing(roots, rules, place.side()))),
                budget);
        for (Fact fact : proof.facts()) {
            rules.handover(fact)
                    .flatMap(handover -> guard(handover, Optional.empty()))
                    .ifPresent(place -> {
                        guards.add(place.raw());
                        add.accept(place, List.of(fact));
                    });
        }
        for (Refutation node : proof.nodes()) {
            if (node instanceof Refutation.Cases cases) {
                guard(rules.handover(cases.split()), Optional.of(node))
                        .ifPresent(place -> add.accept(place, node.premises()));
            } else {
                Side side = rules instanceof DualAnnotation && !goalInB ? Side.B : Side.A;
                NegationNormalForm.literals(rules.interpolant(node, budget)).stream()
                        .filter(raw -> !guards.contains(raw))
                        .forEach(raw -> add.accept(
                                new AtomSource(raw, side, lemma, Optional.of(node), List.of()), node.premises()));
            }
        }
    }

    /** A guard states what the side that gives up a bound knew of it. */
    private static Optional<AtomSource> guard(Handover handover, Optional<Refutation> node) {
        return handover.guard()
                .map(guard ->
                        new AtomSource(guard, handover.to().orElseThrow().other(), Optional.empty(), node, List.of()));
    }

    /** The roots, and the facts above them as far as the side's part is not zero. */
    private static List<Fact> contributing(List<Fact> roots, Annotation rules, Side side) {
        List<Fact> ancestry = Fact.ancestry(roots, new HashSet<>());
        Set<Fact> kept = new HashSet<>(roots);
        for (int i = ancestry.size() - 1; i >= 0; i--) {
            if (kept.contains(ancestry.get(i))) {
                ancestry.get(i).justification().premises().stream()
                        .filter(premise -> !share(premise, rules, side).equals(Optional.of(Term.ZERO)))
                        .forEach(kept::add);
            }
        }
        return ancestry.stream().filter(kept::contains).toList();
    }

    private static Optional<Term> share(Fact fact, Annotation rules, Side side) {
        return rules.partial(fact)
                .map(partial -> side == Side.A ? partial.ofA() : partial.ofB(rules.plain(fact)))
                .map(Constraint::term);
    }

    /** The side's part of the last fact of a source, over the user's variables; empty if it has an auxiliary one. */
    Optional<Formula> share(AtomSource source, Budget budget) {
        if (source.facts().isEmpty()) {
            return Optional.empty();
        }
        Fact last = source.facts().get(source.facts().size() - 1);
        Annotation rules = source.clause()
                .map(lemma -> solution.resolution().orElseThrow().annotation((Clause.Lemma) lemma))
                .or(solution::annotation)
                .orElseThrow();
        return share(last, rules, source.side())
                .map(term -> readable(last.plain().with(term), budget))
                .filter(ProofSources::isOverInput);
    }

    static boolean isOverInput(Formula formula) {
        return Variables.of(formula).stream()
                .allMatch(variable ->
                        variable.kind() == Variable.Kind.INTEGER || variable.kind() == Variable.Kind.BOOLEAN);
    }

    /** What a source takes from the assertions of its side. */
    List<Premise> premises(AtomSource source, Budget budget) {
        if (source.clause().orElse(null) instanceof Clause.Input input) {
            Formula literal = source.side() == Side.A ? source.raw() : Formula.not(source.raw());
            return List.of(new Premise(readable(literal, budget), input.line(), false));
        }
        List<Premise> premises = new ArrayList<>();
        Set<Formula> seen = new HashSet<>();
        for (Fact fact : source.facts()) {
            if (fact.justification() instanceof Justification.Hyp hyp) {
                Hypothesis used = hyp.hypothesis();
                if (source.clause().isPresent()) {
                    follow(used, source.side(), false, seen, premises, budget);
                } else if (used.side() == source.side()) {
                    premises.add(new Premise(restore.apply(used.source(), budget), used.line(), false));
                }
            }
        }
        return premises;
    }

    /** A lemma's hypothesis is a literal of the side's input clauses, or else the conclusion of other lemmas. */
    private void follow(
            Hypothesis used, Side side, boolean alternative, Set<Formula> seen, List<Premise> found, Budget budget) {
        if (solution.resolution().orElseThrow().side(used) != side || !seen.add(used.constraint())) {
            return;
        }
        List<Clause> holders = leaves.getOrDefault(used.constraint(), List.of());
        int before = found.size();
        for (Clause holder : holders) {
            if (holder instanceof Clause.Input input && input.side() == side) {
                Formula literal = readable(used.constraint(), budget);
                found.add(new Premise(literal, input.line(), alternative || found.size() > before));
            }
        }
        boolean derived = found.size() == before;
        for (int i = 0; derived && i < holders.size(); i++) {
            if (holders.get(i) instanceof Clause.Lemma lemma) {
                for (Hypothesis earlier : lemma.conjunction().hypotheses()) {
                    if (!earlier.constraint().equals(Formula.not(used.constraint()))) {
                        follow(earlier, side, alternative || i > 0, seen, found, budget);
                    }
                }
            }
        }
    }

    /** With the term that it names in place of each auxiliary variable of a resolution proof. */
    private Formula readable(Formula literal, Budget budget) {
        Map<Variable, Formula> meanings = solution.resolution()
                .map(labelled -> labelled.proof().clauses().meanings())
                .orElse(Map.of());
        return restore.apply(
                new Rewriter(budget) {
                    @Override
                    protected Term rewrite(Symbol symbol) {
                        return symbol instanceof Variable sigma && meanings.get(sigma) instanceof Constraint definition
                                ? apply(Term.of(sigma).minus(definition.term()))
                                : super.rewrite(symbol);
                    }
                }.apply(literal),
                budget);
    }
}
