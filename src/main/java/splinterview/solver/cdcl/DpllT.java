package splinterview.solver.cdcl;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Resolution;
import splinterview.search.Procedure;
import splinterview.solver.encoding.Cnf;
import splinterview.solver.encoding.ConditionalLifting;
import splinterview.solver.encoding.TseitinEncoder;
import splinterview.solver.hull.Hull;
import splinterview.solver.hull.Hulls;

/** Decides a pair with any Boolean structure. */
public final class DpllT {
    private static final long EASY_TICKS = 10_000;
    private static final long EASY_TICKS_PER_CLAUSE = 10;
    private static final long HULL_EFFORT = 10;

    private DpllT() {}

    /**
     * Hands on a model, which may include auxiliary variables, or a proof. Neither has been checked.
     *
     * @param procedure decides the conjunctions that have a rational solution
     */
    public static <T> T decide(
            Problem problem,
            Procedure procedure,
            Budget budget,
            Function<Model, T> satisfied,
            Function<Resolution, T> refuted) {
        CdclSearch search = search(problem, procedure, budget);
        Optional<Model> model = search.model();
        return model.isPresent() ? satisfied.apply(model.get()) : refuted.apply(search.proof(budget));
    }

    /**
     * A finished search. An easy problem is proved from its own clauses and atoms, which is easiest to read. A hard one
     * starts again with hulls, transitivity lemmas and bound propagation.
     */
    private static CdclSearch search(Problem problem, Procedure procedure, Budget budget) {
        Cnf cnf = TseitinEncoder.encode(ConditionalLifting.lift(problem, budget), budget);
        List<Clause.Input> inputs = cnf.clauses().inputs();
        ClauseDatabase plain = ClauseDatabase.of(cnf.clauses(), inputs, budget);
        long ticks = EASY_TICKS + EASY_TICKS_PER_CLAUSE * inputs.size();
        return budget.attempt(ticks, part -> new CdclSearch(plain, procedure, part).finish())
                .orElseGet(() -> new CdclSearch(strengthened(cnf, HULL_EFFORT * ticks, budget), procedure, budget)
                        .propagatingBounds()
                        .finish());
    }

    /** The clauses with the bounds of the hulls that are found within the ticks, and with transitivity lemmas. */
    static ClauseDatabase strengthened(Cnf cnf, long ticks, Budget budget) {
        Hulls hulls = Hulls.of(cnf, ticks, budget);
        ClauseDatabase database =
                ClauseDatabase.of(hulls.clauses(), cnf.clauses().inputs(), budget);
        for (Hull hull : hulls.all()) {
            ClauseReason reason = new ClauseReason.OfHull(new HullProver(hull, database.clauses()));
            hull.bounds().forEach(bound -> database.add(List.of(bound), reason));
        }
        return TransitivityLemmas.addTo(database, budget);
    }
}
