package splinterview.ui.desktop;

import java.util.List;

/** Something to tell the user without interrupting, with what they can do about it. */
public record Notice(String text, List<Action> actions) {
    /** A button beside the text. */
    public record Action(String name, String tip, Runnable run) {}
}
