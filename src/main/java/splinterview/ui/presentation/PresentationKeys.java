package splinterview.ui.presentation;

import javafx.beans.property.BooleanProperty;
import javafx.event.EventHandler;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import splinterview.explain.exploration.Detail;

/**
 * The keys of the slides. Clickers send Page Down and Page Up, or the arrows.
 *
 * @param ask puts the question to the class, and the focus on the guess
 * @param leaveField takes the focus away from the guess
 */
record PresentationKeys(Lecture lecture, TextField guess, Runnable ask, Runnable leaveField, SlidePicture picture)
        implements EventHandler<KeyEvent> {
    @Override
    public void handle(KeyEvent key) {
        if (key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        if (key.getEventType() == KeyEvent.KEY_TYPED) {
            // The field is entered only now, or it would take the G as its first letter.
            if (!guess.isFocused() && key.getCharacter().equalsIgnoreCase("g")) {
                ask.run();
                key.consume();
            }
        } else if (key.getEventType() == KeyEvent.KEY_PRESSED && press(key.getCode())) {
            key.consume();
        }
    }

    private boolean press(KeyCode code) {
        if (guess.isFocused()) {
            boolean turnsPage = code == KeyCode.PAGE_DOWN || code == KeyCode.PAGE_UP;
            if (turnsPage || code == KeyCode.ESCAPE) {
                leaveField.run();
            }
            if (!turnsPage) {
                return code == KeyCode.ESCAPE;
            }
        }
        switch (code) {
            case PAGE_DOWN, RIGHT, DOWN, SPACE, ENTER -> lecture.forward();
            case PAGE_UP, LEFT, UP, BACK_SPACE -> lecture.back();
            case HOME -> lecture.stepper.first();
            case END -> lecture.stepper.last();
            case S -> lecture.stepper.toNextSplinter();
            case L -> lecture.crossLemma();
            case I -> lecture.open();
            case O -> lecture.close();
            case DIGIT1, NUMPAD1 -> lecture.stepper.choose(Detail.OUTLINE);
            case DIGIT2, NUMPAD2 -> lecture.stepper.choose(Detail.STEPS);
            case DIGIT3, NUMPAD3 -> lecture.stepper.choose(Detail.RULES);
            case H -> flip(lecture.hiding);
            case K -> flip(picture.showingBlackboard);
            case P -> flip(picture.showingTree);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void flip(BooleanProperty value) {
        value.set(!value.get());
    }
}
