package splinterview.explain.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import splinterview.engine.Outcome;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Origin;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Locality;

/**
 * The main steps of a solution, or those of one lemma, at each level of detail. Building it takes about linear time, so
 * do it in the background. It is safe to use from any thread.
 */
public final class Outline {
    /** A proof opens at the finest level at which it has at most so many steps. */
    private static final int MOST_STEPS_AT_FIRST = 24;

    /** The work spent on finding where the atoms of the interpolant enter. */
    private static final long TRACING = 20_000_000;

    /** The steps of a level, and for each rule the position of its step. */
    private static final class Level {
        final List<OutlineStep> steps;
        final int[] positions;

        Level(List<OutlineStep> steps, int rules) {
            this.steps = List.copyOf(steps);
            this.positions = new int[rules];
            IntStream.range(0, steps.size()).forEach(i -> steps.get(i).rules().forEach(rule -> positions[rule] = i));
        }
    }

    private final SolutionSteps solution;
    private final int lemma;
    private final @Nullable ClauseGrouping clauses;
    private final List<OutlineStep> top;
    private final int[] lastUses;
    private final Map<Detail, Level> levels = new ConcurrentHashMap<>();

    private @Nullable List<AtomEntry> entries;

    private Outline(SolutionSteps solution, int lemma) {
        this.solution = solution;
        this.lemma = lemma;
        this.clauses = lemma == Place.MAIN && solution.solution().run().outcome() instanceof Outcome.Resolved resolved
                ? new ClauseGrouping(solution, resolved.proof().clauses(), entries())
                : null;
        this.top = clauses == null ? SearchGrouping.of(solution.timeline(lemma)) : clauses.steps();
        this.lastUses = new int[solution.size(lemma)];
    }

    /** The outline of a lemma, or of {@link Place#MAIN}. */
    public static Outline of(SolutionSteps solution, int lemma) {
        return DeepStack.call(() -> {
            Outline outline = new Outline(solution, lemma);
            for (int rule = 0; rule < outline.size(); rule++) {
                for (int premise : outline.premises(rule)) {
                    outline.lastUses[premise] = rule;
                }
            }
            outline.steps(outline.fittingDetail());
            return outline;
        });
    }

    public SolutionSteps solution() {
        return solution;
    }

    /** The lemma whose proof this outlines, or {@link Place#MAIN}. */
    public int lemma() {
        return lemma;
    }

    /** Empty for a resolution proof. */
    public Timeline timeline() {
        return solution.timeline(lemma);
    }

    /** Which side each variable is local to. */
    public Locality locality() {
        return solution.solution().run().outcome() instanceof Outcome.Resolved resolved && clauses != null
                ? resolved.proof().clauses().locality()
                : timeline().locality();
    }

    /** Where a step is selected. */
    public Place place(OutlineStep step) {
        return new Place(lemma, step.anchor());
    }

    /** A step's {@link #range}, after the number of its lemma: 4.2 is the second step of lemma 4. */
    public String number(OutlineStep step) {
        return (lemma == Place.MAIN ? "" : (lemma + 1) + ".") + range(step);
    }

    /** The number of a step's clause, or those of its first and last rules, counted from 1. */
    public String range(OutlineStep step) {
        return clauses != null || step.size() == 1
                ? String.valueOf(step.anchor() + 1)
                : (step.first() + 1) + "–" + (step.last() + 1);
    }

    public boolean isResolution() {
        return clauses != null;
    }

    /** The number of rules. */
    public int size() {
        return lastUses.length;
    }

    /**
     * Where the atoms of the interpolant enter, in its order. Empty if it was not read off this proof. The first call
     * traverses the proof, so make it in the background.
     */
    public synchronized List<AtomEntry> entries() {
        if (entries == null) {
            entries = lemma == Place.MAIN
                    ? DeepStack.call(() ->
                                    Budget.unlimited().attempt(TRACING, budget -> AtomEntry.all(solution, budget)))
                            .orElse(List.of())
                    : List.of();
        }
        return entries;
    }

    /** The steps of a level, in order. */
    public List<OutlineStep> steps(Detail detail) {
        return level(detail).steps;
    }

    /** The position in {@link #steps} of the step that has the rule. */
    public int position(int rule, Detail detail) {
        return detail == Detail.RULES ? rule : level(detail).positions[rule];
    }

