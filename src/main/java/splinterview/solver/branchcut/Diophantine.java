package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.logic.Term;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Splitting;
import splinterview.search.Verdict;
import splinterview.solver.omega.Omega;

/** Decides the equations of a system alone, by the Omega test. Two opposite bounds count as an equation. */
final class Diophantine {
    /** The bounds t ≤ 0 and −t ≤ 0. */
    private record Band(Fact bound, Fact opposite) {}

    private final List<Fact> equations = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final Splitting splitting = new Splitting();
    private final Locality locality;
    private final Budget budget;

    private Diophantine(List<Fact> facts, Locality locality, Budget budget) {
        this.locality = locality;
        this.budget = budget;
        Map<Term, Fact> bounds = new HashMap<>();
        for (Fact fact : facts) {
            if (fact.isEquality()) {
                equations.add(fact);
                continue;
            }
            Fact opposite = bounds.get(fact.term().negate());
            if (opposite != null) {
                bands.add(new Band(opposite, fact));
            }
            bounds.put(fact.term(), fact);
        }
    }

    /** A refutation, if the equations have no integer solution. */
    static Optional<Verdict> refute(List<Fact> facts, Locality locality, Budget budget) {
        Diophantine system = new Diophantine(facts, locality, budget);
        // A proof from the given equations alone has no split, and so a simpler interpolant.
        return refuted(system.decide(system.bands.size()))
                .or(() -> system.bands.isEmpty() ? Optional.empty() : refuted(system.decide(0)));
    }

    private static Optional<Verdict> refuted(Verdict verdict) {
        return verdict instanceof Verdict.Refuted ? Optional.of(verdict) : Optional.empty();
    }

    /** Turns the bands from this index on into equations, and decides all equations. A Splin with s = 0 on t ≤ 0 assumes
     * t = 0, and its rest branch contradicts −t ≤ 0. */
    private Verdict decide(int next) {
        if (next == bands.size()) {
            return Omega.UNATTENDED.decide(List.copyOf(equations), locality, budget);
        }
        Band band = bands.get(next);
        return splitting.cases(new Split.Splin(band.bound(), 0), assumption -> {
            if (!assumption.isEquality()) {
                return new Verdict.Refuted(new Refutation.Close(
                        Fact.sum(BigInteger.ONE, assumption, BigInteger.ONE, band.opposite(), Optional.empty())));
            }
            equations.add(assumption);
            return decide(next + 1);
        });
    }
}
