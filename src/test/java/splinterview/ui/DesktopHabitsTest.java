package splinterview.ui;

import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.StepMeanings;
import splinterview.syntax.itp.Itp;
import splinterview.ui.desktop.Dialogs;
import splinterview.ui.desktop.WindowDialogs;

/** Files, memory and the other desktop habits. */
class DesktopHabitsTest extends WindowTest {
    private static final String PAIR = "A:\n  x <= 0\nB:\n  x >= 1\n";

    private void saveAs(Path file) {
        dialogs.file = Optional.of(file);
        choose("Save As…");
        await(() -> stage.getTitle().startsWith(file.getFileName().toString()));
    }

    @Test
    void aScriptThatWasSavedWithAStrayFirstCharacterOpensAgain() {
        String text = "f(declare-const x Int)\n(assert (> x 0))";
        dialogs.file = Optional.of(write("stray.smt2", text));
        choose("Open…");
        await(() -> find("#editor-script") != null && editor("script").getText().equals(text));
        awaitText("#editor-script-error", "Line 1, column 1");
        assertThat(dialogs.said).isEmpty();
    }

    @Test
    void anEditedFileIsMarkedSavedAndRemembered() {
        Path file = write("my pair.itp", PAIR);
        openFile(file);
        typeInB("0");
        assertThat(get(stage::getTitle)).isEqualTo("*my pair.itp – Splinterview");
        key(KeyCode.S, SHORTCUT_DOWN);
        await(() -> !stage.getTitle().startsWith("*"));
        assertThat(file).hasContent(PAIR.replace(">= 1", ">= 10"));

        key(KeyCode.D, SHORTCUT_DOWN);
        choose("Larger Text");
        run(() -> stage.setWidth(900));
        choose("Quit");
        run(this::launch);
        assertThat(get(() -> workspace.appearance().darkProperty().get())).isTrue();
        assertThat(get(() -> ((Label) find("#step-count")).getFont().getSize())).isCloseTo(14.3, within(0.1));
        assertThat(get(stage::getWidth)).isEqualTo(900);
        run(() -> ((Menu) item("Open Recent")).getItems().get(0).fire());
        await(() -> editor("B").getText().equals("x >= 10"));
        assertThat(dialogs.said).isEmpty();
    }

    @Test
    void anExplorationComesBackWithItsStepFoldsAndNotes() {
        open(EXAMPLE_4);
        run(() -> workspace.perform(
                "Note",
                workspace
                        .exploration()
                        .withDetail(Optional.of(Detail.RULES))
                        .withPlace(Place.at(5))
                        .withFold(Place.at(4), true)
                        .withNotes(List.of(new Note(
                                Place.at(5),
                                new StepMeanings(workspace.shown().orElseThrow().steps())
                                        .at(Place.at(5))
                                        .orElseThrow(),
                                "look here")))));
        Exploration saved = get(workspace::exploration);
        Path file = folder.resolve("lecture.splinterview");
        saveAs(file);
        assertThat(dialogs.said).containsExactly("save as problem.splinterview");
        choose("Pair");
        openFile(file);
        assertThat(get(workspace::exploration)).isEqualTo(saved);
        assertThat(text("#step-count")).startsWith("step 6 of");
        awaitText("#this-step", "look here");

        dialogs.file = Optional.of(folder.resolve("plain.itp"));
        choose("Save As…");
        awaitText("plain.itp has the formulas, but not your moves and notes");
        assertThat(get(stage::getTitle)).startsWith("lecture");
    }

    @Test
    void unsavedWorkIsAskedAboutAndAFailedSaveKeepsIt() {
        awaitSolved();
        pick("system", "dual");
        choose(Samples.named("pugh").title());
        assertThat(dialogs.said).isEmpty();

        typeInB(" # mine");
        dialogs.choice = Dialogs.Choice.CANCEL;
        choose("Quit");
        assertThat(dialogs.said).containsExactly("unsaved this problem");

        dialogs.choice = Dialogs.Choice.SAVE;
        dialogs.file = Optional.of(folder.resolve("missing/mine.itp"));
        choose("Quit");
        await(() -> dialogs.said.size() == 4);
        assertThat(dialogs.said.get(3)).contains("Could not save mine.itp", "its folder does not exist");
        assertThat(get(stage::isShowing)).isTrue();

        dialogs.file = Optional.of(folder.resolve("mine.itp"));
        choose("Quit");
        await(() -> !stage.isShowing());
        assertThat(folder.resolve("mine.itp")).content().contains("# mine");
    }

