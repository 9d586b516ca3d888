package splinterview.ui.desktop;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.Theme;

/** The real dialogs, over a window. */
public final class WindowDialogs implements Dialogs {
    private static final ExtensionFilter EXPLORATION =
            new ExtensionFilter("Exploration, with moves and notes", "*" + ExplorationFile.EXTENSION);
    private static final ExtensionFilter PROBLEM = new ExtensionFilter("Problem", "*.itp");
    private static final ExtensionFilter SCRIPT = new ExtensionFilter("SMT-LIB", "*.smt2");

    private final Window owner;
    private final Appearance appearance;
    private boolean reportingFailure;

    public WindowDialogs(Window owner, Appearance appearance) {
        this.owner = owner;
        this.appearance = appearance;
    }

    @Override
    public Optional<Path> fileToOpen(Optional<Path> folder) {
        FileChooser chooser = chooser("Open", folder);
        chooser.getExtensionFilters()
                .addAll(
                        new ExtensionFilter(
                                "Problems, SMT-LIB and explorations",
                                "*.itp",
                                "*.smt2",
                                "*.smt",
                                "*.txt",
                                "*" + ExplorationFile.EXTENSION),
                        new ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> fileToSave(Optional<Path> folder, String suggestion) {
        FileChooser chooser = chooser("Save As", folder);
        chooser.setInitialFileName(suggestion);
        chooser.getExtensionFilters().addAll(EXPLORATION, PROBLEM, SCRIPT);
        for (ExtensionFilter kind : List.of(PROBLEM, SCRIPT)) {
            if (suggestion.endsWith(extension(kind))) {
                chooser.setSelectedExtensionFilter(kind);
            }
        }
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(file -> {
            // Not every system adds the extension. It is left off if that would overwrite a file unasked.
            ExtensionFilter kind =
                    Optional.ofNullable(chooser.getSelectedExtensionFilter()).orElse(EXPLORATION);
            Path extended = Path.of(file + extension(kind));
            return file.getName().contains(".") || Files.exists(extended) ? file.toPath() : extended;
        });
    }

    private static String extension(ExtensionFilter kind) {
        return kind.getExtensions().get(0).substring(1);
    }

    private static FileChooser chooser(String title, Optional<Path> folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.filter(Files::isDirectory).map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    @Override
    public Choice askAboutUnsaved(String name) {
        return ask("Save the changes to " + name + "?", "They are lost otherwise.", "Save", "Don’t Save", true);
    }

    @Override
    public Choice askAboutChangedFile(String name) {
        return ask(
                "Another program has changed " + name,
                "Saving overwrites its changes. To keep both versions, cancel and use Save As.",
                "Overwrite",
                "Reload",
                false);
    }

    private Choice ask(String question, String consequence, String saving, String discarding, boolean enterSaves) {
        ButtonType save = new ButtonType(saving, enterSaves ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.OTHER);
        ButtonType discard = new ButtonType(discarding, ButtonBar.ButtonData.NO);
        ButtonType cancel = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
        Alert alert = alert(Alert.AlertType.CONFIRMATION, question, consequence);
        alert.getButtonTypes().setAll(save, discard, cancel);
        ButtonType answer = alert.showAndWait().orElse(cancel);
        return answer.equals(save) ? Choice.SAVE : answer.equals(discard) ? Choice.DISCARD : Choice.CANCEL;
    }

    @Override
    public void error(String headline, String cause) {
        alert(Alert.AlertType.ERROR, headline, cause).showAndWait();
    }

    /** Reports a fault of the program itself. One that repeats, as one in painting would, gets one dialog at a time. */
    public void failure(Throwable failure) {
        if (reportingFailure) {
            return;
        }
        reportingFailure = true;
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        TextArea details = new TextArea(trace.toString());
        details.setEditable(false);
        Alert alert = alert(
                Alert.AlertType.ERROR,
                "Splinterview ran into a fault of its own",
                "Your text is kept, and you can go on. Please report the details, with the problem that led here.");
        alert.getDialogPane().setExpandableContent(details);
        alert.setOnHidden(event -> reportingFailure = false);
        alert.show();
    }

    private Alert alert(Alert.AlertType type, String headline, String text) {
        Alert alert = new Alert(type, text);
        alert.setTitle("Splinterview");
        alert.setHeaderText(headline);
        alert.setGraphic(null);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        alert.getDialogPane().setPrefWidth(36 * appearance.textSize());
        // A dialog follows its owner's style sheets.
        if (owner.getScene() != null) {
            alert.initOwner(owner);
            WindowPlacement.keepMaximized(
                    owner, alert.getDialogPane().getScene().getWindow());
        } else {
            Theme.dress(alert.getDialogPane().getScene(), appearance);
        }
        return alert;
    }
}
