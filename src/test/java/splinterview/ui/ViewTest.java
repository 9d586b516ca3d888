package splinterview.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Point;
import splinterview.ui.canvas.Viewport;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Theme;

/** The base of a TestFX test: one view over a fresh workspace, styled as in the product. */
public abstract class ViewTest extends ApplicationTest {
    protected static final Exploration EXAMPLE_4 = pair("x + 3y <= 2\nx - 3y <= -1", "x >= 0", "y", "x");

    protected Workspace workspace;
    protected Stage stage;

    /** The view under test. */
    protected abstract Parent view(Workspace workspace);

    @Override
    public void start(Stage primary) {
        stage = primary;
        workspace = new Workspace(new Appearance());
        Scene scene = new Scene(view(workspace));
        Theme.dress(scene, workspace.appearance());
        stage.setScene(scene);
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1024);
        stage.setHeight(768);
        stage.show();
    }

    @AfterEach
    void stopSolving() {
        run(workspace::cancel);
    }

    /** A pair with an order of projection, at its last step. */
    protected static Exploration pair(String a, String b, String... order) {
        return Exploration.of(new Source.Pair(a, b)).withSettings(SolverSettings.DEFAULT.withOrder(List.of(order)));
    }

    /** Opens the exploration, and waits until it is solved or rejected. */
    protected void open(Exploration exploration) {
        run(() -> workspace.open(exploration));
        awaitSolved();
    }

    protected void awaitSolved() {
        await(() -> !(workspace.status() instanceof SolveStatus.Solving));
    }

    /** Waits until the condition, tested on the JavaFX thread, holds. */
    protected void await(BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    Integer.getInteger("splinterview.patience", 60),
                    TimeUnit.SECONDS,
                    () -> get(condition::getAsBoolean));
        } catch (TimeoutException never) {
            throw new AssertionError(
                    "the condition never held; the window says: " + text().replaceAll("\n+", " | "), never);
        }
    }

    /** Waits until the window shows this text. */
    protected void awaitText(String expected) {
        await(() -> textOf(stage.getScene().getRoot()).contains(expected));
    }

    /** Waits for the button or link with this text, and fires it. */
    protected void pressButton(String text) {
        awaitText(text);
        run(() -> stage.getScene().getRoot().lookupAll("*").stream()
                .filter(node -> isOnScreen(node) && node instanceof ButtonBase found && text.equals(found.getText()))
                .map(ButtonBase.class::cast)
                .findFirst()
                .orElseThrow()
                .fire());
    }

    protected static Point toScreen(Viewport view, Point point) {
        return new Point((point.x() - view.x()) * view.scale(), (point.y() - view.y()) * view.scale());
    }

    /** A list keeps spare cells, which it hides. */
    protected static boolean isOnScreen(Node node) {
        return node == null || (node.isVisible() && isOnScreen(node.getParent()));
    }

    /** Computes on the JavaFX thread, after a layout. Much quicker than the robot's {@code interact}. */
    protected <T> T get(Callable<T> query) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                if (stage.isShowing()) {
                    stage.getScene().getRoot().applyCss();
                    stage.getScene().getRoot().layout();
                }
                result.complete(query.call());
            } catch (Exception | AssertionError failure) {
                result.completeExceptionally(failure);
            }
        });
        return result.orTimeout(60, TimeUnit.SECONDS).join();
    }

    protected void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** All visible text in the window, a line for each label or formula. Text on a canvas is not included. */
    protected String text() {
        return get(() -> textOf(stage.getScene().getRoot()));
    }

    /** The visible text in the node that a CSS selector finds. */
    protected String text(String selector) {
        return get(() -> textOf(stage.getScene().lookup(selector)));
    }

    /** Saves a picture of the window, to look at. */
    protected void screenshot(Path png) {
        try {
            Snapshots.write(get(() -> stage.getScene().snapshot(null)), png);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The visible text in a node; for use on the JavaFX thread. */
    protected static String textOf(Node node) {
        if (node == null || !node.isVisible()) {
            return "";
        }
        if (node instanceof Text text) {
            return text.getText().replace('\u00a0', ' ');
        }
        if (node instanceof Labeled labeled) {
            return (labeled.getText() == null ? "" : labeled.getText().replace('\u00a0', ' '))
                    + textOf(labeled.getGraphic());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .map(ViewTest::textOf)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(node instanceof TextFlow ? "" : "\n"))
                : "";
    }
}
