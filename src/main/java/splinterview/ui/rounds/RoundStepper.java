package splinterview.ui.rounds;

import java.util.Optional;
import javafx.scene.input.KeyEvent;
import splinterview.explain.exploration.CutAddress;
import splinterview.modelcheck.Verification;
import splinterview.ui.model.Player;
import splinterview.ui.model.Workspace;

/** Moves the workspace's selection over the rounds of its loop. */
final class RoundStepper {

    private final Workspace workspace;
    final Player player = new Player(() -> goTo(0), () -> goTo(round() + 1), () -> round() == last());

    RoundStepper(Workspace workspace) {
        this.workspace = workspace;
    }

    Optional<Verification> verification() {
        return workspace.shown().flatMap(shown -> shown.solved().verification());
    }

    int last() {
        return verification()
                .map(known -> Math.max(0, known.rounds().size() - 1))
                .orElse(0);
    }

    /** The round that is asked for. Its proof may still be under way, but its frames are known. */
    int round() {
        return Math.min(workspace.exploration().source().address().round(), last());
    }

    void goTo(int round) {
        goTo(round, 0);
    }

    void goTo(int round, int cut) {
        CutAddress address = workspace.exploration().source().address();
        workspace.goTo(new CutAddress(address.query(), Math.max(0, Math.min(round, last())), cut));
    }

    void togglePlaying() {
        if (last() > 0) {
            player.toggle();
        } else {
            goTo(0);
            player.pause();
        }
    }

    /** The keys of the proof's timeline, and those that a clicker sends. */
    void press(KeyEvent key) {
        if (key.isShortcutDown() || key.isAltDown() || key.isShiftDown()) {
            return;
        }
        switch (key.getCode()) {
            case LEFT, PAGE_UP, F7 -> goTo(round() - 1);
            case RIGHT, PAGE_DOWN, F8 -> goTo(round() + 1);
            case HOME -> goTo(0);
            case END -> goTo(last());
            case P -> togglePlaying();
            default -> {
                return;
            }
        }
        key.consume();
    }
}
