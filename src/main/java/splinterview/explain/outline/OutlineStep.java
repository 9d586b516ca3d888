package splinterview.explain.outline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import splinterview.explain.exploration.Detail;

/** Some rules of a proof, read as one step. Rules are named by their index in the timeline. Compared by identity. */
public final class OutlineStep {
    /** What a step does. */
    public enum Kind {
        /** All hypotheses, in normal form. */
        HYPOTHESES,
        /** The elimination of one equality after another. */
        EQUALITIES,
        PROJECTION,
        /** A long run of exact projections. */
        PROJECTIONS,
        /** A linear combination of facts, which ends in a cut or a contradiction, or precedes a split. */
        COMBINATION,
        /** A long run of combinations. */
        COMBINATIONS,
        HOLE,
        /** A split with all of its branches, which are among its children. */
        SPLIT,
        BRANCH,
        /** The last rule of a finished search: the root of the proof, or the model. */
        CONCLUSION,
        /** A clause with its derivation from one side alone, or from arithmetic alone. */
        ONE_SIDED,
        /** A clause that needs both sides, with the part of its derivation that no earlier step has. */
        TWO_SIDED,
        /** A new fact or clause, with the rules that only prepare or normalise it. */
        FACT,
        RULE
    }

    private final Kind kind;
    private final int anchor;
    private final List<OutlineStep> children;
    private final int first;
    private final int last;
    private final int size;

    /** A step of one rule. */
    OutlineStep(Kind kind, int rule) {
        this(kind, rule, List.of());
    }

    private OutlineStep(Kind kind, int anchor, List<OutlineStep> children) {
        this.kind = kind;
        this.anchor = anchor;
        this.children = List.copyOf(children);
        this.first = children.stream().mapToInt(OutlineStep::first).min().orElse(anchor);
        this.last = children.stream().mapToInt(OutlineStep::last).max().orElse(anchor);
        this.size = children.isEmpty()
                ? 1
                : children.stream().mapToInt(OutlineStep::size).sum();
    }

    /** The step made of these parts. */
    static OutlineStep of(Kind kind, int anchor, List<OutlineStep> parts) {
        boolean oneRule = parts.size() == 1 && parts.get(0).size == 1;
        return oneRule ? new OutlineStep(kind, anchor) : new OutlineStep(kind, anchor, parts);
    }

    /** The step made of these single rules. */
    static OutlineStep of(Kind kind, int anchor, IntStream rules) {
        List<OutlineStep> parts =
                rules.mapToObj(rule -> new OutlineStep(Kind.RULE, rule)).toList();
        return of(kind, anchor, parts);
    }

    public Kind kind() {
        return kind;
    }

    /** The coarsest level at which this can be one step. */
    public Detail detail() {
        return kind == Kind.RULE ? Detail.RULES : kind == Kind.FACT ? Detail.STEPS : Detail.OUTLINE;
    }

    /** The rule that stands for the step, and is selected with it: a decision, a new fact, or a derived clause. */
    public int anchor() {
        return anchor;
    }

    /** The first of its rules. In arithmetic a step has every rule from the first to the last. */
    public int first() {
        return first;
    }

    public int last() {
        return last;
    }

    /** How many rules it has. */
    public int size() {
        return size;
    }

    /** The steps that it opens into, which share its rules between them. A step of one rule has none. */
    public List<OutlineStep> children() {
        return children;
    }

    /** The branches of a split that the search entered. */
    public List<OutlineStep> branches() {
        return children.stream().filter(child -> child.kind == Kind.BRANCH).toList();
    }

    public boolean has(int rule) {
        return first <= rule
                && rule <= last
                && (size == last - first + 1 || children.stream().anyMatch(child -> child.has(rule)));
    }

    /** Its rules, in ascending order. */
    public IntStream rules() {
        if (size == last - first + 1) {
            return IntStream.rangeClosed(first, last);
        }
        IntStream.Builder rules = IntStream.builder();
        Deque<OutlineStep> open = new ArrayDeque<>(children);
        while (!open.isEmpty()) {
            OutlineStep step = open.pop();
            if (step.children.isEmpty()) {
                rules.add(step.anchor);
            }
            open.addAll(step.children);
        }
        return rules.build().sorted();
    }

    @Override
    public String toString() {
        return kind + " at " + anchor + " of " + size;
    }
}
