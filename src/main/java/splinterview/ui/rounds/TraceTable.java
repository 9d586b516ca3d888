package splinterview.ui.rounds;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import splinterview.explain.figure.Face;
import splinterview.logic.Variable;
import splinterview.modelcheck.system.State;
import splinterview.syntax.Printer;

/** A run to a bad state: a row for each state, and a column for each variable. */
final class TraceTable extends TableView<Integer> {
    private final double em;

    TraceTable(List<State> trace, List<String> steps, double em) {
        this.em = em;
        setId("trace");
        setAccessibleText("The run to a bad state");
        getItems().setAll(IntStream.range(0, trace.size()).boxed().toList());
        column(
                "step",
                row -> steps.get(row)
                        + (row < trace.size() - 1 ? "" : steps.get(row).isEmpty() ? "bad" : ", bad"));
        if (trace.stream().map(State::location).distinct().count() > 1) {
            column("at", row -> trace.get(row).location().name());
        }
        trace.stream()
                .map(State::location)
                .distinct()
                .flatMap(location -> location.variables().stream())
                .distinct()
                .forEach(variable -> column(Printer.name(variable), row -> value(trace.get(row), variable)));
    }

    private static String value(State state, Variable variable) {
        if (!state.location().variables().contains(variable)) {
            return "";
        }
        if (variable.kind() == Variable.Kind.BOOLEAN) {
            return state.values().value(variable).signum() == 0 ? "⊥" : "⊤";
        }
        return Printer.number(state.values().value(variable));
    }

    private void column(String title, IntFunction<String> text) {
        TableColumn<Integer, String> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyStringWrapper(text.apply(row.getValue())));
        column.setSortable(false);
        double widest = getItems().stream()
                .mapToDouble(row -> Face.REGULAR.width(text.apply(row), em))
                .max()
                .orElse(0);
        column.setPrefWidth(Math.max(widest, Face.BOLD.width(title, em)) + 2 * em);
        getColumns().add(column);
    }
}
