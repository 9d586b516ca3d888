package splinterview.ui.strength;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.comparison.Entry;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Prose;

/** The chosen interpolants in full, and how they differ. */
final class ContrastPane extends VBox {
    private static final int LONGEST_FORMULA = 600;

    private final StrengthModel model;
    private final IntConsumer showStep;
    private final VBox entries = Controls.column("stack");
    private final VBox words = Controls.column("stack");

    ContrastPane(StrengthModel model, IntConsumer showStep) {
        this.model = model;
        this.showStep = showStep;
        setId("contrast");
        getStyleClass().add("padded");
        getChildren().addAll(entries, words);
        model.ranking.addListener((property, before, ranking) -> ranking.ifPresent(this::showEntries));
        model.verdict.addListener((property, before, verdict) -> showWords());
    }

    private void showEntries(Ranking ranking) {
        entries.getChildren().clear();
        for (int i = 0; i < ranking.chosen().size(); i++) {
            entries.getChildren().add(entry(ranking, i));
        }
        showWords();
    }

    private Node entry(Ranking ranking, int position) {
        Entry entry = ranking.chosen().get(position);
        HBox head = Controls.row(
                Controls.label(ContrastWords.SYMBOLS.get(position), "symbol"),
                name(ranking.comparison().group(entry).entries(), entry, position),
                Controls.spacer());
        if (entry.name().equals(ranking.answer())) {
            head.getChildren().add(Controls.label("the answer", "badge"));
        } else if (model.giving(entry).isPresent()) {
            boolean loop = ranking.comparison().base().verification().isPresent();
            Button use = Controls.button(
                    loop ? "Use its settings" : "Use as answer",
                    "Take the settings and the guide of this interpolant",
                    () -> model.adopt(entry));
            use.setId("use-" + (position + 1));
            head.getChildren().add(use);
        }
        head.getChildren()
                .add(Controls.iconButton(
                        Feather.COPY, "Copy this interpolant", () -> model.copy(entry, Controls::copy)));
        FormulaView formula =
                new FormulaView(entry.printer().capped(LONGEST_FORMULA).text(entry.formula()), ranking.locality());
        return Controls.column("chosen-entry", head, formula);
    }

    /** The name, as a menu if there are equivalent entries to switch to. */
    private Node name(List<Entry> equivalents, Entry entry, int position) {
        if (equivalents.size() == 1) {
            return Controls.label(entry.label());
        }
        MenuButton menu = new MenuButton(entry.label());
        menu.getStyleClass().add("flat");
        menu.setTooltip(Controls.tooltip("Equivalent interpolants"));
        for (Entry other : equivalents) {
            String text = other.label() + " (size " + other.size() + ")";
            menu.getItems().add(Controls.menuItem(text, () -> model.replace(position, other)));
        }
        menu.setMnemonicParsing(false);
        return menu;
    }

    private void showWords() {
        Optional<Ranking> ranking = model.ranking.get();
        if (ranking.isEmpty()) {
            return;
        }
        List<Entry> chosen = ranking.get().chosen();
        Optional<StrengthModel.Verdict> verdict = model.verdict
                .get()
                .filter(known -> chosen.equals(
                        List.of(known.contrast().first(), known.contrast().second())));
        if (verdict.isEmpty()) {
            words.getChildren().setAll(Controls.paragraph(hint(ranking.get()), "muted"));
            return;
        }
        words.getChildren()
                .setAll(
                        Controls.paragraph(ContrastWords.verdict(verdict.get().contrast()), "heading"),
                        new Prose(verdict.get().reasons(), ranking.get().locality()));
        verdict.get().contrast().difference().ifPresent(difference -> {
            Button show = Controls.button(
                    "Show step " + (difference.step() + 1),
                    "Select that step in the proof",
                    () -> showStep.accept(difference.step()));
            show.setId("show-parting");
            words.getChildren().add(show);
        });
    }

    private static String hint(Ranking ranking) {
        if (ranking.chosen().size() == 2) {
            return "Comparing…";
        }
        return ranking.comparison().diagram().groups().size() > 1
                ? "Choose two in the diagram to see how they differ."
                : ranking.comparison().isUnique()
                        ? "The strongest and the weakest agree, so every interpolant of this pair is equivalent to this one."
                        : "No interpolant that differs from this one has been found.";
    }
}
