package splinterview.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import splinterview.explain.exploration.Samples;
import splinterview.ui.desktop.Dialogs;
import splinterview.ui.desktop.Document;
import splinterview.ui.desktop.UserFolder;
import splinterview.ui.desktop.UserPreferences;
import splinterview.ui.desktop.WindowPlacement;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Theme;

/** The shell on a stage, with its document, its menus and its remembered place. */
final class MainWindow {
    final Shell shell;
    final Document document;

    private final Stage stage;
    private final Workspace workspace;
    private final UserPreferences preferences;

    MainWindow(Stage stage, Workspace workspace, UserFolder home, Dialogs dialogs, Optional<Path> file) {
        this.stage = stage;
        this.workspace = workspace;
        preferences = new UserPreferences(home);
        document = new Document(workspace, dialogs, preferences, home);
        // The first search runs while the window is being built.
        document.start(file, Samples.welcome());
        WindowPlacement.keep(stage, workspace.appearance(), preferences);
        // The presentation takes the shell's place in this root.
        StackPane root = new StackPane();
        Scene scene = new Scene(root, stage.getWidth(), stage.getHeight());
        Theme.dress(scene, workspace.appearance());
        shell = new Shell(workspace, document);
        shell.setMenus(new Menus(stage, workspace, shell, document, preferences, this::close).bar());
        shell.addEventFilter(DragEvent.DRAG_OVER, this::draggedOver);
        shell.addEventFilter(DragEvent.DRAG_DROPPED, this::dropped);
        root.getChildren().add(shell);
        stage.setScene(scene);
        stage.titleProperty().bind(document.titleProperty());
        stage.setOnCloseRequest(event -> {
            event.consume();
            close();
        });
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                preferences.refresh();
            }
        });
    }

    void show() {
        stage.show();
        shell.tabs.middle.focusView();
    }

    private void close() {
        document.close(() -> {
            workspace.cancel();
            WindowPlacement.note(stage, preferences);
            preferences.store();
            stage.hide();
        });
    }

    private void draggedOver(DragEvent event) {
        if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        }
    }

    private void dropped(DragEvent event) {
        Dragboard board = event.getDragboard();
        event.setDropCompleted(
                take(board.hasFiles() ? board.getFiles() : List.of(), board.hasString() ? board.getString() : ""));
        event.consume();
    }

    /** Opens the first of the dropped files, or else the dropped text if it is a whole problem. */
    boolean take(List<File> files, String text) {
        files.stream().findFirst().map(File::toPath).ifPresent(document::open);
        return !files.isEmpty() || document.takeWhole(text);
    }
}
