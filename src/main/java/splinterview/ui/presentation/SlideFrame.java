package splinterview.ui.presentation;

import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/**
 * What every presented view has around it: type sized to the screen, Esc to leave, and B or a full stop, which clickers
 * send, to blank the screen.
 */
final class SlideFrame extends StackPane {
    /** The words of a slide are 22 pixels high on a screen of 1024 by 768. */
    private static final double TEXT_PER_HEIGHT = 22.0 / 768;

    private static final double TEXT_PER_WIDTH = 22.0 / 1024;

    /** The size of all other text, the pictures' too, as a part of that of the words. */
    private static final double BESIDE_THE_WORDS = 0.76;

    private final Region curtain = new Region();
    private final Runnable end;

    SlideFrame(Node content, Appearance appearance, Runnable end) {
        this.end = end;
        curtain.setId("curtain");
        curtain.setVisible(false);
        curtain.setOnMouseClicked(event -> curtain.setVisible(false));
        getChildren().addAll(content, curtain);
        getStylesheets().add(Theme.sheet("presentation"));
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        Showing.refresh(
                this,
                () -> appearance.scaleTo(BESIDE_THE_WORDS * wordSize(this) / Appearance.TEXT_SIZE),
                widthProperty(),
                heightProperty(),
                sceneProperty());
    }

    /** The usual size in pixels of a slide's words, on a screen that the region fills. */
    static double wordSize(Region screen) {
        return Math.max(8, Math.min(TEXT_PER_HEIGHT * screen.getHeight(), TEXT_PER_WIDTH * screen.getWidth()));
    }

    private void press(KeyEvent key) {
        if (key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        boolean typing = key.getTarget() instanceof TextInputControl;
        if (curtain.isVisible()) {
            curtain.setVisible(false);
        } else if (!typing && (key.getCode() == KeyCode.B || key.getCode() == KeyCode.PERIOD)) {
            curtain.setVisible(true);
        } else if (!typing && key.getCode() == KeyCode.ESCAPE) {
            end.run();
        } else {
            return;
        }
        key.consume();
    }
}
