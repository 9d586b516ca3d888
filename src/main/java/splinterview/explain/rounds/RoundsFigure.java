package splinterview.explain.rounds;

import static splinterview.explain.cuts.ColumnWords.ALL_SHARED;

import java.util.List;
import splinterview.explain.cuts.TableFigure;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.plot.Plot;
import splinterview.limits.Budget;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.MathText;

/** One round as a figure: its plot, and under it what the round finds and its table of interpolants and frames, or the trace. */
public final class RoundsFigure {
    private static final Plot.Page PAGE = new Plot.Page(720, 440, 15, true);
    private static final int MOST_STATES = 200;

    private RoundsFigure() {}

    /** The round counts from 0. */
    public static Figure of(Verification verification, int index, Budget budget) {
        Figure plot = RoundScenes.firstLocation(verification)
                .map(location -> Plot.of(new RoundScenes(verification, location, budget).scene(index), ALL_SHARED)
                        .draw(PAGE, budget)
                        .figure())
                .orElse(Figure.EMPTY);
        TableFigure table = new TableFigure(plot, PAGE.width());
        verification.rounds().stream()
                .skip(index)
                .findFirst()
                .ifPresent(round -> table.line(RichText.of(RoundWords.title(round), Ink.TEXT, Face.BOLD)));
        table.line(RichText.of(RoundWords.finding(verification, index), ALL_SHARED));
        if (RoundWords.concludes(verification, index)
                && verification.conclusion() instanceof Verification.Unsafe unsafe) {
            addTrace(table, unsafe.trace(), verification);
        } else if (index < verification.rounds().size()) {
            addFrames(table, verification.rounds().get(index), verification.contracted());
        }
        return table.figure();
    }

    private static void addFrames(TableFigure table, Round round, TransitionSystem system) {
        table.row(
                "",
                List.of(RichText.of("Interpolant", Ink.TEXT, Face.BOLD), RichText.of("Frame", Ink.TEXT, Face.BOLD)),
                false);
        for (int cut = 0; cut < round.frames().size(); cut++) {
            MathText interpolant = RoundWords.states(round.interpolants().get(cut), system);
            table.row(
                    "cut " + (cut + 1),
                    List.of(
                            RichText.of(interpolant, ALL_SHARED, Ink.INTERPOLANT),
                            RoundWords.frame(round, cut, system)),
                    true);
        }
        RoundWords.facts(round, system)
                .forEach(fact -> table.row("guide", List.of(RichText.of(fact, ALL_SHARED)), false));
    }

    private static void addTrace(TableFigure table, List<State> trace, Verification verification) {
        TransitionSystem system = verification.system();
        List<String> steps = RoundWords.stepNumbers(trace, verification.contracted());
        for (int i = 0; i < trace.size(); i++) {
            if (i < MOST_STATES - 1 || i == trace.size() - 1) {
                RichText state = RichText.of(RoundWords.state(trace.get(i), system), ALL_SHARED);
                table.row(steps.get(i).isEmpty() ? "" : "step " + steps.get(i), List.of(state), true);
            } else if (i == MOST_STATES - 1) {
                table.row("…", List.of(), false);
            }
        }
    }
}
