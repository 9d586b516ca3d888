package splinterview.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import splinterview.ui.desktop.UserFolder;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Workspace;

/** The base of a test of the whole window, at 1024×768, with a home of its own and dialogs that answer by script. */
abstract class WindowTest extends ViewTest {
    @TempDir
    Path folder;

    final ScriptedDialogs dialogs = new ScriptedDialogs();
    MainWindow window;

    @Override
    protected Parent view(Workspace unused) {
        return window.shell;
    }

    @Override
    public void start(Stage primary) {
        write("home/window.properties", "x=0\ny=0\nwidth=1024\nheight=768\nscale=1");
        launch();
    }

    /** Starts the program again on the same home, as after a quit or a crash. For the JavaFX thread. */
    void launch() {
        launch(Optional.empty());
    }

    void launch(Optional<Path> file) {
        if (stage != null) {
            stage.hide();
        }
        stage = new Stage();
        workspace = new Workspace(new Appearance());
        window = new MainWindow(stage, workspace, new UserFolder(folder.resolve("home")), dialogs, file);
        window.show();
        stage.requestFocus();
    }

    @AfterEach
    void quit() {
        dialogs.choice = ScriptedDialogs.Choice.DISCARD;
        run(() -> window.document.close(stage::hide));
    }

    Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    List<Path> drafts() {
        try (Stream<Path> files = Files.list(folder.resolve("home"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("unsaved"))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The draft of a process that is gone: this one's number, with another time of starting. */
    Path orphan(int started) {
        return folder.resolve("home/unsaved-" + ProcessHandle.current().pid() + "-" + started + ".splinterview");
    }

    void typeInB(String text) {
        choose("Edit B");
        key(KeyCode.END);
        keys(text);
    }

    void openFile(Path file) {
        dialogs.file = Optional.of(file);
        choose("Open…");
        await(() -> stage.getTitle().startsWith(file.getFileName().toString()));
        awaitSolved();
    }

    /** Fires the menu item of this name. */
    void choose(String name) {
        run(() -> item(name).fire());
    }

    MenuItem item(String name) {
        return items(((MenuBar) find(".menu-bar")).getMenus())
                .filter(item -> name.equals(item.getText()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no menu item " + name));
    }

    static Stream<MenuItem> items(List<? extends MenuItem> items) {
        return items.stream()
                .flatMap(item -> item instanceof Menu menu
                        ? Stream.concat(Stream.of(item), items(menu.getItems()))
                        : Stream.of(item));
    }

    Node find(String selector) {
        return stage.getScene().lookup(selector);
    }

    CodeArea editor(String name) {
        return (CodeArea) find("#editor-" + name);
    }

    /** Picks the entry with this text in a choice box. */
    void pick(String id, String entry) {
        run(() -> pick((ChoiceBox<?>) find("#" + id), entry));
        awaitSolved();
    }

    private static <T> void pick(ChoiceBox<T> box, String entry) {
        box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(entry))
                .findFirst()
                .orElseThrow());
    }

    /** Sends a key to whatever has the focus. The robot does the same, but waits several frames after each. */
    void key(KeyCode code, KeyCombination.Modifier... modifiers) {
        boolean shortcut = List.of(modifiers).contains(KeyCombination.SHORTCUT_DOWN);
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        boolean shift = List.of(modifiers).contains(KeyCombination.SHIFT_DOWN);
        send(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, shortcut && !mac, false, shortcut && mac));
    }

    void keys(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                key(KeyCode.ENTER);
            } else {
                send(new KeyEvent(
                        KeyEvent.KEY_TYPED, String.valueOf(c), "", KeyCode.UNDEFINED, false, false, false, false));
            }
        }
    }

    private void send(KeyEvent event) {
        run(() -> Event.fireEvent(stage.getScene().getFocusOwner(), event));
    }

    void awaitText(String selector, String expected) {
        await(() -> textOf(find(selector)).contains(expected));
    }
}
