package splinterview.ui.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.export.Export;
import splinterview.explain.export.Format;
import splinterview.explain.export.Unexportable;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.plot.Pictures;
import splinterview.explain.geometry.Scene;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;

/** The choices for one export of what the workspace shows, and the writing of the file in the background. */
final class ExportModel {
    /** What a picture shows. */
    enum Content {
        WHOLE_PROOF,
        PROOF_SO_FAR,
        GEOMETRY
    }

    final ObjectProperty<Format> format = new SimpleObjectProperty<>(Format.SVG);
    final ObjectProperty<Content> content = new SimpleObjectProperty<>(Content.WHOLE_PROOF);

    /** Which of the step's pictures, from 0. */
    final IntegerProperty picture = new SimpleIntegerProperty();

    final ObjectProperty<Palette> palette = new SimpleObjectProperty<>();

    /** At first that of the window. */
    final ObjectProperty<Detail> detail = new SimpleObjectProperty<>();

    private final Exploration exploration;
    private final Shown shown;
    private final int step;
    private final Background writing = new Background();
    private final ReadOnlyObjectWrapper<String> failure = new ReadOnlyObjectWrapper<>("");

    ExportModel(Workspace workspace, Shown shown) {
        this.exploration = workspace.exploration();
        this.shown = shown;
        this.step = shown.course().has(workspace.place()) ? workspace.place().step() : -1;
        detail.set(workspace.detail());
        palette.set(workspace.appearance().palette());
    }

    /** The current step, from 1; 0 if there is none. */
    int stepNumber() {
        return step + 1;
    }

    /** Finds the names of the current step's pictures, in the background. */
    void namePictures(Consumer<List<String>> named) {
        new Background()
                .submit(
                        budget -> Pictures.of(shown.course(), new Place(shown.lemma(), step), budget).stream()
                                .map(Scene::name)
                                .toList(),
                        named,
                        reason -> named.accept(List.of()));
    }

    ReadOnlyBooleanProperty busyProperty() {
        return writing.runningProperty();
    }

    /** Why the last attempt wrote nothing; empty if there is nothing to say. */
    ReadOnlyObjectProperty<String> failureProperty() {
        return failure.getReadOnlyProperty();
    }

    String suggestedName() {
        String stem = exploration
                .title()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        boolean ofStep = format.get().hasViews() && content.get() != Content.WHOLE_PROOF && step >= 0;
        return (stem.isEmpty() || stem.length() > 60 ? "proof" : stem) + (ofStep ? "-step-" + stepNumber() : "") + "."
                + format.get().extension();
    }

    /** Writes the file, with the format's extension added if it lacks it, and then runs {@code done}. */
    void write(Path chosen, Runnable done) {
        boolean named = format.get().names(chosen);
        Path file = named ? chosen : Path.of(chosen + "." + format.get().extension());
        Export export = export();
        failure.set("");
        writing.submit(
                budget -> {
                    // The file chooser has asked about replacing the name that was typed, but not about this one.
                    if (!named && Files.exists(file)) {
                        return file.getFileName() + " exists already; choose it by its full name to replace it";
                    }
                    try {
                        export.write(file, budget);
                        return "";
                    } catch (IOException | Unexportable refusal) {
                        return String.valueOf(refusal.getMessage());
                    }
                },
                problem -> {
                    if (problem.isEmpty()) {
                        done.run();
                    } else {
                        fail(problem);
                    }
                },
                this::fail);
    }

    private void fail(String reason) {
        failure.set("Nothing was written: " + reason + ".");
    }

    void cancel() {
        writing.discard();
    }

    private Export export() {
        Export export =
                new Export(exploration, shown.solved()).detail(detail.get()).palette(palette.get());
        if (!format.get().hasViews() || content.get() == Content.WHOLE_PROOF) {
            return export;
        }
        export = shown.lemma() == Place.MAIN ? export : export.lemma(shown.lemma() + 1);
        Export atStep = step < 0 ? export : export.step(stepNumber());
        return content.get() == Content.GEOMETRY
                ? atStep.view(Export.View.GEOMETRY).picture(picture.get() + 1)
                : atStep;
    }
}
