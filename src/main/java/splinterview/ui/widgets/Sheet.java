package splinterview.ui.widgets;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import splinterview.ui.model.Appearance;

/** A small window beside the main one, for something to read. Esc closes it, and so does another of the same title. */
public final class Sheet {
    private Sheet() {}

    /** Opens it, about so many em wide and high but no larger than its owner, with tools beside its Close button. */
    public static Stage show(
            Window owner,
            Appearance appearance,
            String title,
            Node content,
            double width,
            double height,
            Node... tools) {
        List.copyOf(Window.getWindows()).stream()
                .filter(other -> other instanceof Stage sheet
                        && owner.equals(sheet.getOwner())
                        && title.equals(sheet.getTitle()))
                .forEach(Window::hide);
        Stage stage = new Stage();
        Button close = Controls.button("Close", "Close this window (Esc)", stage::close);

        HBox bar = new HBox(tools);
        bar.getChildren().addAll(Controls.spacer(), close);
        bar.getStyleClass().addAll("bar", "sheet-bar");
        BorderPane page = new BorderPane(content);
        page.setBottom(bar);
        page.getStyleClass().add("sheet");
        Scene scene = new Scene(
                page,
                Math.min(width * appearance.textSize(), 0.95 * owner.getWidth()),
                Math.min(height * appearance.textSize(), 0.9 * owner.getHeight()));
        Theme.dress(scene, appearance);
        // A list or a text field would consume Esc before the Close button saw it.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                stage.close();
            }
        });
        stage.initOwner(owner);
        stage.setTitle(title);
        stage.setScene(scene);
        stage.setX(owner.getX() + (owner.getWidth() - scene.getWidth()) / 2);
        stage.setY(owner.getY() + (owner.getHeight() - scene.getHeight()) / 2);
        stage.show();
        return stage;
    }
}
