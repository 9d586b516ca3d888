package splinterview.modelcheck.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.interpolation.projection.Projection;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Rewriter;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;

/**
 * Solves a transition for its next state. Each primed variable starts as an input, and an equation with a unit
 * coefficient eliminates it. Where a disjunction or a conditional term decides the next state, the transition is split
 * into cases, unless they are too many.
 */
public final class SolvedForm {
    private static final int MOST_SPLITS = 48;
    private static final long PROJECTION_TICKS = 30_000;

    private final Budget budget;
    private final List<GuardedCommand> cases = new ArrayList<>();
    private int splits;

    private SolvedForm(Budget budget) {
        this.budget = budget;
    }

    /** Commands whose union is the transition. */
    public static List<GuardedCommand> of(Transition transition, Budget budget) {
        List<Term> update = transition.to().primedVariables().stream()
                .map(Assignment::valueOf)
                .toList();
        List<GuardedCommand> commands = new ArrayList<>();
        for (Formula disjunct : Subformulas.disjuncts(transition.formula())) {
            GuardedCommand whole = solved(
                    new GuardedCommand(transition.from(), transition.to(), disjunct, update, List.of(transition)),
                    budget);
            SolvedForm form = new SolvedForm(budget);
            for (GuardedCommand command : form.split(whole) ? form.cases : List.of(whole)) {
                tidied(command, budget).ifPresent(commands::add);
            }
        }
        return commands;
    }

    /** An equivalent command with as few inputs as are readily eliminated; empty if its guard cannot hold. */
    static Optional<GuardedCommand> tidied(GuardedCommand command, Budget budget) {
        GuardedCommand solved = solved(command, budget);
        Formula guard = solved.guard();
        boolean evident = guard instanceof Formula.Truth || guard instanceof Constraint;
        if (guard.equals(Formula.FALSE)
                || (!evident
                        && !budget.attempt(PROJECTION_TICKS, part -> Satisfiability.satisfiable(guard, part))
                                .orElse(true))) {
            return Optional.empty();
        }
        Set<Variable> hidden = solved.inputs();
        solved.update().forEach(value -> hidden.removeAll(Variables.of(value)));
        if (!hidden.isEmpty()) {
            Map<Boolean, List<Formula>> conjuncts = Subformulas.conjuncts(guard).stream()
                    .collect(Collectors.partitioningBy(part -> Collections.disjoint(Variables.of(part), hidden)));
            Formula open = Formula.and(conjuncts.getOrDefault(false, List.of()));
            Formula closed = budget.attempt(
                            PROJECTION_TICKS, part -> Simplifier.simplify(Projection.exists(hidden, open, part), part))
                    .filter(shadow -> Subformulas.atoms(shadow, budget).size()
                            <= 2 * Subformulas.atoms(open, budget).size())
                    .orElse(open);
            solved = solved.withGuard(Formula.and(Formula.and(conjuncts.getOrDefault(true, List.of())), closed));
        }
        return Optional.of(solved.withInputs(new FreshNames(command.from(), command.to()), budget));
    }

    private static GuardedCommand solved(GuardedCommand command, Budget budget) {
        Set<Variable> state = new HashSet<>(command.from().variables());
        GuardedCommand current = command;
        while (true) {
            Map<Variable, Term> solution = new HashMap<>();
            Set<Variable> used = new HashSet<>();
            List<Formula> rest = new ArrayList<>();
            for (Formula conjunct : Subformulas.conjuncts(current.guard())) {
                // The definitions of one pass mention none of its solved variables, so they can be applied at once.
                Optional<Map.Entry<Variable, Term>> definition = definition(
                                conjunct, v -> !state.contains(v) && !used.contains(v))
                        .filter(found -> Collections.disjoint(Variables.of(conjunct), solution.keySet()));
                if (definition.isPresent()) {
                    solution.put(definition.get().getKey(), definition.get().getValue());
                    used.addAll(Variables.of(conjunct));
                } else {
                    rest.add(conjunct);
                }
            }
            current = current.withGuard(Formula.and(rest)).rewritten(new Assignment(solution, budget));
            if (solution.isEmpty()) {
                return current;
            }
        }
    }

