package splinterview.ui;

import javafx.scene.layout.BorderPane;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Deck;

/** Lays out the views around one workspace. */
final class Shell extends BorderPane {
    Shell(Workspace workspace) {
        setUserData(workspace);
        setCenter(new Deck());
    }
}
