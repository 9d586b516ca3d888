package splinterview.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.SavedExploration;
import splinterview.ui.desktop.Dialogs;
import splinterview.ui.desktop.OpenFileEvents;
import splinterview.ui.desktop.UserFolder;
import splinterview.ui.desktop.UserPreferences;

/** Changes from outside, drafts after crashes, two windows, and what is left of the last problem. */
class LostWorkTest extends WindowTest {
    private static final String PAIR = "A:\n  x <= 0\nB:\n  x >= 1\n";

    private void press(String button, int row) {
        run(() -> stage.getScene().getRoot().lookupAll("#notices .button").stream()
                .map(Button.class::cast)
                .filter(candidate -> button.equals(candidate.getText()))
                .toList()
                .get(row)
                .fire());
    }

    @Test
    void anOutsideChangeIsLoadedUnlessThereAreEdits() {
        Path file = write("pair.itp", PAIR);
        openFile(file);
        pick("system", "dual");
        write("pair.itp", PAIR.replace(">= 1", ">= 25"));
        await(() -> editor("B").getText().equals("x >= 25"));
        assertThat(get(stage::getTitle)).startsWith("pair.itp");
        assertThat(get(() -> workspace.exploration().settings().system())).isEqualTo(InterpolationSystem.DUAL);

        typeInB("0");
        write("pair.itp", PAIR.replace(">= 1", ">= 3"));
        awaitText("#notices", "Another program has changed pair.itp");
        assertThat(get(() -> editor("B").getText())).isEqualTo("x >= 250");
        press("Reload", 0);
        await(() -> editor("B").getText().equals("x >= 3"));
        run(workspace::undo);
        assertThat(get(() -> editor("B").getText())).isEqualTo("x >= 250");
    }

    @Test
    void savingAsksBeforeItOverwritesAnOutsideChange() {
        Path file = write("pair.itp", PAIR);
        openFile(file);
        typeInB("0");
        String theirs = PAIR.replace(">= 1", ">= 7");
        write("pair.itp", theirs);
        dialogs.choice = Dialogs.Choice.CANCEL;
        choose("Save");
        await(() -> dialogs.said.equals(List.of("changed pair.itp")));
        assertThat(file).hasContent(theirs);

        dialogs.choice = Dialogs.Choice.SAVE;
        choose("Save");
        await(() -> !stage.getTitle().startsWith("*"));
        assertThat(file).content().contains("x >= 10");
    }

    @Test
    void aDeletedFileCountsAsUnsaved() throws IOException {
        Path file = write("pair.itp", PAIR);
        openFile(file);
        Files.delete(file);
        await(() -> stage.getTitle().startsWith("*"));
        choose("Save");
        await(() -> Files.exists(file));
    }

    @Test
    void everyDraftIsOfferedByNameBesideAFile() throws IOException {
        Path file = write("pair.itp", PAIR);
        openFile(file);
        typeInB("0");
        await(() -> drafts().size() == 1);
        Path first = Files.move(drafts().get(0), orphan(1));
        Path second =
                Files.writeString(orphan(2), ExplorationFile.write(SavedExploration.of(pair("y <= 4", "y >= 5"))));
        Files.setLastModifiedTime(second, FileTime.fromMillis(0));

        run(() -> launch(Optional.of(write("other.itp", PAIR))));
        await(() -> stage.getTitle().startsWith("other.itp"));
        assertThat(text("#notices")).contains("pair.itp", "“y <= 4 y >= 5”");
        press("Restore", 0);
        assertThat(get(stage::getTitle)).startsWith("*pair.itp");
        assertThat(get(() -> editor("B").getText())).isEqualTo("x >= 10");
        assertThat(first).doesNotExist();
        press("Discard", 0);
        assertThat(second).doesNotExist();
    }

    @Test
    void twoWindowsKeepEachOthersRecentFiles() {
        UserFolder home = new UserFolder(folder.resolve("home"));
        UserPreferences other = new UserPreferences(home);
        Path file = write("pair.itp", PAIR);
        openFile(file);
        run(() -> {
            other.put("dark", true);
            other.store();
        });
        choose("Quit");
        assertThat(new UserPreferences(home).recent()).containsExactly(file);
        assertThat(new UserPreferences(home).flag("dark")).isTrue();
    }

    @Test
    void nothingOfTheLastProblemShowsBesideANewOne() {
        for (String view :
                List.of("Proof", "Dependencies", "Splinters", "Strength", "Line by line", "Steer", "Audit", "Notes")) {
            open(EXAMPLE_4);
            choose(view);
            awaitText("#answer", "x ≤ −1");
            open(pair("x * y <= 1", ""));
            assertThat(get(workspace::shown)).isEmpty();
            assertThat(text("#answer")).doesNotContain("x ≤ −1");
            assertThat(text("#unsolved")).contains("once the error is mended");
        }
    }

    @Test
    void theAnswerHasOneWindowThatFollowsItAndClosesOnEscape() {
        open(EXAMPLE_4);
        int before = get(() -> Window.getWindows().size());
        choose("Read the Whole Answer…");
        choose("Read the Whole Answer…");
        assertThat(get(() -> Window.getWindows().size())).isEqualTo(before + 1);
        Scene reader = get(() -> Window.getWindows().get(before).getScene());
        open(pair("z <= 4", "z >= 5"));
        await(() -> textOf(reader.getRoot()).contains("z ≤ 4"));
        run(() -> Event.fireEvent(
                reader.lookup("#answer-lines"),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false)));
        assertThat(get(() -> Window.getWindows().size())).isEqualTo(before);
    }

    @Test
    void aShortcutThatATextFieldConsumedDoesNotReachTheMenu() {
        open(EXAMPLE_4);
        pick("system", "dual");
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        run(() -> {
            find("#order").requestFocus();
            // As on macOS: the field gets the key, and then the system menu does.
            Event.fireEvent(
                    find("#order"), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.Z, false, !mac, false, mac));
            item("Undo System").fire();
        });
        assertThat(get(() -> workspace.exploration().settings().system())).isEqualTo(InterpolationSystem.DUAL);
        choose("Undo System");
        assertThat(get(() -> workspace.exploration().settings().system())).isEqualTo(InterpolationSystem.GUARDED);
    }

    @Test
    void aFileThatTheDesktopHandsOverIsOpened() {
        Path file = write("clicked.itp", PAIR);
        run(() -> {
            var toolkit = com.sun.glass.ui.Application.GetApplication();
            var usual = toolkit.getEventHandler();
            OpenFileEvents.listen(window.document::open);
            toolkit.getEventHandler().handleOpenFilesAction(toolkit, 0, new String[] {"open", file.toString()});
            toolkit.setEventHandler(usual);
        });
        await(() -> stage.getTitle().startsWith("clicked.itp"));
    }
}
