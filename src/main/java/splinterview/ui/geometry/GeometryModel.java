package splinterview.ui.geometry;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.figure.plot.Pictures;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.logic.Term;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.syntax.Printer;
import splinterview.ui.model.Background;
import splinterview.ui.model.Mark;
import splinterview.ui.model.Workspace;

/** Keeps a plot on the pictures of the workspace's step, its mark, and the splinter under the pointer. */
final class GeometryModel {
    /** What the pictures depend on. */
    private record Subject(SolutionSteps proofSteps, Place place, Optional<Mark> mark) {
        List<Scene> scenes(Budget budget) {
            return mark.map(point -> Pictures.marked(proofSteps, place, point.model(), point.caption(), budget))
                    .orElseGet(() -> Pictures.of(proofSteps, place, budget));
        }

        boolean follows(Subject other) {
            return proofSteps.equals(other.proofSteps)
                    && place.lemma() == other.place.lemma()
                    && place.step() > other.place.step();
        }

        Locality locality() {
            return Pictures.locality(proofSteps, place);
        }
    }

    /** The names of the step's pictures. */
    final ObjectProperty<List<String>> names = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<String> chosen = new SimpleObjectProperty<>("");

    private final Workspace workspace;
    private final PlotModel plot;
    private final BoundEditor mover;
    private final Background composing = new Background();
    private Optional<Subject> wanted = Optional.empty();
    private Optional<Subject> composed = Optional.empty();
    private List<Scene> scenes = List.of();

    /** The picture that the user last asked for, which stays the choice at every step that has one of that name. */
    private String preferred = "";

    GeometryModel(Workspace workspace, PlotModel plot, BoundEditor mover) {
        this.workspace = workspace;
        this.plot = plot;
        this.mover = mover;
        mover.dragging.addListener((property, before, dragging) -> {
            if (!dragging && composed.isPresent()) {
                present(false, false);
            }
        });
    }

    /** Whether the plot still shows the pictures of an earlier step. */
    ReadOnlyBooleanProperty composingProperty() {
        return composing.runningProperty();
    }

    boolean isAtRest() {
        return !composing.runningProperty().get() && plot.isAtRest();
    }

    void choose(String name) {
        preferred = scenes.get(0).name().equals(name) ? "" : name;
        present(true, true);
    }

    void refresh() {
        Optional<Subject> subject = workspace
                .shown()
                .map(shown -> new Subject(
                        shown.steps(),
                        Pictures.subject(shown.steps(), place()),
                        workspace.markProperty().get()));
        if (subject.isPresent() && !subject.equals(wanted)) {
            wanted = subject;
            composing.submit(
                    subject.get()::scenes,
                    made -> {
                        boolean forward = composed.filter(old -> subject.get().follows(old))
                                .isPresent();
                        composed = subject;
                        scenes = made;
                        present(false, forward);
                    },
                    plot::fail);
        }
        light();
    }

    /** The hovered fact, if it is the assumption of a branch. */
    private Optional<Fact> splinter() {
        return workspace.hoveredProperty().get().filter(fact -> fact.justification() instanceof Justification.Assume);
    }

    /** The current step; but while a splinter is hovered whose line its picture lacks, the step of that split. */
    private Place place() {
        Place current = workspace.place();
        boolean inView =
                composed.filter(subject -> subject.place().equals(current)).isPresent() && showsSplinter();
        return splinter()
                .filter(fact -> !inView)
                .map(fact -> ((Justification.Assume) fact.justification()).split())
                .map(split -> current.withStep(workspace.timeline().opening(split)))
                .orElse(current);
    }

    private boolean showsSplinter() {
        Optional<Term> direction = splinter().map(fact -> fact.term().linear());
        return plot.plot.get().stream()
                .flatMap(shown -> shown.scene().layers(Layer.Family.class).stream())
                .anyMatch(family -> direction.equals(Optional.of(family.term().linear())));
    }

    private void light() {
        if (!mover.dragging.get()) {
            plot.light(splinter()
                    .filter(fact -> composed.equals(wanted))
                    .map(fact -> new Layer.Line(
                            fact.shown(),
                            Part.SPLINTER,
                            Printer.WRITTEN.capped(80).text(fact.shown()),
                            Optional.empty())));
        }
    }

    /** Shows the preferred picture; but the main one if it has something to point at, unless the user has just asked. */
    private void present(boolean asked, boolean forward) {
        Subject subject = composed.orElseThrow();
        boolean pointedAt = !asked && (subject.mark().isPresent() || splinter().isPresent());
        Scene scene = scenes.stream()
                .filter(candidate -> !pointedAt && candidate.name().equals(preferred))
                .findFirst()
                .orElse(scenes.get(0));
        if (mover.dragging.get()) {
            // The picture must hold still under the pointer, even if the step has become another one.
            plot.update(scene, subject.locality());
            return;
        }
        names.set(scenes.stream().map(Scene::name).toList());
        chosen.set(scene.name());
        plot.show(scene, subject.locality(), forward);
        light();
    }
}
