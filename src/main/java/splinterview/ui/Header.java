package splinterview.ui;

import javafx.geometry.Orientation;
import javafx.scene.layout.Region;

/** The menus with the settings at their right, or under them where large text leaves no room for both. */
final class Header extends Region {
    private final Region menus;
    private final Region settings;

    Header(Region menus, Region settings) {
        this.menus = menus;
        this.settings = settings;
        getStyleClass().add("header-bar");
        getChildren().addAll(menus, settings);
        setMinSize(0, USE_PREF_SIZE);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private boolean fitsOneRow(double room) {
        return room < 0 || settings.prefHeight(room - menus.prefWidth(-1)) <= settings.prefHeight(Integer.MAX_VALUE);
    }

    @Override
    protected double computePrefHeight(double width) {
        double room = width - snappedLeftInset() - snappedRightInset();
        double rows = fitsOneRow(room)
                ? Math.max(menus.prefHeight(-1), settings.prefHeight(Integer.MAX_VALUE))
                : menus.prefHeight(-1) + settings.prefHeight(room);
        return snappedTopInset() + rows + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double left = snappedLeftInset();
        double room = getWidth() - left - snappedRightInset();
        double menuWidth = snapSizeX(menus.prefWidth(-1));
        double menuHeight = snapSizeY(menus.prefHeight(-1));
        double indent = fitsOneRow(room) ? menuWidth : 0;
        menus.resizeRelocate(left, snappedTopInset(), menuWidth, menuHeight);
        settings.resizeRelocate(
                left + indent,
                snappedTopInset() + (fitsOneRow(room) ? 0 : menuHeight),
                room - indent,
                settings.prefHeight(room - indent));
    }
}
