package splinterview.solver.cdcl;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.proof.InvalidProof;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;
import splinterview.proof.resolution.Resolution;
import splinterview.search.Procedure;

/** One run of conflict-driven clause learning (CDCL), with arithmetic as its theory. */
final class CdclSearch {
    private static final int CONFLICTS_PER_RESTART = 64;
    private static final int FIRST_LEARNT_LIMIT = 2000;
    private static final int LEARNT_LIMIT_GROWTH = 200;

    private final ClauseDatabase database;
    private final Budget budget;
    private final TheoryLemmas lemmas;
    private final Trail trail;
    private final Vsids decisions;
    private final WatchedLiterals watches;
    private final SimplexTheory simplex;
    private final IntegerTheory integers;
    private final ConflictAnalysis analysis;
    private @Nullable BoundPropagation bounds;
    private int restarts;
    private long nextRestart = CONFLICTS_PER_RESTART;
    private int learntLimit = FIRST_LEARNT_LIMIT;
    private long conflicts;
    /** A clause that is false at level 0. */
    private @Nullable SearchClause refuted;

    private @Nullable Model model;

    /** Shared by the calls of {@link #derive}. */
    private @Nullable ProofBuilder builder;

    CdclSearch(ClauseDatabase database, Procedure procedure, Budget budget) {
        this.database = database;
        this.budget = budget;
        int atoms = database.atoms().size();
        lemmas = new TheoryLemmas(database.clauses(), database.atoms());
        trail = new Trail(atoms);
        decisions = new Vsids(atoms);
        watches = new WatchedLiterals(atoms, trail);
        simplex = new SimplexTheory(database, trail);
        integers = new IntegerTheory(database.atoms(), trail, lemmas, procedure);
        analysis = new ConflictAnalysis(atoms, trail, decisions);
        database.given().forEach(this::add);
        database.lemmas().forEach(this::add);
    }

    /** Turns on bound propagation, before the search starts. It speeds up hard problems, but makes lemmas harder to read. */
    CdclSearch propagatingBounds() {
        bounds = new BoundPropagation(database, trail);
        return this;
    }

    /** Empty if the clauses are refuted. */
    Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** Writes out the proof. The search must have refuted the clauses. */
    Resolution proof(Budget remaining) {
        Clause root =
                new ProofBuilder(database.atoms(), trail, lemmas, remaining).refute(Objects.requireNonNull(refuted));
        return new Resolution(database.clauses(), root);
    }

    /** The unit clause of a literal that follows from the clauses, or else the empty clause. */
    Clause derive(Literal consequence) {
        int goal = database.atoms().number(consequence);
        while (refuted == null && !trail.isTrue(goal)) {
            SearchClause conflict = propagate();
            if (conflict != null) {
                resolve(conflict);
            } else if (trail.isOpen(goal)) {
                trail.decide(goal ^ 1);
            } else if (!trail.isTrue(goal) && !decide()) {
                checkIntegers();
            }
            if (model != null) {
                throw new InvalidProof("a hull does not follow from its clauses: " + consequence);
            }
        }
        if (builder == null) {
            builder = new ProofBuilder(database.atoms(), trail, lemmas, budget);
        }
        return refuted == null ? builder.unit(goal) : builder.refute(refuted);
    }

    CdclSearch finish() {
        while (refuted == null && model == null) {
            SearchClause conflict = propagate();
            if (conflict != null) {
                resolve(conflict);
            } else if (!decide()) {
                checkIntegers();
            }
        }
        return this;
    }

    private void checkIntegers() {
        SearchClause conflict = integers.check(database.given(), simplex, budget);
        if (conflict == null) {
            model = integers.model();
        } else {
            keepLemma(conflict);
            resolve(conflict);
        }
    }

    /** Adds a clause before anything has been propagated. */
    private void add(SearchClause clause) {
        if (clause.literals.length > 1) {
            watches.add(clause);
        } else if (clause.literals.length == 0 || trail.isFalse(clause.literals[0])) {
            refuted = clause;
        } else if (trail.isOpen(clause.literals[0])) {
            trail.propagate(clause.literals[0], clause);
        }
    }

    private @Nullable SearchClause propagate() {
        do {
            SearchClause conflict = watches.propagate(budget);
            if (conflict != null) {
                return conflict;
            }
            simplex.propagate(budget);
            conflict = bounds != null && watches.isDone() ? bounds.propagate(budget) : null;
            if (conflict != null) {
                return conflict;
            }
        } while (!watches.isDone());
        return simplex.check(budget);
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
            trail.decide(simplex.theoryPhase(literal));
        }
        return literal >= 0;
    }

    /** 1, 1, 2, 1, 1, 2, 4, … for an index from 1. */
    private static long luby(int index) {
        int power = Integer.highestOneBit(index);
        return index == 2 * power - 1 ? power : luby(index - power + 1);
    }

    private void resolve(SearchClause conflict) {
        int level = 0;
        for (int literal : conflict.literals) {
            level = Math.max(level, trail.level(literal));
        }
        backtrack(level);
        if (level == 0) {
            refuted = conflict;
            return;
        }
        SearchClause learnt = analysis.learn(conflict);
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

    /** An integer lemma is expensive to find, so it is never forgotten. One that is asserting is learnt as it is. */
    private void keepLemma(SearchClause lemma) {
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
            simplex.rewind();
            if (bounds != null) {
                bounds.rewind();
            }
        }
    }
}
