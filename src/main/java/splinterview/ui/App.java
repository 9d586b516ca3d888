package splinterview.ui;

import java.util.List;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;
import splinterview.engine.Settings;
import splinterview.exploration.Exploration;
import splinterview.exploration.Source;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Theme;

/** The JavaFX application. It is public only because JavaFX creates it; use {@link Launcher}. */
public final class App extends Application {
    @Override
    public void start(Stage stage) {
        Workspace workspace = new Workspace(new Appearance());
        Scene scene = new Scene(new Shell(workspace), 1024, 768);
        Theme.dress(scene, workspace.appearance());
        workspace.open(Exploration.of(new Source.Pair("x + 3y <= 2\nx - 3y <= -1", "x >= 0"))
                .withSettings(Settings.DEFAULT.withOrder(List.of("y", "x"))));
        stage.setTitle("Splinterview");
        stage.setScene(scene);
        stage.show();
    }
}
