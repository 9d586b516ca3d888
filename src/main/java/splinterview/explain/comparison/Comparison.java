package splinterview.explain.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Run;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.search.Move;
import splinterview.search.Step;
import splinterview.syntax.SmtPrinter;

/**
 * The interpolants of the true pair at one cut of an inconsistent query. It grows one variant at a time, so it can be
 * shown as it does.
 *
 * @param base whose search the variants share where they can
 * @param absences the variants that gave no interpolant
 */
public record Comparison(SolvedExploration base, Diagram diagram, List<Absence> absences) {
    /** A variant may take this much before the next gets its turn. */
    private static final long TICKS_PER_VARIANT = 5_000_000;
    /** There are many orders, and a bad one can make the Omega test explode. */
    private static final long TICKS_PER_ORDER = 300_000;

    /** A variant that is unsound here, or that reached a limit. */
    public record Absence(String name, String reason) {}

    /** All variants, and the answer. A limit never escapes from here: the variants that it stops are absent. */
    public static Comparison of(SolvedExploration base, Budget budget) {
        Comparison comparison = empty(base);
        for (Variant variant : Variant.all(base)) {
            comparison = comparison.with(variant, budget);
        }
        return comparison.withAnswer(base, budget);
    }

    public static Comparison empty(SolvedExploration base) {
        return new Comparison(base, Diagram.EMPTY, List.of());
    }

    /**
     * Adds what the exploration gives under a variant's settings. An order that only repeats a search of this comparison
     * adds nothing.
     */
    public Comparison with(Variant variant, Budget budget) {
        if (variant.isOrder() && variant.sharesSearch(base.exploration().settings())) {
            return this;
        }
        if (variant.name().equals(Variant.nameOfAnswer(base))
                && variant.settings().equals(base.exploration().settings())) {
            return withAnswer(base, budget);
        }
        try {
            CutProof proof = variant.prove(base, budget.part(variant.isOrder() ? TICKS_PER_ORDER : TICKS_PER_VARIANT));
            return variant.isOrder() && repeats(proof.run())
                    ? this
                    : with(variant.name(), Optional.of(variant), proof, budget);
        } catch (LimitReached limit) {
            return without(variant.name(), "unknown: " + limit.reason());
        }
    }

    /** Adds the answer of an exploration at the same cut, unless a variant of its name has given it. */
    public Comparison withAnswer(SolvedExploration solved, Budget budget) {
        String name = Variant.nameOfAnswer(solved);
        Optional<Variant> own = Optional.of(Variant.of(solved.exploration().settings()))
                .filter(variant -> variant.name().equals(name));
        return with(name, own, solved.solution(), budget);
    }

    private Comparison with(String name, Optional<Variant> variant, CutProof solution, Budget budget) {
        if (entry(name).isPresent()) {
            return this;
        }
        if (solution.answer() instanceof Answer.Interpolant found) {
            return with(name, found.formula(), variant, Optional.of(solution), budget);
        }
        if (solution.answer() instanceof Answer.Unsound unsound) {
            return without(name, "unsound: " + unsound.message());
        }
        return without(
                name,
                solution.answer() instanceof Answer.Unknown unknown
                        ? "unknown: " + unknown.reason()
                        : "A and B are consistent");
    }

    /** Adds a formula that has passed {@link splinterview.interpolation.audit.Craig#check}. */
    public Comparison with(String name, Formula interpolant, Budget budget) {
        return with(name, interpolant, Optional.empty(), Optional.empty(), budget);
    }

    private Comparison with(
            String name, Formula formula, Optional<Variant> variant, Optional<CutProof> solution, Budget budget) {
        try {
            return DeepStack.call(() -> {
                Entry entry = new Entry(name, formula, SmtPrinter.size(formula, budget), variant, solution);
                return new Comparison(
                        base, diagram.with(entry, budget), absencesBut(name).toList());
            });
        } catch (LimitReached limit) {
            return without(name, "unknown: " + limit.reason());
        }
    }

    /** Records that a variant gave nothing. */
    public Comparison without(String name, String reason) {
        return new Comparison(
                base,
                diagram,
                Stream.concat(absencesBut(name), Stream.of(new Absence(name, reason)))
                        .toList());
    }

    private Stream<Absence> absencesBut(String name) {
        return absences.stream().filter(absence -> !absence.name().equals(name));
    }

    private boolean repeats(Run run) {
        List<Move> moves = moves(run);
        return Stream.concat(Stream.of(base.solution()), entries().stream().flatMap(entry -> entry.solution().stream()))
                .anyMatch(known -> moves(known.run()).equals(moves));
    }

    private static List<Move> moves(Run run) {
        return run.steps().stream()
                .flatMap(step -> step.action() instanceof Step.Choose choose
                        ? Stream.of(choose.option().move())
                        : Stream.empty())
                .toList();
    }

    /** From the strongest to the weakest, as far as they compare. */
    public List<Entry> entries() {
        return diagram.groups().stream()
                .flatMap(group -> group.entries().stream())
                .toList();
    }

    /** Whether the strongest and the weakest interpolant are known to be equivalent, and so all are. */
    public boolean isUnique() {
        return diagram.groups().stream()
                .anyMatch(group -> group.entries().stream()
                        .flatMap(entry -> entry.variant().stream())
                        .map(variant -> variant.settings().system())
                        .toList()
                        .containsAll(List.of(InterpolationSystem.STRONGEST, InterpolationSystem.WEAKEST)));
    }

    /** The exploration whose answer is this entry; empty if no settings give it. */
    public Optional<Exploration> giving(Entry entry, Exploration present) {
        boolean scriptGuides = !(present.source() instanceof Source.Program)
                && !base.result().solver().guide().equals(base.exploration().guide());
        return entry.variant()
                .filter(variant -> variant.isInductive(base) && !scriptGuides)
                .map(variant -> variant.in(present));
    }

    /** The group that holds an entry of this comparison. */
    public Group group(Entry entry) {
        return diagram.groups().stream()
                .filter(group -> group.entries().contains(entry))
                .findFirst()
                .orElseThrow();
    }

    public Optional<Entry> entry(String name) {
        return entries().stream().filter(entry -> entry.name().equals(name)).findFirst();
    }
}
