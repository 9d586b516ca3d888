package splinterview.explain.blackboard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import splinterview.explain.Phrase;
import splinterview.explain.blackboard.Blackboard.Cell;
import splinterview.explain.blackboard.Blackboard.Grid;
import splinterview.explain.blackboard.Blackboard.Line;
import splinterview.explain.blackboard.Blackboard.Section;
import splinterview.explain.blackboard.SystemReplay.Departure;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.narration.Contradictions;
import splinterview.explain.narration.RealRange;
import splinterview.explain.narration.Summary;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.limits.Budget;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.search.Move;
import splinterview.search.Step;
import splinterview.solver.omega.VariableBounds;
import splinterview.syntax.MathText;

/** Writes the blackboard of one step. A step inside a decision is shown with what the decision has done so far. */
final class BlackboardWriter {
    private static final int MOST_LINES = 30;

    /** On each side of a grid. */
    private static final int MOST_BOUNDS = 12;

    private final Outline outline;
    private final Timeline timeline;
    private final OutlineStep step;
    private final int first;
    private final int last;
    private final SystemReplay replay;

    /** The facts that the step uses or derives, if it is a single inference. */
    private final Set<Fact> current = new HashSet<>();

    BlackboardWriter(Outline outline, OutlineStep step, Budget budget) {
        this.outline = outline;
        this.timeline = outline.timeline();
        this.step = step;
        this.last = switch (step.kind()) {
            case SPLIT -> step.anchor();
            case BRANCH ->
                step.size() == 1 ? step.last() : step.children().get(0).last();
            default -> step.last();
        };
        this.first = step.detail() == Detail.OUTLINE && step.size() > 1 ? step.first() : decisionStart(last);
        this.replay = new SystemReplay(timeline, first, last, budget);
        if (step.kind() == Kind.SPLIT) {
            timeline.premises(last).forEach(rule -> timeline.fact(rule).ifPresent(current::add));
        } else if (step.detail() != Detail.OUTLINE) {
            outline.inputs(step).forEach(rule -> timeline.fact(rule).ifPresent(current::add));
            timeline.fact(last).ifPresent(current::add);
        }
    }

    /** The first rule of the decision, or of the round on an equality, that a rule belongs to. */
    @SuppressWarnings("ReferenceEquality") // The steps of one decision share one list.
    private int decisionStart(int rule) {
        boolean closes = timeline.node(rule).orElse(null) instanceof Refutation.Close;
        int inside = closes ? rule - 1 : rule;
        if (timeline.fact(inside).isEmpty()) {
            return rule;
        }
        int earliest = outline.descent(inside).stream()
                .filter(around -> around.detail() == Detail.OUTLINE)
                .mapToInt(OutlineStep::first)
                .max()
                .orElse(inside);
        while (inside > earliest
                && timeline.step(inside - 1).system() == timeline.step(inside).system()) {
            inside--;
        }
        return inside;
    }

    Blackboard write() {
        Optional<Variable> projected = projected();
        Optional<Variable> bounded = projected.or(this::bounded);
        List<Fact> shown = replay.derived().stream().filter(this::isShown).toList();
        return new Blackboard(
                timeline.branchPath(last).stream()
                        .map(assumption -> Phrase.solved(assumption.shown()))
                        .toList(),
                bounded.map(this::byBounds)
                        .orElseGet(() -> List.of(section(MathText.of("The system"), replay.before()))),
                projected.flatMap(this::grid),
                section(MathText.of(first == 0 ? "The hypotheses" : "New facts"), shown),
                timeline.action(last) instanceof Step.Satisfy satisfy
                        ? BackSubstitution.of(timeline, satisfy.model())
                        : List.of(),
                outcome());
    }

    private Optional<Variable> projected() {
        return step.kind() != Kind.PROJECTIONS
                        && timeline.action(first) instanceof Step.Choose choose
                        && choose.option().move() instanceof Move.Project
                ? choose.option().variable()
                : Optional.empty();
    }

    /** The variable that a hole or a split is about. */
    private Optional<Variable> bounded() {
        if (timeline.action(last) instanceof Step.Open open && open.reason() instanceof Step.Thin thin) {
            return Optional.of(thin.variable());
        }
        return timeline.action(last) instanceof Step.Retreat retreat
                ? Optional.of(retreat.variable())
                : Optional.empty();
    }

