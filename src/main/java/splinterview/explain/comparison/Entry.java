package splinterview.explain.comparison;

import java.util.Optional;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.logic.Formula;
import splinterview.syntax.Printer;

/**
 * An interpolant in a comparison.
 *
 * @param size the number of symbols in its SMT-LIB term
 * @param variant empty for a candidate, and for an answer that no variant gives
 * @param solution empty for a user's own candidate
 */
public record Entry(String name, Formula formula, long size, Optional<Variant> variant, Optional<CutProof> solution) {
    /** The paper's result keeps the paper's form. */
    public Printer printer() {
        return solution.filter(found -> found.method().system() == InterpolationSystem.PAPER)
                        .isPresent()
                ? Printer.WRITTEN
                : Printer.READABLE;
    }

    public String label() {
        return solution.map(proof -> Variant.label(name, proof)).orElse(name);
    }

    /** Whether it comes from another order of elimination. */
    public boolean isOrder() {
        return Variant.isOrder(name);
    }

    /** By name alone, as a solution holds every step of its search. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
