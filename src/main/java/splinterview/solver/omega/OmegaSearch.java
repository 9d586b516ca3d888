package splinterview.solver.omega;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Integers;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.search.Splitting;
import splinterview.search.Step;
import splinterview.search.Verdict;

/** One run of the Omega test. */
final class OmegaSearch {
    /** Where the search stands; {@code sigmas} is the number of the last σ that Rename made on the way here. */
    private record State(List<Fact> system, Optional<Fact> branch, int sigmas) {}

    /** Redundant facts are dropped only after a projection of more pairs, so that small proofs look as they do by hand. */
    private static final int FEW_PAIRS = 8;

    private final Omega settings;
    private final Locality locality;
    private final Budget budget;
    private final Splitting splitting = new Splitting();
    private int decisions;

    OmegaSearch(Omega settings, Locality locality, Budget budget) {
        this.locality = locality;
        this.settings = settings;
        this.budget = budget;
    }

    Verdict run(List<Fact> input) {
        State start = new State(input, Optional.empty(), 0);
        input.forEach(fact -> record(start, new Step.Derive(fact)));
        SystemBuilder first = nextSystem(start, fact -> false);
        for (int i = 0; i < input.size() && first.contradiction().isEmpty(); i++) {
            budget.tick(LongNumbers.ticks(input.get(i).term()));
            first.add(input.get(i));
        }
        Verdict verdict = proceed(start, first, this::solve);
        if (verdict instanceof Verdict.Satisfied satisfied) {
            Model model = satisfied.model().over(VariableBounds.all(input).keySet());
            record(start, new Step.Satisfy(model));
            return new Verdict.Satisfied(model);
        }
        return verdict;
    }

    private Verdict solve(State state) {
        if (state.system().isEmpty()) {
            return new Verdict.Satisfied(Model.EMPTY);
        }
        MoveOptions options = new MoveOptions(state.system());
        return decide(state, options, options.preferred(settings.order()), Optional.empty());
    }

    /** Makes the user's move at this decision, or else the proposed one. */
    private Verdict decide(State state, MoveOptions options, Option proposed, Optional<List<Fact>> unsplit) {
        budget.tick(state.system().size());
        int number = decisions++;
        Optional<Option> steered =
                Optional.ofNullable(settings.steering().moves().get(number)).flatMap(options::resolve);
        Option option = steered.orElse(proposed);
        record(state, new Step.Choose(number, option, steered.isPresent()));
        if (option.move() instanceof Move.Splinter move) {
            return splinter(state, options, option, move.s(), unsplit);
        }
        return option.move() instanceof Move.Pivot
                ? eliminate(state, option.fact().orElseThrow())
                : project(
                        state,
                        options,
                        option.variable().flatMap(options::bounds).orElseThrow());
    }

    /** One round on a pivot. It stays the pivot until it is gone, as only then do its coefficients surely shrink. */
    private Verdict eliminate(State before, Fact pivot) {
        Variable x = MoveOptions.pivotVariable(pivot.term());
        boolean unit = Integers.isUnit(pivot.term().coefficient(x));
        State state = unit ? before : new State(before.system(), before.branch(), freeSigma(before.sigmas()));
        Fact equality = unit ? pivot : derive(state, pivot.renamed(x, sigma(state.sigmas())));
        SystemBuilder next = nextSystem(state, fact -> !fact.term().contains(x));
        Optional<Fact> smaller = unit ? Optional.empty() : Optional.of(next.add(substitute(state, pivot, equality, x)));
        for (Fact fact : state.system()) {
            if (next.contradiction().isEmpty()
                    && !fact.equals(pivot)
                    && fact.term().contains(x)) {
                next.add(substitute(state, fact, equality, x));
            }
        }
        Verdict result =
                proceed(state, next, after -> smaller.isPresent() ? eliminate(after, smaller.get()) : solve(after));
        if (result instanceof Verdict.Satisfied solved) {
            return new Verdict.Satisfied(solved.model().with(x, solved.model().value(Terms.solve(equality.term(), x))));
        }
        return result;
    }

    private int freeSigma(int last) {
        int number = last + 1;
        while (locality.inA().contains(sigma(number)) || locality.inB().contains(sigma(number))) {
            number++;
        }
        return number;
    }

    private static Variable sigma(int number) {
        return Variable.numbered("σ", number, Variable.Kind.AUXILIARY);
    }

    private Fact substitute(State state, Fact fact, Fact equality, Variable x) {
        BigInteger k = fact.term()
                .coefficient(x)
                .multiply(equality.term().coefficient(x))
                .negate();
        return derive(state, Fact.sum(BigInteger.ONE, fact, k, equality, Optional.of(x)));
    }

