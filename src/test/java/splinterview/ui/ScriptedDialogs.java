package splinterview.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import splinterview.ui.desktop.Dialogs;

/** Dialogs that give set answers, and note what they were asked. */
final class ScriptedDialogs implements Dialogs {
    final List<String> said = new CopyOnWriteArrayList<>();
    volatile Optional<Path> file = Optional.empty();
    volatile Choice choice = Choice.DISCARD;

    @Override
    public Optional<Path> fileToOpen(Optional<Path> folder) {
        return file;
    }

    @Override
    public Optional<Path> fileToSave(Optional<Path> folder, String suggestion) {
        said.add("save as " + suggestion);
        return file;
    }

    @Override
    public Choice askAboutUnsaved(String name) {
        said.add("unsaved " + name);
        return choice;
    }

    @Override
    public Choice askAboutChangedFile(String name) {
        said.add("changed " + name);
        return choice;
    }

    @Override
    public void error(String headline, String cause) {
        said.add(headline + ": " + cause);
    }
}