    /** A fact that is both derived and dropped is shown only in a step of one decision, or at the rule that replaces it. */
    private boolean isShown(Fact fact) {
        boolean oneDecision = step.size() == 1
                || (step.kind() != Kind.EQUALITIES
                        && step.kind() != Kind.PROJECTIONS
                        && step.kind() != Kind.COMBINATIONS);
        return replay.departure(fact)
                .map(departure ->
                        departure.replaced() ? step.kind() == Kind.RULE && departure.rule() == last : oneDecision)
                .orElse(true);
    }

    private List<Fact> bounds(Variable x, int sign) {
        return replay.before().stream()
                .filter(fact -> fact.term().coefficient(x).signum() == sign)
                .toList();
    }

    private List<Section> byBounds(Variable x) {
        return List.of(
                section(Phrase.of("Lower bounds on {}", x), bounds(x, -1)),
                section(Phrase.of("Upper bounds on {}", x), bounds(x, 1)),
                section(Phrase.of("Without {}", x), bounds(x, 0)));
    }

    private Section section(MathText heading, List<Fact> facts) {
        Set<Fact> kept = Set.copyOf(facts.stream()
                .sorted(Comparator.comparing((Fact fact) -> !current.contains(fact))
                        .thenComparing(fact -> replay.departure(fact).isPresent() == timeline.indexOf(fact) >= first))
                .limit(MOST_LINES)
                .toList());
        return new Section(
                heading, facts.stream().filter(kept::contains).map(this::line).toList(), facts.size() - kept.size());
    }

    private Line line(Fact fact) {
        return new Line(
                timeline.indexOf(fact),
                fact,
                Phrase.of("{}", timeline.written(fact)),
                Words.partial(timeline, fact).orElse(MathText.EMPTY),
                current.contains(fact),
                replay.departure(fact).map(Departure::reason),
                remark(fact));
    }

    private MathText remark(Fact fact) {
        if (timeline.action(last) instanceof Step.Retreat retreat && fact.term().contains(retreat.variable())) {
            return Phrase.of("here {}", RealRange.of(retreat.variable(), List.of(fact), retreat.hole()));
        }
        if (timeline.action(last) instanceof Step.Satisfy satisfy) {
            return Phrase.of(
                    "holds: {} {} 0",
                    satisfy.model().value(fact.term()),
                    fact.shown().relation().sign());
        }
        return MathText.EMPTY;
    }

    private Optional<Grid> grid(Variable x) {
        List<Fact> lower = bounds(x, -1).stream().limit(MOST_BOUNDS).toList();
        List<Fact> upper = bounds(x, 1).stream().limit(MOST_BOUNDS).toList();
        if (lower.isEmpty() || upper.isEmpty()) {
            return Optional.empty();
        }
        Map<List<Fact>, Fact> latest = new HashMap<>();
        List<Fact> pair = List.of();
        for (Fact fact : replay.derived()) {
            pair = fact.justification() instanceof Justification.Sum sum ? sum.premises() : pair;
            latest.put(pair, fact);
        }
        List<List<Cell>> cells = new ArrayList<>();
        for (Fact below : lower) {
            cells.add(upper.stream()
                    .map(above -> new Cell(
                            !VariableBounds.of(x, List.of(above, below)).isExact(),
                            Optional.ofNullable(latest.get(List.of(above, below)))
                                    .map(this::line)))
                    .toList());
        }
        long pairs = (long) bounds(x, -1).size() * bounds(x, 1).size();
        return Optional.of(new Grid(
                lower.stream().map(timeline::indexOf).toList(),
                upper.stream().map(timeline::indexOf).toList(),
                cells,
                pairs - (long) lower.size() * upper.size()));
    }

    private MathText outcome() {
        if (timeline.action(last) instanceof Step.Retreat retreat) {
            return Phrase.sentence(
                    "A hole at {}: no integer fits {}",
                    retreat.hole(),
                    RealRange.of(retreat.variable(), replay.before(), retreat.hole()));
        }
        if (step.kind() == Kind.SPLIT || step.kind() == Kind.BRANCH) {
            return Summary.of(outline, step).note();
        }
        if (timeline.node(last).orElse(null) instanceof Refutation.Cases cases) {
            return Phrase.of("⊥: all {} branches are refuted", cases.branches().size());
        }
        return replay.alive().stream()
                .filter(fact -> fact.shown().isContradiction())
                .findFirst()
                .map(fact -> Phrase.of("⊥: {}", Contradictions.why(fact)))
                .orElse(MathText.EMPTY);
    }
}
