package splinterview.ui.desktop;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What a document has to tell the user: at most one notice on the latest event, and then one for each orphaned draft. */
final class Notices {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM, HH:mm", Locale.ENGLISH);

    final ObservableList<Notice> all = FXCollections.observableArrayList();

    private final Map<DraftStore.Orphan, Notice> offers = new HashMap<>();

    /** Takes the place of the notice before it. */
    void tell(String text, Notice.Action... actions) {
        clear();
        all.add(0, new Notice(text, List.of(actions)));
    }

    /** The offers of drafts stay. */
    void clear() {
        all.retainAll(offers.values());
    }

    void offer(DraftStore.Orphan orphan, Runnable restore, Runnable discard) {
        String text = "Unsaved work survived a crash: " + orphan.draft().name() + ", from "
                + WHEN.format(orphan.written().atZone(ZoneId.systemDefault())) + ".";
        Notice.Action delete = new Notice.Action("Discard", "Delete this work for good", () -> {
            withdraw(orphan);
            discard.run();
        });
        Notice offer = new Notice(text, List.of(new Notice.Action("Restore", "Open this work", restore), delete));
        offers.put(orphan, offer);
        all.add(offer);
    }

    void withdraw(DraftStore.Orphan orphan) {
        all.remove(offers.remove(orphan));
    }
}
