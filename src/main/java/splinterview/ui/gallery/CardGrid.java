package splinterview.ui.gallery;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Cards in as many equal columns as fit. Each row is as high as its highest card. */
final class CardGrid extends Pane {
    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return arrange(width < 0 ? getWidth() : width, false);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth(), true);
    }

    /** Returns the height. A card's least width sets the columns, and the cards' own margins keep them apart. */
    private double arrange(double width, boolean place) {
        List<Node> cards = getChildren();
        int columns = Math.max(1, (int) (width / cards.get(0).minWidth(-1)));
        double cardWidth = Math.floor(width / columns);
        double y = 0;
        for (int first = 0; first < cards.size(); first += columns) {
            List<Node> row = cards.subList(first, Math.min(cards.size(), first + columns));
            double height = row.stream()
                    .mapToDouble(card -> Math.ceil(card.prefHeight(cardWidth)))
                    .max()
                    .orElse(0);
            for (int i = 0; place && i < row.size(); i++) {
                row.get(i).resizeRelocate(i * cardWidth, y, cardWidth, height);
            }
            y += height;
        }
        return y;
    }
}
