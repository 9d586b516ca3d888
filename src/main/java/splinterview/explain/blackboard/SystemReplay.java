package splinterview.explain.blackboard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.narration.Words;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Integers;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.search.Move;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/**
 * Applies a range of rules to the system that the first starts from. Branch and cut keeps all of its constraints, so
 * there the cuts of the enclosing branches join the system, and only intermediate results leave it.
 */
final class SystemReplay {
    /** Why a fact leaves, and at which rule. It is {@code replaced} if the next fact is only another form of it. */
    record Departure(int rule, MathText reason, boolean replaced) {}

    private final Timeline timeline;
    private final boolean isOmega;
    private final List<Fact> before = new ArrayList<>();
    private final List<Fact> derived = new ArrayList<>();
    private final Set<Fact> alive = new LinkedHashSet<>();
    private final Map<Fact, Departure> departures = new HashMap<>();

    /** The strongest living bound in each direction. */
    private final Map<Constraint, Fact> strongest = new HashMap<>();

    /** The variable that the current decision removes. */
    private Optional<Variable> eliminated = Optional.empty();

    SystemReplay(Timeline timeline, int first, int last, Budget budget) {
        this.timeline = timeline;
        isOmega = IntStream.range(0, timeline.size()).anyMatch(rule -> timeline.action(rule) instanceof Step.Choose);
        timeline.step(first).system().stream()
                .filter(fact -> timeline.indexOf(fact) < first)
                .forEach(before::add);
        if (!isOmega) {
            addEarlierCuts(first);
        }
        alive.addAll(before);
        before.forEach(fact -> strongest.put(fact.shown().direction(), fact));
        for (int rule = first; rule <= last; rule++) {
            budget.tick();
            apply(rule);
        }
    }

    List<Fact> before() {
        return before;
    }

    List<Fact> derived() {
        return derived;
    }

    Set<Fact> alive() {
        return alive;
    }

    Optional<Departure> departure(Fact fact) {
        return Optional.ofNullable(departures.get(fact));
    }

    private void addEarlierCuts(int first) {
        Set<Fact> around = new HashSet<>(timeline.branchPath(first));
        Set<Fact> system = new LinkedHashSet<>(before);
        for (int rule = 0; rule < first; rule++) {
            Fact fact = timeline.fact(rule).orElse(null);
            if (fact != null
                    && isNormalisation(fact)
                    && timeline.step(rule).branch().map(around::contains).orElse(true)) {
                system.remove(fact.justification().premises().get(0));
                system.add(fact);
            }
        }
        before.clear();
        before.addAll(system);
    }

    private void apply(int rule) {
        if (timeline.action(rule) instanceof Step.Choose choose
                && !(choose.option().move() instanceof Move.Splinter)) {
            eliminated = choose.option().variable();
        }
        timeline.fact(rule).ifPresent(fact -> derive(fact, rule));
        if (isOmega) {
            systemAfter(rule).ifPresent(next -> keepOnly(next, rule));
        }
    }

    private void derive(Fact fact, int rule) {
        derived.add(fact);
        alive.add(fact);
        Justification by = fact.justification();
        if (isNormalisation(fact)) {
            String how = by instanceof Justification.Tighten
                    ? "rounded to ({})"
                    : Words.isSkippedScale(timeline, fact) ? "the same as ({})" : "divided to give ({})";
            leave(by.premises().get(0), new Departure(rule, Phrase.of(how, rule + 1), true));
        } else if (by instanceof Justification.Rename rename) {
            eliminated = Optional.of(rename.variable());
        } else if (by instanceof Justification.Sum sum) {
            combine(sum, rule);
        } else if (by instanceof Justification.Assume && isOmega) {
            by.premises().forEach(bound -> leave(bound, rule, Phrase.of("the branch assumes ({})", rule + 1)));
        }
        if (fact.term().isConstant() && !fact.shown().isContradiction()) {
            leave(fact, rule, MathText.of("always true"));
        } else if (isOmega
                && fact.tightened().scaled().equals(fact)
                && !fact.term().isConstant()) {
            compare(fact, rule);
        }
    }

