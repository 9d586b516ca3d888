package splinterview.ui.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Source;
import splinterview.logic.Query;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.smtlib.Script;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** Picks the pair in a script: a query and one of its cuts or, where there is no query, a side for each assertion. */
final class CutChooser extends VBox {
    private final Workspace workspace;
    private final Background reading = new Background();
    private final ComboBox<String> queries = new ComboBox<>();
    private final ComboBox<String> cuts = new ComboBox<>();
    private final HBox queryRow;
    private final HBox cutRow;
    private final Label hint = Controls.paragraph("", "muted", "small");
    private final SideChooser dealer;
    private String readText = "";
    private Optional<Script> read = Optional.empty();
    private boolean updating;

    CutChooser(Workspace workspace) {
        this.workspace = workspace;
        dealer = new SideChooser(workspace.appearance(), this::deal);
        queryRow = row(
                "Query",
                "The interpolation query to look at",
                queries,
                (script, query) -> new Source.Script(script.text(), query, 0, script.dealtToA()));
        cutRow = row(
                "Cut",
                "The part after which the formulas are cut into A and B",
                cuts,
                (script, cut) -> new Source.Script(script.text(), script.query(), cut, script.dealtToA()));
        getStyleClass().addAll("padded", "cut-chooser");
        getChildren().addAll(queryRow, cutRow, hint, dealer);
        Controls.present(this, false);
        Showing.refresh(this, () -> script().ifPresent(this::refresh), workspace.sourceProperty());
    }

    private HBox row(
            String name, String tip, ComboBox<String> box, BiFunction<Source.Script, Integer, Source.Script> choose) {
        Controls.described(box, tip).setId(name.toLowerCase(Locale.ROOT));
        box.setMaxWidth(Double.MAX_VALUE);
        box.setMinWidth(0);
        box.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!updating && index.intValue() >= 0) {
                script().ifPresent(script -> perform(name, choose.apply(script, index.intValue())));
            }
        });
        HBox.setHgrow(box, Priority.ALWAYS);
        HBox row = new HBox(Controls.label(name, "muted"), box);
        row.getStyleClass().add("row");
        return row;
    }

    private void deal(int assertion) {
        script().ifPresent(script -> {
            Set<Integer> toA = new HashSet<>(script.dealtToA());
            if (!toA.remove(assertion)) {
                toA.add(assertion);
            }
            perform("Deal", new Source.Script(script.text(), script.query(), script.cut(), toA));
        });
    }

    private void perform(String action, Source.Script chosen) {
        workspace.perform(action, workspace.exploration().withSource(chosen).withPlace(Place.END));
    }

    private Optional<Source.Script> script() {
        return workspace.exploration().source() instanceof Source.Script script
                ? Optional.of(script)
                : Optional.empty();
    }

    private void refresh(Source.Script source) {
        if (source.text().equals(readText)) {
            reading.discard();
            show(source);
            return;
        }
        reading.submit(
                budget -> {
                    try {
                        return Optional.of(Script.read(source.text(), budget));
                    } catch (SyntaxError shownByTheEditor) {
                        return Optional.<Script>empty();
                    }
                },
                script -> {
                    readText = source.text();
                    read = script;
                    show(source);
                },
                reason -> setDisable(true));
    }

    /** While the text has an error the last choices stay, disabled, so that the editor does not jump. */
    private void show(Source.Script source) {
        setDisable(read.isEmpty());
        read.ifPresent(script -> {
            Query query = source.chosen(script);
            boolean asked = !script.queries().isEmpty();
            int cut = Math.min(source.cut(), query.cuts() - 1);
            updating = true;
            offer(
                    queries,
                    numbered(script.queries().stream()
                            .map(each -> "line " + each.line())
                            .toList()),
                    source.query());
            offer(
                    cuts,
                    numbered(query.parts().stream()
                            .limit(query.cuts())
                            .map(part -> "after " + part.name())
                            .toList()),
                    cut);
            updating = false;
            hint.setText(asked ? describe(query, cut) : "The script has no query. Deal its assertions to A and B:");
            dealer.show(asked ? List.of() : script.assertions(), source.dealtToA());
            Controls.present(queryRow, script.queries().size() > 1);
            Controls.present(cutRow, query.cuts() > 1);
            Controls.present(dealer, !asked);
            Controls.present(
                    this, script.queries().size() != 1 || !describe(query, cut).equals("A is A; B is B."));
        });
    }

    private static String describe(Query query, int cut) {
        Query.Part part = query.parts().get(cut);
        String before = part.children().isEmpty()
                ? ""
                : ", with the interpolant" + (part.children().size() > 1 ? "s" : "") + " before it";
        String rest =
                cut + 1 == query.cuts() && query.parts().get(cut + 1).children().size() == 1
                        ? query.parts().get(cut + 1).name()
                        : "the rest";
        return "A is " + part.name() + before + "; B is " + rest + "."
                + (query.background().isEmpty() ? "" : " Both have the background.");
    }

    private static List<String> numbered(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> (i + 1) + ": " + names.get(i))
                .toList();
    }

    private static void offer(ComboBox<String> box, List<String> items, int chosen) {
        if (!box.getItems().equals(items)) {
            box.getItems().setAll(items);
        }
        box.getSelectionModel().select(Math.min(chosen, items.size() - 1));
    }
}