    /** An unknown that the conjunct defines, with its value. */
    private static Optional<Map.Entry<Variable, Term>> definition(Formula conjunct, Predicate<Variable> unknown) {
        Formula atom = conjunct instanceof Formula.Not not ? not.body() : conjunct;
        if (atom instanceof Formula.Proposition proposition && unknown.test(proposition.variable())) {
            return Optional.of(Map.entry(proposition.variable(), Term.constant(atom.equals(conjunct) ? 1 : 0)));
        }
        if (conjunct instanceof Constraint equation && equation.isEquality()) {
            Term term = equation.term();
            for (int i = 0; i < term.size(); i++) {
                if (term.symbol(i) instanceof Variable variable
                        && unknown.test(variable)
                        && Integers.isUnit(term.coefficient(i))) {
                    Term value = Terms.solve(term, variable);
                    if (Terms.isLinear(value) || !Variables.of(value).contains(variable)) {
                        return Optional.of(Map.entry(variable, value));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Adds the cases of a command; false if they are too many. */
    private boolean split(GuardedCommand command) {
        if (command.guard().equals(Formula.FALSE)) {
            return true;
        }
        List<GuardedCommand> branches =
                byDisjunction(command).or(() -> byConditional(command)).orElse(List.of());
        if (branches.isEmpty()) {
            return cases.add(command);
        }
        splits += branches.size();
        return splits <= MOST_SPLITS && branches.stream().allMatch(branch -> split(solved(branch, budget)));
    }

    private Optional<List<GuardedCommand>> byDisjunction(GuardedCommand command) {
        Set<Variable> unsolved = new HashSet<>();
        command.update().forEach(value -> unsolved.addAll(Variables.of(value)));
        command.from().variables().forEach(unsolved::remove);
        List<Formula> conjuncts = Subformulas.conjuncts(command.guard());
        for (Formula conjunct : conjuncts) {
            List<Formula> disjuncts = Subformulas.disjuncts(conjunct);
            if (disjuncts.size() > 1
                    && Subformulas.atoms(conjunct, budget).stream()
                            .anyMatch(
                                    atom -> definition(atom, unsolved::contains).isPresent())) {
                Formula others = Formula.and(conjuncts.stream()
                        .filter(part -> !part.equals(conjunct))
                        .toList());
                return Optional.of(disjuncts.stream()
                        .map(disjunct -> command.withGuard(Formula.and(disjunct, assuming(disjunct, others))))
                        .toList());
            }
        }
        return Optional.empty();
    }

    private Optional<List<GuardedCommand>> byConditional(GuardedCommand command) {
        for (int i = 0; i < command.update().size(); i++) {
            Term value = command.update().get(i);
            if (command.to().variables().get(i).kind() != Variable.Kind.BOOLEAN
                    && !value.isConstant()
                    && value.symbol(value.size() - 1) instanceof Conditional conditional) {
                return Optional.of(Stream.of(conditional.condition(), Formula.not(conditional.condition()))
                        .map(condition -> {
                            GuardedCommand branch = command.rewritten(knowing(Set.of(condition)));
                            return branch.withGuard(Formula.and(branch.guard(), condition));
                        })
                        .toList());
            }
        }
        return Optional.empty();
    }

    private Formula assuming(Formula known, Formula formula) {
        return knowing(Set.copyOf(Subformulas.conjuncts(known))).apply(formula);
    }

    /** Replaces the known formulas by ⊤, and their negations by ⊥. */
    private Rewriter knowing(Set<Formula> known) {
        return new Rewriter(budget) {
            @Override
            protected Formula rewrite(Formula formula) {
                if (known.contains(formula) || known.contains(Formula.not(formula))) {
                    return Formula.of(known.contains(formula));
                }
                return super.rewrite(formula);
            }
        };
    }
}
