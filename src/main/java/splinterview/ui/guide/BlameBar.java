package splinterview.ui.guide;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.ui.model.Blamed;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;

/** Says where the blamed atom comes from, and offers to guide the interpolant away from its variables or conjuncts. */
public final class BlameBar extends HBox {
    private static final int MOST_CONJUNCTS = 30;

    private final Workspace workspace;
    private final FormulaView sentence = new FormulaView();
    private final MenuButton guides = new MenuButton("Guide");

    public BlameBar(Workspace workspace) {
        this.workspace = workspace;
        setId("blame");
        getStyleClass().addAll("bar", "blame-bar");
        setFillHeight(false);
        setMinHeight(USE_PREF_SIZE);
        guides.setMinWidth(USE_PREF_SIZE);
        guides.setPopupSide(javafx.geometry.Side.TOP);
        guides.setTooltip(Controls.tooltip("Ask for an interpolant without one of these variables or conjuncts"));
        getChildren()
                .addAll(
                        Controls.label("Why", "face-bold"),
                        Controls.growing(sentence),
                        guides,
                        Controls.iconButton(Feather.X, "Stop blaming (Esc)", workspace::endBlame));
        Showing.refresh(this, this::refresh, workspace.blamedProperty());
    }

    private void refresh() {
        Optional<Blamed> blamed = workspace.blamedProperty().get();
        Controls.present(this, blamed.isPresent());
        blamed.ifPresent(blame -> workspace.shown().ifPresent(shown -> {
            sentence.show(blame.sentence(), shown.solution().run().locality());
            guides.getItems()
                    .setAll(Stream.concat(
                                    AtomLinks.guides(workspace, blame.cut(), blame.atom()).stream(),
                                    ignorable(blame, shown.solved()))
                            .map(item -> Controls.menuItem(item.command(), () -> item.putInForce(workspace)))
                            .toList());
            Controls.present(guides, !guides.getItems().isEmpty());
        }));
    }

    private static Stream<GuideItem> ignorable(Blamed blame, SolvedExploration solved) {
        return blame.inputs().stream()
                .filter(any -> solved.verification().isEmpty())
                .limit(MOST_CONJUNCTS)
                .map(input -> new GuideItem(GuideItem.Kind.IGNORE, input.item(solved.query())));
    }
}