    @Test
    void aFileThatCannotBeReadChangesNothing() {
        open(EXAMPLE_4);
        for (Path file : List.of(folder.resolve("absent.itp"), write("cut.splinterview", "{\"format\": "))) {
            dialogs.said.clear();
            dialogs.file = Optional.of(file);
            choose("Open…");
            await(() -> !dialogs.said.isEmpty());
            assertThat(dialogs.said.get(0)).startsWith("Could not open " + file.getFileName());
            assertThat(get(() -> workspace.exploration().source())).isEqualTo(EXAMPLE_4.source());
        }
    }

    @Test
    void halfTypedTextSurvivesACrashButNotAQuit() throws IOException {
        typeInB("+");
        await(() -> drafts().size() == 1);
        Files.move(drafts().get(0), orphan(1));
        run(this::launch);
        assertThat(get(() -> editor("B").getText())).isEqualTo("x >= 0+");
        assertThat(text()).contains("This is your unsaved work.");
        awaitText("#unsolved", "once the error is mended");

        choose("Quit");
        assertThat(dialogs.said).containsExactly("unsaved this problem");
        assertThat(drafts()).isEmpty();
    }

    @Test
    void damagedPreferencesMeanTheDefaults() {
        write("home/window.properties", "x=99999\nwidth=wide\nheight=NaN\nscale=40\nrecent.0=\\u0000");
        run(this::launch);
        assertThat(get(() -> stage.getX() + stage.getWidth())).isBetween(720.0, 1920.0);
        assertThat(get(() -> workspace.appearance().scaleProperty().get())).isEqualTo(2.5);
        awaitText("#answer", "x ≤ −1");
    }

    @Test
    void aFaultGivesOneDialogAndKeepsTheText() {
        typeInB("7");
        WindowDialogs real = new WindowDialogs(stage, workspace.appearance());
        int before = get(() -> Window.getWindows().size());
        run(() -> Stream.of("first", "second").map(IllegalStateException::new).forEach(real::failure));
        assertThat(get(() -> Window.getWindows().size())).isEqualTo(before + 1);
        assertThat(closeTopWindow()).contains("Your text is kept");
        assertThat(get(() -> editor("B").getText())).isEqualTo("x >= 07");
    }

    private String closeTopWindow() {
        return get(() -> {
            Window top = Window.getWindows().get(Window.getWindows().size() - 1);
            String text = textOf(top.getScene().getRoot());
            top.hide();
            return text;
        });
    }

    @Test
    void helpListsEveryShortcutOnceAndEveryButtonHasAName() {
        List<String> shortcuts = get(() -> items(((MenuBar) find(".menu-bar")).getMenus())
                .map(MenuItem::getAccelerator)
                .filter(Objects::nonNull)
                .map(KeyCombination::getDisplayText)
                .toList());
        choose("Keyboard Shortcuts");
        assertThat(shortcuts).hasSizeGreaterThan(30).doesNotHaveDuplicates();
        assertThat(closeTopWindow().lines()).containsAll(shortcuts);

        key(KeyCode.F1);
        List<String> examples =
                Help.SYNTAX.stream().flatMap(topic -> topic.examples().stream()).toList();
        assertThat(closeTopWindow()).contains(examples);
        assertThat(examples).allSatisfy(example -> assertThat(Itp.side(example)).isNotEmpty());

        List<Node> nameless = get(() -> stage.getScene().getRoot().lookupAll(".button").stream()
                .filter(node -> node instanceof ButtonBase button
                        && button.isVisible()
                        && textOf(button).chars().noneMatch(Character::isLetter))
                .filter(node -> node.getAccessibleText() == null || ((ButtonBase) node).getTooltip() == null)
                .toList());
        assertThat(nameless).isEmpty();
    }

    @Test
    void everyViewIsOneShortcutAwayAndThePagesLeadBack() {
        awaitSolved();
        choose("Rules");
        key(KeyCode.DIGIT3, SHORTCUT_DOWN);
        awaitText("Splin 1 of 1");
        key(KeyCode.HOME);
        assertThat(get(workspace::step)).isZero();
        key(KeyCode.G, SHORTCUT_DOWN);
        awaitText(Samples.named("pugh").title());
        key(KeyCode.ESCAPE);
        awaitText("#answer", "x ≤ −1");

        key(KeyCode.F5);
        await(() -> window.shell.getScene() == null);
        key(KeyCode.ESCAPE);
        await(() -> window.shell.getScene() != null);
        key(KeyCode.DIGIT1, SHORTCUT_DOWN);
        key(KeyCode.F8);
        assertThat(get(workspace::step)).isEqualTo(1);
    }
}