    /** The step of a level that has the rule. */
    public OutlineStep containing(int rule, Detail detail) {
        return steps(detail).get(position(rule, detail));
    }

    /** The steps that have the rule, from that of the outline down to the rule itself. */
    public List<OutlineStep> descent(int rule) {
        return descend(containing(rule, Detail.OUTLINE), rule, step -> step.size() == 1);
    }

    /** The steps that have the rule, from that of the level down to the {@link #selected} one. */
    public List<OutlineStep> path(int rule, Detail detail) {
        return descend(containing(rule, detail), rule, step -> step.anchor() == rule);
    }

    private static List<OutlineStep> descend(OutlineStep from, int rule, Predicate<OutlineStep> isLast) {
        List<OutlineStep> path = new ArrayList<>(List.of(from));
        for (OutlineStep step = from; !isLast.test(step); path.add(step)) {
            step = step.children().stream()
                    .filter(child -> child.has(rule))
                    .findFirst()
                    .orElseThrow();
        }
        return path;
    }

    /** What selecting a rule selects at a level: the largest step that it is the anchor of. */
    public OutlineStep selected(int rule, Detail detail) {
        List<OutlineStep> path = path(rule, detail);
        return path.get(path.size() - 1);
    }

    /** The finest level at which the whole proof can be taken in. */
    public Detail fittingDetail() {
        if (size() <= MOST_STEPS_AT_FIRST) {
            return Detail.RULES;
        }
        return steps(Detail.STEPS).size() <= MOST_STEPS_AT_FIRST ? Detail.STEPS : Detail.OUTLINE;
    }

    /** The rules outside a step whose results it uses, in ascending order. */
    public List<Integer> inputs(OutlineStep step) {
        BitSet used = new BitSet();
        step.rules().forEach(rule -> premises(rule).forEach(used::set));
        step.rules().forEach(used::clear);
        return used.stream().boxed().toList();
    }

    /** The steps of a level whose results a step uses, in order. */
    public List<OutlineStep> premises(OutlineStep step, Detail detail) {
        return inputs(step).stream()
                .map(rule -> position(rule, detail))
                .distinct()
                .sorted()
                .map(steps(detail)::get)
                .toList();
    }

    /**
     * The rules that give a step's results. In resolution that is its clause. In arithmetic they are the facts
     * and contradictions that later steps use or, if there are none, the last that it derives.
     */
    public List<Integer> results(OutlineStep step) {
        if (clauses != null) {
            return List.of(step.anchor());
        }
        List<Integer> used = step.rules()
                .filter(rule -> lastUses[rule] > step.last())
                .boxed()
                .toList();
        return used.isEmpty() && timeline().hasResult(step.last()) ? List.of(step.last()) : used;
    }

    /** Whose hypotheses a step rests on. A lemma counts for the sides that own its atoms. */
    public Origin origin(OutlineStep step) {
        return clauses != null
                ? clauses.origin(step.anchor())
                : step.rules().mapToObj(timeline()::origin).reduce(Origin.NEITHER, Origin::with);
    }

    /** Whether ⊥ needs any of its rules. */
    public boolean isNeeded(OutlineStep step) {
        return clauses != null || step.rules().anyMatch(timeline()::isNeeded);
    }

    private List<Integer> premises(int rule) {
        return solution.premises(new Place(lemma, rule));
    }

    private Level level(Detail detail) {
        return levels.computeIfAbsent(
                detail, wanted -> new Level(wanted == Detail.OUTLINE ? top : refined(wanted), size()));
    }

    private List<OutlineStep> refined(Detail detail) {
        List<OutlineStep> steps = new ArrayList<>();
        Deque<OutlineStep> open = new ArrayDeque<>(top);
        while (!open.isEmpty()) {
            OutlineStep step = open.pop();
            boolean whole = detail == Detail.STEPS && (step.kind() == Kind.FACT || step.kind() == Kind.HYPOTHESES);
            if (whole || step.children().isEmpty()) {
                steps.add(detail == Detail.RULES ? new OutlineStep(Kind.RULE, step.anchor()) : step);
            } else {
                open.addAll(step.children());
            }
        }
        steps.sort(Comparator.comparingInt(OutlineStep::anchor));
        return steps;
    }
}
