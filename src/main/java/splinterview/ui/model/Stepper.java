package splinterview.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.proof.Justification;
import splinterview.search.Step;

/** Moves the selection along the steps of the chosen level of detail, past those that are hidden. */
public final class Stepper {

    private final Workspace workspace;
    private final Player player = new Player(this::first, this::forward, () -> next().isEmpty());

    public Stepper(Workspace workspace) {
        this.workspace = workspace;
        workspace.shownProperty().addListener((property, before, now) -> player.pause());
        workspace.neededOnlyProperty().addListener((property, before, now) -> {
            if (current().filter(step -> !isShown(step)).isPresent()) {
                goNear(position());
            }
        });
    }

    public Player player() {
        return player;
    }

    /** The steps of the chosen level. */
    public List<OutlineStep> steps() {
        return outline().map(outline -> outline.steps(workspace.detail())).orElse(List.of());
    }

    /** The position in {@link #steps} of the step that has the selection. */
    public int position() {
        return outline()
                .map(outline -> outline.position(workspace.place().step(), workspace.detail()))
                .orElse(0);
    }

    /** The selected step: one of the level, or a finer one inside it. */
    public Optional<OutlineStep> current() {
        return outline().map(outline -> outline.selected(workspace.place().step(), workspace.detail()));
    }

    /** The rule that a step forward selects. Inside an opened step, that is its next part. */
    public OptionalInt next() {
        List<OutlineStep> path = path();
        for (int depth = path.size() - 1; depth > 0; depth--) {
            Optional<OutlineStep> sibling = sibling(path.get(depth - 1), path.get(depth), 1);
            if (sibling.isPresent()) {
                return OptionalInt.of(sibling.get().anchor());
            }
        }
        return firstShown(position() + 1, 1);
    }

    public OptionalInt previous() {
        List<OutlineStep> path = path();
        if (path.size() < 2) {
            return firstShown(position() - 1, -1);
        }
        OutlineStep parent = path.get(path.size() - 2);
        return OptionalInt.of(
                sibling(parent, path.get(path.size() - 1), -1).orElse(parent).anchor());
    }

    /** The next step that starts a branch, or in a resolution proof the next lemma. */
    public OptionalInt nextSplinter() {
        return IntStream.range(
                        workspace.place().step() + 1,
                        outline().map(Outline::size).orElse(0))
                .filter(this::isLandmark)
                .findFirst();
    }

    /** Whether the rule starts a branch, or is a lemma. */
    public boolean isLandmark(int rule) {
        Timeline timeline = workspace.timeline();
        if (timeline.size() == 0) {
            return outline().filter(outline -> outline.solution().isLemma(rule)).isPresent();
        }
        return (!workspace.neededOnlyProperty().get() || timeline.isNeeded(rule))
                && timeline.action(rule) instanceof Step.Derive derive
                && derive.fact().justification() instanceof Justification.Assume;
    }

    public void first() {
        firstShown(0, 1).ifPresent(workspace::goTo);
    }

    public void back() {
        previous().ifPresent(workspace::goTo);
    }

    public void forward() {
        next().ifPresent(workspace::goTo);
    }

    public void last() {
        firstShown(steps().size() - 1, -1).ifPresent(workspace::goTo);
    }

    public void toNextSplinter() {
        nextSplinter().ifPresent(workspace::goTo);
    }

    public void toPreviousSplinter() {
        IntStream.iterate(workspace.place().step() - 1, rule -> rule >= 0, rule -> rule - 1)
                .filter(this::isLandmark)
                .findFirst()
                .ifPresent(workspace::goTo);
    }

    /** Goes to the step at this position of the level, or if that is hidden to the next that is not. */
    public void goNear(int position) {
        firstShown(position, 1).ifPresentOrElse(workspace::goTo, this::last);
    }

    /** The first part of the selected step. */
    public OptionalInt inside() {
        return current().stream()
                .flatMap(step -> parts(step).stream())
                .mapToInt(OutlineStep::anchor)
                .findFirst();
    }

    /** The step that the selected one is a part of. */
    public OptionalInt outside() {
        List<OutlineStep> path = path();
        return path.size() < 2
                ? OptionalInt.empty()
                : OptionalInt.of(path.get(path.size() - 2).anchor());
    }

    /** Sets the level, and selects the step of that level that has the selection. */
    public void choose(Detail level) {
        workspace.chooseDetail(Optional.of(level));
        goNear(position());
    }

    /** Empty if the run has no steps. */
    public Optional<Outline> outline() {
        return workspace.shown().map(Shown::outline).filter(outline -> outline.size() > 0);
    }

    /** The steps from that of the level down to the selected one. */
    private List<OutlineStep> path() {
        return outline()
                .map(outline -> outline.path(workspace.place().step(), workspace.detail()))
                .orElse(List.of());
    }

    /** The parts that can be selected: a part with the anchor of the whole would select the whole. */
    private List<OutlineStep> parts(OutlineStep step) {
        return step.children().stream()
                .filter(part -> part.anchor() != step.anchor() && isShown(part))
                .toList();
    }

    private Optional<OutlineStep> sibling(OutlineStep parent, OutlineStep step, int direction) {
        Stream<OutlineStep> beyond =
                parts(parent).stream().filter(part -> Integer.signum(part.anchor() - step.anchor()) == direction);
        return direction > 0 ? beyond.findFirst() : beyond.reduce((earlier, later) -> later);
    }

    /** The anchor of the first step that is not hidden, from a position of the level on. */
    private OptionalInt firstShown(int from, int direction) {
        List<OutlineStep> steps = steps();
        return IntStream.iterate(from, at -> at >= 0 && at < steps.size(), at -> at + direction)
                .filter(at -> isShown(steps.get(at)))
                .map(at -> steps.get(at).anchor())
                .findFirst();
    }

    private boolean isShown(OutlineStep step) {
        return !workspace.neededOnlyProperty().get() || outline().orElseThrow().isNeeded(step);
    }
}
