package splinterview.explain.rounds;

import java.util.List;
import java.util.OptionalInt;
import splinterview.explain.cuts.TableFigure;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.plot.Plot;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.TransitionSystem;

/** One round as a figure: its plot, and under it what the round finds and its table of interpolants and frames, or the trace. */
public final class RoundsFigure {
    private static final Plot.Page PAGE = new Plot.Page(720, 440, 15, true);
    private static final int MOST_STATES = 200;

    private RoundsFigure() {}

    /** The round counts from 0. */
    public static Figure of(Verification verification, int index, Budget budget) {
        TransitionSystem system = verification.contracted();
        Locality locality = RoundWords.locality(verification.system());
        Figure plot = RoundScenes.firstLocation(verification)
                .map(location -> Plot.of(new RoundScenes(verification, location, budget).scene(index), locality)
                        .draw(PAGE, budget)
                        .figure())
                .orElse(Figure.EMPTY);
        TableFigure table = new TableFigure(plot, PAGE.width());
        verification.rounds().stream()
                .skip(index)
                .findFirst()
                .ifPresent(round -> table.line(RichText.of(RoundWords.title(round), Ink.TEXT, Face.BOLD)));
        table.line(RichText.of(RoundWords.finding(verification, index), locality));
        if (RoundWords.concludes(verification, index)
                && verification.conclusion() instanceof Verification.Unsafe unsafe) {
            addTrace(table, unsafe.trace(), verification.system());
        } else if (index < verification.rounds().size()) {
            addFrames(table, verification.rounds().get(index), system, locality);
        }
        return table.figure();
    }

    private static void addFrames(TableFigure table, Round round, TransitionSystem system, Locality locality) {
        table.row(
                "",
                List.of(RichText.of("Interpolant", Ink.TEXT, Face.BOLD), RichText.of("Frame", Ink.TEXT, Face.BOLD)),
                false);
        for (int cut = 0; cut < round.frames().size(); cut++) {
            RichText frame = RichText.of(RoundWords.frameName(cut) + ": ", Ink.MUTED)
                    .plus(RichText.of(RoundWords.states(round.frames().get(cut), system), locality));
            table.row(
                    "cut " + (cut + 1),
                    List.of(
                            RichText.of(
                                    RoundWords.states(round.interpolants().get(cut), system),
                                    locality,
                                    Ink.INTERPOLANT),
                            round.closedAt().equals(OptionalInt.of(cut))
                                    ? frame.plus(RichText.of("  closes", Ink.GOOD))
                                    : frame),
                    true);
        }
        RoundWords.facts(round, system)
                .forEach(fact -> table.row("guide", List.of(RichText.of(fact, locality)), false));
    }

    private static void addTrace(TableFigure table, List<State> trace, TransitionSystem system) {
        Locality locality = RoundWords.locality(system);
        for (int step = 0; step < trace.size(); step++) {
            if (step < MOST_STATES - 1 || step == trace.size() - 1) {
                table.row(
                        "step " + step,
                        List.of(RichText.of(RoundWords.state(trace.get(step), system), locality)),
                        true);
            } else if (step == MOST_STATES - 1) {
                table.row("…", List.of(), false);
            }
        }
    }
}
