package splinterview.ui.desktop;

import java.nio.file.Path;
import java.util.Optional;

/** The questions and messages that interrupt the user. Each call returns when the user has answered. */
public interface Dialogs {
    /** What to do with unsaved work. */
    enum Choice {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> fileToOpen(Optional<Path> folder);

    /** The suggested name's extension is the kind of file that is offered first. */
    Optional<Path> fileToSave(Optional<Path> folder, String suggestion);

    Choice askAboutUnsaved(String name);

    /** Whether to save over a file that another program has changed: SAVE does, and DISCARD loads that version. */
    Choice askAboutChangedFile(String name);

    void error(String headline, String cause);
}
