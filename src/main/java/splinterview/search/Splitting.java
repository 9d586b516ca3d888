package splinterview.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;

/** Works through the branches of the splits of one search, and drops a split that turns out not to be needed. */
public final class Splitting {
    /** The assumptions of open branches that each finished split uses. */
    private final Map<Refutation, Set<Fact>> needs = new HashMap<>();

    /** Searches each branch under its assumption. A model ends the split, and so does a proof that ignores it. */
    public Verdict cases(Split split, Function<Fact, Verdict> search) {
        List<Fact> assumptions = new ArrayList<>();
        List<Refutation> branches = new ArrayList<>();
        Set<Fact> needed = new HashSet<>();
        for (int i = 0; i < split.branches(); i++) {
            Fact assumption = split.assume(i);
            Verdict verdict = search.apply(assumption);
            if (!(verdict instanceof Verdict.Refuted refuted)) {
                return verdict;
            }
            needed.addAll(needs(refuted.proof()));
            if (!needed.remove(assumption)) {
                return verdict;
            }
            assumptions.add(assumption);
            branches.add(refuted.proof());
        }
        Refutation cases = new Refutation.Cases(split, assumptions, branches);
        branches.forEach(needs::remove);
        needs.put(cases, needed);
        return new Verdict.Refuted(cases);
    }

    /** The assumptions of the splits within a proof. */
    public static Set<Fact> discharged(Refutation proof) {
        Set<Fact> discharged = new HashSet<>();
        for (Refutation node : proof.nodes()) {
            if (node instanceof Refutation.Cases cases) {
                discharged.addAll(cases.assumptions());
            }
        }
        return discharged;
    }

    private Set<Fact> needs(Refutation proof) {
        return needs.computeIfAbsent(proof, leaf -> {
            Set<Fact> used = new HashSet<>(leaf.facts());
            used.removeIf(fact -> !(fact.justification() instanceof Justification.Assume));
            return used;
        });
    }
}
