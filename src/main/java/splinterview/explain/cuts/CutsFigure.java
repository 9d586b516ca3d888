package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.List;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.source.Conjunct;

/** The parts and the interpolants between them as a figure, with a column for each pasted answer. */
public final class CutsFigure {
    private static final double WIDTH_OF_ONE_COLUMN = 720;
    private static final double WIDTH_OF_ANOTHER = 240;
    private static final int MOST_CONJUNCTS = 40;

    private CutsFigure() {}

    public static Figure of(SolvedExploration solved, Budget budget) {
        Exploration exploration = solved.exploration();
        PartList parts = new PartList(solved, exploration.versions());
        CutColumn answer = CutColumn.answer(solved, parts, budget);
        List<CutColumn> columns = new ArrayList<>(List.of(answer));
        exploration.answers().stream()
                .filter(pasted ->
                        pasted.query() == exploration.source().address().query())
                .forEach(pasted -> columns.add(CutColumn.pasted(pasted, answer, parts, budget)));
        TableFigure table =
                new TableFigure(Figure.EMPTY, WIDTH_OF_ONE_COLUMN + WIDTH_OF_ANOTHER * (columns.size() - 1));
        ColumnWords.summary(answer).ifPresent(summary -> table.line(RichText.of(summary, ColumnWords.ALL_SHARED)));
        table.row("", columns.stream().map(CutsFigure::heading).toList(), false);
        for (int part : parts.indices()) {
            budget.tick();
            table.row(parts.name(part), List.of(conjuncts(parts, part)), false);
            if (parts.isCut(part)) {
                table.row(
                        "cut " + (part + 1),
                        columns.stream().map(column -> cell(column, part)).toList(),
                        true);
            }
        }
        return table.figure();
    }

    private static RichText heading(CutColumn column) {
        return RichText.of(column.name(), Ink.TEXT, Face.BOLD).plus(RichText.of("  " + column.trouble(), Ink.MUTED));
    }

    private static RichText conjuncts(PartList parts, int part) {
        PartList.Writer writer = parts.writer(part, true);
        RichText text =
                RichText.of(parts.joins(part).map(joins -> "(" + joins + ")  ").orElse(""), Ink.MUTED);
        List<Conjunct> all = parts.conjuncts(part);
        for (int i = 0; i < Math.min(all.size(), MOST_CONJUNCTS); i++) {
            text = text.plus(i == 0 ? "" : ";  ")
                    .plus(RichText.of(writer.text(all.get(i).formula()), writer.locality()));
        }
        return all.size() > MOST_CONJUNCTS ? text.plus("; …") : text;
    }

    private static RichText cell(CutColumn column, int cut) {
        if (cut >= column.interpolants().size()) {
            return RichText.EMPTY;
        }
        Formula stripped = column.comparison().stripped().get(cut);
        RichText text = RichText.of(Phrase.readable(stripped), ColumnWords.ALL_SHARED, Ink.INTERPOLANT);
        for (ColumnWords.Tag tag : ColumnWords.tags(column, cut)) {
            text = text.plus(RichText.of("   " + tag.text(), tag.ink()));
        }
        for (String fault : ColumnWords.faults(column, cut)) {
            text = text.plus(RichText.of("   " + fault, Ink.BAD));
        }
        return text;
    }
}
