package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import splinterview.explain.Phrase;
import splinterview.interpolation.paper.ConvexProjection;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Fact;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The two pictures of a projection: over the variables, and over the bounds' terms t₁ and t₂. */
final class ProjectionScenes {
    private static final Variable T1 = Variable.numbered("t", 1, Variable.Kind.INDEX);
    private static final Variable T2 = Variable.numbered("t", 2, Variable.Kind.INDEX);
    private static final Variable ABOVE = new Variable("k", Variable.Kind.AUXILIARY);

    /** With more bounds than this, only the first and the chosen pair are drawn in full. */
    private static final int MOST_BOUNDS = 6;

    /** With more pairs than this, the shadows are those of the chosen pair alone. */
    private static final int MOST_PAIRS = 400;

    private final Variable x;
    private final List<Fact> bounds;
    private final Elimination projection;
    private final Optional<Elimination.Pair> pair;
    private final Model start;

    /**
     * Chooses the pair of bounds that causes the hole, or else the most inexact pair, and a slice through a hole.
     *
     * @param hole a hole that the search found in the system's real shadow, which need not be one for these bounds
     */
    ProjectionScenes(Variable x, List<Fact> bounds, List<Fact> system, Optional<Model> hole, Budget budget) {
        this.x = x;
        Elimination all = Elimination.of(x, bounds.stream().map(Fact::term).toList());
        budget.tick((long) all.upper().size() * all.lower().size());
        List<Elimination.Pair> pairs = all.pairs();
        Optional<Elimination.Pair> holed = hole.flatMap(point -> pairs.stream()
                .filter(candidate -> !point.satisfies(candidate.fits(), budget))
                .findFirst());
        pair = holed.or(() -> pairs.stream().max(Comparator.comparing(Elimination.Pair::margin)));
        this.bounds = pairs.size() <= MOST_PAIRS
                ? bounds
                : bounds.stream().filter(this::isOfPair).toList();
        projection = Elimination.of(x, this.bounds.stream().map(Fact::term).toList());
        start = lifted(holed.isPresent() ? hole.orElseThrow() : search(system, budget));
    }

    private boolean isOfPair(Fact bound) {
        return pair.filter(p -> bound.term().equals(p.upper()) || bound.term().equals(p.lower()))
                .isPresent();
    }

    /** A hole if there is one, or else the edge of the real shadow; where possible, one that the other facts allow. */
    private Model search(List<Fact> system, Budget budget) {
        Formula others = Formula.and(system.stream()
                .map(Fact::shown)
                .filter(fact -> !fact.term().contains(x))
                .toList());
        if (pair.isEmpty()) {
            Formula edge = Witness.onBoundary(bounds.get(0).term());
            return Witness.first(budget, Formula.and(edge, Formula.and(projection.between()), others), edge);
        }
        Elimination.Pair p = pair.get();
        Formula real = Formula.and(projection.real());
        // In a hole, some integer k is above the upper bound while k − 1 is below the lower.
        Formula hole = p.margin().signum() == 0
                ? Formula.FALSE
                : Formula.and(
                        real,
                        Formula.not(Constraint.atMostZero(p.upper().replace(x, Term.of(ABOVE)))),
                        Formula.not(Constraint.atMostZero(
                                p.lower().replace(x, Term.of(ABOVE).plus(-1)))));
        Formula edge = Witness.onBoundary(p.shadow());
        return Witness.first(budget, Formula.and(hole, others), hole, Formula.and(edge, real, others), edge);
    }

    /** The point with the least value of x that the lower bound allows. */
    private Model lifted(Model point) {
        return pair.map(p -> point.with(x, Integers.ceilDiv(point.value(p.t2()), p.b())))
                .orElse(point);
    }

    /** The splinters that the pair's lower bound would get, with the n of all upper bounds in the system. */
    Optional<Layer.Family> expectedSplinters(List<Fact> system) {
        return pair.filter(p -> p.margin().signum() > 0).map(p -> {
            BigInteger n =
                    system.stream().map(fact -> fact.term().coefficient(x)).reduce(p.a(), BigInteger::max);
            BigInteger s = Integers.floorDiv(n.multiply(p.b()).subtract(n).subtract(p.b()), n);
            return new Layer.Family(p.lower(), Optional.of(s), "i", "splinter, if needed");
        });
    }

    boolean isExact() {
        return pair.filter(p -> p.margin().signum() > 0).isEmpty();
    }

    /** The Variables picture, over whatever the builder already holds, and the Bounds picture if there is a pair. */
    List<Scene> scenes(SceneBuilder builder, MathText title) {
        Scene variables = variables(builder, title);
        return pair.map(p -> List.of(variables, overBounds(p))).orElse(List.of(variables));
    }

