package splinterview.ui;

import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.fxmisc.richtext.GenericStyledArea;
import splinterview.explain.exploration.Detail;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;

/** The keys that are in no menu. Those without a modifier act wherever the user is not typing, and no control has a use for them. */
final class Keys {
    private Keys() {}

    static void install(Shell shell, Workspace workspace) {
        // A key may remove a tooltip's owner from the scene, which would leave the tooltip unstyled.
        shell.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> Window.getWindows().stream()
                        .filter(Tooltip.class::isInstance)
                        .toList()
                        .forEach(Window::hide));
        shell.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                escape(shell, workspace);
                event.consume();
            } else if (event.isShortcutDown() && !event.isAltDown()) {
                secondShortcut(workspace, event);
            } else if (shell.isOnMainPage()
                    && shell.tabs.front.get().hasSteps()
                    && !isTyping(event.getTarget())
                    && !event.isAltDown()
                    && step(shell.stepper, event)) {
                event.consume();
            }
        });
    }

    /** Second shortcuts for commands of the menus: Redo, and the text size on other keyboard layouts. */
    private static void secondShortcut(Workspace workspace, KeyEvent event) {
        switch (event.getCode()) {
            case Y -> workspace.redo();
            case PLUS, ADD -> workspace.appearance().enlarge(1);
            case SUBTRACT -> workspace.appearance().enlarge(-1);
            default -> {}
        }
    }

    private static void escape(Shell shell, Workspace workspace) {
        if (!shell.isOnMainPage()) {
            shell.showMainPage();
        } else if (workspace.status() instanceof SolveStatus.Solving
                && shell.answer.markedStaleProperty().get()) {
            workspace.cancel();
        } else {
            workspace.endBlame();
            shell.tabs.middle.focusView();
        }
    }

    private static boolean isTyping(EventTarget target) {
        for (Node node = target instanceof Node first ? first : null; node != null; node = node.getParent()) {
            if (node instanceof TextInputControl || node instanceof GenericStyledArea) {
                return true;
            }
        }
        return false;
    }

    private static boolean step(Stepper stepper, KeyEvent event) {
        switch (event.getCode()) {
            case HOME -> stepper.first();
            case LEFT, PAGE_UP -> stepper.back();
            case RIGHT, PAGE_DOWN -> stepper.forward();
            case END -> stepper.last();
            case DIGIT1 -> stepper.choose(Detail.OUTLINE);
            case DIGIT2 -> stepper.choose(Detail.STEPS);
            case DIGIT3 -> stepper.choose(Detail.RULES);
            case P -> stepper.player().toggle();
            case S -> {
                if (event.isShiftDown()) {
                    stepper.toPreviousSplinter();
                } else {
                    stepper.toNextSplinter();
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
