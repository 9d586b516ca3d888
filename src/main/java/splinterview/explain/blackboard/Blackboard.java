package splinterview.explain.blackboard;

import java.util.List;
import java.util.Optional;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.proof.Fact;
import splinterview.syntax.MathText;

/**
 * The constraints that are alive at a step of an arithmetic search, and what the step does to them.
 *
 * @param assumptions those of the branches around the step, outermost first
 * @param before the system that the step starts from; at a projection, its lower bounds, upper bounds and the rest
 * @param grid at a projection, the pairs of bounds
 * @param derived the new facts, also those in the grid
 * @param model at a solution, how each variable gets its value, the last to be eliminated first
 * @param outcome why the branch closes or the projection fails, or nothing
 */
public record Blackboard(
        List<MathText> assumptions,
        List<Section> before,
        Optional<Grid> grid,
        Section derived,
        List<Assignment> model,
        MathText outcome) {
    /**
     * A fact on the board.
     *
     * @param rule the one that derives it
     * @param partial its partial interpolant, or nothing
     * @param isCurrent whether the selected step derives it or uses it
     * @param leaves why it is struck out
     * @param remark what it says at a hole or in the model, or nothing
     */
    public record Line(
            int rule,
            Fact fact,
            MathText text,
            MathText partial,
            boolean isCurrent,
            Optional<MathText> leaves,
            MathText remark) {}

    /** Lines under a heading. Of a long system, {@code omitted} more are left out, unchanged ones first. */
    public record Section(MathText heading, List<Line> lines, int omitted) {}

    /** The pairs of a projection: a row of cells for each lower bound, with a cell for each upper one. */
    public record Grid(List<Integer> lower, List<Integer> upper, List<List<Cell>> cells, long omitted) {}

    /** A pair of bounds, with its fact once that is derived. It is inexact if neither has a unit coefficient. */
    public record Cell(boolean isInexact, Optional<Line> fact) {}

    /** A variable's value, and the room that the values before it left. */
    public record Assignment(MathText reason, MathText value) {}

    /** The outline must be that of an arithmetic search. */
    public static Blackboard of(Outline outline, OutlineStep step, Budget budget) {
        return new BlackboardWriter(outline, step, budget).write();
    }
}
