package splinterview.ui;

import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * On macOS, JavaFX 22 passes a key to the system menu even if a control has consumed it (JDK-8087863), so ⌘Z in a text
 * field would undo the workspace too. A menu item asks here whether its shortcut has just been consumed.
 */
final class ConsumedKeys {
    /** The menu acts straight after the key. A later choice of the item was made with the mouse. */
    private static final long SAME_KEYSTROKE_NANOS = 500_000_000;

    private @Nullable KeyEvent consumed;
    private long when;

    /** Watches the keys that go down through the root and do not come back up. */
    ConsumedKeys(Node root) {
        root.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            consumed = key;
            when = System.nanoTime();
        });
        root.addEventHandler(KeyEvent.KEY_PRESSED, key -> consumed = null);
    }

    /** Whether a control has just consumed this shortcut. It is true once for each keystroke. */
    boolean takes(@Nullable KeyCombination shortcut) {
        KeyEvent key = consumed;
        consumed = null;
        return key != null
                && shortcut != null
                && shortcut.match(key)
                && System.nanoTime() - when < SAME_KEYSTROKE_NANOS;
    }
}
