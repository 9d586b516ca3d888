package splinterview.ui;

import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.ui.desktop.Document;
import splinterview.ui.desktop.Notice;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.SnugScroll;

/** The document's notices, a row for each: the latest event, and the drafts that crashes left. */
final class NoticeBar extends StackPane {
    /** More rows than this scroll. */
    private static final double MOST_ROWS = 3.5;

    private static final double ROW_EMS = 2.8;

    NoticeBar(Document document, Appearance appearance) {
        VBox rows = new VBox();
        getChildren().add(new SnugScroll(rows));
        setId("notices");
        maxHeightProperty().bind(appearance.scaleProperty().multiply(Appearance.TEXT_SIZE * ROW_EMS * MOST_ROWS));
        ObservableList<Notice> notices = document.notices();
        Showing.refresh(
                this,
                () -> {
                    rows.getChildren()
                            .setAll(notices.stream()
                                    .map(notice -> row(notice, () -> notices.remove(notice)))
                                    .toList());
                    Controls.present(this, !notices.isEmpty());
                },
                notices);
    }

    private static Node row(Notice notice, Runnable dismiss) {
        HBox row = new HBox(Controls.paragraph(notice.text()), Controls.spacer());
        notice.actions()
                .forEach(action -> row.getChildren().add(Controls.button(action.name(), action.tip(), action.run())));
        row.getChildren().add(Controls.iconButton(Feather.X, "Dismiss", dismiss));
        row.getStyleClass().addAll("bar", "notice");
        return row;
    }
}
