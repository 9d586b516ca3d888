package splinterview.ui.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.ui.outline.OutlineRow.Fold;

/** Which steps of one solution are open, and the rows that follow from that. */
final class OutlineRows {
    /** A larger table of branches would push the rest of the proof out of reach, so it starts closed. */
    private static final int MOST_BRANCHES_AT_FIRST = 40;

    final Outline main;

    private final Map<Integer, Outline> lemmas = new HashMap<>();

    /** The steps that the user has opened or closed, overriding the level of detail. */
    private final Map<OutlineStep, Boolean> opened = new HashMap<>();

    private Detail detail = Detail.OUTLINE;
    private boolean neededOnly;
    private Optional<BitSet> found = Optional.empty();

    OutlineRows(Outline main) {
        this.main = main;
    }

    /** The outline of a lemma, once it has been added, or the main one. */
    Optional<Outline> outline(int lemma) {
        return lemma == Place.MAIN ? Optional.of(main) : Optional.ofNullable(lemmas.get(lemma));
    }

    /** Returns whether the lemma is new. */
    boolean add(Outline lemma) {
        return lemma.lemma() != Place.MAIN && lemmas.putIfAbsent(lemma.lemma(), lemma) == null;
    }

    /** A new level closes or opens every step to match. Returns whether anything changed. */
    boolean show(Detail level, boolean withoutDeadEnds) {
        boolean changed = level != detail || withoutDeadEnds != neededOnly;
        if (level != detail) {
            opened.clear();
        }
        detail = level;
        neededOnly = withoutDeadEnds;
        return changed;
    }

    /** Lists only the steps that have one of these main rules, opened down to single facts. */
    void restrictTo(Optional<BitSet> rules) {
        found = rules;
        opened.clear();
    }

    void setOpen(OutlineStep step, boolean open) {
        opened.put(step, open);
    }

    /** Opens the steps around the one that the place selects. Returns whether any was closed. */
    boolean reveal(Place place) {
        List<OutlineStep> around = new ArrayList<>();
        if (place.lemma() != Place.MAIN) {
            around.addAll(main.descent(place.lemma()));
        }
        outline(place.lemma()).ifPresent(outline -> {
            OutlineStep selected = outline.selected(place.step(), detail);
            outline.descent(place.step()).stream()
                    .takeWhile(step -> step.size() > selected.size())
                    .forEach(around::add);
        });
        boolean changed = !around.stream().allMatch(this::isOpen);
        around.forEach(step -> setOpen(step, true));
        return changed;
    }

    List<OutlineRow> rows() {
        List<OutlineRow> rows = new ArrayList<>();
        Deque<OutlineRow> waiting = new ArrayDeque<>();
        push(main, main.steps(Detail.OUTLINE), 0, waiting);
        while (!waiting.isEmpty()) {
            OutlineRow row = waiting.pop();
            rows.add(row);
            if (row.fold() == Fold.OPEN && isLemma(row.outline(), row.step())) {
                outline(row.step().anchor())
                        .ifPresent(lemma -> push(lemma, lemma.steps(Detail.OUTLINE), row.depth() + 1, waiting));
            } else if (row.fold() == Fold.OPEN) {
                push(row.outline(), parts(row.step()), row.depth() + 1, waiting);
            }
        }
        return rows;
    }

    private void push(Outline outline, List<OutlineStep> steps, int depth, Deque<OutlineRow> waiting) {
        List<OutlineStep> listed =
                steps.stream().filter(step -> isListed(outline, step)).toList();
        for (int i = listed.size() - 1; i >= 0; i--) {
            OutlineStep step = listed.get(i);
            boolean opens = step.size() > 1 || isLemma(outline, step);
            boolean follows =
                    i > 0 && step.kind() == Kind.BRANCH && listed.get(i - 1).kind() == Kind.BRANCH;
            waiting.push(new OutlineRow(
                    outline,
                    step,
                    depth,
                    !opens ? Fold.NONE : isOpen(step) ? Fold.OPEN : Fold.CLOSED,
                    follows ? listed.get(i - 1) : null));
        }
    }

    private List<OutlineStep> parts(OutlineStep step) {
        if (step.kind() == Kind.SPLIT
                && detail == Detail.OUTLINE
                && !step.branches().isEmpty()) {
            return step.branches();
        }
        // A fact needs no row above its rules when those are listed anyway, or when it is the only part.
        boolean toRules = detail == Detail.RULES || step.children().size() == 1;
        return step.children().stream()
                .flatMap(part -> toRules && part.kind() == Kind.FACT && part.size() > 1
                        ? part.children().stream()
                        : Stream.of(part))
                .toList();
    }

    static boolean isLemma(Outline outline, OutlineStep step) {
        return outline.isResolution() && step.size() == 1 && outline.solution().isLemma(step.anchor());
    }

    private boolean isListed(Outline outline, OutlineStep step) {
        return (!neededOnly || outline.isNeeded(step))
                && (outline.lemma() != Place.MAIN
                        || found.map(rules -> step.rules().anyMatch(rules::get)).orElse(true));
    }

    private boolean isOpen(OutlineStep step) {
        return opened.getOrDefault(step, step.size() > 1 && opensAtFirst(step));
    }

    private boolean opensAtFirst(OutlineStep step) {
        if (detail == Detail.RULES) {
            return true;
        }
        if (detail == Detail.STEPS || found.isPresent()) {
            return step.detail() == Detail.OUTLINE && (found.isPresent() || step.kind() != Kind.HYPOTHESES);
        }
        return step.kind() == Kind.SPLIT && step.children().size() <= MOST_BRANCHES_AT_FIRST;
    }
}
