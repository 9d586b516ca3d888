package splinterview.ui.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Parent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class FormulaViewTest extends ViewTest {
    private FormulaView view;

    @Override
    protected Parent view(Workspace workspace) {
        view = new FormulaView();
        return view;
    }

    private static List<String> spans(FormulaView formula) {
        return formula.getChildren().stream()
                .filter(Text.class::isInstance)
                .map(node -> ((Text) node).getText() + " " + node.getStyleClass())
                .toList();
    }

    @Test
    void nothingOfAnEarlierTextRemainsWithOrWithoutLinks() {
        RichText one = RichText.of("one", Ink.MUTED);
        RichText three = RichText.of("a", Ink.INTERPOLANT).plus(one).plus(RichText.of("c", Ink.TEXT));
        for (int round = 0; round < 2; round++) {
            for (RichText text : List.of(one, three, one, RichText.EMPTY, three)) {
                run(() -> view.show(text));
                assertThat(get(() -> spans(view)))
                        .hasSameSizeAs(text.spans())
                        .isEqualTo(get(() -> spans(new FormulaView(text))));
            }
            run(() -> view.link(List.of()));
        }
    }

    @Test
    void theDotsThatCloseAListStayWithItsLastItem() {
        assertThat(FormulaView.glued("uses 1, 2, …")).isEqualTo("uses 1, 2,\u00a0…");
    }
}
