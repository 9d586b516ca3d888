package splinterview.ui;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.LazyTabs;

/**
 * Decides which views have a tab: those that the problem calls for, and those that the user has opened. A tab that has
 * appeared stays until another problem is opened, so that the tabs do not jump while the user types.
 */
final class ViewTabs {
    final LazyTabs middle = new LazyTabs();
    final LazyTabs beside = new LazyTabs();

    /** The view in the middle of the window. */
    final ObjectProperty<View> front = new SimpleObjectProperty<>(View.PROOF);

    private final Workspace workspace;

    /** Whether a problem has been opened that has had no solution yet. */
    private boolean fresh = true;

    /** Whether the user has chosen a view since then. */
    private boolean chosen;

    private boolean awaitingProof;

    ViewTabs(Workspace workspace) {
        this.workspace = workspace;
        middle.getSelectionModel()
                .selectedItemProperty()
                .subscribe(tab -> Stream.of(View.values())
                        .filter(view -> tab != null && view.title.equals(tab.getText()))
                        .forEach(front::set));
        workspace.openingsProperty().addListener((property, before, now) -> startAfresh());
        workspace.sourceProperty().addListener((property, before, now) -> {
            if (!before.getClass().equals(now.getClass())) {
                startAfresh();
            }
        });
        workspace.shownProperty().addListener((property, before, now) -> update());
    }

    /** Views are added in the order of their tabs. */
    void add(View view, Supplier<? extends Node> make) {

        deck(view).add(view.title, view.tip, make);
        if (view == View.PROOF || view == View.STEP) {
            deck(view).select(view.title);
        }
    }

    LazyTabs deck(View view) {
        return view.isBeside() ? beside : middle;
    }

    void select(View view) {
        chosen |= !view.isBeside();
        deck(view).select(view.title);
    }

    /** Selects the tree or the outline, and chooses again if the proof that is wanted is still being built. */
    void selectProof() {
        select(workspace.shown().map(View::ofProof).orElse(View.PROOF));
        awaitingProof = workspace.isStale();
    }

    private void startAfresh() {
        fresh = true;
        chosen = false;
        update();
    }

    private void update() {
        workspace
                .shown()
                .filter(shown -> shown.source().equals(workspace.exploration().source()))
                .ifPresent(shown -> {
                    if (fresh && !chosen) {
                        middle.select(View.first(shown).title);
                    }
                    if (awaitingProof && (front.get() == View.PROOF || front.get() == View.OUTLINE)) {
                        middle.select(View.ofProof(shown).title);
                    }
                    awaitingProof = false;
                    for (View view : View.values()) {
                        if (view.isCalledFor(shown)) {
                            deck(view).offer(view.title);
                        } else if (fresh) {
                            deck(view).withdraw(view.title);
                        }
                    }
                    fresh = false;
                });
    }
}
