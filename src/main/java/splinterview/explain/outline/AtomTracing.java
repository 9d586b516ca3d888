package splinterview.explain.outline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import splinterview.explain.exploration.Timeline;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Handover;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;
import splinterview.search.Step;

/**
 * Finds where each atom of an interpolant enters its proof. The rules put atoms into the unsimplified interpolant at
 * leaves, guards and shared pivots. The simplifier keeps no record, so each atom of its result is matched with one of
 * those: the same up to scale and sign, else the nearest bound on the same term, else the one with the most variables
 * in common.
 */
final class AtomTracing {
    /** Nobody looks up more atoms than these. */
    private static final int MOST_ATOMS = 200;

    /** An atom and its negation, in a form that does not depend on scale or sign. */
    private record NormalAtom(Formula atom, Set<Variable> variables) {
        static NormalAtom of(Formula signed) {
            Formula atom = Atoms.unsigned(signed);
            Set<Variable> variables = Variables.of(atom).stream()
                    .filter(variable -> variable.kind() != Variable.Kind.INDEX)
                    .collect(Collectors.toSet());
            return new NormalAtom(atom instanceof Constraint constraint ? scaled(constraint) : atom, variables);
        }

        private static Formula scaled(Constraint constraint) {
            Term term = constraint.isEquality()
                    ? constraint.term()
                    : constraint.term().tight();
            Constraint scaled = constraint.isContradiction() ? constraint : constraint.with(term.divide(term.gcd()));
            if (term.coefficient(0).signum() > 0) {
                return scaled;
            }
            return scaled.isEquality() ? scaled.with(scaled.term().negate()) : Formula.not(scaled);
        }

        /** How far apart two bounds on the same term are. */
        Optional<BigInteger> distance(NormalAtom other) {
            return atom instanceof Constraint one
                            && other.atom instanceof Constraint two
                            && one.term().linear().equals(two.term().linear())
                    ? Optional.of(one.term().minus(two.term()).constant().abs())
                    : Optional.empty();
        }

        /** The Jaccard index of the two sets of variables. */
        double overlap(NormalAtom other) {
            long common = variables.stream().filter(other.variables::contains).count();
            return common == 0 ? 0 : common / (double) (variables.size() + other.variables.size() - common);
        }
    }

    private record Source(Formula atom, NormalAtom normal, int rule) {}

    private final Atoms atoms = new Atoms();
    private final List<Source> sources = new ArrayList<>();
    private final Budget budget;

    /** The atoms of the unsimplified interpolant that no rule has been found for yet. */
    private final Set<NormalAtom> wanted = new HashSet<>();

    private AtomTracing(Formula raw, Budget budget) {
        this.budget = budget;
        atoms.of(raw).forEach(atom -> wanted.add(NormalAtom.of(atom)));
    }

    static List<AtomEntry> of(Timeline timeline, Annotation annotation, Formula interpolant, Budget budget) {
        Refutation root = timeline.proof().orElseThrow();
        AtomTracing tracing = new AtomTracing(annotation.interpolant(root, budget), budget);
        for (int rule = 0; rule < timeline.size() && !tracing.wanted.isEmpty(); rule++) {
            if (timeline.isNeeded(rule)) {
                tracing.note(contribution(timeline.action(rule), annotation, budget), rule);
            }
        }
        return tracing.entries(interpolant);
    }

    private static Formula contribution(Step.Action action, Annotation annotation, Budget budget) {
        if (action instanceof Step.Conclude conclude) {
            return annotation.interpolant(conclude.node(), budget);
        }
        Optional<Handover> handover = action instanceof Step.Derive derive
                ? annotation.handover(derive.fact())
                : action instanceof Step.Open open ? Optional.of(annotation.handover(open.split())) : Optional.empty();
        return handover.flatMap(Handover::guard).orElse(Formula.TRUE);
    }

    static List<AtomEntry> of(ResolutionAnnotation annotation, Formula interpolant, Budget budget) {
        List<Clause> clauses = annotation.proof().nodes();
        AtomTracing tracing =
                new AtomTracing(annotation.interpolant(annotation.proof().root(), budget), budget);
        for (int rule = 0; rule < clauses.size() && !tracing.wanted.isEmpty(); rule++) {
            tracing.note(contribution(clauses.get(rule), annotation, budget), rule);
        }
        return tracing.entries(interpolant);
    }

    private static Formula contribution(Clause clause, ResolutionAnnotation annotation, Budget budget) {
        if (clause instanceof Clause.Resolvent resolvent) {
            return Formula.and(resolvent.steps().stream()
                    .map(Clause.Step::pivot)
                    .filter(pivot -> annotation.label(pivot).isEmpty())
                    .map(Literal::atom)
                    .toList());
        }
        return annotation.interpolant(clause, budget);
    }

    private void note(Formula contribution, int rule) {
        budget.tick();
        for (Formula atom : atoms.of(contribution)) {
            budget.tick();
            NormalAtom normal = NormalAtom.of(atom);
            if (wanted.remove(normal)) {
                sources.add(new Source(atom, normal, rule));
            }
        }
    }

    private List<AtomEntry> entries(Formula interpolant) {
        Set<NormalAtom> listed = new HashSet<>();
        return atoms.of(interpolant).stream()
                .filter(atom -> listed.add(NormalAtom.of(atom)))
                .limit(MOST_ATOMS)
                .flatMap(atom -> entry(atom).stream())
                .toList();
    }

    private Optional<AtomEntry> entry(Formula atom) {
        budget.tick(sources.size());
        NormalAtom normal = NormalAtom.of(atom);
        return sources.stream()
                .filter(source -> source.normal().equals(normal))
                .findFirst()
                .or(() -> sources.stream()
                        .filter(source -> normal.distance(source.normal()).isPresent())
                        .min(Comparator.comparing(
                                source -> normal.distance(source.normal()).orElseThrow())))
                .or(() -> sources.stream()
                        .filter(source -> normal.overlap(source.normal()) > 0)
                        .min(Comparator.comparingDouble(source -> -normal.overlap(source.normal()))))
                .map(source -> new AtomEntry(
                        atom, source.rule(), source.atom(), source.normal().equals(normal)));
    }
}