    private void combine(Justification.Sum sum, int rule) {
        if (isOmega && sum.eliminated().isPresent() && sum.second().isEquality()) {
            eliminated = sum.eliminated();
            leave(
                    sum.first(),
                    rule,
                    Phrase.of("{} is substituted", sum.eliminated().get()));
        } else if (!isOmega) {
            sum.premises().stream()
                    .filter(premise -> premise.justification() instanceof Justification.Sum)
                    .forEach(premise ->
                            leave(premise, new Departure(rule, Phrase.of("added into ({})", rule + 1), true)));
        }
    }

    /** Of two facts in one direction the stronger stays, or else the older. */
    private void compare(Fact fact, int rule) {
        Fact rival = strongest.get(fact.shown().direction());
        if (rival == null || !alive.contains(rival) || isReplacedLater(rival)) {
            strongest.put(fact.shown().direction(), fact);
            return;
        }
        int order = fact.term().constant().compareTo(rival.term().constant());
        Fact kept = order > 0 ? fact : rival;
        strongest.put(fact.shown().direction(), kept);
        leave(
                order > 0 ? rival : fact,
                rule,
                Phrase.of(order == 0 ? "the same as ({})" : "weaker than ({})", timeline.indexOf(kept) + 1));
    }

    private boolean isReplacedLater(Fact fact) {
        return eliminated.filter(fact.term()::contains).isPresent();
    }

    /** The system that the search goes on with, if the rule is the last of its decision. */
    @SuppressWarnings("ReferenceEquality") // The steps of one decision share one list.
    private Optional<List<Fact>> systemAfter(int rule) {
        if (rule + 1 == timeline.size() || timeline.node(rule).isPresent()) {
            return Optional.empty();
        }
        Step next = timeline.step(rule + 1);
        if (next.action() instanceof Step.Retreat || next.action() instanceof Step.Satisfy) {
            // A hole or a model is found only after every variable is eliminated, so the system is empty.
            return eliminated.map(variable -> List.of());
        }
        return next.system() == timeline.step(rule).system() ? Optional.empty() : Optional.of(next.system());
    }

    private void keepOnly(List<Fact> next, int rule) {
        Set<Fact> kept = new HashSet<>(next);
        for (Fact fact : List.copyOf(alive)) {
            if (!kept.contains(fact)) {
                leave(fact, rule, whyDropped(fact));
            }
        }
        // The search may have kept another of two equal facts.
        next.forEach(departures::remove);
        alive.addAll(next);
        eliminated = Optional.empty();
    }

    private MathText whyDropped(Fact fact) {
        Optional<Variable> removed = eliminated.filter(fact.term()::contains);
        if (fact.isEquality()) {
            return removed.or(() -> unitVariable(fact))
                    .map(x -> Phrase.of("solved for {}", x))
                    .orElse(MathText.of("no longer needed"));
        }
        return removed.map(x -> Phrase.of("{} is projected away", x)).orElse(MathText.of("implied by the others"));
    }

    /** The variable that the search solves an equality for, if it can do so without a Rename. */
    static Optional<Variable> unitVariable(Fact equality) {
        return Variables.of(equality.term()).stream()
                .filter(x -> Integers.isUnit(equality.term().coefficient(x)))
                .findFirst();
    }

    private void leave(Fact fact, int rule, MathText reason) {
        leave(fact, new Departure(rule, reason, false));
    }

    private void leave(Fact fact, Departure departure) {
        if (alive.remove(fact)) {
            departures.put(fact, departure);
        }
    }

    static boolean isNormalisation(Fact fact) {
        return fact.justification() instanceof Justification.Tighten
                || fact.justification() instanceof Justification.Scale;
    }
}
