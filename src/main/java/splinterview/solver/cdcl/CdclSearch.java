package splinterview.solver.cdcl;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.proof.resolution.Resolution;
import splinterview.search.Procedure;

/** One run of the conflict-learning loop. */
final class CdclSearch {
    private static final long EASY_TICKS = 10_000;
    private static final long EASY_TICKS_PER_CLAUSE = 10;
    private static final long HULL_EFFORT = 10;
    private static final int CONFLICTS_PER_RESTART = 64;
    private static final int FIRST_LEARNT_LIMIT = 2000;
    private static final int LEARNT_LIMIT_GROWTH = 200;

    private final Formulation formulation;
    private final Budget budget;
    private final Lemmas lemmas;
    private final Trail trail;
    private final Vsids decisions;
    private final WatchedLiterals watches;
    private final Arithmetic arithmetic;
    private final Integrality integrality;
    private final ConflictAnalysis analysis;
    private int restarts;
    private long nextRestart = CONFLICTS_PER_RESTART;
    private int learntLimit = FIRST_LEARNT_LIMIT;
    private long conflicts;
    /** A clause that is false at level 0. */
    private @Nullable Disjunction refuted;

    private @Nullable Model model;

    CdclSearch(Formulation formulation, Procedure procedure, Budget budget) {
        this.formulation = formulation;
        this.budget = budget;
        int atoms = formulation.atoms().size();
        lemmas = new Lemmas(formulation.clauses(), formulation.atoms());
        trail = new Trail(atoms);
        decisions = new Vsids(atoms);
        watches = new WatchedLiterals(atoms, trail);
        arithmetic = new Arithmetic(formulation, trail);
        integrality = new Integrality(formulation.atoms(), trail, lemmas, procedure);
        analysis = new ConflictAnalysis(atoms, trail, decisions);
        formulation.given().forEach(this::add);
        formulation.lemmas().forEach(this::add);
    }

    /**
     * A finished search. An easy problem is proved from its own clauses and atoms, which is easiest to read. A hard one
     * starts again with its hulls stated and its series named.
     */
    static CdclSearch run(Problem problem, Procedure procedure, Budget budget) {
        Formulation plain = Formulation.of(problem, budget);
        long ticks = EASY_TICKS + EASY_TICKS_PER_CLAUSE * plain.given().size();
        return budget.attempt(ticks, part -> new CdclSearch(plain, procedure, part).finish())
                .orElseGet(() -> {
                    Problem stronger = budget.attempt(HULL_EFFORT * ticks, part -> Hulls.strengthen(problem, part))
                            .orElse(problem);
                    Formulation richer = Series.shorten(Formulation.of(stronger, budget), budget);
                    return new CdclSearch(richer, procedure, budget).finish();
                });
    }

    /** Empty if the clauses are refuted. */
    Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** Of clauses that are refuted. */
    Resolution proof(Budget remaining) {
        ProofBuilder builder = new ProofBuilder(formulation.atoms(), trail, lemmas, remaining);
        return new Resolution(formulation.clauses(), builder.refute(Objects.requireNonNull(refuted)));
    }

    CdclSearch finish() {
        while (refuted == null && model == null) {
            Disjunction conflict = propagate();
            if (conflict != null) {
                resolve(conflict);
            } else if (!decide()) {
                checkIntegers();
            }
        }
        return this;
    }

    private void checkIntegers() {
        Disjunction conflict = integrality.check(formulation.given(), arithmetic, budget);
        if (conflict == null) {
            model = integrality.model();
        } else {
            keep(conflict);
            resolve(conflict);
        }
    }

    /** Adds a clause before anything has been propagated. */
    private void add(Disjunction clause) {
        if (clause.literals.length > 1) {
            watches.add(clause);
        } else if (clause.literals.length == 0 || trail.isFalse(clause.literals[0])) {
            refuted = clause;
        } else if (trail.isOpen(clause.literals[0])) {
            trail.propagate(clause.literals[0], clause);
        }
    }

    private @Nullable Disjunction propagate() {
        do {
            Disjunction conflict = watches.propagate(budget);
            if (conflict != null) {
                return conflict;
            }
            arithmetic.propagate(budget);
        } while (!watches.isDone());
        return arithmetic.check(budget);
    }

    /** False if every atom has a value. */
    private boolean decide() {
        if (conflicts >= nextRestart) {
            nextRestart = conflicts + CONFLICTS_PER_RESTART * luby(++restarts + 1);
            backtrack(0);
            return true;
        }
        int literal = decisions.next(trail);
        if (literal >= 0) {
            trail.decide(arithmetic.convenient(literal));
        }
        return literal >= 0;
    }

    /** 1, 1, 2, 1, 1, 2, 4, … for an index from 1. */
    private static long luby(int index) {
        int power = Integer.highestOneBit(index);
        return index == 2 * power - 1 ? power : luby(index - power + 1);
    }

    private void resolve(Disjunction conflict) {
        int level = 0;
        for (int literal : conflict.literals) {
            level = Math.max(level, trail.level(literal));
        }
        backtrack(level);
        if (level == 0) {
            refuted = conflict;
            return;
        }
        Disjunction learnt = analysis.learn(conflict);
        budget.tick(1 + learnt.literals.length / 8);
        backtrack(learnt.literals.length == 1 ? 0 : trail.level(learnt.literals[1]));
        if (learnt.literals.length > 1) {
            watches.learn(learnt);
        }
        trail.propagate(learnt.literals[0], learnt);
        conflicts++;
        if (watches.learntCount() > learntLimit) {
            watches.forget();
            learntLimit += LEARNT_LIMIT_GROWTH;
        }
    }

    /** An integer lemma is dear, so it is kept for good, unless the clause learnt from it will say as much. */
    private void keep(Disjunction lemma) {
        ConflictAnalysis.raiseLatest(lemma.literals, 0, trail);
        ConflictAnalysis.raiseLatest(lemma.literals, 1, trail);
        if (lemma.literals.length > 1 && trail.level(lemma.literals[1]) == trail.level(lemma.literals[0])) {
            watches.add(lemma);
        }
    }

    private void backtrack(int level) {
        if (level < trail.level()) {
            trail.backtrack(level, decisions);
            watches.rewind();
            arithmetic.rewind();
        }
    }
}
