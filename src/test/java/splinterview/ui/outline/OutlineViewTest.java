package splinterview.ui.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;
import splinterview.ui.ViewTest;
import splinterview.ui.bars.TimelineBar;
import splinterview.ui.model.Blamed;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;

class OutlineViewTest extends ViewTest {
    private Stepper stepper;

    @Override
    protected Parent view(Workspace workspace) {
        stepper = new Stepper(workspace);
        OutlineView view = new OutlineView(workspace);
        view.setMaxWidth(520);
        BorderPane page = new BorderPane(view);
        page.setBottom(new TimelineBar(workspace, stepper));
        return page;
    }

    private ListView<?> list() {
        return (ListView<?>) stage.getScene().lookup("#outline-rows");
    }

    private List<OutlineRow> rows() {
        return get(() -> list().getItems().stream().map(OutlineRow.class::cast).toList());
    }

    private void selectAndOpen(int index) {
        run(() -> {
            list().getSelectionModel().select(index);
            list().fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
    }

    @Test
    void pughsBandsAreOneTableThatSaysWhyEachLineFails() {
        open(Samples.named("pugh"));
        awaitText("[27 ≤ 11x + 13y ≤ 45]");
        assertThat(text())
                .contains(
                        "Try each value in −10 ≤ 7x − 9y ≤ 4",
                        "If 7x − 9y = 1",
                        "no integer fits 0.20 ≤ 3x − 4y ≤ 0.30");
        assertThat(rows()).hasSize(6 + 16);
        assertThat(get(() -> list().lookupAll(".scroll-bar").stream()
                        .map(ScrollBar.class::cast)
                        .filter(ScrollBar::isVisible)
                        .map(ScrollBar::getOrientation)
                        .toList()))
                .doesNotContain(Orientation.HORIZONTAL);
    }

    @Test
    void theLevelSetsTheStepsAndTheRows() {
        open(EXAMPLE_4);
        run(() -> stepper.choose(Detail.OUTLINE));
        run(stepper::first);
        run(stepper::forward);
        assertThat(text("#step-count")).isEqualTo("step 4–7 of 40");
        assertThat(rows()).hasSize(6 + 3);

        run(() -> stepper.choose(Detail.RULES));
        run(stepper::forward);
        assertThat(text("#step-count")).isEqualTo("step 5 of 40");
        assertThat(rows()).filteredOn(row -> row.step().size() == 1).hasSize(40);
    }

    @Test
    void aBranchOpensInPlaceAndIsSteppedThrough() {
        open(Samples.named("pugh"));
        selectAndOpen(5);
        assertThat(rows().get(6).depth()).isEqualTo(2);
        assertThat(rows().get(7).step().kind()).isEqualTo(Kind.EQUALITIES);
        run(stepper::forward);
        assertThat(text("#step-count")).isEqualTo("step 48–74 of 443");
    }

    @Test
    void aLemmaOpensInPlace() {
        open(pair("x <= a and (a <= 0 or a <= -5)", "x >= b and (b >= 1 or b >= 7)"));
        run(() -> stepper.choose(Detail.RULES));
        List<OutlineRow> before = rows();
        OutlineRow lemma = before.stream()
                .filter(row -> OutlineRows.isLemma(row.outline(), row.step()))
                .findFirst()
                .orElseThrow();
        selectAndOpen(before.indexOf(lemma));
        await(() -> list().getItems().size() > before.size());
        run(() -> list().getSelectionModel().select(before.indexOf(lemma) + 2));
        awaitSolved();
        assertThat(get(workspace::place)).isEqualTo(new Place(lemma.step().anchor(), 0));
        assertThat(rows().get(0).step()).isSameAs(before.get(0).step());
    }

    @Test
    void aRowSaysWhichAtomsEnterAndIsLitWhenTheyAreBlamed() {
        open(Samples.named("pugh"));
        awaitText("into the interpolant: 11x + 13y ≥ 27,  11x + 13y ≤ 45");
        run(() -> workspace
                .blamedProperty()
                .set(Optional.of(new Blamed(0, Formula.TRUE, Set.of(Place.at(50)), List.of(), MathText.EMPTY))));
        assertThat(get(() -> list().lookupAll(".list-cell:blamed").stream()
                        .filter(Node::isVisible)
                        .map(cell -> ((OutlineCell) cell).getItem())
                        .map(row -> row.outline().number(row.step()))
                        .distinct()
                        .toList()))
                .containsExactlyInAnyOrder("17–442", "48–74");
    }

    @Test
    void aSearchListsTheFactsWithAVariable() {
        open(Samples.named("mixed-splinters"));
        run(() -> ((TextField) stage.getScene().lookup("#outline-search")).setText("x"));
        awaitText("5 facts with x");
        assertThat(rows()).extracting(row -> row.step().last()).allMatch(rule -> rule < 5);
    }
}
