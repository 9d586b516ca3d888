package splinterview.ui.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.VBox;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Slice;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.ui.model.Background;
import splinterview.ui.widgets.FormulaView;

/** The card beside the pointer that names a lattice point, and says which constraints it meets. */
final class PointCard extends VBox {
    private static final int MOST_READINGS = 9;
    private static final long TICKS = 200_000;

    private final Background reading = new Background();
    private Optional<Model> point = Optional.empty();

    PointCard() {
        getStyleClass().add("point-card");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
    }

    void hide() {
        reading.discard();
        point = Optional.empty();
        setVisible(false);
    }

    /** Reads the point in the background, and then appears next to its place, within the room. */
    void show(Plot.Drawn picture, Model at, Point place, Plot.Page room) {
        if (point.equals(Optional.of(at))) {
            return;
        }
        point = Optional.of(at);
        reading.submit(
                budget -> lines(picture.plot(), at, budget.part(TICKS)),
                lines -> appear(lines, place, room),
                reason -> setVisible(false));
    }

    private static List<RichText> lines(Plot plot, Model at, Budget budget) {
        List<RichText> lines = new ArrayList<>();
        List<Variable> named = new ArrayList<>(plot.slice().axes());
        named.remove(Slice.NO_AXIS);
        if (!named.isEmpty()) {
            lines.add(RichText.of(Printer.WRITTEN.capped(80).text(at.over(named)), plot.locality()));
        }
        List<Scene.Reading> readings = plot.scene().read(at, budget);
        readings.stream().limit(MOST_READINGS).forEach(one -> {
            RichText verdict = one.holds() ? RichText.of("✓ ", Ink.GOOD) : RichText.of("✗ ", Ink.BAD);
            lines.add(verdict.plus(
                    RichText.of(one.what(), plot.locality(), one.part() == Part.CONTEXT ? Ink.MUTED : Ink.TEXT)));
        });
        if (readings.size() > MOST_READINGS) {
            long failed = readings.stream()
                    .skip(MOST_READINGS)
                    .filter(one -> !one.holds())
                    .count();
            lines.add(RichText.of("fails " + failed + " of " + (readings.size() - MOST_READINGS) + " more", Ink.MUTED));
        }
        return lines;
    }

    private void appear(List<RichText> lines, Point place, Plot.Page room) {
        double size = 0.9 * room.em();
        setStyle("-fx-font-size: " + size + "px;");
        getChildren()
                .setAll(lines.stream()
                        .map(line -> new FormulaView(line.elided(room.width() - 3 * size, size)))
                        .toList());
        applyCss();
        autosize();
        relocate(
                beside(place.x(), getWidth(), room.width(), size), beside(place.y(), getHeight(), room.height(), size));
        setVisible(true);
    }

    /** After the place if there is room, else before it, and in any case inside. */
    private static double beside(double place, double length, double room, double gap) {
        return Math.max(0, place + gap + length <= room ? place + gap : place - gap - length);
    }
}
