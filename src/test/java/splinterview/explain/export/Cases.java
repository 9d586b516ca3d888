package splinterview.explain.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import splinterview.engine.CutProof;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Notebook;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.StepMeanings;
import splinterview.limits.Budget;

/** Solved problems to export. */
final class Cases {
    /** Means something in each of the formats, unless it is escaped. */
    static final String AWKWARD = "<b>R&D</b> \"50%\" $x_1^2$ \\input{a} #~ &amp; ]]> -- Ünï ≤ 中";

    private Cases() {}

    static Export of(Exploration exploration) {
        return new Export(exploration, SolvedExploration.of(exploration, Budget.unlimited()));
    }

    static CutProof solve(Exploration exploration) {
        return SolvedExploration.of(exploration, Budget.unlimited()).solution();
    }

    static Exploration pair(String a, String b, String... order) {
        return Exploration.of(new Source.Pair(a, b))
                .withSettings(SolverSettings.DEFAULT
                        .withStrategy(SearchStrategy.OMEGA)
                        .withOrder(List.of(order)));
    }

    static Exploration example4() {
        return pair("x + 3y <= 2\nx - 3y <= -1", "x >= 0", "y", "x");
    }

    /** Splits into more than five branches. */
    static Exploration wide() {
        return pair("x + 9y <= 8\nx - 9y <= -1", "x >= 0", "y", "x");
    }

    static Exploration withBooleans() {
        return pair("x >= 3 or x <= -3\ny = 2x", "-5 <= y <= 5");
    }

    static Exploration consistent() {
        return pair("x + y <= 3", "x - y >= 7");
    }

    /** With awkward text as its title, its note, a note on a step, and the name of a variable. */
    static Exploration awkward() {
        String name = "|<i>a&b\"%$#{_^|";
        Exploration plain = Exploration.of(Source.Script.of("""
                        (declare-fun NAME () Int) (declare-fun y () Int)
                        (assert (! (and (<= (+ NAME y) 0) (>= y 0)) :named A))
                        (assert (! (>= NAME 1) :named B))
                        (check-sat) (get-interpolants A B)
                        """.replace("NAME", name)))
                .withTitle(AWKWARD)
                .withNote("first line\n(assert false) </script>\u0001");
        Notebook notebook = new Notebook(List.of(), new StepMeanings(SolutionSteps.of(solve(plain))));
        return plain.withNotes(notebook.writing(Place.at(1), "Look: " + AWKWARD));
    }

    static String text(Export export, Format format) {
        return new String(export.bytes(format, Budget.unlimited()), StandardCharsets.UTF_8);
    }
}
