package splinterview.engine.guide;

import java.util.List;
import java.util.stream.Collectors;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.syntax.Printer;

/**
 * Why no interpolant obeys a guide, although the query is unsatisfiable.
 *
 * @param points empty if the conjuncts that are not ignored are satisfiable. With one entry, that cut has no such
 *     interpolant. With more, no inductive ones exist: each step's points lead on to the next.
 */
public record Refusal(String message, List<Points> points) {
    private static final Printer PRINTER = Printer.READABLE.capped(300);
    private static final int MOST_DESCRIBED = 4;

    /**
     * Two points of a cut that an interpolant must separate, and that agree on all that it may depend on.
     *
     * @param a allowed by the parts below the cut
     * @param b allowed by the other parts
     */
    public record Points(int cut, Model a, Model b) {}

    static Refusal satisfiable(Model model) {
        return new Refusal(
                "no interpolant obeys the guide: without what it ignores, the rest is satisfiable"
                        + (model.values().isEmpty() ? "" : ", by " + PRINTER.string(model)),
                List.of());
    }

    static Refusal inseparable(List<Points> points, List<Template> templates) {
        Points first = points.get(0);
        if (points.size() == 1) {
            return new Refusal(
                    "no interpolant obeys the guide: " + (templates.size() == 1 ? "" : at(first) + ", ")
                            + "it would have to hold at " + PRINTER.string(first.a())
                            + ", which A allows, and fail at " + PRINTER.string(first.b()) + ", which B allows, but "
                            + agreement(first, templates),
                    points);
        }
        return new Refusal(
                "no inductive interpolants obey the guide: a path through all parts exists if states that the guide"
                        + " cannot tell apart are exchanged: "
                        + points.stream()
                                .limit(MOST_DESCRIBED)
                                .map(pair -> at(pair) + ", " + PRINTER.string(pair.a()) + " for "
                                        + PRINTER.string(pair.b()) + " (" + agreement(pair, templates) + ")")
                                .collect(Collectors.joining("; ", "", points.size() > MOST_DESCRIBED ? "; …" : "")),
                points);
    }

    private static String at(Points points) {
        return "at cut " + (points.cut() + 1);
    }

    private static String agreement(Points points, List<Template> templates) {
        List<Term> visible = templates.get(points.cut()).visible();
        return visible.isEmpty()
                ? "the guide leaves no variable there"
                : visible.stream()
                        .limit(2L * MOST_DESCRIBED)
                        .map(term -> Template.text(term).toString())
                        .collect(Collectors.joining(
                                ", ", "they agree on ", visible.size() > 2 * MOST_DESCRIBED ? ", …" : ""));
    }
}
