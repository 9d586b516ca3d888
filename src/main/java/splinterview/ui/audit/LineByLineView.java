package splinterview.ui.audit;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Prose;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** Algorithm 1 or {@code proj}: the listing, and below or beside it what each line has done so far. */
public final class LineByLineView extends BorderPane {
    /** In em: with less width, the listing goes on top. */
    private static final double SIDE_BY_SIDE = 66;

    /** Earlier frames than these are left out, as a call on a long program has thousands. */
    private static final int MOST_FRAMES = 20;

    private static final String NO_CALL = "This proof has no inexact projection for Algorithm 1 to work on.\n"
            + "Under the paper system, proj opens here too, wherever it eliminates a variable.";

    private final Workspace workspace;
    private final LineByLineModel model;
    private final ComboBox<LineByLineModel.Call> calls = new ComboBox<>();
    private final Button back;
    private final Button forward;
    private final Button end;
    private final HBox bar = Controls.bar();
    private final VBox listing = Controls.column("listing");
    private final VBox frames = Controls.column("frames");
    private final ScrollPane scroll = Controls.scrolling(frames);
    private final BorderPane sheet = new BorderPane(scroll);
    private boolean updating;

    public LineByLineView(Workspace workspace) {
        this.workspace = workspace;
        model = new LineByLineModel(workspace, this::update);
        getStylesheets().add(Theme.sheet("audit"));
        getStyleClass().add("line-by-line");
        back = Controls.iconButton(Feather.ARROW_UP, "Previous line (↑)", () -> model.goTo(model.frame() - 1));
        forward = Controls.button("Next line", "Run the next line (↓)", () -> model.goTo(model.frame() + 1));
        end = Controls.iconButton(Feather.CHEVRONS_DOWN, "Run to the end", () -> model.goTo(model.lastFrame()));
        forward.setId("next-line");
        Controls.described(calls, "The calls in this proof");
        calls.valueProperty().addListener((property, before, call) -> {
            if (!updating && call != null) {
                workspace.goTo(call.step());
            }
        });
        bar.getChildren().addAll(calls, Controls.spacer(), back, forward, end);
        frames.heightProperty().addListener((property, before, height) -> scroll.setVvalue(1));
        scroll.setFocusTraversable(true);
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        widthProperty().addListener((property, before, width) -> arrange());
        workspace.appearance().scaleProperty().addListener((property, before, scale) -> arrange());
        arrange();
        Showing.refresh(this, model::follow, workspace.shownProperty(), workspace.placeProperty());
    }

    /** A button that opens this view, present only while the selected step has something to open. */
    public static Node link(Workspace workspace, Runnable open) {
        Button link = Controls.button("", "Step through it, one line at a time", open);
        link.setId("line-by-line-link");
        Showing.refresh(
                link,
                () -> {
                    String title = workspace.step() < 0
                            ? ""
                            : Worksheet.title(workspace.timeline(), workspace.step())
                                    .orElse("");
                    link.setText(title + ", line by line");
                    Controls.present(link, !title.isEmpty());
                },
                workspace.shownProperty(),
                workspace.placeProperty());
        return link;
    }

    private void press(KeyEvent key) {
        if (!calls.isFocused() && (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN)) {
            model.goTo(model.frame() + (key.getCode() == KeyCode.UP ? -1 : 1));
            key.consume();
        }
    }

    private void arrange() {
        boolean wide = getWidth() >= SIDE_BY_SIDE * workspace.appearance().textSize();
        if (!listing.equals(wide ? sheet.getLeft() : sheet.getTop())) {
            sheet.getChildren().remove(listing);
            (wide ? sheet.leftProperty() : sheet.topProperty()).set(listing);
        }
    }

    private void update() {
        LineByLineModel.Opened opened = model.opened();
        updating = true;
        if (!calls.getItems().equals(opened.calls())) {
            calls.getItems().setAll(opened.calls());
        }
        calls.setValue(opened.call().orElse(null));
        updating = false;
        setTop(opened.sheet().isPresent() ? bar : null);
        opened.sheet().ifPresent(this::show);
        String absence = model.stopped()
                .map(reason -> "This call could not be written out: " + reason + ".")
                .orElse(NO_CALL);
        setCenter(opened.sheet().isPresent() ? sheet : Controls.paragraph(absence, "placeholder-text"));
    }

    private void show(Worksheet worksheet) {
        int current = model.frame();
        // A disabled button would drop the focus, and with it the arrow keys.
        back.setOpacity(current == 0 ? 0.4 : 1);
        List.of(forward, end).forEach(button -> button.setOpacity(current == model.lastFrame() ? 0.4 : 1));
        listing.getChildren().clear();
        for (int line = 0; line < worksheet.listing().size(); line++) {
            Node row = row(line, Controls.paragraph(worksheet.listing().get(line)));
            if (line == worksheet.frames().get(current).line()) {
                row.getStyleClass().add("current");
            }
            listing.getChildren().add(row);
        }
        frames.getChildren().clear();
        for (int i = Math.max(0, current - MOST_FRAMES); i <= current; i++) {
            Worksheet.Frame frame = worksheet.frames().get(i);
            Node row = row(
                    frame.line(), new Prose(frame.text(), workspace.timeline().locality()));
            row.getStyleClass().add(i == current ? "current" : "earlier");
            frames.getChildren().add(row);
        }
    }

    private static Node row(int line, Node content) {
        Label number = Controls.styled(new Label(line == 0 ? "in" : Integer.toString(line)), "line-number");
        return Controls.styled(new HBox(number, Controls.growing(content)), "numbered");
    }
}
