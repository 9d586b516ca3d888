package splinterview.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class ExportFormTest extends ViewTest {
    @TempDir
    Path folder;

    private final StackPane root = new StackPane();
    private boolean closed;

    @Override
    protected Parent view(Workspace workspace) {
        return root;
    }

    /** The form at the first projection of Example 4, with a stand-in for the file chooser. */
    private void show(UnaryOperator<String> naming) {
        open(EXAMPLE_4.withTitle("Example 4: Splin"));
        run(() -> {
            workspace.goTo(4);
            ExportModel model = new ExportModel(workspace, workspace.shown().orElseThrow());
            root.getChildren()
                    .setAll(new ExportForm(
                            model,
                            false,
                            (name, format) -> Optional.of(folder.resolve(naming.apply(name))),
                            () -> closed = true));
        });
    }

    private void choose(String id, String item) {
        ComboBox<?> box = get(() -> (ComboBox<?>) root.lookup(id));
        Supplier<List<String>> names =
                () -> box.getItems().stream().map(Object::toString).toList();
        await(() -> names.get().contains(item));
        run(() -> box.getSelectionModel().select(names.get().indexOf(item)));
    }

    @Test
    void writesTheChosenPictureOfTheCurrentStep() {
        show(UnaryOperator.identity());
        choose("#export-content", "Geometry of step 5: Bounds");
        choose("#export-colours", "Dark");
        clickOn("#export-write");
        await(() -> closed);
        assertThat(folder.resolve("example-4-splin-step-5.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("thin band", "Example 4: Splin", Palette.DARK.hex(Ink.BACKGROUND));
    }

    @Test
    void staysOpenAndSaysWhyWhenNothingIsWritten() {
        show(name -> "missing/" + name);
        clickOn("#export-write");
        awaitText("its folder does not exist");
        assertThat(get(() -> closed)).isFalse();
    }

    @Test
    void anAddedExtensionNeverReplacesAFileUnasked() throws IOException {
        Path old = Files.writeString(folder.resolve("notes.json"), "old");
        show(name -> "notes");
        choose("#export-format", "JSON data (.json)");
        clickOn("#export-write");
        awaitText("notes.json exists already");
        assertThat(old).hasContent("old");
    }
}
