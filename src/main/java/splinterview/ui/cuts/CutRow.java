package splinterview.ui.cuts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import splinterview.engine.versions.Renaming;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.cuts.CutColumn;
import splinterview.explain.cuts.PartList;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.syntax.print.PrintedAtom;
import splinterview.syntax.source.Conjunct;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaLink;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Theme;

/** One part, and under it the interpolants of its cut. Every width is given, so that the row's height is known. */
final class CutRow extends VBox {
    /** The width of the names at the left, and of one level of a tree, in em. */
    static final double GUTTER = 6;

    private static final double INDENT = 1.1;
    private static final int DEEPEST_INDENT = 8;
    private static final int LONGEST_INTERPOLANT = 400;
    private static final int LONGEST_REPEAT = 80;
    private static final int FEW_CONJUNCTS = 8;
    private static final int MOST_CONJUNCTS = 300;

    /**
     * What all rows share.
     *
     * @param expanded the parts that show all their conjuncts
     */
    record Context(
            CutsModel model,
            CutsModel.Table table,
            double width,
            double em,
            Set<Conjunct> ignored,
            Set<Conjunct> blamed,
            Set<Integer> expanded,
            IntConsumer expand,
            IntConsumer openProof) {

        boolean versionless() {
            return model.versionless.get();
        }

        double columnWidth() {
            return (width - GUTTER * em) / table.columns().size();
        }

        boolean isMarked(Conjunct conjunct) {
            return blamed.contains(conjunct) || ignored.contains(conjunct);
        }
    }

    private final Context context;
    private final PartList parts;
    private final int part;

    CutRow(Context context, int part) {
        this.context = context;
        this.parts = context.table().parts();
        this.part = part;
        getChildren().add(partLine());
        if (parts.isCut(part)) {
            getChildren().add(cutLine());
        }
    }

    private Node partLine() {
        HBox line = new HBox();
        int depth = Math.min(parts.depth(part), DEEPEST_INDENT);
        Label name = new Label(parts.name(part));
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        name.setTooltip(Controls.tooltip(parts.name(part)));
        name.getStyleClass().add("part-name");
        line.getChildren().add(fixed(name, GUTTER * context.em()));
        for (int level = 0; level < depth; level++) {
            line.getChildren().add(Controls.styled(fixed(new Region(), INDENT * context.em()), "rail"));
        }
        line.getChildren().add(conjuncts(context.width() - (GUTTER + INDENT * depth) * context.em()));
        return line;
    }

    private Node conjuncts(double width) {
        FlowPane flow = fixed(new FlowPane(), width);
        flow.getStyleClass().add("conjuncts");
        parts.joins(part).ifPresent(joins -> flow.getChildren().add(Controls.label(joins, "badge")));
        PartList.Writer writer = parts.writer(part, context.versionless());
        List<Conjunct> all = parts.conjuncts(part);
        Optional<Integer> first = parts.sameAs(part).filter(any -> isWorthFolding(all, writer));
        if (first.isPresent()) {
            flow.getChildren().add(expander("the same as " + parts.name(first.get())));
            return flow;
        }
        int plain = context.expanded().contains(part) ? MOST_CONJUNCTS : FEW_CONJUNCTS;
        int shown = 0;
        for (int i = 0; i < all.size() && shown < MOST_CONJUNCTS; i++) {
            Conjunct conjunct = all.get(i);
            if (i < plain || context.isMarked(conjunct)) {
                flow.getChildren().add(chip(conjunct, writer, width));
                shown++;
            }
        }
        if (shown < all.size()) {
            flow.getChildren().add(expander("and " + (all.size() - shown) + " more"));
        } else if (all.isEmpty()) {
            flow.getChildren().add(Controls.label("⊤", "muted"));
        }
        return flow;
    }

    /** A long part is not written out again, unless something in it is marked. */
    private boolean isWorthFolding(List<Conjunct> all, PartList.Writer writer) {
        return context.versionless()
                && !context.expanded().contains(part)
                && all.stream().noneMatch(context::isMarked)
                && all.stream()
                                .limit(LONGEST_REPEAT)
                                .mapToInt(conjunct ->
                                        writer.text(conjunct.formula()).length())
                                .sum()
                        > LONGEST_REPEAT;
    }

