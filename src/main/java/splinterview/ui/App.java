package splinterview.ui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import splinterview.ui.desktop.OpenFileEvents;
import splinterview.ui.desktop.UserFolder;
import splinterview.ui.desktop.WindowDialogs;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Workspace;

/** The JavaFX application. It is public only because JavaFX creates it; use {@link Launcher}. */
public final class App extends Application {
    @Override
    public void init() {
        WindowWarmUp.await();
    }

    @Override
    public void start(Stage stage) {
        Workspace workspace = new Workspace(new Appearance());
        WindowDialogs dialogs = new WindowDialogs(stage, workspace.appearance());
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Platform.runLater(() -> dialogs.failure(failure)));
        // A stage ignores an icon that is still loading.
        Image icon = new Image("/assets/icon/splinterview-window.png", true);
        icon.progressProperty().subscribe(done -> {
            if (done.doubleValue() == 1) {
                stage.getIcons().setAll(icon);
            }
        });
        stage.setOnHidden(event -> Platform.exit());
        MainWindow window = new MainWindow(
                stage,
                workspace,
                UserFolder.ofUser(),
                dialogs,
                getParameters().getRaw().stream().findFirst().map(Path::of));
        window.show();
        OpenFileEvents.listen(window.document::open);
    }
}
