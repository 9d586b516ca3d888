package splinterview.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import splinterview.explain.exploration.Detail;
import splinterview.explain.export.Export;
import splinterview.explain.export.Format;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Theme;

/** The export dialog's controls. */
final class ExportForm extends VBox {
    /** Asks where to write, given a name to suggest. */
    @FunctionalInterface
    interface Destination {
        Optional<Path> ask(String name, Format format);
    }

    private final ExportModel model;
    private final ComboBox<ExportModel.Content> content = new ComboBox<>();

    ExportForm(ExportModel model, boolean stale, Destination destination, Runnable close) {
        this.model = model;
        getStyleClass().addAll("padded", "export-form");
        getStylesheets().add(Theme.sheet("export"));
        Label about = Controls.paragraph("", "muted", "about");
        about.textProperty().bind(model.format.map(ExportForm::about));
        Label failure = Controls.remark(Theme.styleClass(Ink.BAD), "about");
        failure.textProperty().bind(model.failure);
        getChildren().addAll(choices(), about, failure, buttons(destination, close));
        if (stale) {
            getChildren()
                    .add(
                            0,
                            Controls.paragraph(
                                    "The text has changed since the proof on show, which is what is exported.",
                                    Theme.styleClass(Ink.THIN),
                                    "about"));
        }
    }

    private static String about(Format format) {
        return switch (format) {
            case SVG -> "Sharp at any size, and its text stays text.";
            case PNG -> "At twice the screen's resolution, for slides.";
            case LATEX -> "For pdflatex: the outline as a table, finer steps in bussproofs, or the geometry in TikZ.";
            case HTML ->
                "One file with the outline, and each step with its words and its pictures. It needs only a browser.";
            case DOT, GRAPHML -> "The whole derivation as a graph, dead ends included.";
            case JSON -> "The problem, the answer and its steps, for a script.";
            case SMTLIB -> "The interpolation query, for another solver.";
        };
    }

    private GridPane choices() {
        ComboBox<String> format = choice(
                model.format, List.of(Format.values()), one -> one.description() + " (." + one.extension() + ")");

        listContents();
        model.format.addListener((property, before, now) -> listContents());
        model.contents.addListener((InvalidationListener) changed -> listContents());
        content.valueProperty().addListener((property, before, chosen) -> {
            if (chosen != null) {
                model.content.set(chosen);
            }
        });

        ComboBox<String> detail =
                choice(model.detail, List.of(Detail.OUTLINE, Detail.STEPS, Detail.RULES), ExportForm::name);
        detail.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> !model.format.get().hasLevels()
                                || model.content.get().view() != Export.View.PROOF,
                        model.format,
                        model.content));

        ComboBox<String> theme = choice(model.palette, List.of(Palette.LIGHT, Palette.DARK), ExportForm::name);
        theme.disableProperty().bind(model.format.map(one -> !one.hasColours()));

        GridPane grid = new GridPane();
        row(grid, "Format", format);
        row(grid, "Content", content);
        row(grid, "Detail", detail);
        row(grid, "Colours", theme);
        grid.getStyleClass().add("choices");
        return grid;
    }

    /** Offers what the format can hold, and keeps the choice if it is among that. */
    private void listContents() {
        ExportModel.Content chosen = model.content.get();
        content.getItems().setAll(model.contents.filtered(one -> one.fits(model.format.get())));
        content.setValue(
                content.getItems().contains(chosen)
                        ? chosen
                        : content.getItems().get(0));
        model.content.set(content.getValue());
        content.setDisable(content.getItems().size() == 1);
    }

    private static String name(Enum<?> value) {
        return value.name().charAt(0) + value.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** A box that sets the property. */
    private static <T> ComboBox<String> choice(ObjectProperty<T> chosen, List<T> values, Function<T, String> name) {
        ComboBox<String> box = new ComboBox<>();
        box.getItems().setAll(values.stream().map(name).toList());
        box.getSelectionModel().select(values.indexOf(chosen.get()));
        box.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, index) -> chosen.set(values.get(Math.max(0, index.intValue()))));
        return box;
    }

    private static void row(GridPane grid, String name, ComboBox<?> box) {
        Label label = Controls.label(name);
        label.setLabelFor(box);
        box.setId("export-" + name.toLowerCase(Locale.ROOT));
        box.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(box, Priority.ALWAYS);
        grid.addRow(grid.getRowCount(), label, box);
    }

    private HBox buttons(Destination destination, Runnable close) {
        ProgressIndicator progress = new ProgressIndicator();
        progress.visibleProperty().bind(model.busyProperty());
        Button cancel = Controls.button("Cancel", "Close without writing a file", close);
        cancel.setCancelButton(true);
        Button export = Controls.button(
                "Export…",
                "Choose the file, and write it",
                () -> destination
                        .ask(model.suggestedName(), model.format.get())
                        .ifPresent(file -> model.write(file, close)));
        export.setId("export-write");
        export.setDefaultButton(true);
        export.disableProperty().bind(model.busyProperty());
        return Controls.row(progress, Controls.spacer(), cancel, export);
    }
}
