package splinterview.explain.outline;

import java.util.List;
import splinterview.explain.exploration.Origin;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;
import splinterview.proof.resolution.Resolution;

/** The clauses of a resolution proof by number, with their premises and the sides that each needs. */
final class ClauseGraph {
    private final List<Clause> clauses;
    private final int[][] premises;
    private final Origin[] origins;

    ClauseGraph(SolutionSteps steps, Resolution proof) {
        clauses = proof.nodes();
        premises = new int[clauses.size()][];
        origins = new Origin[clauses.size()];
        for (int i = 0; i < size(); i++) {
            Clause clause = clauses.get(i);
            premises[i] = clause.premises().stream()
                    .mapToInt(steps::indexOf)
                    .distinct()
                    .toArray();
            origins[i] = ownOrigin(clause, proof.clauses());
            for (int premise : premises[i]) {
                origins[i] = origins[i].with(origins[premise]);
            }
        }
    }

    /** A lemma needs the sides that own its atoms. It needs neither if all of them are shared. */
    private static Origin ownOrigin(Clause clause, Clauses inputs) {
        Origin origin = clause instanceof Clause.Input input ? Origin.of(input.side()) : Origin.NEITHER;
        if (clause instanceof Clause.Lemma) {
            for (Literal literal : clause.literals()) {
                origin =
                        origin.with(inputs.owner(literal.atom()).map(Origin::of).orElse(Origin.NEITHER));
            }
        }
        return origin;
    }

    int size() {
        return clauses.size();
    }

    Clause clause(int number) {
        return clauses.get(number);
    }

    int[] premises(int number) {
        return premises[number];
    }

    Origin origin(int number) {
        return origins[number];
    }
}
