package splinterview.ui.export;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import splinterview.explain.export.Format;
import splinterview.ui.desktop.WindowPlacement;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Theme;

/** File ▸ Export. */
public final class ExportDialog {
    /** The key under which the owner remembers the folder of its last export. */
    private static final String FOLDER = "export folder";

    private ExportDialog() {}

    /** Opens the dialog over its owner and returns; does nothing while there is no solution to export. */
    public static void show(Window owner, Workspace workspace) {
        workspace.shown().ifPresent(shown -> {
            Stage dialog = new Stage();
            ExportModel model = new ExportModel(workspace, shown);
            Scene scene = new Scene(new ExportForm(
                    model, workspace.isStale(), (name, format) -> ask(dialog, name, format), dialog::close));
            Theme.dress(scene, workspace.appearance());
            model.failure.addListener((property, before, now) -> Platform.runLater(dialog::sizeToScene));
            dialog.initOwner(owner);
            dialog.initModality(Modality.WINDOW_MODAL);
            WindowPlacement.keepMaximized(owner, dialog);
            dialog.setTitle("Export");
            dialog.setScene(scene);
            dialog.setOnHidden(event -> model.cancel());
            dialog.show();
            dialog.setX(owner.getX() + (owner.getWidth() - dialog.getWidth()) / 2);
            dialog.setY(owner.getY() + (owner.getHeight() - dialog.getHeight()) / 3);
        });
    }

    private static Optional<Path> ask(Stage dialog, String name, Format format) {
        Map<Object, Object> memory = dialog.getOwner().getProperties();
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Export");
        chooser.setInitialFileName(name);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(format.description(), "*." + format.extension()));
        if (memory.get(FOLDER) instanceof File folder && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        Optional<File> file = Optional.ofNullable(chooser.showSaveDialog(dialog));
        file.ifPresent(chosen -> memory.put(FOLDER, chosen.getParentFile()));
        return file.map(File::toPath);
    }
}
