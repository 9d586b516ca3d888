package splinterview.ui.strength;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import org.jspecify.annotations.Nullable;
import splinterview.explain.comparison.Diagram;
import splinterview.explain.comparison.Group;
import splinterview.ui.model.Appearance;

/**
 * The cards in rows, the strongest on top, with an arrow for each implication. An arrow that skips a row gets a lane
 * of its own there, so it never runs behind a card.
 */
final class DiagramPane extends Region {
    // All in em.
    private static final double NARROWEST_CARD = 11;
    private static final double WIDEST_CARD = 36;
    private static final double GAP = 0.8;
    private static final double ROW_GAP = 2.2;
    private static final double ARROWHEAD = 0.35;

    /** A card, or a lane. */
    private static final class Slot {
        private final @Nullable InterpolantCard card;
        private final List<Slot> above = new ArrayList<>();
        /** From 0 at the left of its row to 1 at the right. */
        private double rank;

        private double centre;
        private double top;
        private double width;
        private double height;

        Slot(@Nullable InterpolantCard card) {
            this.card = card;
        }
    }

    private final Appearance appearance;
    private final List<List<Slot>> rows = new ArrayList<>();
    private final Path arrows = new Path();

    DiagramPane(Appearance appearance) {
        this.appearance = appearance;
        getStyleClass().add("diagram");
        arrows.getStyleClass().add("arrows");
        arrows.setManaged(false);
    }

    void show(Ranking ranking, Consumer<Group> toggle) {
        Optional<Group> focused = getChildren().stream()
                .filter(node -> node instanceof InterpolantCard && node.isFocused())
                .map(node -> ((InterpolantCard) node).group)
                .findFirst();
        Diagram diagram = ranking.comparison().diagram();
        Map<Group, Slot> slots = new HashMap<>();
        rows.clear();
        getChildren().setAll(arrows);
        for (Group group : diagram.groups()) {
            InterpolantCard card = new InterpolantCard(group, ranking, () -> toggle.accept(group));
            slots.put(group, add(card, diagram.level(group)));
            getChildren().add(card);
            if (focused.filter(group::equals).isPresent()) {
                card.requestFocus();
            }
        }
        for (Diagram.Arrow arrow : diagram.arrows()) {
            Slot from = Objects.requireNonNull(slots.get(arrow.stronger()));
            for (int level = diagram.level(arrow.stronger()) + 1; level < diagram.level(arrow.weaker()); level++) {
                Slot lane = add(null, level);
                lane.above.add(from);
                from = lane;
            }
            Objects.requireNonNull(slots.get(arrow.weaker())).above.add(from);
        }
        rows.forEach(DiagramPane::untangle);
    }

    private Slot add(@Nullable InterpolantCard card, int level) {
        if (level == rows.size()) {
            rows.add(new ArrayList<>());
        }
        Slot slot = new Slot(card);
        rows.get(level).add(slot);
        return slot;
    }

    /** Puts each slot under the middle of those that point to it. */
    private static void untangle(List<Slot> row) {
        row.sort(Comparator.comparingDouble(slot ->
                slot.above.stream().mapToDouble(other -> other.rank).average().orElse(0)));
        for (int i = 0; i < row.size(); i++) {
            row.get(i).rank = (i + 0.5) / row.size();
        }
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return rows.stream()
                .mapToDouble(row -> em(cards(row) * NARROWEST_CARD) + gaps(row))
                .max()
                .orElse(0);
    }

    @Override
    protected double computePrefWidth(double height) {
        return computeMinWidth(height);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return arrange(Math.max(width, computeMinWidth(-1)));
    }

    /** Places the slots, and returns the height that they take. */
    private double arrange(double width) {
        double top = 0;
        for (List<Slot> row : rows) {
            double cardWidth = Math.floor(Math.min(em(WIDEST_CARD), (width - gaps(row)) / cards(row)));
            double left = (width - cards(row) * cardWidth - gaps(row)) / 2;
            double height = row.stream()
                    .mapToDouble(slot -> slot.card == null ? 0 : Math.ceil(slot.card.prefHeight(cardWidth)))
                    .max()
                    .orElse(0);
            for (Slot slot : row) {
                slot.width = slot.card == null ? 0 : cardWidth;
                slot.centre = left + slot.width / 2;
                slot.top = top;
                slot.height = height;
                left += slot.width + em(GAP);
            }
            top += height + em(ROW_GAP);
        }
        return Math.max(0, top - em(ROW_GAP));
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth());
        arrows.getElements().clear();
        for (List<Slot> row : rows) {
            for (Slot slot : row) {
                if (slot.card != null) {
                    slot.card.resizeRelocate(
                            snapPositionX(slot.centre - slot.width / 2),
                            snapPositionY(slot.top),
                            slot.width,
                            slot.height);
                }
                slot.above.forEach(from -> connect(from, slot));
            }
        }
    }

    private void connect(Slot from, Slot to) {
        double start = from.top + from.height;
        double head = em(ARROWHEAD);
        // Each end leans towards the other, so that the arrows of one card fan out.
        double x1 = from.centre + lean(to.centre - from.centre, from);
        double x2 = to.centre + lean(from.centre - to.centre, to);
        double end = to.top - 2 * head;
        double middle = (start + end) / 2;
        arrows.getElements()
                .addAll(
                        new MoveTo(x1, start),
                        new CubicCurveTo(x1, middle, x2, middle, x2, end),
                        new LineTo(x2, to.card == null ? to.top + to.height : to.top - 1));
        if (to.card != null) {
            arrows.getElements()
                    .addAll(
                            new MoveTo(x2 - head, to.top - 1 - 1.3 * head),
                            new LineTo(x2, to.top - 1),
                            new LineTo(x2 + head, to.top - 1 - 1.3 * head));
        }
    }

    private static double lean(double towards, Slot slot) {
        return Math.signum(towards) * Math.min(Math.abs(towards) / 2, slot.width * 0.4);
    }

    private static long cards(List<Slot> row) {
        return row.stream().filter(slot -> slot.card != null).count();
    }

    private double gaps(List<Slot> row) {
        return em(GAP) * (row.size() - 1);
    }

    private double em(double size) {
        return size * appearance.textSize();
    }
}
