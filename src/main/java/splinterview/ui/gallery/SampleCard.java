package splinterview.ui.gallery;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Ink;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.itp.TypedLoop;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Theme;

/** One sample: its title, its problem in short, and what to watch. */
final class SampleCard extends VBox {
    SampleCard(int number, Sample sample, Consumer<Exploration> open) {
        Exploration exploration = sample.exploration();
        getChildren().add(Controls.paragraph(number + ".  " + exploration.title(), "card-title"));
        if (exploration.source() instanceof Source.Pair pair) {
            Problem problem = Itp.problem(pair.a(), pair.b());
            getChildren().addAll(side(problem, Side.A), side(problem, Side.B));
        } else if (exploration.source() instanceof Source.Loop loop) {
            TypedLoop read = Itp.loop(loop.text(), Budget.unlimited());
            Set<Variable> state = Stream.of(read.init(), read.step(), read.bad())
                    .flatMap(List::stream)
                    .flatMap(line -> line.variables().stream())
                    .collect(Collectors.toSet());
            Locality shared = new Locality(state, state);
            getChildren()
                    .addAll(
                            section("init", read.init(), shared),
                            section("step", read.step(), shared),
                            section("bad", read.bad(), shared));
        } else if (!(exploration.source() instanceof Source.Program)) {
            Query query = exploration.source().query(Budget.unlimited());
            getChildren()
                    .add(Controls.paragraph(
                            query.parts().stream().map(Query.Part::name).collect(Collectors.joining("  ▸  "))));
        }
        getChildren().add(Controls.paragraph(exploration.note(), "muted"));
        getStyleClass().add("sample");
        setId("sample-" + sample.name());
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.BUTTON);
        setAccessibleText(exploration.title());
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                open.accept(exploration);
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                event.consume();
                open.accept(exploration);
            }
        });
    }

    private static HBox side(Problem problem, Side side) {
        return row(
                Controls.label(side.toString(), "side", Theme.styleClass(Ink.of(side))),
                problem.assertions(side),
                problem.locality());
    }

    private static HBox section(String name, List<Assertion> lines, Locality locality) {
        return row(Controls.label(name, "side", "section", "muted"), lines, locality);
    }

    private static HBox row(Label name, List<Assertion> lines, Locality locality) {
        MathText formula = Printer.READABLE.text(
                Formula.and(lines.stream().map(Assertion::formula).toList()));
        return Controls.styled(new HBox(name, new FormulaView(formula, locality)), "side-row");
    }
}