    private Node expander(String text) {
        Hyperlink link = Controls.link(text, () -> context.expand().accept(part));
        link.setMnemonicParsing(false);
        link.setDisable(context.expanded().contains(part));
        return link;
    }

    private Node chip(Conjunct conjunct, PartList.Writer writer, double width) {
        FormulaView chip = new FormulaView(writer.text(conjunct.formula()), writer.locality());
        Pick pick = new Pick.OfPart(conjunct);
        chip.getStyleClass().add("conjunct");
        if (context.blamed().contains(conjunct)) {
            chip.getStyleClass().add("blamed");
        }
        if (context.ignored().contains(conjunct)) {
            chip.getStyleClass().add("ignored");
        }
        if (context.model().pick.get().equals(Optional.of(pick))) {
            chip.getStyleClass().add("picked");
        }
        chip.setMaxWidth(width - context.em());
        chip.setOnMouseClicked(click -> {
            click.consume();
            context.model().pick(pick);
        });
        return chip;
    }

    private Node cutLine() {
        Hyperlink open =
                Controls.link("cut " + (part + 1), () -> context.openProof().accept(part));
        open.setTooltip(Controls.tooltip("Open the proof of this cut (Enter)"));
        open.setFocusTraversable(false);
        open.setDisable(part >= context.table().solved().answers().size());
        HBox line = new HBox(fixed(open, GUTTER * context.em()));
        line.getStyleClass().add("cut-line");
        context.table().columns().forEach(column -> line.getChildren().add(cell(column)));
        return line;
    }

    private Node cell(CutColumn column) {
        double width = context.columnWidth();
        FlowPane cell = fixed(new FlowPane(), width);
        cell.getStyleClass().add("cut-cell");
        cell.setPadding(new Insets(0, context.em() / 2, 0, context.em() / 2));
        if (part >= column.interpolants().size()) {
            return cell;
        }
        List<Region> items = new ArrayList<>(List.of(interpolant(column)));
        for (ColumnWords.Tag tag : ColumnWords.tags(column, part)) {
            items.add(
                    Controls.tipped(Controls.label(tag.text(), "tag", Theme.styleClass(tag.ink())), tag.explanation()));
        }
        ColumnWords.faults(column, part)
                .forEach(fault -> items.add(Controls.paragraph(FormulaView.glued(fault), "small", "ink-bad")));
        items.forEach(item -> item.setMaxWidth(width - 1.2 * context.em()));
        cell.getChildren().addAll(items);
        return cell;
    }

    private FormulaView interpolant(CutColumn column) {
        Formula formula = context.versionless()
                ? column.comparison().stripped().get(part)
                : column.interpolants().get(part);
        FormulaView view =
                new FormulaView(Printer.READABLE.capped(LONGEST_INTERPOLANT).text(formula), ColumnWords.ALL_SHARED);
        view.getStyleClass().add("cut-interpolant");
        Map<Variable, Variable> versions = new HashMap<>();
        parts.versions()
                .names(part)
                .forEach((version, name) -> versions.put(context.versionless() ? name : version, version));
        Renaming back = new Renaming(versions, Budget.unlimited());
        List<FormulaLink> links = new ArrayList<>();
        for (PrintedAtom printed : PrintedAtom.in(formula, LONGEST_INTERPOLANT, Budget.unlimited())) {
            Pick.OfInterpolant pick = new Pick.OfInterpolant(column, part, back.apply(printed.atom()));
            boolean marked = context.model().pick.get().filter(pick::isSame).isPresent();
            links.add(new FormulaLink(
                    printed.start(),
                    printed.end(),
                    marked,
                    () -> context.model().pick(pick),
                    List::of));
        }
        view.link(links);
        return view;
    }

    static <R extends Region> R fixed(R region, double width) {
        region.setMinWidth(width);
        region.setPrefWidth(width);
        region.setMaxWidth(width);
        return region;
    }
}
