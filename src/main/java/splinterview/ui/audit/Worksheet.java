package splinterview.ui.audit;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.narration.Explanation;
import splinterview.interpolation.paper.ConvexProjection;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.syntax.Printer;

/**
 * One call of Algorithm 1 or {@code proj}, written out.
 *
 * @param listing the procedure: first its input, and then the lines from 1 on
 * @param frames one for each line that the call executes, in order
 */
record Worksheet(List<String> listing, List<Frame> frames) {
    /** What happens at a line of the listing. */
    record Frame(int line, List<Explanation.Line> text) {}

    /** What can be written out at a step, such as "Algorithm 1 on y". */
    static Optional<String> title(Timeline timeline, int step) {
        Optional<Refutation.Close> leaf = leaf(timeline, step);
        if (leaf.isPresent()) {
            return paper(timeline)
                    .filter(paper -> paper.eliminates(leaf.get()))
                    .map(paper -> "proj for " + paper.rule(leaf.get()));
        }
        return timeline.fact(step)
                .flatMap(fact -> ofPartials(timeline, fact)
                        .map(ConvexProjection::variable)
                        .or(() -> inexact(fact).flatMap(Justification.Sum::eliminated)))
                .map(variable -> "Algorithm 1 on " + Printer.name(variable));
    }

    /** For a step that has a {@link #title}. */
    static Worksheet of(Timeline timeline, int step, Budget budget) {
        Optional<Refutation.Close> leaf = leaf(timeline, step);
        if (leaf.isPresent()) {
            return ExactProjectionWorksheet.of(paper(timeline).orElseThrow().projection(leaf.get(), budget), budget);
        }
        Fact fact = timeline.fact(step).orElseThrow();
        Justification.Sum sum = (Justification.Sum) fact.justification();
        return ofPartials(timeline, fact)
                .map(run -> ConvexProjectionWorksheet.of(run, "The partial interpolants of the two premises"))
                .orElseGet(() -> ConvexProjectionWorksheet.of(
                        new ConvexProjection(
                                timeline.written(sum.first()).term(),
                                timeline.written(sum.second()).term(),
                                sum.eliminated().orElseThrow()),
                        "The two premises"));
    }

    private static Optional<ConvexProjection> ofPartials(Timeline timeline, Fact fact) {
        return paper(timeline).flatMap(paper -> paper.convexProjection(fact));
    }

    /** The fact's rule, if that projects an upper and a lower bound of which neither has a unit coefficient. */
    private static Optional<Justification.Sum> inexact(Fact fact) {
        if (!(fact.justification() instanceof Justification.Sum sum) || !sum.isProjection()) {
            return Optional.empty();
        }
        Variable x = sum.eliminated().orElseThrow();
        BigInteger a = sum.first().term().coefficient(x);
        BigInteger b = sum.second().term().coefficient(x).negate();
        return a.min(b).compareTo(BigInteger.ONE) > 0 ? Optional.of(sum) : Optional.empty();
    }

    private static Optional<PaperAnnotation> paper(Timeline timeline) {
        return timeline.annotation().filter(PaperAnnotation.class::isInstance).map(PaperAnnotation.class::cast);
    }

    private static Optional<Refutation.Close> leaf(Timeline timeline, int step) {
        return timeline.node(step).filter(Refutation.Close.class::isInstance).map(Refutation.Close.class::cast);
    }
}
