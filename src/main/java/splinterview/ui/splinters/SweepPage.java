package splinterview.ui.splinters;

import atlantafx.base.theme.Styles;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.experiment.InputConstant;
import splinterview.explain.exploration.experiment.Sweep;
import splinterview.syntax.Printer;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** Choose a number of the input and a range, and see what the proof does. */
final class SweepPage extends BorderPane {
    private final Workspace workspace;
    private final SweepModel model;
    private final Background reading = new Background();
    private final ConstantList list;
    private final TextField from = field("sweep-from", "The first value");
    private final TextField to = field("sweep-to", "The last value");
    private final Label remark = Controls.remark("small", "muted");
    private final HBox range;
    private final SweepPlot plot;
    private final Label invitation = Controls.paragraph(
            "Click a number above, and the problem is solved for a range of values in its place.\n\nThe chart shows the"
                    + " splinters that each run tried, and Pugh’s count for its first inexact projection. A run needs fewer when"
                    + " it meets no hole, finds a solution, or splits a narrow band.",
            "placeholder-text");
    private Source source = Exploration.BLANK.source();
    private List<InputConstant> constants = List.of();

    SweepPage(Workspace workspace) {
        this.workspace = workspace;
        model = new SweepModel(workspace);
        plot = new SweepPlot(workspace, model);
        list = new ConstantList(workspace.appearance(), constant -> {
            model.start(Sweep.around(constant));
            plot.focus();
        });
        range = Controls.row(
                Controls.label("from"),
                from,
                Controls.label("to"),
                to,
                Controls.spacer(),
                new TrialProgress(model.trials),
                Controls.iconButton(Feather.COPY, "Copy the figures as a table", () -> Controls.copy(model.table())));
        VBox controls = Controls.column("sweep-controls", list, range, remark);
        setTop(controls);
        setCenter(new StackPane(plot, invitation));
        Showing.refresh(this, this::readInput, workspace.explorationProperty());
        Showing.refresh(this, this::showSweep, model.sweep);
    }

    private TextField field(String id, String name) {
        TextField field = Controls.described(new TextField(), name + "; Enter runs the sweep");
        field.setId(id);
        field.setPrefColumnCount(5);
        field.setOnAction(event -> applyRange());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                applyRange();
            }
        });
        return field;
    }

    private void readInput() {
        Source wanted = workspace.exploration().source();
        if (wanted.equals(source)) {
            model.follow(constants);
            return;
        }
        source = wanted;
        reading.submit(
                budget -> InputConstant.all(wanted),
                found -> {
                    constants = found;
                    model.follow(constants);
                    list.show(constants, model.constant(constants));
                },
                remark::setText);
    }

    private void showSweep() {
        Optional<Sweep> sweep = model.sweep.get();
        list.show(constants, model.constant(constants));
        Controls.present(range, sweep.isPresent());
        plot.setVisible(sweep.isPresent());
        invitation.setVisible(sweep.isEmpty());
        from.setText(sweep.map(shown -> Printer.number(shown.from())).orElse(""));
        to.setText(sweep.map(shown -> Printer.number(shown.to())).orElse(""));
        List.of(from, to).forEach(field -> field.pseudoClassStateChanged(Styles.STATE_DANGER, false));
        remark.setText(sweep.map(Sweep::stride)
                .filter(stride -> !stride.equals(BigInteger.ONE))
                .map(stride -> "So long a range is taken in steps of " + stride + ".")
                .orElse(""));
    }

    private void applyRange() {
        model.sweep.get().ifPresent(old -> {
            Optional<BigInteger> first = number(from);
            Optional<BigInteger> last = number(to);
            if (first.isEmpty() || last.isEmpty()) {
                remark.setText("Each end of the range must be a whole number, such as −5 or 40.");
                return;
            }
            Sweep wanted = new Sweep(
                    old.constant(), first.get().min(last.get()), first.get().max(last.get()));
            if (wanted.equals(old)) {
                showSweep();
            } else {
                model.start(wanted);
            }
        });
    }

    private static Optional<BigInteger> number(TextField field) {
        String text = field.getText().replace('−', '-').replace(" ", "");
        boolean valid = text.matches("[-+]?[0-9]{1,100}");
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !valid);
        return valid ? Optional.of(new BigInteger(text)) : Optional.empty();
    }
}
