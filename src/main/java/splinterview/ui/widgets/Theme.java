package splinterview.ui.widgets;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Scene;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.ui.canvas.Paints;
import splinterview.ui.model.Appearance;

/**
 * Gives a scene the product's look. Each {@link Ink} becomes a looked-up colour, such as {@code -ink-shared}, and a
 * style class, such as {@code ink-shared}, so that controls and figures have one palette.
 */
public final class Theme {
    private Theme() {}

    /** Styles the scene, and keeps it in step with the appearance. Every window and dialog needs this once. */
    public static void dress(Scene scene, Appearance appearance) {
        for (Face face : Face.values()) {
            Paints.font(face, Appearance.TEXT_SIZE);
        }
        InvalidationListener restyle = changed -> {
            String controls = appearance.darkProperty().get()
                    ? new PrimerDark().getUserAgentStylesheetBSS()
                    : new PrimerLight().getUserAgentStylesheetBSS();
            if (!Objects.equals(controls, Application.getUserAgentStylesheet())) {
                Application.setUserAgentStylesheet(controls);
            }
            scene.getStylesheets().setAll(generatedSheet(appearance), sheet("base"));
        };
        // The scene holds the listener, so a closed dialog is not kept alive by the appearance.
        scene.getProperties().put(Theme.class, restyle);
        appearance.darkProperty().addListener(new WeakInvalidationListener(restyle));
        appearance.scaleProperty().addListener(new WeakInvalidationListener(restyle));
        restyle.invalidated(appearance.darkProperty());
    }

    /** The address of assets/styles/NAME.css, for a view's {@code getStylesheets()}. */
    public static String sheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/assets/styles/" + name + ".css"), name)
                .toExternalForm();
    }

    /** The style class that gives text, a label or an icon this colour. */
    public static String styleClass(Ink ink) {
        return "ink-" + ink.name().toLowerCase(Locale.ROOT);
    }

    private static String generatedSheet(Appearance appearance) {
        StringBuilder root = new StringBuilder(".root { -fx-font-size: " + appearance.textSize() + "px;");
        // An icon is a font, so a size in em would feed on itself.
        StringBuilder classes = new StringBuilder(
                ".ikonli-font-icon { -fx-icon-size: " + Math.round(1.2 * appearance.textSize()) + "px; }\n");
        for (Ink ink : Ink.values()) {
            String name = styleClass(ink);
            String colour = appearance.palette().hex(ink);
            root.append(" -" + name + ": " + colour + ";");
            classes.append(String.format(
                    ".%s { -fx-fill: %s; -fx-text-fill: %s; -fx-icon-color: %s; }%n", name, colour, colour, colour));
        }
        String css = root + " }\n" + classes;
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    }
}
