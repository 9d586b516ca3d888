package splinterview.ui.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.export.Export;
import splinterview.explain.export.Format;
import splinterview.explain.export.Unexportable;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.plot.Pictures;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;

/** The choices for one export of what the workspace shows, and the writing of the file in the background. */
final class ExportModel {
    /**
     * Something to export.
     *
     * @param atStep whether it is of the current step, and not of the whole
     * @param picture which of the step's pictures, from 1
     */
    record Content(String name, Export.View view, boolean atStep, int picture) {
        boolean fits(Format format) {
            return view.fits(format) && (!atStep || format.hasViews());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    final ObjectProperty<Format> format = new SimpleObjectProperty<>(Format.SVG);
    final ObjectProperty<Content> content = new SimpleObjectProperty<>();

    /** All that there is to export. The pictures of the current step are added when their names are known. */
    final ObservableList<Content> contents = FXCollections.observableArrayList();

    final ObjectProperty<Palette> palette = new SimpleObjectProperty<>();

    /** At first that of the window. */
    final ObjectProperty<Detail> detail = new SimpleObjectProperty<>();

    /** Why the last attempt wrote nothing; empty if there is nothing to say. */
    final ObjectProperty<String> failure = new SimpleObjectProperty<>("");

    private final Exploration exploration;
    private final Shown shown;
    private final int step;
    private final Background writing = new Background();

    ExportModel(Workspace workspace, Shown shown) {
        this.exploration = workspace.exploration();
        this.shown = shown;
        this.step = shown.outline().solution().has(workspace.place())
                ? workspace.place().step()
                : -1;
        detail.set(workspace.detail());
        palette.set(workspace.appearance().palette());
        listContents();
        content.set(contents.get(0));
    }

    private void listContents() {
        SolvedExploration solved = shown.solved();
        if (solved.verification().isPresent()) {
            contents.add(new Content("The rounds", Export.View.ROUNDS, false, 1));
        }
        int cuts = solved.query().cuts();
        if (cuts > 1) {
            contents.add(new Content("All cuts", Export.View.CUTS, false, 1));
        }
        String whole = cuts > 1 ? "The proof of cut " + (solved.cut() + 1) : "The whole proof";
        String here = step < 0 ? "the end" : "step " + (step + 1);
        contents.add(new Content(whole, Export.View.PROOF, false, 1));
        contents.add(new Content("The proof at " + here, Export.View.PROOF, true, 1));
        new Background()
                .submit(
                        budget -> Pictures.of(shown.outline().solution(), new Place(shown.lemma(), step), budget),
                        scenes -> IntStream.range(0, scenes.size())
                                .forEach(i -> contents.add(new Content(
                                        "Geometry of " + here + ": "
                                                + scenes.get(i).name(),
                                        Export.View.GEOMETRY,
                                        true,
                                        i + 1))),
                        reason -> {});
    }

    ReadOnlyBooleanProperty busyProperty() {
        return writing.runningProperty();
    }

    String suggestedName() {
        String stem = exploration
                .title()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        boolean ofStep = content.get().atStep() && step >= 0;
        return (stem.isEmpty() || stem.length() > 60 ? "proof" : stem) + (ofStep ? "-step-" + (step + 1) : "") + "."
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
        Content chosen = content.get();
        Export export = new Export(exploration, shown.solved())
                .view(chosen.view())
                .picture(chosen.picture())
                .detail(detail.get())
                .palette(palette.get());
        if (!chosen.atStep()) {
            return export;
        }
        export = shown.lemma() == Place.MAIN ? export : export.lemma(shown.lemma() + 1);
        return step < 0 ? export : export.step(step + 1);
    }
}
