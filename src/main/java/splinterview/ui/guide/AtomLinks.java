package splinterview.ui.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import splinterview.engine.versions.Versions;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variables;
import splinterview.syntax.Printer;
import splinterview.syntax.print.PrintedAtom;
import splinterview.ui.model.Blamed;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaLink;

/** Makes the atoms of an interpolant clickable: a click blames one, and a right click offers guides about it. */
public final class AtomLinks {
    private static final int MOST_VARIABLES = 6;

    private AtomLinks() {}

    /** The atoms have the cut's own variables, whatever names their text has. */
    public static List<FormulaLink> of(Workspace workspace, int cut, List<PrintedAtom> atoms) {
        Optional<Formula> blamed = workspace
                .blamedProperty()
                .get()
                .filter(blame -> blame.cut() == cut)
                .map(Blamed::atom);
        return atoms.stream()
                .map(printed -> {
                    boolean marked = blamed.equals(Optional.of(printed.atom()));
                    return new FormulaLink(
                            printed.start(),
                            printed.end(),
                            marked,
                            marked ? workspace::endBlame : () -> workspace.blame(cut, printed.atom()),
                            () -> menu(workspace, cut, printed.atom()));
                })
                .toList();
    }

    private static List<MenuItem> menu(Workspace workspace, int cut, Formula atom) {
        List<MenuItem> items = new ArrayList<>(
                List.of(Controls.menuItem("Where Does This Come From?", () -> workspace.blame(cut, atom))));
        guides(workspace, cut, atom)
                .forEach(item -> items.add(Controls.menuItem(item.command(), () -> item.putInForce(workspace))));
        return items;
    }

    /** Forbidding each variable of the atom, or allowing only its term. Without versions, they hold for all cuts. */
    static List<GuideItem> guides(Workspace workspace, int cut, Formula atom) {
        return workspace
                .shown()
                .map(Shown::solved)
                .filter(solved -> cut < solved.query().cuts())
                .map(solved -> {
                    Formula plain = (solved.query().cuts() == 1
                                    && solved.verification().isEmpty())
                            ? atom
                            : Versions.guess(solved.query())
                                    .withOverrides(workspace.exploration().versions())
                                    .strip(cut, atom);
                    Stream<GuideItem> forbidden = Variables.of(plain).stream()
                            .sorted()
                            .limit(MOST_VARIABLES)
                            .map(variable -> new GuideItem(GuideItem.Kind.FORBID, Printer.name(variable)));
                    return Stream.concat(
                                    forbidden,
                                    term(plain).stream()
                                            .map(term ->
                                                    new GuideItem(GuideItem.Kind.ONLY, Printer.READABLE.string(term))))
                            .toList();
                })
                .orElse(List.of());
    }

    private static Optional<Term> term(Formula atom) {
        return (atom instanceof Formula.Not not ? not.body() : atom) instanceof Constraint constraint
                        && !constraint.term().isConstant()
                ? Optional.of(constraint.term().linear())
                        .map(term -> term.coefficient(0).signum() < 0 ? term.negate() : term)
                : Optional.empty();
    }
}