    private Scene variables(SceneBuilder builder, MathText title) {
        builder.solutions(projection.between(), "these bounds on " + Printer.name(x));
        pair.filter(p -> p.margin().signum() > 0).ifPresent(p -> {
            List<Constraint> thin = new ArrayList<>(projection.between());
            thin.addAll(p.thin());
            builder.add(new Layer.Area(thin, Part.THIN, "thin part"));
        });
        bounds.stream()
                .filter(bound -> bounds.size() <= MOST_BOUNDS || isOfPair(bound) || bound.equals(bounds.get(0)))
                .forEach(builder::line);
        builder.add(new Layer.Shadow(projection));
        pair.ifPresentOrElse(
                p -> builder.landmark(p.lower()).landmark(p.upper()),
                () -> builder.landmark(bounds.get(0).term()));
        Optional<Variable> across = Stream.concat(
                        pair.stream().map(Elimination.Pair::shadow),
                        bounds.stream().map(Fact::term))
                .flatMap(term -> SceneBuilder.axes(term).stream())
                .filter(variable -> !variable.equals(x))
                .findFirst();
        return builder.scene("Variables", title, new Slice(across.orElse(x), across.map(other -> x), start));
    }

    private Scene overBounds(Elimination.Pair p) {
        Elimination general = Elimination.of(
                x,
                List.of(
                        Term.sum(p.a(), Term.of(x), BigInteger.ONE, Term.of(T1)),
                        Term.sum(p.b().negate(), Term.of(x), BigInteger.ONE, Term.of(T2))));
        Elimination.Pair g = general.pairs().get(0);
        Formula taken = values(p.t1(), p.t2());
        Formula hole = Formula.and(Constraint.atMostZero(g.shadow()), Formula.not(g.fits()));
        SceneBuilder builder = new SceneBuilder(Notation.PLAIN, List.of()).landmark(g.shadow());
        builder.points(
                Formula.and(g.fits(), taken),
                Part.FEASIBLE,
                Layer.Marker.DOT,
                "an integer " + Printer.name(x) + " fits");
        if (!taken.equals(Formula.TRUE)) {
            builder.points(
                            Formula.and(g.fits(), Formula.not(taken)),
                            Part.FEASIBLE,
                            Layer.Marker.SMALL_DOT,
                            "would fit, but never occurs")
                    .points(Formula.and(hole, Formula.not(taken)), Part.HOLE, Layer.Marker.SMALL_RING, "");
        }
        builder.line(general.real().get(0), Part.REAL_SHADOW, "real");

        BigInteger beyond = new ConvexProjection(p.upper(), p.lower(), x)
                .result()
                .term()
                .constant()
                .subtract(p.shadow().constant());
        builder.line(Constraint.atMostZero(g.shadow().plus(beyond)), Part.INTERPOLANT, "convex");
        if (p.margin().signum() > 0) {
            builder.add(new Layer.Area(g.thin(), Part.THIN, "thin band"))
                    .points(Formula.and(hole, taken), Part.HOLE, Layer.Marker.RING, "hole")
                    .line(general.dark().get(0), Part.DARK_SHADOW, "dark");
        }
        MathText title = Phrase.sentence("{} = {},  {} = {}", T1, p.t1(), T2, p.t2());
        Model point = new Model(Map.of(T1, start.value(p.t1()), T2, start.value(p.t2())));
        if (p.t1().isConstant() && p.t2().isConstant()) {
            builder.add(new Layer.Spot(point, Part.RESULT, ""));
        }
        return builder.scene("Bounds", title, new Slice(T1, Optional.of(T2), point));
    }

    /**
     * The pairs of values that two terms can take together. Euclid's algorithm on the columns of their coefficients
     * gives a basis (g, h), (0, k) of that lattice.
     */
    private static Formula values(Term first, Term second) {
        BigInteger g = BigInteger.ZERO;
        BigInteger h = BigInteger.ZERO;
        BigInteger k = BigInteger.ZERO;
        Set<Variable> variables = Variables.of(first);
        variables.addAll(Variables.of(second));
        for (Variable variable : variables) {
            BigInteger p = first.coefficient(variable);
            BigInteger q = second.coefficient(variable);
            while (p.signum() != 0) {
                BigInteger[] division = g.divideAndRemainder(p);
                BigInteger below = h.subtract(division[0].multiply(q));
                g = p;
                h = q;
                p = division[1];
                q = below;
            }
            k = k.gcd(q);
        }
        Term u = Term.of(T1).plus(first.constant().negate());
        Term v = Term.of(T2).plus(second.constant().negate());
        return g.signum() == 0
                ? Formula.and(multiple(u, g), multiple(v, k))
                : Formula.and(multiple(u, g), multiple(Term.sum(g, v, h.negate(), u), g.multiply(k)));
    }

    private static Formula multiple(Term term, BigInteger of) {
        return of.signum() == 0
                ? Constraint.zero(term)
                : Integers.isUnit(of) ? Formula.TRUE : new Formula.Stride(of.abs(), term);
    }
}