    private Verdict project(State state, MoveOptions options, VariableBounds bounds) {
        Variable x = bounds.variable();
        SystemBuilder shadow = nextSystem(state, fact -> !fact.term().contains(x));
        for (Fact upper : bounds.upper()) {
            for (Fact lower : bounds.lower()) {
                if (shadow.contradiction().isEmpty()) {
                    shadow.add(derive(state, bounds.project(upper, lower)));
                }
            }
        }
        Verdict result =
                proceed(state, shadow, after -> solve(bounds.pairs() > FEW_PAIRS ? withoutRedundancy(after) : after));
        if (!(result instanceof Verdict.Satisfied solved)) {
            return result;
        }
        Optional<BigInteger> value = bounds.fit(solved.model().values());
        if (value.isPresent()) {
            return new Verdict.Satisfied(solved.model().with(x, value.get()));
        }
        Set<Variable> others = new HashSet<>(VariableBounds.all(state.system()).keySet());
        others.remove(x);
        record(state, new Step.Retreat(x, solved.model().over(others)));
        return decide(state, options, options.afterHole(x), Optional.empty());
    }

    private State withoutRedundancy(State state) {
        Set<Constraint> needed = new HashSet<>(
                Redundancy.without(state.system().stream().map(Fact::shown).toList(), budget));
        return new State(
                state.system().stream()
                        .filter(fact -> needed.contains(fact.shown()))
                        .toList(),
                state.branch(),
                state.sigmas());
    }

    private Verdict splinter(State state, MoveOptions options, Option option, int s, Optional<List<Fact>> unsplit) {
        Fact bound = option.fact().orElseThrow();
        Split split = new Split.Splin(bound, s);
        record(state, new Step.Open(split, options.reason(option)));
        Verdict verdict = splitting.cases(split, assumption -> {
            State inside = new State(state.system(), Optional.of(assumption), state.sigmas());
            SystemBuilder next = nextSystem(inside, fact -> !fact.equals(bound) && !isOtherEdge(fact, assumption));
            next.add(derive(inside, assumption));
            return assumption.isEquality()
                    ? proceed(inside, next, this::solve)
                    : proceed(inside, next, rest -> continueSplinters(rest, options, option, unsplit));
        });
        if (verdict instanceof Verdict.Refuted refuted
                && refuted.proof() instanceof Refutation.Cases cases
                && cases.split().equals(split)) {
            record(state, new Step.Conclude(cases));
        }
        return verdict;
    }

    /** The far bound of a band, which a splinter inside the band makes redundant. */
    private static boolean isOtherEdge(Fact fact, Fact assumption) {
        Term gap = fact.term().plus(assumption.term());
        return assumption.isEquality()
                && !fact.isEquality()
                && gap.isConstant()
                && gap.constant().signum() <= 0;
    }

    /** In the rest branch of a split for x: the next bound on that side of x, and after the last, the projection. */
    private Verdict continueSplinters(State rest, MoveOptions before, Option split, Optional<List<Fact>> unsplit) {
        if (split.variable().isEmpty()) {
            return solve(rest);
        }
        Variable x = split.variable().get();
        Fact bound = split.fact().orElseThrow();
        List<Fact> left = unsplit.filter(bounds -> bounds.contains(bound))
                .orElseGet(() -> before.bounds(x).orElseThrow().beside(bound));
        MoveOptions options = new MoveOptions(rest.system());
        Option next = options.next(x, left).or(() -> options.projection(x)).orElseThrow();
        return decide(rest, options, next, Optional.of(left));
    }

    private SystemBuilder nextSystem(State state, Predicate<Fact> keep) {
        budget.tick(state.system().size());
        SystemBuilder nextSystem = new SystemBuilder(fact -> derive(state, fact));
        for (Fact fact : state.system()) {
            if (keep.test(fact)) {
                nextSystem.keep(fact);
            }
        }
        return nextSystem;
    }

    /** Closes the branch if the next facts have a contradiction, and otherwise goes on with them. */
    private Verdict proceed(State state, SystemBuilder next, Function<State, Verdict> then) {
        if (next.contradiction().isEmpty()) {
            return then.apply(new State(next.system(), state.branch(), state.sigmas()));
        }
        Fact contradiction = next.contradiction().get();
        Refutation close = new Refutation.Close(contradiction);
        record(state, new Step.Conclude(close));
        return new Verdict.Refuted(close);
    }

    private Fact derive(State state, Fact fact) {
        budget.tick(1L
                + fact.term().size()
                + LongNumbers.ticks(fact.term())
                + LongNumbers.ticks(fact.plain().term()));
        record(state, new Step.Derive(fact));
        return fact;
    }

    private void record(State state, Step.Action action) {
        settings.recorder().accept(new Step(action, state.system(), state.branch()));
    }
}
