package splinterview.explain.comparison;

import java.util.Optional;
import java.util.stream.Stream;
import splinterview.interpolation.audit.Evidence;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;

/**
 * Two interpolants, side by side. A counter-model to either implication is a point that separates them.
 *
 * @param forward whether the first implies the second
 * @param backward whether the second implies the first
 * @param kin the two, or equivalents of them, as two readings of one proof
 * @param difference where those two readings part
 */
public record Contrast(
        Entry first,
        Entry second,
        Evidence forward,
        Evidence backward,
        Optional<Kin> kin,
        Optional<FirstDifference> difference) {
    private static final long TICKS_PER_QUESTION = 3_000_000;

    /** Two entries that share a proof. */
    public record Kin(Entry first, Entry second) {}

    /** Both entries must be of the comparison. */
    public static Contrast of(Comparison comparison, Entry first, Entry second, Budget budget) {
        Optional<Kin> kin = equivalents(comparison, first)
                .flatMap(one -> equivalents(comparison, second).map(other -> new Kin(one, other)))
                .filter(pair -> !pair.first().equals(pair.second())
                        && pair.first().solution().isPresent()
                        && pair.second().solution().isPresent()
                        && FirstDifference.shareProof(
                                pair.first().solution().get(),
                                pair.second().solution().get()))
                .findFirst();
        return new Contrast(
                first,
                second,
                Evidence.of(first.formula(), second.formula(), budget.part(TICKS_PER_QUESTION)),
                Evidence.of(second.formula(), first.formula(), budget.part(TICKS_PER_QUESTION)),
                kin,
                kin.flatMap(pair -> budget.attempt(
                                TICKS_PER_QUESTION,
                                part -> FirstDifference.find(
                                        pair.first().solution().orElseThrow(),
                                        pair.second().solution().orElseThrow(),
                                        part))
                        .flatMap(found -> found)));
    }

    private static Stream<Entry> equivalents(Comparison comparison, Entry entry) {
        return Stream.concat(Stream.of(entry), comparison.group(entry).entries().stream());
    }

    /** The smallest conjunct of a formula that is false at a point where the formula is. */
    public static Formula excluding(Formula formula, Model point, Budget budget) {
        if (formula instanceof Junction junction && junction.isAnd()) {
            for (Formula part : junction.parts()) {
                if (!point.satisfies(part, budget)) {
                    return excluding(part, point, budget);
                }
            }
        }
        return formula;
    }
}
