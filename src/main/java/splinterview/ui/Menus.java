package splinterview.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.History;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.logic.Side;
import splinterview.ui.desktop.Document;
import splinterview.ui.desktop.UserPreferences;
import splinterview.ui.export.ExportDialog;
import splinterview.ui.guide.GuideSheet;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Showing;

/** The menu bar. Every command of the window is in it, so its shortcuts are the list under Help. */
record Menus(
        Stage stage, Workspace workspace, Shell shell, Document document, UserPreferences preferences, Runnable quit) {

    MenuBar bar() {
        MenuBar bar = new MenuBar(file(), edit(), view(), proof(), samples());
        Help help = new Help(stage, workspace.appearance());
        bar.getMenus()
                .add(menu(
                        "_Help",
                        item("Syntax Card", "F1", help::showSyntax),
                        item("Keyboard Shortcuts", "Shift+F1", () -> help.showShortcuts(bar)),
                        item("About Splinterview", "", help::showAbout)));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file() {
        Menu recent = new Menu("Open Recent");
        preferences.recent().addListener((Observable changed) -> fill(recent));
        fill(recent);
        MenuItem reload = item("Reload", "Shortcut+L", document::reload);
        reload.disableProperty().bind(document.hasFileProperty().not());
        return menu(
                "_File",
                menu(
                        "New",
                        item("Pair", "Shortcut+N", () -> document.open(Exploration.BLANK)),
                        item("Sequence", "", () -> document.open(Samples.newSequence())),
                        item("Loop", "", () -> document.open(Samples.newLoop()))),
                item("Open…", "Shortcut+O", document::chooseAndOpen),
                recent,
                reload,
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", document::save),
                item("Save As…", "Shortcut+Shift+S", document::saveAs),
                item("Export…", "Shortcut+E", () -> ExportDialog.show(stage, workspace)),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", quit));
    }

    private void fill(Menu recent) {
        recent.getItems().clear();
        for (Path file : preferences.recent()) {
            recent.getItems().add(item(file.getFileName() + "  –  " + file.getParent(), "", () -> document.open(file)));
        }
        recent.getItems().addAll(new SeparatorMenuItem(), item("Clear This List", "", preferences::clearRecent));
        recent.setDisable(preferences.recent().isEmpty());
    }

    private Menu edit() {
        MenuItem undo = item("Undo", "Shortcut+Z", workspace::undo);
        MenuItem redo = item("Redo", "Shortcut+Shift+Z", workspace::redo);
        Runnable update = () -> {
            History history = workspace.historyProperty().get();
            offer(undo, "Undo", history.undoable());
            offer(redo, "Redo", history.redoable());
        };
        workspace.historyProperty().addListener((property, before, now) -> update.run());
        update.run();
        return menu(
                "_Edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                item("Edit A", "Shortcut+Shift+A", () -> shell.edit(Side.A)),
                item("Edit B", "Shortcut+Shift+B", () -> shell.edit(Side.B)),
                new SeparatorMenuItem(),
                item("Copy Answer", "Shortcut+Shift+C", shell.answer::copy),
                item("Copy Answer as SMT-LIB", "", shell.answer::copyAsSmtLib),
                item("Read the Whole Answer…", "Shortcut+R", () -> shell.answer.read(stage)));
    }

    private static void offer(MenuItem item, String verb, Optional<String> action) {
        item.setText(verb + action.map(name -> " " + name).orElse(""));
        item.setDisable(action.isEmpty());
    }

    private Menu view() {
        Appearance appearance = workspace.appearance();
        Menu menu = new Menu("_View");
        for (View view : View.values()) {
            menu.getItems().add(item(view.title, view.keys, () -> shell.show(view)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Side by Side", "Shortcut+Shift+P", shell::showPinned),
                        item("Present", "F5", () -> shell.present(stage)),
                        new SeparatorMenuItem(),
                        toggle("Editors", "Shortcut+Shift+I", shell.columns.inputShown),
                        toggle("Geometry and Step", "Shortcut+Shift+G", shell.columns.sideShown),
                        new SeparatorMenuItem(),
                        toggle("Motion", "", appearance.motionProperty()),
                        toggle("Dark Theme", "Shortcut+D", appearance.darkProperty()),
                        item("Larger Text", "Shortcut+Equals", () -> appearance.enlarge(1)),
                        item("Smaller Text", "Shortcut+Minus", () -> appearance.enlarge(-1)),
                        item("Normal Text", "Shortcut+0", () -> appearance.scaleTo(1)));
        return menu;
    }

    private Menu proof() {
        Stepper stepper = shell.stepper;
        CheckMenuItem strides = new CheckMenuItem("Strides for Ceilings");
        strides.setOnAction(
                event -> workspace.configure("Strides", settings -> settings.withStrides(strides.isSelected())));

        MenuItem enter = item("Open Lemma", "", workspace::enterLemma);
        MenuItem leave = item("Leave Lemma", "", workspace::leaveLemma);
        Showing.refresh(
                shell,
                () -> {
                    enter.setDisable(!workspace.isAtLemma());
                    leave.setDisable(workspace.place().lemma() == Place.MAIN);
                    strides.setSelected(workspace.exploration().settings().strides());
                },
                workspace.shownProperty(),
                workspace.explorationProperty());
        return menu(
                "_Proof",
                item("First Step", "Shift+F7", stepper::first),
                item("Back", "F7", stepper::back),
                item("Forward", "F8", stepper::forward),
                item("Last Step", "Shift+F8", stepper::last),
                item("Next Splinter", "F9", stepper::toNextSplinter),
                item("Previous Splinter", "Shift+F9", stepper::toPreviousSplinter),
                toggle("Play", "F6", stepper.player().playingProperty()),
                item("Next Cut", "F4", () -> workspace.moveCut(1)),
                item("Previous Cut", "Shift+F4", () -> workspace.moveCut(-1)),
                new SeparatorMenuItem(),
                detail(),
                toggle("Hide Dead Ends", "Shortcut+Shift+H", workspace.neededOnlyProperty()),
                item("Fold or Unfold This Step", "", shell.proof()::toggleFold),
                enter,
                leave,
                item("Unfold All", "Shortcut+U", shell.proof()::unfoldAll),
                item("Fold as at First", "Shortcut+Shift+F", shell.proof()::resetFolds),
                new SeparatorMenuItem(),
                item("Blame the Next Atom", "Shortcut+Shift+W", shell.answer::blameNext),
                item("Guide…", "Shortcut+I", () -> GuideSheet.show(stage, workspace)),
                strides,
                item("Solve Again", "Shortcut+Shift+R", workspace::solve),
                item("Cancel Solving", "Shortcut+Period", workspace::cancel));
    }

    private Menu detail() {
        Menu menu = new Menu("Level of Detail");
        ToggleGroup group = new ToggleGroup();
        List<Optional<Detail>> levels = List.of(
                Optional.empty(), Optional.of(Detail.OUTLINE), Optional.of(Detail.STEPS), Optional.of(Detail.RULES));
        List<String> names = List.of("To Fit the Proof", "Outline", "Steps", "Rules");
        for (Optional<Detail> level : levels) {
            RadioMenuItem item = new RadioMenuItem(names.get(menu.getItems().size()));
            item.setToggleGroup(group);
            item.setOnAction(
                    event -> level.ifPresentOrElse(shell.stepper::choose, () -> workspace.chooseDetail(level)));
            workspace.detailProperty().subscribe(now -> item.setSelected(now.equals(level)));
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu samples() {
        Menu menu = menu("_Samples", item("Gallery", "Shortcut+G", shell::showGallery), new SeparatorMenuItem());
        Menu chapter = new Menu("");
        for (Sample sample : Samples.all()) {
            if (!sample.chapter().equals(chapter.getText())) {
                chapter = new Menu(sample.chapter());
                menu.getItems().add(chapter);
            }
            Exploration exploration = sample.exploration();
            chapter.getItems().add(item(exploration.title(), "", () -> document.open(exploration)));
        }
        return menu;
    }

    private static Menu menu(String name, MenuItem... items) {
        return new Menu(name, null, items);
    }

    private MenuItem item(String name, String keys, Runnable action) {
        MenuItem item = new MenuItem(name);
        item.setOnAction(event -> {
            if (!shell.consumedKeys.takes(item.getAccelerator())) {
                action.run();
            }
        });
        return withKeys(item, keys);
    }

    private static MenuItem toggle(String name, String keys, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(name);
        item.selectedProperty().bindBidirectional(state);
        return withKeys(item, keys);
    }

    private static MenuItem withKeys(MenuItem item, String keys) {
        item.setMnemonicParsing(false);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }
}
