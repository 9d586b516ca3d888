package splinterview.ui.steering;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import splinterview.explain.Phrase;
import splinterview.proof.Fact;
import splinterview.search.Move;
import splinterview.ui.widgets.Controls;

/** A split that the search would not make: Splin is valid for any bound and any s. */
final class FreeSplit extends VBox {
    FreeSplit(List<Fact> system, Consumer<Move> take) {
        List<Integer> bounds = IntStream.range(0, system.size())
                .filter(i -> !system.get(i).isEquality())
                .boxed()
                .toList();
        ComboBox<String> bound = Controls.described(new ComboBox<>(), "The bound to split");
        bounds.forEach(i ->
                bound.getItems().add(Phrase.of("{}", system.get(i)).capped(60).toString()));
        bound.getSelectionModel().selectFirst();
        bound.setMinWidth(0);
        bound.setMaxWidth(Double.MAX_VALUE);

        TextField s = Controls.described(new TextField("0"), "The last splinter’s slack, from 0 to 99999");
        s.setId("free-s");
        s.setPrefColumnCount(4);
        Button split = Controls.button(
                "Split",
                "Split this bound into s + 1 splinters and a rest",
                () -> take.accept(new Move.Splinter(
                        bounds.get(bound.getSelectionModel().getSelectedIndex()),
                        Integer.parseInt(s.getText().strip()))));
        split.setId("free-split");
        split.disableProperty().bind(s.textProperty().map(text -> !text.strip().matches("[0-9]{1,5}")));
        s.setOnAction(event -> split.fire());

        FlowPane row = Controls.styled(new FlowPane(Controls.label("s ="), s, split), "costs");
        getChildren().addAll(Controls.label("OR SPLIT ANY BOUND", "caption"), bound, row);
        getStyleClass().add("section");
        Controls.present(this, !bounds.isEmpty());
    }
}
