package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;

/**
 * A lattice point of A's shadow and one of B's in the same slice, as close to each other as can quickly be found. An
 * interpolant separates them, so a frame that holds both shows its boundary.
 *
 * @param inA gives the slice its fixed values
 * @param inB has values for the axes alone
 */
record Separation(Model inA, Model inB) {
    /** The most attempts to bring the points closer. */
    private static final int MOST_ROUNDS = 8;

    private static final BigInteger CLOSE = BigInteger.valueOf(3);

    /** The integers in {@code hidden} may differ between the two points, as the axes do. */
    static Optional<Separation> find(Problem problem, List<Variable> axes, Set<Variable> hidden, Budget budget) {
        Map<Variable, Term> copies = new HashMap<>();
        Stream.concat(axes.stream(), hidden.stream())
                .filter(variable -> variable.kind() != Variable.Kind.BOOLEAN)
                .forEach(variable -> copies.put(variable, Term.of(copy(variable))));
        Formula both =
                Formula.and(problem.formula(Side.A), new Substitution(copies, budget).apply(problem.formula(Side.B)));
        Optional<Separation> best = Witness.find(both, budget).map(model -> of(model, axes));
        // Bisects the number of bits in the distance.
        int least = CLOSE.bitLength() - 1;
        for (int round = 0; round < MOST_ROUNDS && best.isPresent(); round++) {
            int bits = best.get().distance(axes).bitLength();
            if (bits <= least + 1) {
                break;
            }
            int wanted = round == 0 ? least + 1 : (least + bits) / 2;
            Optional<Model> closer = Witness.find(
                    Formula.and(
                            both, within(axes, BigInteger.ONE.shiftLeft(wanted).subtract(BigInteger.ONE))),
                    budget);
            least = closer.isPresent() ? least : wanted;
            best = closer.isPresent() ? Optional.of(of(closer.get(), axes)) : best;
        }
        return best;
    }

    private static Separation of(Model both, List<Variable> axes) {
        return new Separation(
                both, new Model(axes.stream().collect(Collectors.toMap(axis -> axis, axis -> both.value(copy(axis))))));
    }

    private BigInteger distance(List<Variable> axes) {
        return axes.stream()
                .map(axis -> inA.value(axis).subtract(inB.value(axis)).abs())
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    private static Formula within(List<Variable> axes, BigInteger distance) {
        return Formula.and(axes.stream()
                .map(axis -> Term.of(axis).minus(Term.of(copy(axis))))
                .flatMap(gap -> Stream.of(gap, gap.negate()))
                .map(gap -> Constraint.atMostZero(gap.plus(distance.negate())))
                .toList());
    }

    /** Terms whose zeros cross at the two points. */
    List<Term> landmarks() {
        return Stream.of(inA, inB)
                .flatMap(point -> new TreeSet<>(inB.values().keySet())
                        .stream()
                                .map(axis ->
                                        Term.of(axis).plus(point.value(axis).negate())))
                .toList();
    }

    private static Variable copy(Variable variable) {
        return new Variable(Printer.name(variable) + " in B", Variable.Kind.AUXILIARY);
    }
}
