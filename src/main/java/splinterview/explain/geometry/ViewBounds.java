package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.logic.Constraint;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Term;

/** The box of lattice points that a picture should show at first. */
public record ViewBounds(BigInteger left, BigInteger right, BigInteger bottom, BigInteger top) {
    /** What is not essential is shown only if the box stays this small, so that single points can be told apart. */
    private static final BigInteger SMALL = BigInteger.valueOf(14);

    /** The same, for where the step's own lines cross those that it does not use. */
    private static final BigInteger TINY = BigInteger.valueOf(7);

    /** The same, for the next solutions of an equality, without which its line shows no pattern. */
    private static final BigInteger MODERATE = BigInteger.valueOf(32);

    /** The longest side of a box. A point that would make it longer is left out, as pixels could not resolve both. */
    private static final BigInteger VAST = BigInteger.TEN.pow(40);

    private static final int MOST_LINES = 12;

    private record Site(BigInteger u, BigInteger v) {}

    /** The slice's point, the landmarks and the marked points; then corners and other lines, if they are near. */
    public static ViewBounds of(Scene scene, Slice slice) {
        List<Slice.Restriction> landmarks = cuts(scene.landmarks().stream(), slice);
        Site start = place(slice.point(), slice);
        if (!landmarks.isEmpty()
                && !at(start).with(nearest(landmarks.get(0), start)).isWithin(SMALL)) {
            start = nearest(landmarks.get(0), start);
        }
        ViewBounds box = at(start);
        for (Layer.Spot spot : scene.layers(Layer.Spot.class)) {
            box = box.with(place(spot.point(), slice), VAST);
        }
        for (Layer.Path path : scene.layers(Layer.Path.class)) {
            for (Model point : path.points()) {
                box = box.with(place(point, slice), VAST);
            }
        }
        for (Slice.Restriction landmark : landmarks) {
            box = box.with(nearest(landmark, start), VAST);
        }
        return box.withSurroundings(scene, slice, start);
    }

    private ViewBounds withSurroundings(Scene scene, Slice slice, Site start) {
        List<Constraint> own = scene.layers(Layer.Line.class).stream()
                .filter(line -> line.part() != Part.CONTEXT)
                .map(Layer.Line::constraint)
                .toList();
        List<Slice.Restriction> lines = cuts(own.stream().map(Constraint::term), slice);
        ViewBounds box = this;
        for (int i = 0; i < lines.size(); i++) {
            box = box.with(nearest(lines.get(i), start), SMALL);
            for (Slice.Restriction other : lines.subList(0, i)) {
                box = box.with(crossing(lines.get(i), other).orElse(start), SMALL);
            }
        }
        for (Slice.Restriction line :
                cuts(own.stream().filter(Constraint::isEquality).map(Constraint::term), slice)) {
            BigInteger g = line.a().gcd(line.b());
            Site next = new Site(
                    start.u().add(line.b().divide(g)),
                    start.v().subtract(line.a().divide(g)));
            box = box.with(next, MODERATE);
        }
        Stream<Term> others = scene.layers(Layer.Line.class).stream()
                .filter(line -> line.part() == Part.CONTEXT)
                .map(line -> line.constraint().term());
        for (Slice.Restriction other : cuts(others, slice)) {
            for (Slice.Restriction line : lines) {
                box = box.with(crossing(line, other).orElse(start), TINY);
            }
        }
        return box;
    }

    private static List<Slice.Restriction> cuts(Stream<Term> terms, Slice slice) {
        return terms.map(slice::restrict)
                .filter(cut -> !cut.isConstant())
                .limit(MOST_LINES)
                .toList();
    }

    private static Site place(Model point, Slice slice) {
        return new Site(
                point.value(slice.across()), slice.up().map(point::value).orElse(BigInteger.ZERO));
    }

    /** The foot of the perpendicular, rounded. */
    private static Site nearest(Slice.Restriction line, Site from) {
        BigInteger value = line.at(from.u(), from.v());
        BigInteger norm = line.a().pow(2).add(line.b().pow(2));
        return new Site(
                from.u().subtract(Integers.nearest(value.multiply(line.a()), norm)),
                from.v().subtract(Integers.nearest(value.multiply(line.b()), norm)));
    }

    private static Optional<Site> crossing(Slice.Restriction p, Slice.Restriction q) {
        BigInteger determinant = p.a().multiply(q.b()).subtract(q.a().multiply(p.b()));
        if (determinant.signum() == 0) {
            return Optional.empty();
        }
        BigInteger u = p.b().multiply(q.c()).subtract(q.b().multiply(p.c()));
        BigInteger v = q.a().multiply(p.c()).subtract(p.a().multiply(q.c()));
        return Optional.of(new Site(u.divide(determinant), v.divide(determinant)));
    }

    private static ViewBounds at(Site place) {
        return new ViewBounds(place.u(), place.u(), place.v(), place.v());
    }

    private ViewBounds with(Site place) {
        return new ViewBounds(left.min(place.u()), right.max(place.u()), bottom.min(place.v()), top.max(place.v()));
    }

    private ViewBounds with(Site place, BigInteger largest) {
        ViewBounds grown = with(place);
        return grown.isWithin(largest) ? grown : this;
    }

    private boolean isWithin(BigInteger size) {
        return right.subtract(left).max(top.subtract(bottom)).compareTo(size) <= 0;
    }
}
