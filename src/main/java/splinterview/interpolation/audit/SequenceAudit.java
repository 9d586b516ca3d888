package splinterview.interpolation.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;

/**
 * Candidates for all cuts of a sequence or tree, judged by the Craig conditions on each cut's pair and, apart from
 * those, by inductiveness. A limit never escapes from here: it leaves a condition undecided.
 *
 * <p>A part is inductive if it implies its candidate together with its children's candidates; the root's candidate is ⊥.
 * Where all parts of a subtree are inductive, A ⊨ I holds at its cut, and where all parts outside are, B ∧ I ⊨ ⊥ holds.
 * So a right answer takes one small query for each part, and whole pairs are decided only around a fault.
 *
 * @param cuts for each cut, Definition 1 on its pair
 * @param steps for each part, the root included, whether it is inductive
 */
public record SequenceAudit(Query query, List<Report> cuts, List<Evidence> steps) {
    private static final int LONGEST_MODEL = 400;

    /** Judges one candidate for each cut, in the order of the parts. */
    public static SequenceAudit of(Query query, List<Formula> candidates, Budget budget) {
        if (candidates.size() != query.cuts()) {
            throw new IllegalArgumentException(candidates.size() + " candidates for " + query.cuts() + " cuts");
        }
        return DeepStack.call(() -> {
            List<Evidence> steps = new ArrayList<>();
            BitSet open = new BitSet();
            for (int part = 0; part <= query.cuts(); part++) {
                steps.add(inductive(query, candidates, part, budget));
                open.set(part, steps.get(part).status() != Status.HOLDS);
            }
            List<Report> cuts = new ArrayList<>();
            for (Set<Variable> shared : query.shared()) {
                cuts.add(craig(query, cuts.size(), candidates.get(cuts.size()), shared, steps, open, budget));
            }
            return new SequenceAudit(query, List.copyOf(cuts), List.copyOf(steps));
        });
    }

    /** Whether the part, the background and the candidates of its children imply its own candidate. */
    private static Evidence inductive(Query query, List<Formula> candidates, int part, Budget budget) {
        Query.Part node = query.parts().get(part);
        Stream<Formula> stated = Stream.concat(query.background().stream(), node.assertions().stream())
                .map(Assertion::formula);
        Formula premise = Formula.and(Stream.concat(node.children().stream().map(candidates::get), stated)
                .toList());
        return Evidence.of(premise, part == query.cuts() ? Formula.FALSE : candidates.get(part), budget);
    }

    private static Report craig(
            Query query,
            int cut,
            Formula candidate,
            Set<Variable> shared,
            List<Evidence> steps,
            BitSet open,
            Budget budget) {
        Evidence coversA = new Evidence.Proved();
        Evidence contradictsB = new Evidence.Proved();
        if (query.cuts() == 1) {
            coversA = steps.get(0);
            contradictsB = steps.get(1);
        } else if (!open.isEmpty()) {
            BitSet below = query.subtree(cut);
            if (open.intersects(below)) {
                coversA = Evidence.of(query.pair(cut).formula(Side.A), candidate, budget);
            }
            if (open.stream().anyMatch(part -> !below.get(part))) {
                contradictsB = Evidence.of(query.pair(cut).formula(Side.B), Formula.not(candidate), budget);
            }
        }
        return Craig.report(candidate, coversA, contradictsB, Craig.onlyOver(candidate, shared::contains), false);
    }

    /** Whether every candidate is an interpolant of its cut's pair. */
    public Status craigStatus() {
        return cuts.stream().map(Report::status).reduce(Status.HOLDS, Status::and);
    }

    /** Whether every part is inductive. */
    public Status inductiveStatus() {
        return steps.stream().map(Evidence::status).reduce(Status.HOLDS, Status::and);
    }

    public Status status() {
        return craigStatus().and(inductiveStatus());
    }

    /** What inductiveness asks of a part, such as "I₂ ∧ step2 ⊨ I₃". Cuts count from 1. */
    public String stepClaim(int part) {
        StringBuilder claim = new StringBuilder();
        query.parts().get(part).children().forEach(child -> claim.append(name(child) + " ∧ "));
        return claim + query.parts().get(part).name() + " ⊨ " + (part == query.cuts() ? "⊥" : name(part));
    }

    private static String name(int cut) {
        return Variable.numbered("I", cut + 1, Variable.Kind.BOOLEAN).name();
    }

    /** The claim of a part with its result, such as "I₂ ∧ step2 ⊨ I₃ fails at x = 0". */
    public String stepSummary(int part) {
        Evidence evidence = steps.get(part);
        String detail = evidence instanceof Evidence.Undecided undecided
                ? " is not decided: " + undecided.reason()
                : evidence.counterModel()
                        .map(model -> " fails at "
                                + (model.values().isEmpty()
                                        ? "any point"
                                        : Printer.WRITTEN.capped(LONGEST_MODEL).string(model)))
                        .orElse(" holds");
        return stepClaim(part) + detail;
    }

    /** The first condition that fails, as a clause; failing that, the first that is undecided. */
    public Optional<String> trouble() {
        Status worst = status();
        for (int cut = 0; worst != Status.HOLDS && cut < cuts.size(); cut++) {
            if (cuts.get(cut).status() == worst) {
                return Optional.of((cuts.size() == 1 ? "" : "at cut " + (cut + 1) + ", ")
                        + cuts.get(cut).summary());
            }
        }
        return IntStream.range(0, steps.size())
                .filter(part -> worst != Status.HOLDS && steps.get(part).status() == worst)
                .mapToObj(this::stepSummary)
                .findFirst();
    }
}
