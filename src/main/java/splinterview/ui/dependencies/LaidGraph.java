package splinterview.ui.dependencies;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.graph.Derivation;
import splinterview.explain.figure.graph.Layering;
import splinterview.explain.figure.graph.Neighbourhood;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.search.Step;
import splinterview.ui.model.Shown;

/**
 * A layout of a derivation, or of the part of it around the current step.
 *
 * @param all every step of the derivation
 * @param centres the steps that the part lies around
 * @param size how many steps are laid out
 */
record LaidGraph(Request request, List<Derivation.Inference> all, List<Integer> centres, Layering layering, int size) {
    private static final int LONGEST_LABEL = 60;

    /** Of a graph with more steps than this, only {@link #NEAR} are shown at first. */
    private static final int MOST_WHOLE = 40;

    private static final int NEAR = 14;

    /** What the steps of the graph depend on. */
    record Subject(Shown shown, Detail detail, boolean neededOnly) {
        List<Derivation.Inference> inferences(Budget budget) {
            List<Derivation.Inference> all = Derivation.atLevel(shown.outline(), detail, LONGEST_LABEL, budget);
            return neededOnly ? Derivation.needed(all) : all;
        }

        /** The step of the level that has a rule. Among rules a choice has no box, and stands for what it works on. */
        List<Integer> showing(int rule) {
            Outline outline = shown.outline();
            if (rule < 0 || rule >= outline.size()) {
                return List.of();
            }
            if (detail != Detail.RULES) {
                return List.of(outline.containing(rule, detail).anchor());
            }
            Timeline timeline = outline.timeline();
            boolean choice = !outline.isResolution()
                    && (timeline.action(rule) instanceof Step.Choose || timeline.action(rule) instanceof Step.Open);
            return choice ? timeline.premises(rule) : List.of(rule);
        }
    }

    /** What a layout depends on, but for its centres. The room is infinite for the whole graph. */
    record Request(Subject subject, double room, double textScale) {}

    static LaidGraph of(Request request, List<Derivation.Inference> all, List<Integer> centres, Budget budget) {
        List<Derivation.Inference> shown = all;
        if (all.size() > MOST_WHOLE && Double.isFinite(request.room())) {
            shown = Neighbourhood.of(all, centres, NEAR);
            shown = shown.isEmpty()
                    ? Neighbourhood.of(all, List.of(all.get(all.size() - 1).step()), NEAR)
                    : shown;
        }
        Locality locality = request.subject().shown().outline().locality();
        return new LaidGraph(
                request, all, centres, new Layering(shown, locality, request.room(), budget), shown.size());
    }

    /** A part of the graph stays as long as it has the current steps with all of their premises. */
    boolean serves(Request wanted, List<Integer> current) {
        Predicate<Integer> complete = step ->
                layering.box(step).filter(box -> all.contains(box.inference())).isPresent();
        return request.equals(wanted)
                && (size == all.size()
                        || centres.equals(current)
                        || current.stream().allMatch(complete));
    }

    /** Says so if this is only a part of the derivation; else empty. */
    String extent() {
        return size == all.size()
                ? ""
                : String.format(Locale.ROOT, "%d of %,d steps, around the current one", size, all.size());
    }
}
