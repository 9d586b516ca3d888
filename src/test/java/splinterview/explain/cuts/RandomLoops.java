package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.testing.Generator;

/** Seeded random programs over x and y, as traces and as loops. In a text, # is the present version and $ the next. */
public final class RandomLoops {
    private static final List<InterpolationSystem> SYSTEMS =
            List.of(InterpolationSystem.GUARDED, InterpolationSystem.DUAL, InterpolationSystem.STRONGEST);

    private final Generator random;

    public RandomLoops(long seed) {
        random = new Generator(seed);
    }

    /**
     * An unrolled program.
     *
     * @param steps the parts between the first and the last
     * @param locations for each cut, a number for the point of the program that it is at
     */
    public record Trace(Exploration exploration, List<String> steps, String bad, List<Integer> locations) {}

    private String step() {
        String guard = pick("x# < 50", "x# < 50", "x# < 2", "y# >= 0");
        return guard + ", x$ = x# + " + random.between(0, 2) + ", y$ = " + pick("y# + 2", "y# + 1", "y# - 1", "y#");
    }

    private String bad() {
        return pick("x# >= 50, y# != 2 x#", "x# >= 50, y# < x#", "x# + y# < -7", "x# = 40, y# >= 0", "y# > x# + 20");
    }

    private String pick(String... texts) {
        return texts[random.between(0, texts.length - 1)];
    }

    /** Up to three statements of straight-line code, each different, and then none or several turns of a loop. */
    public Trace trace() {
        List<String> steps = new ArrayList<>();
        List<Integer> locations = new ArrayList<>(List.of(0));
        int turns = random.between(0, 3) == 0 ? 0 : random.between(3, 4);
        for (int statement = turns == 0 ? 3 : random.between(0, 2); statement > 0; statement--) {
            steps.add("x$ = x# + " + random.between(0, 1) + ", y$ = y# + " + (2 + statement));
            locations.add(locations.size());
        }
        String step = step();
        for (int turn = 0; turn < turns; turn++) {
            steps.add(step);
            locations.add(locations.get(locations.size() - 1));
        }
        return trace("x0 = 0, y0 = 0", steps, bad(), locations);
    }

    /** One repeated part, in which a program counter runs through straight-line code and then stays at a loop. */
    public Trace withProgramCounter() {
        int head = random.between(1, 5);
        String step = IntStream.rangeClosed(0, head)
                .mapToObj(at -> "(pc# = %d and pc$ = %d and x$ = x# + %d and y$ = y# + 2)"
                        .formatted(at, Math.min(at + 1, head), random.between(1, 2)))
                .collect(Collectors.joining(" or "));
        return trace(
                "pc0 = 0, x0 = 0, y0 = 0",
                List.of(step, step, step, step),
                pick("pc# = 9, x# + y# >= 0", "pc# >= 0, x# + y# > 50", "pc# = " + head + ", x# > 20, y# < x#"),
                IntStream.rangeClosed(0, 4).mapToObj(cut -> Math.min(cut, head)).toList());
    }

    private Trace trace(String init, List<String> steps, String bad, List<Integer> locations) {
        StringBuilder text = new StringBuilder("part init: " + init + "\n");
        for (int k = 0; k < steps.size(); k++) {
            text.append("part step" + (k + 1) + ": " + versions(steps.get(k), "" + k, "" + (k + 1)) + "\n");
        }
        text.append("part error: " + versions(bad, "" + steps.size(), ""));
        return new Trace(explored(Source.Sequence.of(text.toString())), steps, bad, locations);
    }

    public static String versions(String text, String present, String next) {
        return text.replace("#", present).replace("$", next);
    }

    public Exploration loop() {
        return explored(Source.Loop.of(versions("init: x = 0, y = 0\nstep: " + step() + "\nbad: " + bad(), "", "'")));
    }

    /** A chain of predicates, most of which loop. Contraction removes the others, and one is never reached. */
    public Exploration horn() {
        int last = random.between(1, 3);
        StringBuilder text = new StringBuilder("(set-logic HORN)\n(declare-fun dead (Int Int) Bool)\n");
        IntStream.rangeClosed(0, last).forEach(at -> text.append("(declare-fun p" + at + " (Int Int) Bool)\n"));
        text.append(clause("(and (= x 0) (= y 0))", "(p0 x y)")).append(clause("(dead x y)", "(p0 x y)"));
        for (int at = 0; at <= last; at++) {
            if (random.between(0, 2) > 0) {
                text.append(clause(
                        "(and (p%d x y) (< x %d))".formatted(at, 30 * (at + 1)),
                        "(p%d (+ x 1) (+ y %d))".formatted(at, random.between(1, 2))));
            }
            if (at < last) {
                String guard = pick("true", "true", "(< y 0)");
                text.append(clause("(and (p%d x y) %s)".formatted(at, guard), "(p%d x (+ y 1))".formatted(at + 1)));
            }
        }
        String bad = pick("(< y x)", "(= x 1)", "(and (> x 29) (> y (+ x x 3)))", "(and (> x 29) (< y x))");
        return explored(Source.Horn.of(text + clause("(and (p%d x y) %s)".formatted(last, bad), "false")));
    }

    private static String clause(String body, String head) {
        return "(assert (forall ((x Int) (y Int)) (=> " + body + " " + head + ")))\n";
    }

    private Exploration explored(Source source) {
        Exploration plain = Exploration.of(source).withMostRounds(6);
        return plain.withGuide(Guide.NONE.withAuto(random.between(0, 3) == 0))
                .withSettings(plain.settings().withSystem(SYSTEMS.get(random.between(0, 2))));
    }
}
