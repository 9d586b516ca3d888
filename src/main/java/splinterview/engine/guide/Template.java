package splinterview.engine.guide;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Conditional;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/**
 * What the interpolant of one cut may depend on.
 *
 * @param kept the shared variables that it may use freely
 * @param hidden the other shared variables, which it may use only through the terms
 */
record Template(SortedSet<Variable> kept, SortedSet<Variable> hidden, List<Term> terms) {
    /** The template that hides nothing. */
    static Template free(Set<Variable> shared) {
        return new Template(new TreeSet<>(shared), new TreeSet<>(), List.of());
    }

    Template freed() {
        Template free = free(kept);
        free.kept.addAll(hidden);
        return free;
    }

    /** The guide's {@code only} and {@code forbid}, at each cut. */
    static List<Template> of(Guide guide, int cuts, Versions versions, Vocabulary vocabulary) {
        Set<Variable> forbidden = new TreeSet<>();
        guide.forbid().forEach(name -> forbidden.add(vocabulary.variable("forbid", name)));
        List<Term> allowed = new ArrayList<>();
        for (String item : guide.only()) {
            Term term = vocabulary.named(item).map(Term::of).orElseGet(() -> vocabulary.term("only", item));
            if (cuts > 0
                    && IntStream.range(0, cuts)
                            .allMatch(cut -> versions.at(cut, term).isEmpty())) {
                throw new GuideError("only", item, notShared(term, cuts, versions));
            }
            allowed.add(term);
        }
        return IntStream.range(0, cuts)
                .mapToObj(cut -> at(cut, allowed, forbidden, versions))
                .toList();
    }

    private static String notShared(Term term, int cuts, Versions versions) {
        return Variables.of(term).stream()
                .filter(variable -> IntStream.range(0, cuts)
                        .allMatch(cut -> versions.at(cut, variable).isEmpty()))
                .findFirst()
                .map(variable -> variable.name() + " is not shared" + (cuts == 1 ? "" : " at any cut")
                        + ", so no interpolant can mention it")
                .orElse("no cut shares all of its variables");
    }

    private static Template at(int cut, List<Term> allowed, Set<Variable> forbidden, Versions versions) {
        SortedSet<Variable> usable = new TreeSet<>(versions.shared(cut));
        usable.removeIf(
                variable -> forbidden.contains(variable) || forbidden.contains(versions.programVariable(variable)));
        SortedSet<Variable> kept = new TreeSet<>(usable);
        Set<Term> terms = new LinkedHashSet<>();
        if (!allowed.isEmpty()) {
            allowed.forEach(term -> versions.at(cut, term).ifPresent(terms::add));
            // A name alone stands for all of its shared versions, and not only for the newest.
            kept.removeIf(variable -> !terms.contains(Term.of(variable))
                    && !allowed.contains(Term.of(versions.programVariable(variable))));
            terms.removeIf(term -> !usable.containsAll(Variables.of(term)) || kept.containsAll(Variables.of(term)));
        }
        SortedSet<Variable> hidden = new TreeSet<>(versions.shared(cut));
        hidden.removeAll(kept);
        return new Template(kept, hidden, List.copyOf(terms));
    }

    /** A formula in a template is read as the term that is 1 where it holds, and else 0. This gives it back. */
    static Optional<Formula> predicate(Term term) {
        return term.size() == 1
                        && term.symbol(0) instanceof Conditional choice
                        && term.equals(Conditional.of(choice.condition(), Term.constant(1), Term.ZERO))
                ? Optional.of(choice.condition())
                : Optional.empty();
    }

    static MathText text(Term term) {
        return predicate(term).map(Printer.READABLE::text).orElseGet(() -> Printer.READABLE.text(term));
    }

    /** Whether the formula has the same value at any two points that agree on the kept variables and the terms. */
    boolean admits(Formula formula, Budget budget) {
        Set<Variable> mentioned = Variables.of(formula);
        mentioned.retainAll(hidden);
        if (mentioned.isEmpty()) {
            return true;
        }
        Set<Variable> inTerms = new TreeSet<>();
        terms.forEach(term -> inTerms.addAll(Variables.of(term)));
        // Both sides have every shared variable, so that each hidden one gets its copy, also if the formula lacks it.
        Set<Variable> shared = freed().kept();
        Query both = Query.of(new Problem(
                List.of(new Assertion(formula, shared, 0)), List.of(new Assertion(Formula.not(formula), shared, 0))));
        return inTerms.containsAll(mentioned)
                && !Satisfiability.satisfiable(
                        new Abstraction(both, List.of(this), budget).query().formula(), budget);
    }

    /** The kept variables and the terms. */
    List<Term> visible() {
        return Stream.concat(kept.stream().map(Term::of), terms.stream()).toList();
    }
}
